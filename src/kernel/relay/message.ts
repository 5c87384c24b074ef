// Jupyter's messages: any routing frames, a delimiter, a signature, and the four parts that it signs.

import { Buffer } from "node:buffer";
import { createHmac, timingSafeEqual } from "node:crypto";
import { type Fields, isRecord } from "../../support/checks.ts";
import { encodeFrames } from "./wire.ts";

export const PROTOCOL_VERSION = "5.3";
const DELIMITER = Buffer.from("<IDS|MSG>");
/** Clients tell a restart by a change of this. */
const SESSION = crypto.randomUUID();

export interface Message {
  route: Uint8Array[];
  header: Fields;
  parent: Fields;
  metadata: Fields;
  content: Fields;
  buffers: Uint8Array[];
}

/** A new message, in answer to the one with the header `parent`. */
export function messageOf(type: string, content: Fields, parent: Fields = {}): Message {
  const header = {
    msg_id: crypto.randomUUID(),
    msg_type: type,
    session: SESSION,
    username: "oddcut",
    date: new Date().toISOString(),
    version: PROTOCOL_VERSION,
  };
  return { route: [], header, parent, metadata: {}, content, buffers: [] };
}

function parsed(frame: Uint8Array): Fields | undefined {
  try {
    const value: unknown = JSON.parse(new TextDecoder().decode(frame));
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Signs and checks messages with the key of a connection, by HMAC. */
export class Signer {
  #key: string;

  constructor(key: string) {
    this.#key = key;
  }

  /** The message in some frames, or undefined unless it is whole and signed with the key. */
  decode(frames: Uint8Array[]): Message | undefined {
    const at = frames.findIndex((frame) => DELIMITER.equals(frame));
    if (at < 0 || frames.length < at + 6) return undefined;
    const parts = frames.slice(at + 2, at + 6);
    const claimed = frames[at + 1];
    const signature = this.#sign(parts);
    if (claimed.length !== signature.length || !timingSafeEqual(claimed, signature)) {
      return undefined;
    }
    const [header, parent = {}, metadata = {}, content] = parts.map(parsed);
    if (!header || !content) return undefined;
    const buffers = frames.slice(at + 6);
    return { route: frames.slice(0, at), header, parent, metadata, content, buffers };
  }

  /** The bytes of a message, signed. */
  encode({ route, header, parent, metadata, content, buffers }: Message): Uint8Array {
    const parts = [header, parent, metadata, content].map((part) =>
      Buffer.from(JSON.stringify(part))
    );
    return encodeFrames([...route, DELIMITER, this.#sign(parts), ...parts, ...buffers]);
  }

  /** An empty key means that nothing is signed. */
  #sign(parts: Uint8Array[]): Uint8Array {
    if (this.#key === "") return new Uint8Array();
    const hmac = createHmac("sha256", this.#key);
    for (const part of parts) hmac.update(part);
    return Buffer.from(hmac.digest("hex"));
  }
}
