import type { EdgeList } from "./edge_list.ts";
import { NumberedLabels } from "./labels.ts";

/** 64 bits, so that two of a hundred million graphs agree with a chance below 1 in 3,000. */
const HEX_DIGITS = 16;
const BATCH = 1 << 16;

/** The start of the SHA-256 of the labels and the edges, in their order, and of any more texts. */
export function fingerprintOf({ ends, labels }: EdgeList, more: Iterable<string> = []): string {
  // An import would slow the start of every script.
  const hash = globalThis.process.getBuiltinModule("node:crypto").createHash("sha256");
  const spelled = labels instanceof NumberedLabels ? Math.min(labels.count, 1) : labels.count;
  hash.update(`${labels.count}`);
  for (let first = 0; first < spelled; first += BATCH) {
    const length = Math.min(BATCH, spelled - first);
    hash.update(JSON.stringify(Array.from({ length }, (_, i) => labels.at(first + i))));
  }
  hash.update(new Uint8Array(ends.buffer, ends.byteOffset, ends.byteLength));
  for (const text of more) hash.update(`${text};`);
  return hash.digest("hex").slice(0, HEX_DIGITS);
}
