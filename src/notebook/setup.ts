// Runs when oddcut is imported. A script gets only the summaries for `console.log`, and the guard
// against misspelt names.

import { showLooksBy } from "../support/presenter.ts";
import { showProgressBy } from "../support/monitor.ts";
import { asGallery, installDisplays } from "./views.ts";
import { installFindings } from "./findings.ts";
import { keepOrder } from "./kernels/keep_order.ts";
import { aroundResult, host, isRewritten, jupyter } from "./kernels/jupyter.ts";
import { displayLook } from "./looks.ts";
import { leaveLine, openBar } from "../support/screen.ts";
import { reportUnawaited, settled } from "./kernels/promises.ts";
import { allShown, holdPlaces } from "./show.ts";
import { guardSpellings } from "./spelling.ts";
import { listenToStopButton, readStopFlag } from "./kernels/stop_button.ts";
import { installSurveys } from "./surveys.ts";

const WARNED = Symbol.for("oddcut.kernelWarning");

installDisplays();
installFindings();
installSurveys();
guardSpellings();
showProgressBy({ openBar, leaveLine });
if (jupyter()) {
  showLooksBy(displayLook);
  aroundResult(async (value, send) => {
    await allShown();
    await send(asGallery(value) ?? value);
  });
  const ownKernel = host();
  if (ownKernel) {
    readStopFlag(ownKernel);
    ownKernel.beforeOutput = holdPlaces;
    ownKernel.unfinished = allShown;
  } else listenToStopButton();
  // This is the outermost step, so that the stop button is still heard while it waits.
  aroundResult(async (last, send) => {
    const { value } = await settled(last);
    await send(value);
  });
  reportUnawaited();
  if (isRewritten()) {
    keepOrder();
    if (!Reflect.has(globalThis, WARNED)) {
      console.warn(
        `oddcut: the kernel of Deno ${Deno.version.deno} shows nothing for a count (a bigint) or a syntax error; ` +
          `\`deno task kernel\` in oddcut's folder installs one that does.`,
      );
    }
    Reflect.set(globalThis, WARNED, true);
  }
}
