// All that goes out on iopub, in one order. Printed lines are joined, and the pace keeps under the
// limits past which Jupyter's server drops output: 3,000 messages, or 3 MB of text, in any 3 seconds.

import type { Fields } from "../../support/checks.ts";
import { pause } from "../../support/threads.ts";
import { type Message, messageOf } from "./message.ts";
import type { Publisher } from "./publisher.ts";

/** Printed text waits this long for more, and goes out in pieces of at most this many characters. */
const JOIN_MS = 20;
const PIECE_LENGTH = 1 << 15;

/** A token bucket: it allows `burst` at once, and then `perSecond`. */
class RateLimit {
  #tokens: number;
  #filledAt = performance.now();

  constructor(readonly burst: number, readonly perSecond: number) {
    this.#tokens = burst;
  }

  refill(): void {
    this.#tokens = this.burst;
  }

  async spend(amount: number): Promise<void> {
    const now = performance.now();
    const earned = (now - this.#filledAt) * this.perSecond / 1000;
    this.#tokens = Math.min(this.burst, this.#tokens + earned) - amount;
    this.#filledAt = now;
    if (this.#tokens < 0) await pause(-1000 * this.#tokens / this.perSecond);
  }
}

/** Where to cut a long text: after a line if there is one, and never inside a character. */
function endOfPiece(text: string): number {
  if (text.length <= PIECE_LENGTH) return text.length;
  const endOfLine = text.slice(0, PIECE_LENGTH).lastIndexOf("\n") + 1;
  const splitsPair = text.codePointAt(PIECE_LENGTH - 1)! > 0xffff;
  return endOfLine || PIECE_LENGTH - Number(splitsPair);
}

export class Outbox {
  #sending: Promise<void> = Promise.resolve();
  #held: { name: string; text: string; parent: Fields } | undefined;
  #messages = new RateLimit(900, 550);
  #bytes = new RateLimit(600_000, 650_000);

  constructor(readonly publisher: Publisher) {}

  /** Resolves once all but the text that waits to be joined is out. */
  get sent(): Promise<void> {
    return this.#sending;
  }

  /** Adds text to the stream "stdout" or "stderr". */
  print(name: string, text: string, parent: Fields): void {
    if (this.#held?.name !== name || this.#held.parent !== parent) this.#release();
    if (!this.#held) {
      this.#held = { name, text: "", parent };
      pause(JOIN_MS).then(() => this.#release());
    }
    this.#held.text += text;
    if (this.#held.text.length >= PIECE_LENGTH) this.#release();
  }

  post(message: Message): void {
    this.#release();
    this.#enqueue(message);
  }

  /** Sends the held text too. */
  flush(): Promise<void> {
    this.#release();
    return this.#sending;
  }

  #release(): void {
    if (!this.#held) return;
    const { name, text, parent } = this.#held;
    this.#held = undefined;
    for (let rest = text.toWellFormed(); rest !== "";) {
      const end = endOfPiece(rest);
      this.#enqueue(messageOf("stream", { name, text: rest.slice(0, end) }, parent));
      rest = rest.slice(end);
    }
  }

  #enqueue(message: Message): void {
    this.#sending = this.#sending.then(() => this.#publish(message)).catch(console.error);
  }

  async #publish(message: Message): Promise<void> {
    const size = await this.publisher.publish(message);
    const type = message.header.msg_type;
    if (type === "stream") await this.#bytes.spend(size);
    if (type !== "status") return await this.#messages.spend(1);
    // The server counts anew from each "idle".
    if (message.content.execution_state !== "idle") return;
    this.#messages.refill();
    this.#bytes.refill();
  }
}
