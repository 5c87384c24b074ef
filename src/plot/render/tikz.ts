import { remembered } from "../../support/remembered.ts";
import {
  type Box,
  type Drawing,
  framed,
  type Line,
  paste,
  sizeOf,
  type Text,
  weightOf,
} from "./drawing.ts";
import { angleOf, distance, type Point, reachOfBox, toward } from "./geometry.ts";
import { formulaToLatex, toLatex } from "./latex.ts";
import { type Heading, headingMarks } from "./spec.ts";
import {
  BOXES,
  type Color,
  COLORS,
  LINES,
  PADDING,
  PAGE_WIDTH,
  type Stroke,
  TEXTS,
} from "./theme.ts";

/** Points to a pixel, as on screen; the size of a page's text; and the most that TeX can measure. */
const UNIT = 0.75;
const TEXT_WIDTH = 452;
const TEXT_HEIGHT = 640;
const MAX_POINTS = 8000;
/** A document's font may be wider than that of the screen. */
const WIDTH_ALLOWANCE = 1.03;
const POINTS_IN_CM = 28.4528;

function withHeading(drawing: Drawing, heading: Heading): Drawing {
  const marks = headingMarks(heading);
  paste(marks, drawing, 0, 0);
  return framed(marks);
}

/** A style's name as words: "hollowSum" is "hollow sum". */
const wordsOf = (style: string) => style.replace(/[A-Z]|\d+/g, (part) => ` ${part.toLowerCase()}`);

/** Writes the commands of a picture, and collects the styles and colours that they use. */
class Picture {
  #styles = new Map<string, string>();
  #colors = new Set<Color>();
  #vertices: Map<string, Box>;
  #texts: Map<string | undefined, Text[]>;

  constructor(readonly drawing: Drawing, readonly unit: number) {
    this.#vertices = new Map(drawing.boxes.flatMap((box) => box.id ? [[box.id, box]] : []));
    this.#texts = Map.groupBy(drawing.texts, ({ owner }) => owner);
  }

