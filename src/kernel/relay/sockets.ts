// The listening ends of the channels that answer a client: shell, control, stdin and the heartbeat.

import type { Message, Signer } from "./message.ts";
import { encodeFrames, Peer, type SocketType } from "./wire.ts";

/** The most bytes in a message. The signature can be checked only at the end, so an unauthenticated peer has a lower limit. */
const MESSAGE_LIMIT = { signed: 2 ** 28, unauthenticated: 2 ** 24, heartbeat: 2 ** 16 };
/** Past so many connections that have signed nothing, the oldest is closed. ZeroMQ connects again. */
const MOST_UNAUTHENTICATED = 32;

/** Runs `serve` on each connection whose handshake succeeds. */
export async function acceptPeers(
  listener: Deno.TcpListener,
  type: SocketType,
  serve: (peer: Peer) => Promise<void>,
): Promise<void> {
  for await (const connection of listener) {
    const peer = new Peer(connection, MESSAGE_LIMIT.heartbeat);
    peer.greet(type).then((isPeer) => isPeer ? serve(peer) : undefined).catch(console.error);
  }
}

export function echoHeartbeats(listener: Deno.TcpListener): Promise<void> {
  return acceptPeers(listener, "REP", async (peer) => {
    for await (const frames of peer.messages()) await peer.send(encodeFrames(frames));
  });
}

/** A message with the connection that it came by. */
export interface Request extends Message {
  peer: Peer;
}

/** ZeroMQ's ROUTER, for messages that are signed with the key. Any other is dropped. */
export class Router {
  #named = new Map<string, Peer>();
  #unauthenticated = new Set<Peer>();

  constructor(readonly signer: Signer, readonly receive: (request: Request) => void) {}

  serve(listener: Deno.TcpListener): Promise<void> {
    return acceptPeers(listener, "ROUTER", (peer) => this.#read(peer));
  }

  /** The present connection of the client that made a request, maybe on another channel. */
  clientOf({ peer }: Request): Peer | undefined {
    return this.#named.get(peer.identity);
  }

  send(request: Request, message: Message): Promise<void> {
    const peer = this.clientOf(request) ?? request.peer;
    return peer.send(this.signer.encode({ ...message, route: request.route }));
  }

  async #read(peer: Peer): Promise<void> {
    peer.limit = MESSAGE_LIMIT.unauthenticated;
    this.#unauthenticated.add(peer);
    if (this.#unauthenticated.size > MOST_UNAUTHENTICATED) this.#dropOldestUnauthenticated();
    // A name stays with its first connection until another signs a message.
    if (peer.identity && !this.#named.has(peer.identity)) this.#named.set(peer.identity, peer);
    for await (const frames of peer.messages()) {
      const message = this.signer.decode(frames);
      if (!message) {
        console.error("oddcut: a message was dropped, since it is not signed with the key.");
        continue;
      }
      peer.limit = MESSAGE_LIMIT.signed;
      this.#unauthenticated.delete(peer);
      if (peer.identity) this.#named.set(peer.identity, peer);
      this.receive({ ...message, peer });
    }
    this.#unauthenticated.delete(peer);
    if (this.#named.get(peer.identity) === peer) this.#named.delete(peer.identity);
  }

  #dropOldestUnauthenticated(): void {
    const [oldest] = this.#unauthenticated;
    this.#unauthenticated.delete(oldest);
    oldest.close();
  }
}
