// Passes messages between Jupyter's clients and Deno's kernel. Each client gets a connection of its own
// to the kernel, with its own handshake, so the kernel knows it by the name that it gave.

import { addressOf, type Channel, type Connection } from "./connection.ts";
import { type Message, messageOf, Seal } from "./message.ts";
import { parcelsFrom, send } from "./wire.ts";

/** What is to run in place of a cell, and what is to be said above its output. */
export interface Reviewed {
  code: string;
  note: string;
}

/** `isIdle` says whether the kernel has no other cell to run. */
export type Review = (code: string, isIdle: () => boolean) => Promise<Reviewed>;

/** The notes of this many cells are kept, since a client may be slow to read its outputs. */
const KEPT_NOTES = 2000;

function close(connection: Deno.Conn): void {
  try {
    connection.close();
  } catch {
    // The other direction has closed it.
  }
}

/** One client on one channel. */
class Link {
  /** The requests whose replies have not come. */
  readonly pending = new Set<unknown>();
  isClientGone = false;

  constructor(readonly client: Deno.TcpConn, readonly kernel: Deno.TcpConn) {
    client.setNoDelay(true);
    kernel.setNoDelay(true);
  }

  /** Deno's kernel never answers again once a reply has failed to go out, so it must get to send them all. */
  closeIfDone(): void {
    if (this.isClientGone && this.pending.size === 0) close(this.kernel);
  }
}

export class Relay {
  #seal: Seal;
  /** By the id of a request. */
  #notes = new Map<unknown, string>();
  #running = new Set<unknown>();

  constructor(readonly kernel: Connection, readonly review: Review) {
    this.#seal = new Seal(kernel.key);
  }

  async serve(channel: Channel, listener: Deno.TcpListener): Promise<void> {
    for await (const client of listener) {
      const kernel = await Deno.connect(addressOf(this.kernel, channel)).catch(() => undefined);
      if (!kernel) {
        close(client);
        continue;
      }
      const link = new Link(client, kernel);
      this.#inward(channel, link).catch(console.error);
      this.#outward(channel, link).catch(console.error);
    }
  }

  async #inward(channel: Channel, link: Link): Promise<void> {
    // A heartbeat and a subscription are not signed, and make the kernel do nothing.
    const isSigned = channel !== "hb" && channel !== "iopub";
    try {
      for await (const { bytes, frames } of parcelsFrom(link.client)) {
        if (!frames || !isSigned) {
          await send(link.kernel, bytes);
          continue;
        }
        const message = this.#seal.open(frames);
        if (!message) {
          console.error(
            `oddcut: a message on ${channel} was dropped, since it is not signed with the key.`,
          );
          continue;
        }
        const { msg_id: id, msg_type: type } = message.header;
        const changed = type === "execute_request" ? await this.#reviewed(message) : undefined;
        if (String(type).endsWith("_request")) link.pending.add(id);
        await send(link.kernel, changed ?? bytes);
      }
    } finally {
      link.isClientGone = true;
      link.closeIfDone();
    }
  }

  /** The request with other code, if the review asks for that. A silent one is a tool's, and no cell. */
  async #reviewed(request: Message): Promise<Uint8Array | undefined> {
    const { header, content } = request;
    if (content.silent === true || typeof content.code !== "string") return undefined;
    const { code, note } = await this.review(content.code, () => this.#running.size === 0);
    this.#running.add(header.msg_id);
    if (note) this.#notes.set(header.msg_id, note);
    if (this.#notes.size > KEPT_NOTES) this.#notes.delete(this.#notes.keys().next().value);
    if (code === content.code) return undefined;
    return this.#seal.close({ ...request, content: { ...content, code } });
  }

  async #outward(channel: Channel, link: Link): Promise<void> {
    const isRead = channel === "iopub" ? () => this.#notes.size > 0 : () => channel !== "hb";
    try {
      for await (const { bytes, frames } of parcelsFrom(link.kernel)) {
        await send(link.client, bytes);
        const message = frames && isRead() ? this.#seal.open(frames) : undefined;
        if (!message) continue;
        if (channel === "iopub") await this.#addNote(message, link);
        else this.#settle(message, link);
      }
    } finally {
      close(link.client);
      close(link.kernel);
    }
  }

  #settle({ parent }: Message, link: Link): void {
    this.#running.delete(parent.msg_id);
    link.pending.delete(parent.msg_id);
    link.closeIfDone();
  }

  /** The kernel announces a cell before any of its output. */
  async #addNote({ header, parent, route }: Message, link: Link): Promise<void> {
    const text = this.#notes.get(parent.msg_id);
    if (header.msg_type !== "execute_input" || !text) return;
    const note = messageOf("stream", { name: "stderr", text }, parent);
    await send(link.client, this.#seal.close({ ...note, route }));
  }
}
