// From Deno 2.8.2, its kernel can declare a cell done before it has sent the cell's value. "Run
// All" then shows that value under the next cell, and nbconvert drops it. A short pause after each
// value lets it go out first.

import { pause } from "../../support/threads.ts";
import { aroundResult } from "./jupyter.ts";

const PAUSE_MS = 25;

export function keepOrder(): void {
  aroundResult(async (value, send) => {
    await send(value);
    await pause(PAUSE_MS);
  });
}
