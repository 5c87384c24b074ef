// ZMTP 3.0, the framing of ZeroMQ over TCP: a greeting of 64 bytes, and then frames. It is written here
// because the native binding of ZeroMQ does not load in Deno.

import { Buffer } from "node:buffer";

const GREETING_LENGTH = 64;
/** The flags in a frame's first byte. */
const MORE = 1;
const LONG = 2;
const COMMAND = 4;
/** What a frame counts for against the limit, beside its bytes. Reading even an empty one allocates about a kilobyte. */
const FRAME_COST = 4096;
const CHUNK_BYTES = 1 << 16;

export type SocketType = "DEALER" | "ROUTER" | "PUB" | "SUB" | "REP";

function encodeFrame(body: Uint8Array, flags: number): Uint8Array[] {
  if (body.length < 256) return [Uint8Array.of(flags, body.length), body];
  const head = Buffer.alloc(9, flags | LONG);
  head.writeBigUInt64BE(BigInt(body.length), 1);
  return [head, body];
}

export function encodeFrames(frames: Uint8Array[]): Uint8Array {
  const last = frames.length - 1;
  return Buffer.concat(frames.flatMap((body, i) => encodeFrame(body, i < last ? MORE : 0)));
}

/** The greeting with no security, and the READY command with its properties. */
function handshake(type: SocketType, identity: string): Uint8Array {
  const greeting = Buffer.alloc(GREETING_LENGTH);
  greeting.write("\xff\0\0\0\0\0\0\0\0\x7f\x03\0NULL", "latin1");
  const counted = (text: string) => String.fromCharCode(text.length) + text;
  const property = (name: string, value: string) => `${counted(name)}\0\0\0${counted(value)}`;
  const named = identity && property("Identity", identity);
  const ready = Buffer.from(counted("READY") + property("Socket-Type", type) + named, "latin1");
  return Buffer.concat([greeting, ...encodeFrame(ready, COMMAND)]);
}

/** The property Identity of a READY command, or "". */
function identityIn(command: Buffer): string {
  for (let at = 1 + command[0]; at + 5 + command[at] <= command.length;) {
    const nameEnd = at + 1 + command[at];
    const end = nameEnd + 4 + command.readUInt32BE(nameEnd);
    const name = command.toString("latin1", at + 1, nameEnd);
    if (name.toLowerCase() === "identity") return command.toString("latin1", nameEnd + 4, end);
    at = end;
  }
  return "";
}

/** The other end of one TCP connection. */
export class Peer {
  /** The name that the peer gave. A client has the same one on its shell and stdin channels. */
  identity = "";
  /** The bytes that wait to be written. */
  backlog = 0;
  /** When the peer last took some. */
  writtenAt: number = performance.now();
  #unread: Uint8Array = new Uint8Array();
  #writing: Promise<void> = Promise.resolve();

  /** A message of more than `limit` bytes closes the connection, before it is read. */
  constructor(readonly connection: Deno.TcpConn, public limit: number) {
    connection.setNoDelay(true);
  }

  /** Whether the peer answered with a handshake of its own. */
  async greet(type: SocketType, identity = ""): Promise<boolean> {
    this.send(handshake(type, identity));
    const greeting = await this.take(GREETING_LENGTH);
    const ready = greeting?.[0] === 0xff ? await this.#frame(this.limit) : undefined;
    if (ready) this.identity = identityIn(Buffer.from(ready.body));
    else this.close();
    return ready !== undefined;
  }

  /** The frames of each message, until the peer is gone. Half a message is dropped. */
  async *messages(): AsyncGenerator<Uint8Array[]> {
    let frames: Uint8Array[] = [];
    let size = 0;
    for (;;) {
      const frame = await this.#frame(this.limit - size);
      if (!frame) return this.close();
      if (frame.flags & COMMAND) continue;
      frames.push(frame.body);
      size += frame.body.length + FRAME_COST;
      if (frame.flags & MORE) continue;
      yield frames;
      frames = [];
      size = 0;
    }
  }

  /** The next `count` bytes. Undefined once the peer is gone. */
  async take(count: number): Promise<Uint8Array | undefined> {
    const bytes = new Uint8Array(count);
    for (let at = 0; at < count;) {
      const piece = await this.takeSome(count - at);
      if (!piece) return undefined;
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }

  /** The bytes that have come, at least one and at most `most`. Undefined once the peer is gone. */
  async takeSome(most: number = CHUNK_BYTES): Promise<Uint8Array | undefined> {
    if (this.#unread.length === 0) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const length = await this.connection.read(chunk).catch(() => null);
      if (length === null) return undefined;
      this.#unread = chunk.subarray(0, length);
    }
    const piece = this.#unread.subarray(0, most);
    this.#unread = this.#unread.subarray(piece.length);
    return piece;
  }

  /** Writes the bytes after all earlier ones. It resolves once they are out, or the peer is gone. */
  send(bytes: Uint8Array): Promise<void> {
    if (this.backlog === 0) this.writtenAt = performance.now();
    this.backlog += bytes.length;
    this.#writing = this.#writing.then(() => this.#write(bytes));
    return this.#writing;
  }

  /** Asks a publisher for all of its messages. */
  subscribe(): void {
    this.send(encodeFrames([Uint8Array.of(1)]));
  }

  close(): void {
    try {
      this.connection.close();
    } catch {
      // It was closed already.
    }
  }

  async #write(bytes: Uint8Array): Promise<void> {
    for (let at = 0; at < bytes.length;) {
      // After a failure the rest is skipped, and `messages` sees the connection end.
      const rest = bytes.subarray(at);
      const count = await this.connection.write(rest).catch(() => rest.length);
      at += count;
      this.backlog -= count;
      this.writtenAt = performance.now();
    }
  }

  async #frame(room: number): Promise<{ flags: number; body: Uint8Array } | undefined> {
    const [flags] = await this.take(1) ?? [];
    const digits = flags === undefined ? undefined : await this.take(flags & LONG ? 8 : 1);
    if (!digits) return undefined;
    const length = digits.reduce((high, byte) => 256 * high + byte);
    if (length > room) {
      console.error(`oddcut: a connection was closed for a message of over ${this.limit} bytes.`);
      return undefined;
    }
    const body = await this.take(length);
    return body && { flags, body };
  }
}
