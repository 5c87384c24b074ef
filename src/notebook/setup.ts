// Runs when oddcut is imported. It gives each class its summary, its display and its guards. In a
// notebook it also steps in where the kernel sends a cell's value.

import { saveForUser } from "../support/disk.ts";
import { guardMethods, guardSpelling } from "../support/guards.ts";
import { LazyList } from "../support/lazy_list.ts";
import { presenter } from "../support/presenter.ts";
import { jupyter } from "../support/screen.ts";
import { Tree } from "../tree/tree.ts";
import { outputsOf, singleBundle } from "./display.ts";
import { aroundResult, host, isRewritten } from "./kernels/jupyter.ts";
import { keepOrder } from "./kernels/keep_order.ts";
import { reportUnawaited, settled } from "./kernels/promises.ts";
import { listenToStopButton } from "./kernels/stop_button.ts";
import { contentOf } from "./save.ts";
import { allShown, holdPlaces, showResult } from "./show.ts";
import { CLASSES, viewOf } from "./views.ts";

const WARNED = Symbol.for("oddcut.kernelWarning");

presenter.summary = (value) => viewOf(value)!.summary(value);
presenter.display = (value) => outputsOf(value, viewOf(value)!).then(singleBundle);
presenter.save = (value, path) => saveForUser(path, () => contentOf(value, viewOf(value)!, path));

function addMethod(prototype: object, key: PropertyKey, method: (value: object) => unknown): void {
  function value(this: object): unknown {
    return this === prototype ? undefined : method(this);
  }
  Object.defineProperty(prototype, key, { configurable: true, writable: true, value });
}

for (const [kind, noun, view] of CLASSES) {
  const { prototype } = kind;
  if (view) {
    addMethod(prototype, Symbol.for("Deno.customInspect"), presenter.summary);
    addMethod(prototype, Symbol.for("nodejs.util.inspect.custom"), presenter.summary);
  }
  if (prototype.toString === Object.prototype.toString) {
    addMethod(prototype, "toString", presenter.summary);
  }
  if (view?.figure || kind === LazyList) {
    addMethod(prototype, Symbol.for("Jupyter.display"), presenter.display);
  }
  // A tree has the guard of a graph.
  if (kind !== Tree) guardSpelling(kind, noun);
  guardMethods(kind);
}

if (jupyter()) {
  aroundResult(showResult);
  const ownKernel = host();
  if (ownKernel) Object.assign(ownKernel, { beforeOutput: holdPlaces, unfinished: allShown });
  listenToStopButton(ownKernel);
  // This is the outermost step, so that the stop button is still heard while it waits.
  aroundResult(async (last, send) => {
    const { value } = await settled(last);
    await send(value);
  });
  reportUnawaited();
  if (isRewritten()) keepOrder();
  if (isRewritten() && !Reflect.has(globalThis, WARNED)) {
    Reflect.set(globalThis, WARNED, true);
    console.warn(
      `oddcut: the kernel of Deno ${Deno.version.deno} shows nothing for a count (a bigint) or a syntax error; ` +
        `\`deno task kernel\` in oddcut's folder installs one that does.`,
    );
  }
}
