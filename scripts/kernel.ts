// Runs cells on the real Deno kernel, through a Jupyter server.
//
// nbconvert would do, but Deno's own kernel can report "idle" before a cell's last output, and nbconvert
// then drops that output. So on that kernel each cell is followed by a marker, down the same queue as its outputs.

import { type Lab, until } from "./lab.ts";

/** An output as a notebook file holds it. */
export interface Output {
  output_type: string;
  data?: Record<string, unknown>;
  [field: string]: unknown;
}

const MARKER = "application/x.oddcut-end-of-cell";
const OUTPUT_TYPES = ["stream", "display_data", "execute_result", "error"];

export class Kernel {
  /** The outputs of the cell that runs or ran last. */
  outputs: Output[] = [];
  #displays = new Map<string, Output>();
  #matches: string[] | undefined;
  #replies = 0;
  #markers = 0;
  /** The ids of the requests after which the kernel was idle, and its name for itself. */
  #finished = new Set<string | undefined>();
  #implementation: string | undefined;

  private constructor(readonly lab: Lab, readonly id: string, readonly socket: WebSocket) {
    socket.onmessage = ({ data }) => this.#receive(JSON.parse(data));
  }

  /** Starts a kernel in the folder that the lab serves, or at a path below it. It ends with the lab. */
  static async start(lab: Lab, name = "oddcut", path = ""): Promise<Kernel> {
    const id = String((await lab.api("kernels", { name, path })).id);
    const address = `${lab.base.replace("http", "ws")}/api/kernels/${id}/channels`;
    const socket = new WebSocket(`${address}?token=${lab.token}`);
    await until("the kernel", () => socket.readyState === WebSocket.OPEN);
    const kernel = new Kernel(lab, id, socket);
    kernel.#request("kernel_info_request", {});
    await until("the kernel's name", () => kernel.#implementation);
    return kernel;
  }

  async run(code: string): Promise<Output[]> {
    const replies = this.#replies + 2;
    const markers = this.#markers + 1;
    this.outputs = [];
    const id = this.#send(code, true);
    await until("the cell to end", () => this.#replies === replies - 1);
    if (this.#implementation === "oddcut") {
      await until("its outputs", () => this.#finished.has(id));
      return this.outputs;
    }
    const marker = JSON.stringify({ data: { [MARKER]: "" }, metadata: {} });
    this.#send(`await Deno.jupyter.broadcast("display_data", ${marker})`, false);
    await until("its outputs", () => this.#replies === replies && this.#markers === markers);
    return this.outputs;
  }

  /** What the Tab key offers at the end of the code. */
  async complete(code: string): Promise<string[]> {
    this.#matches = undefined;
    this.#request("complete_request", { code, cursor_pos: [...code].length });
    await until("the completions", () => this.#matches);
    return this.#matches ?? [];
  }

  /** Presses the stop button. */
  async interrupt(): Promise<void> {
    await this.lab.api(`kernels/${this.id}/interrupt`, {});
  }

  /** Shuts the kernel down. */
  async end(): Promise<void> {
    this.socket.close();
    const { base, token } = this.lab;
    const reply = await fetch(`${base}/api/kernels/${this.id}?token=${token}`, {
      method: "DELETE",
    });
    await reply.text();
  }

  #send(code: string, isCounted: boolean): string {
    return this.#request("execute_request", {
      code,
      silent: false,
      store_history: isCounted,
      user_expressions: {},
      allow_stdin: false,
    });
  }

  /** Gives the id of the request. */
  #request(type: string, content: object): string {
    const header = { msg_id: crypto.randomUUID(), msg_type: type, version: "5.3" };
    this.socket.send(JSON.stringify({
      channel: "shell",
      header: { ...header, session: this.id, username: "", date: new Date().toISOString() },
      parent_header: {},
      metadata: {},
      content,
    }));
    return header.msg_id;
  }

  #receive({ msg_type: type, parent_header, content: { transient, ...content } }: Message): void {
    const last = this.outputs.at(-1);
    if (type === "execute_reply") this.#replies++;
    else if (type === "kernel_info_reply") this.#implementation = content.implementation;
    else if (content.execution_state === "idle") this.#finished.add(parent_header.msg_id);
    else if (type === "complete_reply") this.#matches = content.matches;
    else if (content.data && MARKER in content.data) this.#markers++;
    else if (type === "update_display_data") {
      Object.assign(this.#displays.get(transient?.display_id ?? "") ?? {}, content);
    } else if (type === "stream" && last?.name === content.name) last!.text += content.text!;
    else if (OUTPUT_TYPES.includes(type)) {
      const output = { output_type: type, ...content };
      this.outputs.push(output);
      if (transient?.display_id) this.#displays.set(transient.display_id, output);
    }
  }
}

interface Message {
  msg_type: string;
  parent_header: { msg_id?: string };
  content: {
    implementation?: string;
    execution_state?: string;
    transient?: { display_id?: string };
    data?: Record<string, unknown>;
    matches?: string[];
    name?: string;
    text?: string;
  };
}

/** Runs the action on a new kernel, which then ends. */
export async function onNewKernel<T>(
  lab: Lab,
  action: (kernel: Kernel) => Promise<T>,
  name?: string,
  path?: string,
): Promise<T> {
  const kernel = await Kernel.start(lab, name, path);
  return await action(kernel).finally(() => kernel.end());
}

/** Executes a notebook file, and returns its new text. An error in a cell throws. */
export async function executeNotebook(kernel: Kernel, path: string): Promise<string> {
  const notebook = JSON.parse(await Deno.readTextFile(path));
  let count = 0;
  for (const cell of notebook.cells) {
    if (cell.cell_type !== "code") continue;
    count++;
    cell.execution_count = count;
    // A bar that a slow run showed and cleared again is no output.
    cell.outputs = (await kernel.run([cell.source].flat().join(""))).filter(({ data }) =>
      data?.["text/plain"] !== ""
    );
    for (const output of kernel.outputs) {
      if (output.output_type === "error") {
        throw new Error(`${path}, cell ${count}: ${output.evalue}`);
      }
      if (output.output_type === "execute_result") output.execution_count = count;
    }
  }
  // A specification stays on one line, where each of its numbers would take one.
  const specs: unknown[] = [];
  const text = JSON.stringify(notebook, (key, value) => {
    return key === "application/vnd.vegalite.v5+json" ? `\0${specs.push(value) - 1}` : value;
  }, 1);
  return text.replace(/"\\u0000(\d+)"/g, (_, index) => JSON.stringify(specs[Number(index)])) + "\n";
}
