// The settings under which Deno's kernel resolves imports. It takes them only from the folder that it
// starts in, so it starts in a temporary one. There "oddcut" has a meaning, and node_modules is ignored.

import { readFileSync } from "node:fs";
import { type Fields, isRecord } from "../support/checks.ts";
import ts from "./check/typescript.js";
import { MOD, nearest } from "./copies.ts";

/** A file of JSON with comments. One that is missing or broken holds nothing. */
function read(file: URL | undefined): Fields {
  try {
    return file && ts.parseConfigFileTextToJson(file.href, readFileSync(file, "utf8")).config || {};
  } catch {
    return {};
  }
}

/** The imports or the scopes of an import map, with their paths made absolute. */
function rebased(map: unknown, base: URL | undefined): Fields {
  const absolute = (text: string) => /^\.{0,2}\//.test(text) ? new URL(text, base).href : text;
  const entries = Object.entries(isRecord(map) ? map : {}).map(([name, target]) => {
    return [absolute(name), typeof target === "string" ? absolute(target) : rebased(target, base)];
  });
  return Object.fromEntries(entries);
}

/** The libraries that the nearest package.json lists by version. */
function listedLibraries(): Fields {
  const { dependencies, devDependencies } = read(nearest("package.json"));
  const ranges = Object.entries({ ...Object(devDependencies), ...Object(dependencies) });
  const versioned = ranges.filter(([, range]) => /^[\^~]?\d[\w.-]*$|^\*$/.test(String(range)));
  return Object.fromEntries(versioned.map(([name, range]) => [name, `npm:${name}@${range}`]));
}

/** The text of a deno.json that keeps the imports of the user's own. */
export function kernelSettings(): string {
  const files = ["deno.json", "deno.jsonc"].flatMap((name) => nearest(name) ?? []);
  const [file] = files.sort((x, y) => new URL(".", y).href.length - new URL(".", x).href.length);
  const own = read(file);
  const mapFile = typeof own.importMap === "string" ? new URL(own.importMap, file) : file;
  const map = read(mapFile);
  const oddcut = { "oddcut": MOD.href, "@oddcut/oddcut": MOD.href };
  return JSON.stringify({
    compilerOptions: own.compilerOptions,
    unstable: own.unstable,
    imports: { ...listedLibraries(), ...rebased(map.imports, mapFile), ...oddcut },
    scopes: rebased(map.scopes, mapFile),
    nodeModulesDir: "none",
    lock: false,
  });
}
