import { indices } from "./arrays.ts";
import type { EdgeList } from "./edge_list.ts";
import { NumberedLabels, type Vertex } from "./labels.ts";

/** 64 bits, so that two of a hundred million graphs agree with a chance below 1 in 3,000. */
const HEX_DIGITS = 16;
const BATCH = 1 << 16;

/** The start of the SHA-256 of the labels and the edges, in their order, and of any more lists. */
export function fingerprintOf({ ends, labels }: EdgeList, ...more: Iterable<Vertex>[]): string {
  // An import would slow the start of every script.
  const hash = globalThis.process.getBuiltinModule("node:crypto").createHash("sha256");
  const add = (list: Iterable<Vertex>): void => {
    const batch: Vertex[] = [];
    for (const text of list) {
      if (batch.push(text) === BATCH) hash.update(JSON.stringify(batch.splice(0)));
    }
    if (batch.length > 0) hash.update(JSON.stringify(batch));
  };
  const spelled = labels instanceof NumberedLabels ? Math.min(labels.count, 1) : labels.count;
  hash.update(`${labels.count}`);
  add(indices(spelled).values().map((index) => labels.at(index)));
  hash.update(new Uint8Array(ends.buffer, ends.byteOffset, ends.byteLength));
  more.forEach(add);
  return hash.digest("hex").slice(0, HEX_DIGITS);
}
