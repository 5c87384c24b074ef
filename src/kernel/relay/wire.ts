// ZMTP 3, the framing of ZeroMQ over TCP: a greeting of 64 bytes, and then frames. It is written here
// because the native binding of ZeroMQ does not load in Deno.

import { Buffer } from "node:buffer";

const GREETING_LENGTH = 64;
/** The flags in a frame's first byte. */
const MORE = 1;
const LONG = 2;
const COMMAND = 4;

/** A piece of the stream. A message has its frames; a piece of the handshake has none. */
export interface Parcel {
  bytes: Uint8Array;
  frames?: Uint8Array[];
}

class Reader {
  #chunks: Uint8Array[] = [];
  #length = 0;

  constructor(readonly connection: Deno.Conn) {}

  /** The next `most` bytes, or as many of them as have come. Undefined once the peer is gone. */
  async take(least: number, most = least): Promise<Uint8Array | undefined> {
    while (this.#length < least) {
      const chunk = new Uint8Array(1 << 16);
      const count = await this.connection.read(chunk).catch(() => null);
      if (count === null) return undefined;
      this.#chunks.push(chunk.subarray(0, count));
      this.#length += count;
    }
    const all = this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks);
    this.#chunks = [all.subarray(most)];
    this.#length = this.#chunks[0].length;
    return all.subarray(0, most);
  }

  async frame(): Promise<{ flags: number; body: Uint8Array } | undefined> {
    const [flags] = await this.take(1) ?? [];
    const size = flags === undefined ? undefined : await this.take(flags & LONG ? 8 : 1);
    const body = size && await this.take(size.reduce((high, byte) => 256 * high + byte));
    return body && { flags, body };
  }
}

/** What a peer sends, until it is gone. Half a message is dropped. */
export async function* parcelsFrom(connection: Deno.Conn): AsyncGenerator<Parcel> {
  const reader = new Reader(connection);
  // A peer may send the rest of its greeting only once it has the start of the other's.
  for (let left = GREETING_LENGTH; left > 0;) {
    const bytes = await reader.take(1, left);
    if (!bytes) return;
    left -= bytes.length;
    yield { bytes };
  }
  let frames: Uint8Array[] = [];
  for (let frame = await reader.frame(); frame; frame = await reader.frame()) {
    if (frame.flags & COMMAND) {
      yield { bytes: encodeFrame(frame.body, COMMAND) };
      continue;
    }
    frames.push(frame.body);
    if (frame.flags & MORE) continue;
    yield { bytes: encodeFrames(frames), frames };
    frames = [];
  }
}

function encodeFrame(body: Uint8Array, flags: number): Uint8Array {
  if (body.length < 256) return Buffer.concat([Uint8Array.of(flags, body.length), body]);
  const head = Buffer.alloc(9, flags | LONG);
  head.writeBigUInt64BE(BigInt(body.length), 1);
  return Buffer.concat([head, body]);
}

export function encodeFrames(frames: Uint8Array[]): Uint8Array {
  return Buffer.concat(
    frames.map((body, i) => encodeFrame(body, i < frames.length - 1 ? MORE : 0)),
  );
}

/** What a client says first: the greeting of version 3.0 with no security, and its kind of socket. */
export function handshake(kind: "DEALER" | "SUB"): Uint8Array {
  const greeting = Buffer.alloc(GREETING_LENGTH);
  greeting.write("\xff\0\0\0\0\0\0\0\0\x7f\x03\0NULL", "latin1");
  const ready = `\x05READY\x0bSocket-Type\0\0\0${String.fromCharCode(kind.length)}${kind}`;
  return Buffer.concat([greeting, encodeFrame(Buffer.from(ready), COMMAND)]);
}

/** Writes all of the bytes, or as many as the peer takes before it is gone. */
export async function send(connection: Deno.Conn, bytes: Uint8Array): Promise<void> {
  try {
    for (let at = 0; at < bytes.length;) at += await connection.write(bytes.subarray(at));
  } catch {
    // The side that reads this connection sees it end.
  }
}
