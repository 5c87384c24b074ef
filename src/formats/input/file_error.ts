import { OddcutError } from "../../support/errors.ts";
import { Stopped } from "../../support/stop.ts";
import { counted, grouped, vertexCount } from "../../support/words.ts";

/**
 * A file or a text that cannot be read as graphs. The message gives the file, the line and the cause.
 *
 * @example
 * ```ts
 * import { FileError, parseTree } from "oddcut";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(assertThrows(() => parseTree("a b\nb c\nc a"), FileError).line, 3);
 * ```
 */
export class FileError extends OddcutError {
  /** The name of the class. */
  override name = "FileError";
  /** The cause alone. */
  readonly reason: string;
  /** The line, counted from 1, if the fault has one. */
  readonly line: number | undefined;
  /** The name of the file, if it has one. */
  readonly file: string | undefined;

  /** Makes the error from its three parts. */
  constructor(reason: string, line?: number, file?: string) {
    const place = [file, line && `line ${line}`].filter(Boolean).join(", ");
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.line = line;
    this.file = file;
  }
}

/** A warning that is held back until a reader has chosen an interpretation. Undefined if there is none. */
export type Doubt = FileError | undefined;

/** The error for an input that holds nothing. */
export function noGraph(noun: string, file?: string): FileError {
  return new FileError(`There is no ${noun} in it.`, undefined, file);
}

/** One of our errors with its place filled in where it lacks one. Any other error is unchanged. */
export function placed(error: unknown, line?: number, file?: string): unknown {
  if (error instanceof FileError) {
    return new FileError(error.reason, error.line ?? line, error.file ?? file);
  }
  return error instanceof OddcutError && !(error instanceof Stopped)
    ? new FileError(error.message, line, file)
    : error;
}

/** Runs a step of a reader, and gives its errors this line. */
export function atLine<T>(line: number | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw placed(error, line);
  }
}

/** The error for a line that states another number of edges than there are. */
export function wrongSize(stated: number, found: number, line: number): FileError {
  const reason = `This line gives ${counted(stated, "edge")}, but there are ${grouped(found)}.`;
  return new FileError(reason, line);
}

/** The same for the number of vertices. */
export function wrongOrder(stated: number, found: number, line: number): FileError {
  const fact = `the edges join ${vertexCount(found)}`;
  return new FileError(`This line gives the order ${grouped(stated)}, but ${fact}.`, line);
}

/** The line of an offset in a text. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
