// PNG and PDF from the SVG, with no native code and no system font. All of it loads on first use.

import { collect } from "../../formats/stream.ts";
import { library, libraryFile } from "./libraries.ts";
import { codePointOf } from "./text.ts";
import { FONT } from "./theme.ts";

/** 300 dots an inch, where a pixel of the screen is 1/96. */
const DPI = 300;
/** A larger PNG would exhaust the renderer's memory. */
const MAX_PIXELS = 6e7;
/** In a notebook a PNG is sharp enough to print, and small enough to mail. */
const SCREEN_ZOOM = 1.5;
const MAX_SCREEN_PIXELS = 4e6;
/** The condensed faces are about as wide as Helvetica, for which the figures are laid out. */
const FAMILY = "DejaVu Sans Condensed";
const FACES = ["", "-Bold", "-Oblique"];

interface Face {
  hasGlyphForCodePoint(code: number): boolean;
}

let fonts: Uint8Array[] | undefined;
let faces: Face[] | undefined;

async function loadFonts(): Promise<Uint8Array[]> {
  fonts ??= await Promise.all(
    FACES.map((face) => libraryFile("dejavu-fonts-ttf", `ttf/DejaVuSansCondensed${face}.ttf`)),
  );
  return fonts;
}

/** The characters of the picture that the face in which they stand does not have. */
export async function lackingInPrint(svg: string): Promise<Set<string>> {
  const { create } = await library("fontkit");
  faces ??= (await loadFonts()).map((font) => create(font) as Face);
  const lacking = new Set<string>();
  for (const [, attributes, content] of svg.matchAll(/<text([^>]*)>(.*?)<\/text>/gs)) {
    const isBold = attributes.includes('font-weight="bold"');
    const face = faces[isBold ? 1 : attributes.includes('font-style="italic"') ? 2 : 0];
    for (const c of content.normalize("NFC")) {
      if (!face.hasGlyphForCodePoint(c.codePointAt(0)!)) lacking.add(c);
    }
  }
  return lacking;
}

/** The SVG in our font. As in TikZ, a character that the font lacks prints as its code point. */
async function inOurFont(svg: string): Promise<string> {
  const lacking = await lackingInPrint(svg);
  return svg.normalize("NFC").replaceAll(`font-family="${FONT}"`, `font-family="${FAMILY}"`)
    .replace(/[^\0-\x7f]/gu, (c) => lacking.has(c) ? codePointOf(c) : c);
}

function sizeOfSVG(svg: string): [width: number, height: number] {
  const [, width, height] = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)!;
  return [Number(width), Number(height)];
}

let isReady: Promise<void> | undefined;

export function renderPNG(svg: string): Promise<Uint8Array> {
  const [width, height] = sizeOfSVG(svg);
  const zoom = Math.min(DPI / 96, Math.sqrt(MAX_PIXELS / width / height));
  if (zoom < DPI / 96) {
    const dpi = Math.floor(96 * zoom);
    const fact = `This figure is so large that its PNG has ${dpi} dpi, and not ${DPI}.`;
    console.warn(`oddcut: ${fact} Save it as .pdf or .svg to keep every detail.`);
  }
  return rasterise(svg, zoom);
}

/** A PNG for a notebook, and the width at which to show it. */
export async function screenPNG(svg: string): Promise<{ png: Uint8Array; width: number }> {
  const [width, height] = sizeOfSVG(svg);
  const zoom = Math.min(SCREEN_ZOOM, Math.sqrt(MAX_SCREEN_PIXELS / width / height));
  return { png: await rasterise(svg, zoom), width: Math.round(width) };
}

async function rasterise(svg: string, zoom: number): Promise<Uint8Array> {
  const fontBuffers = await loadFonts();
  const { initWasm, Resvg } = await library("@resvg/resvg-wasm");
  const start = (binary: Uint8Array) => initWasm(binary as BufferSource);
  isReady ??= libraryFile("@resvg/resvg-wasm", "index_bg.wasm").then(start);
  await isReady;
  const font = { fontBuffers, defaultFontFamily: FAMILY };
  const renderer = new Resvg(await inOurFont(svg), { fitTo: { mode: "zoom", value: zoom }, font });
  const image = renderer.render();
  const png = image.asPng();
  image.free();
  renderer.free();
  return await withResolution(png, 96 * zoom);
}

/** States the resolution after the header, so that LaTeX and word processors keep the figure's size. */
async function withResolution(png: Uint8Array, dpi: number): Promise<Uint8Array> {
  const { crc32 } = await import("node:zlib");
  const headerEnd = 33;
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  for (const at of [8, 12]) view.setUint32(at, Math.round(dpi / 0.0254));
  chunk[16] = 1;
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return new Uint8Array(
    await new Blob([png.slice(0, headerEnd), chunk, png.slice(headerEnd)]).arrayBuffer(),
  );
}

export async function renderPDF(svg: string): Promise<Uint8Array> {
  const fonts = await loadFonts();
  const [width, height] = sizeOfSVG(svg).map((pixels) => 0.75 * pixels);
  const [{ default: PDFDocument }, { default: drawSVG }] = await Promise.all([
    library("pdfkit"),
    library("svg-to-pdfkit"),
  ]);
  const document = new PDFDocument({ size: [width, height], margin: 0, font: null });
  fonts.forEach((font, i) => document.registerFont(`face${i}`, font));
  const fontCallback = (_: string, bold: boolean, italic: boolean) =>
    `face${bold ? 1 : italic ? 2 : 0}`;
  drawSVG(document, await inOurFont(svg), 0, 0, { width, height, fontCallback });
  document.end();
  return await collect(document);
}
