// The libraries for SVG, PNG and PDF. Deno resolves every import that it can see before a script
// starts, which for these takes 60 ms. So only their types are imported by name, and the code is
// fetched when a picture first needs it. The types also put each into a user's lock file.
// dependencies.ts names the same versions.

import type * as resvg from "npm:@resvg/resvg-wasm@2.6.2";
import type * as d3Array from "npm:d3-array@3.2.4";
import type * as fonts from "npm:dejavu-fonts-ttf@2.37.3/package.json";
import type * as fontkit from "npm:fontkit@2.0.4";
import type * as pdfkit from "npm:pdfkit@0.21.0";
import type * as svgToPdfkit from "npm:svg-to-pdfkit@0.1.8";
import type * as vega from "npm:vega@6.4.0";
import type * as lite from "npm:vega-lite@6.5.0";
import { OddcutError } from "../../support/errors.ts";

interface Libraries {
  "@resvg/resvg-wasm": typeof resvg;
  "d3-array": typeof d3Array;
  "dejavu-fonts-ttf": typeof fonts;
  "fontkit": typeof fontkit;
  "pdfkit": typeof pdfkit;
  "svg-to-pdfkit": typeof svgToPdfkit;
  "vega": typeof vega;
  "vega-lite": typeof lite;
}

const VERSIONS: Record<keyof Libraries, string> = {
  "@resvg/resvg-wasm": "2.6.2",
  "d3-array": "3.2.4",
  "dejavu-fonts-ttf": "2.37.3",
  "fontkit": "2.0.4",
  "pdfkit": "0.21.0",
  "svg-to-pdfkit": "0.1.8",
  "vega": "6.4.0",
  "vega-lite": "6.5.0",
};

/** The tarball has its dependencies installed beside it, under their bare names. */
function specifierOf(name: keyof Libraries): string {
  return import.meta.url.includes("/node_modules/") ? name : `npm:${name}@${VERSIONS[name]}`;
}

export function library<Name extends keyof Libraries>(name: Name): Promise<Libraries[Name]> {
  return import(specifierOf(name));
}

/** A file that a library ships. */
export async function libraryFile(name: keyof Libraries, path: string): Promise<Uint8Array> {
  // Importing makes Deno fetch the package. The fonts have no code, so their manifest serves.
  const isFonts = name === "dejavu-fonts-ttf";
  const entry = specifierOf(name) + (isFonts ? "/package.json" : "");
  const { readFile } = await import("node:fs/promises");
  try {
    await (isFonts ? import(entry, { with: { type: "json" } }) : import(entry));
    return await readFile(new URL(path, import.meta.resolve(entry)));
  } catch (error) {
    if (!/--allow-read/.test(String(error))) throw error;
    throw new OddcutError("PNG and PDF need the permission --allow-read, to load their fonts.");
  }
}