  toString(): string {
    const { lines, boxes, arrows } = this.drawing;
    const order = Object.keys(LINES);
    const edges = lines.filter(({ ends }) => ends).sort((a, b) =>
      order.indexOf(a.style) - order.indexOf(b.style)
    );
    const parts = {
      "Highlighted vertices": boxes.filter(({ style }) => style === "ring").map((box) =>
        this.#ring(box)
      ),
      "Vertices": [...this.#vertices.values()].map((box) => this.#vertex(box)),
      "Edges": edges.map((line) => this.#edge(line)),
      "Labels": [...this.#vertices.values()].flatMap((box) => this.#labels(box)),
      "Title, captions and legend": [
        ...lines.filter(({ ends }) => !ends).map((line) => {
          const isArrow = arrows.some(({ role, x, y }) =>
            role === "legend" && Math.abs(x - line.x2) + Math.abs(y - line.y2) < 0.1
          );
          const keys = this.#lineStyle(line) + (isArrow ? ", ->" : "");
          return `\\draw[${keys}] ${this.#at(line)} -- ${this.#at({ x: line.x2, y: line.y2 })};`;
        }),
        ...boxes.filter(({ id, isGround, style }) => !id && !isGround && style !== "ring").map((
          box,
        ) => `\\node[${this.#boxStyle(box)}] at ${this.#at(box)} {};`),
        ...(this.#texts.get(undefined) ?? []).map((text) =>
          `\\node[${this.#textStyle(text)}] at ${this.#at(text)} {${contentOf(text)}};`
        ),
      ],
    };
    const width = Math.ceil(WIDTH_ALLOWANCE * this.drawing.width * this.unit);
    const options = [
      `scale={min(1, (\\linewidth - \\parindent) / ${width}pt)}, transform shape`,
      "inner sep=0pt, outer sep=0pt, >=stealth",
      ...[...this.#styles].map(([name, keys]) => `${name}/.style={${keys}}`),
    ];
    const colors = [...this.#colors].map((name) =>
      `\\definecolor{oddcut-${name}}{HTML}{${COLORS[name].slice(1).toUpperCase()}}`
    );
    const commands = Object.entries(parts).flatMap(([title, own]) =>
      own.length > 0 ? [`% ${title}`, ...own] : []
    );
    return `\\begin{tikzpicture}[\n${options.map((option) => `    ${option},\n`).join("")}  ]\n` +
      `${[...colors, ...commands].map((command) => `  ${command}\n`).join("")}\\end{tikzpicture}\n`;
  }

  #ring(box: Box): string {
    const keys = `${this.#boxStyle(box)}, minimum width=${this.#length(box.width)}`;
    return `\\node[${keys}] at ${this.#at(box)} {};`;
  }

  #vertex(box: Box): string {
    const value = this.#texts.get(box.id)?.find(({ style }) => style.startsWith("value"));
    const styles = [this.#boxStyle(box), ...(value ? [this.#textStyle(value)] : [])];
    const content = value ? contentOf(value) : "";
    return `\\node[${styles.join(", ")}] (${box.id}) at ${this.#at(box)} {${content}};`;
  }

  /** A text keeps its place along the edge when a vertex is moved. */
  #edge(line: Line): string {
    const [from, to] = line.ends!.map((id) => this.#vertices.get(id)!);
    const angle = angleOf(from, to);
    const start = toward(from, angle, reachOfBox(from, angle));
    const length = distance(from, to) - reachOfBox(from, angle) - reachOfBox(to, angle);
    const nodes = (line.style.startsWith("band") ? [] : this.#texts.get(line.ends!.join(" ")) ?? [])
      .map((text) => {
        const along = (text.x - start.x) * Math.cos(angle) + (text.y - start.y) * Math.sin(angle);
        const foot = toward(start, angle, along);
        const pos = Number((along / length).toFixed(2));
        const shift = distance(text, foot) < 1 ? [] : [this.#shift(foot, text)];
        const keys = [this.#textStyle(text), ...(pos === 0.5 ? [] : [`pos=${pos}`]), ...shift];
        return ` node[${keys.join(", ")}] {${contentOf(text)}}`;
      });
    const arrow = line.head === undefined ? "" : line.head ? ", ->" : ", <-";
    return `\\draw[${this.#lineStyle(line)}${arrow}] (${from.id}) --${nodes.join("")} (${to.id});`;
  }

  #labels(box: Box): string[] {
    return (this.#texts.get(box.id) ?? []).filter(({ style }) => !style.startsWith("value"))
      .map((text) => {
        const keys = `${this.#textStyle(text)}, ${this.#shift(box, text)}`;
        return `\\node[${keys}] at (${box.id}) {${contentOf(text)}};`;
      });
  }

  #lineStyle(line: Line): string {
    const { color, width, dash = [] }: Stroke = LINES[line.style];
    const name = `${line.role === "legend" ? "key " : ""}${wordsOf(line.style)} edge`;
    const scaled = (length: number) => this.#length(length * weightOf(this.drawing, line));
    const steps = dash.map((length, i) => `${i % 2 === 0 ? "on" : "off"} ${scaled(length)}`);
    const pattern = steps.length > 0 ? `, line cap=round, dash pattern=${steps.join(" ")}` : "";
    return this.#style(name, `draw=${this.#color(color)}, line width=${scaled(width)}${pattern}`);
  }

  #boxStyle(box: Box): string {
    const { fill, stroke, width, round } = BOXES[box.style];
    const isWide = box.width > box.height + 0.5;
    const colors = `fill=${this.#color(fill)}, draw=${this.#color(stroke)}`;
    const thickness = this.#length(width * this.drawing.weight);
    const appearance = this.#style(wordsOf(box.style), `${colors}, line width=${thickness}`);
    const corners = `rounded corners=${this.#length(0.35 * box.height)}`;
    const roundShape = isWide ? `${corners}, inner xsep=${this.#length(4)}, ` : "circle, ";
    const shape = round ? roundShape : "";
    const name = nameOfShape(box, isWide);
    const outline = this.#style(name, `${shape}minimum size=${this.#length(box.height)}`);
    return `${outline}, ${appearance}`;
  }

  /** The family is the document's. Whole sizes exist in every font. */
  #textStyle(text: Text): string {
    const { color, bold } = TEXTS[text.style];
    const size = Math.max(1, Math.floor(sizeOf(this.drawing, text) * this.unit + 0.02));
    const font = `\\fontsize{${size}}{${size + 2}}${bold ? "\\bfseries" : "\\selectfont"}`;
    const height = text.formula ? "" : ", text height=1.5ex, text depth=0.1ex";
    const keys = `text=${this.#color(color)}, font=${font}${height}`;
    const styles = [this.#style(`${wordsOf(text.style)} text`, keys)];
    if (text.startsHere) styles.push("anchor=west");
    const padding = text.ground === "fixed" ? "1.5pt, draw=black, thin" : "1pt";
    if (text.ground) styles.push(this.#style(text.ground, `fill=white, inner sep=${padding}`));
    return styles.join(", ");
  }

  /** Defines a style. One name with two meanings, as in panels of two sizes, gets a number. */
  #style(name: string, keys: string): string {
    let own = name;
    for (let k = 2; remembered(this.#styles, own, () => keys) !== keys; k++) own = `${name} ${k}`;
    return own;
  }

  #color(name: Color): string {
    this.#colors.add(name);
    return `oddcut-${name}`;
  }

  #length(pixels: number): string {
    return `${Number((pixels * this.unit).toFixed(1))}pt`;
  }

  /** In centimetres. */
  #at({ x, y }: Point): string {
    return `(${[x, -y].map((pixels) => Number((pixels * this.unit / POINTS_IN_CM).toFixed(2)))})`;
  }

  #shift(from: Point, to: Point): string {
    return `shift={${this.#at({ x: to.x - from.x, y: to.y - from.y })}}`;
  }
}

function nameOfShape({ role, style, height }: Box, isWide: boolean): string {
  if (role === "legend") return "key";
  if (!BOXES[style].round) return "mark";
  if (isWide) return "wide vertex";
  return height < 15 ? "dot" : "vertex";
}

function contentOf({ text, formula }: Text): string {
  return formula ? formulaToLatex(formula) : toLatex(text);
}

/** A `tikzpicture` that needs `\usepackage{tikz}` and no library. One that fits the screen fits 16 cm. A picture wider than the line is scaled down, with its text. */
export function tikzPicture(body: Drawing, heading: Heading): string {
  const drawing = withHeading(body, heading);
  const least = TEXT_WIDTH / (PAGE_WIDTH - 2 * PADDING);
  const fitting = Math.min(TEXT_WIDTH / drawing.width, TEXT_HEIGHT / drawing.height);
  const measurable = MAX_POINTS / Math.max(drawing.width, drawing.height);
  const unit = Math.min(UNIT, Math.max(fitting, least), measurable);
  return String(new Picture(drawing, unit));
}

/** A whole document whose one page fits the picture. */
export function tikzDocument(picture: string): string {
  return String.raw`\documentclass{article}
\usepackage{tikz}
\begin{document}
\linewidth=16000pt
\setbox0=\hbox{%
${picture.trimEnd()}}
\pdfpagewidth=\dimexpr\wd0+18pt\relax
\pdfpageheight=\dimexpr\ht0+\dp0+18pt\relax
\hoffset=\dimexpr9pt-1in\relax
\voffset=\dimexpr9pt-1in\relax
\shipout\box0
\end{document}
`;
}
