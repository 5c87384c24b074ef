// The iopub channel: ZeroMQ's PUB, but one that waits for a slow client where that would drop.

import type { Fields } from "../../support/checks.ts";
import { pause } from "../../support/threads.ts";
import { counted } from "../../support/words.ts";
import { type Message, messageOf, type Signer } from "./message.ts";
import { acceptPeers } from "./sockets.ts";
import type { Peer } from "./wire.ts";

/** A client may be this many bytes behind before the cell has to wait for it. */
const MOST_BACKLOG = 2 ** 25;
/** A client that is so far behind, and reads nothing for this long, is no longer waited for. */
const STALLED_MS = 10_000;
const POLL_MS = 10;

/** The outputs that a stalled client has missed. */
interface Missed {
  messages: number;
  bytes: number;
}

export class Publisher {
  #clients = new Map<Peer, Missed>();

  constructor(readonly signer: Signer) {}

  serve(listener: Deno.TcpListener): Promise<void> {
    return acceptPeers(listener, "PUB", async (peer) => {
      this.#clients.set(peer, { messages: 0, bytes: 0 });
      // Incoming messages are subscriptions. They are ignored, since each client filters for itself.
      for await (const _ of peer.messages());
      this.#clients.delete(peer);
    });
  }

  /** Sends a message to every client, and gives its size in bytes. Await it before the next. */
  async publish(message: Message): Promise<number> {
    const bytes = this.#encode(message);
    // A status is small, and a client that missed one would wait for ever.
    const isStatus = message.header.msg_type === "status";
    for (const [peer, missed] of this.#clients) {
      if (isStatus || await hasRoom(peer)) {
        this.#reportMissed(peer, missed, message.parent);
        peer.send(bytes);
      } else {
        missed.messages++;
        missed.bytes += bytes.length;
      }
    }
    return bytes.length;
  }

  #reportMissed(peer: Peer, missed: Missed, parent: Fields): void {
    if (missed.messages === 0) return;
    const amount = `${counted(missed.messages, "output")} (${counted(missed.bytes, "byte")})`;
    const text = `oddcut: dropped ${amount} here, since this client had stopped reading.\n`;
    peer.send(this.#encode(messageOf("stream", { name: "stderr", text }, parent)));
    missed.messages = 0;
    missed.bytes = 0;
  }

  #encode(message: Message): Uint8Array {
    const topic = new TextEncoder().encode(String(message.header.msg_type));
    return this.signer.encode({ ...message, route: [topic] });
  }
}

/** Waits while the client is far behind. False if it has stalled. */
async function hasRoom(peer: Peer): Promise<boolean> {
  while (peer.backlog > MOST_BACKLOG) {
    if (performance.now() - peer.writtenAt > STALLED_MS) return false;
    await pause(POLL_MS);
  }
  return true;
}
