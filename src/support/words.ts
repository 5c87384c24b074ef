// Wording shared by errors, explanations and captions. Every result is short, whatever the input.

/** Cuts a text to `length` characters, marking the cut. */
export function shorten(text: string, length = 60): string {
  if (text.length <= length) return text;
  return text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "") + "…";
}

/** Shows any value in a message. Strings are quoted, so that 1 and "1" differ. */
export function showValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (typeof value === "bigint") return shorten(`${value}n`);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value !== "object" || value === null) return String(value);
  const kind = value.constructor?.name ?? "Object";
  if (kind === "Promise") return "a Promise (is an await missing?)";
  return kind === "Object" ? "an object" : `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** Writes a whole number with thousands separators. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A count with its noun: "1 vertex", "1,000 vertices". */
export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? one : many}`;
}

/** A number of vertices in words. */
export function vertexCount(count: number): string {
  return counted(count, "vertex", "vertices");
}

/** Lists the first few items, and says how many of the `total` are left out. */
export function listed<T>(
  items: readonly T[],
  name: (item: T) => string = showValue,
  most = 8,
  total: number = items.length,
): string {
  const names = items.slice(0, most).map((item) => name(item)).join(", ");
  return total > most ? `${names} and ${grouped(total - most)} more` : names;
}

/** An edge by its two ends. */
export function showEdge([u, v]: readonly [unknown, unknown]): string {
  return `${showValue(u)}–${showValue(v)}`;
}

/** A count in full, or to three digits once it is too long to read. */
export function roughly(count: bigint): string {
  const digits = String(count);
  if (digits.length <= 24) return grouped(count);
  return `${digits[0]}.${digits.slice(1, 3)}·10^${digits.length - 1}`;
}

/** A number to four digits, unless it is whole. */
export function shortNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(4)));
}

/** A length of time, rounded to the unit that suits it. */
export function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  if (seconds < 200_000) return `${Math.round(seconds / 3600)} h`;
  return `${Math.round(seconds / 86_400)} days`;
}

/** In lines that fit a cell. */
export function wrapped(text: string): string {
  return text.replace(/(.{1,96})(?: |$)/g, "$1\n").trimEnd();
}

/** Each word of some code that could be a name. */
export function wordsIn(code: string): Set<string> {
  return new Set(code.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu));
}
