// A checkpoint file: a format, a version, any content, and the SHA-256 of that.

import { checkVersion, type Fields, isRecord } from "../../support/checks.ts";
import { isMissingFile, readChunks, removeDrafts, saveFile } from "../../support/disk.ts";
import { OddcutError } from "../../support/errors.ts";
import { pause } from "../../support/threads.ts";

/** A save that failed is tried once more after this long. */
const RETRY_MS = 100;

export function digestOf(text: string, encoding: "hex" | "base64" = "hex"): string {
  const { createHash } = globalThis.process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(text).digest(encoding);
}

export class CheckpointFile {
  /** Whether the last save failed. */
  #isFailing = false;
  #hasBeenSaved = false;

  /** `noun` says whose it is, as in "census". It reads each version up to the one that it writes. */
  constructor(
    readonly path: string | URL,
    readonly format: string,
    readonly noun: string,
    readonly version = 1,
  ) {}

  refusal(fault: string): OddcutError {
    return new OddcutError(`${this.path} ${fault}. It was left as it is.`);
  }

  /**
   * Saves the content as it is at the call, with its digest: an edit could skip or repeat graphs
   * unseen. If the first save fails, the path is wrong, and that is an error. A later failure, as of
   * a network disk, must not cost the run, and so is a warning.
   */
  async save(content: object): Promise<void> {
    const json = JSON.stringify(content);
    const head = `"format":"${this.format}","version":${this.version}`;
    const text = `{${head},"content":${json},"sha256":"${digestOf(json)}"}\n`;
    const write = () => saveFile(this.path, text);
    if (!this.#hasBeenSaved) {
      await write();
      this.#hasBeenSaved = true;
      return await removeDrafts(this.path);
    }
    try {
      await write().catch(() => pause(RETRY_MS).then(write));
      this.#isFailing = false;
    } catch (error) {
      const outlook = "The run goes on, and the checkpoint stays as it was until a save succeeds.";
      if (!this.#isFailing) console.warn(`oddcut: ${(error as Error).message} ${outlook}`);
      this.#isFailing = true;
    }
  }

  /** The content, or undefined if the file is absent or empty. */
  async load(): Promise<Fields | undefined> {
    const decoder = new TextDecoder();
    let text = "";
    let stored: unknown;
    try {
      for await (const chunk of readChunks(this.path)) {
        const isFirst = text === "";
        text += decoder.decode(chunk, { stream: true });
        // Another file may be of any size.
        if (isFirst && !text.includes(this.format)) break;
      }
      if (text !== "") stored = JSON.parse(text);
    } catch (error) {
      if (!(error instanceof SyntaxError) && !isMissingFile(error)) throw error;
    }
    if (text === "") return undefined;
    if (!isRecord(stored) || stored.format !== this.format) {
      throw this.refusal(`is not a whole ${this.noun} checkpoint`);
    }
    checkVersion(stored, this.version, `${this.path} was left as it is. `);
    const { content } = stored;
    if (isRecord(content) && stored.sha256 === digestOf(JSON.stringify(content))) {
      return content;
    }
    throw this.refusal("is damaged");
  }
}
