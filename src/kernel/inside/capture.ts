// Sends all of a cell's output down the pipe, in place of Deno's own channels.

import { Buffer } from "node:buffer";
import process from "node:process";
import { aroundResult, denoInternals, host } from "../../notebook/kernels/jupyter.ts";
import type { Fields } from "../../support/checks.ts";
import { Stopped, STOPPED_CELL } from "../../support/stop.ts";
import type { Pipe } from "./pipe.ts";
import type { Broadcast } from "./protocol.ts";

type Stream = "stdout" | "stderr";
type Send = (broadcast: Broadcast) => void;
type Console = new (print: (text: string, level: number) => void) => object;

function captureStreams(send: Send): void {
  const print = (name: Stream, text: string) => send({ type: "stream", content: { name, text } });
  const DenoConsole = denoInternals().Console as Console;
  const ours = new DenoConsole((text, level) => print(level > 1 ? "stderr" : "stdout", text));
  Object.assign(console, ours);
  for (const name of ["stdout", "stderr"] as const) {
    const decoder = new TextDecoder();
    const writeSync = (bytes: Uint8Array): number => {
      print(name, decoder.decode(bytes, { stream: true }));
      return bytes.length;
    };
    const write = (bytes: Uint8Array) => Promise.resolve(writeSync(bytes));
    const writable = new WritableStream<Uint8Array>({
      write: (bytes) => {
        writeSync(bytes);
      },
    });
    Object.assign(Deno[name], { writeSync, write });
    Object.defineProperty(Deno[name], "writable", { value: writable });
    process[name].write = (chunk: Uint8Array | string, ...rest: unknown[]): boolean => {
      writeSync(Buffer.from(chunk));
      const done = rest.at(-1);
      if (typeof done === "function") queueMicrotask(() => done());
      return true;
    };
  }
}

function captureDisplays(send: Send, pipe: Pipe): void {
  const { jupyter } = Deno;
  // The stop button does not end this one: a stopped run still closes its progress bar through it.
  jupyter.broadcast = (type, content, { metadata, buffers } = {}) => {
    const encoded = buffers?.map((bytes) => Buffer.from(bytes).toString("base64"));
    return Promise.try(() => pipe.write({ type, content, metadata, buffers: encoded }));
  };
  jupyter.display = async (value, { raw, update, display_id } = {}) => {
    const data = raw ? value : await jupyter.format(value);
    const transient = display_id ? { display_id } : {};
    const type = update ? "update_display_data" : "display_data";
    send({ type, content: { data, metadata: {}, transient } });
  };
}

/** An error as Jupyter's messages hold it. */
function describe(error: unknown): Fields {
  if (!(error instanceof Error)) return describe(new Error(Deno.inspect(error)));
  const traceback = String(error.stack).split("\n");
  return { ename: error.name, evalue: error.message, traceback };
}

/** Call it before oddcut is imported, which wraps the sending of a value in steps of its own. */
export function captureOutput(pipe: Pipe): void {
  const send: Send = (broadcast) => {
    host()?.beforeOutput?.();
    pipe.write(broadcast);
    // So a loop that only prints can be stopped.
    if (pipe.isOverdue) throw new Stopped(STOPPED_CELL);
  };
  captureStreams(send);
  captureDisplays(send, pipe);
  aroundResult(async (value) => {
    if (value === undefined) return;
    const data = await Deno.jupyter.format(value);
    pipe.write({ type: "execute_result", content: { data, metadata: {} } });
  });
  globalThis.addEventListener("unload", () => pipe.flush());
  globalThis.addEventListener("error", (event) => {
    event.preventDefault();
    const text = `oddcut: an error outside any cell, as in a timer. ${event.message}\n`;
    pipe.write({ type: "stream", content: { name: "stderr", text } });
  });
}

/** Call it after oddcut is imported. A last value that is rejected, or cannot be shown, then fails its cell. */
export function captureFailures(pipe: Pipe): void {
  aroundResult((value, send) => {
    return send(value).catch((error) => pipe.write({ failure: describe(error) }));
  });
}
