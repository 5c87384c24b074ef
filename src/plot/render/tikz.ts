import { type Drawing, framed, noMarks, paste, weightOf } from "./drawing.ts";
import { type Point, toward } from "./geometry.ts";
import { toLatex } from "./latex.ts";
import type { Heading } from "./spec.ts";
import { ARROW_LENGTH, BOXES, COLORS, LINES, TEXTS } from "./theme.ts";

/** Points to a pixel, as on screen. */
const UNIT = 0.75;
/** TeX has no length past 16,383 pt. */
const MAX_POINTS = 8000;

function inOrder<T extends { style: string }>(marks: T[], styles: object): T[] {
  const order = Object.keys(styles);
  return marks.toSorted((a, b) => order.indexOf(a.style) - order.indexOf(b.style));
}

function withHeading(drawing: Drawing, heading: Heading): Drawing {
  const marks = noMarks();
  let y = 0;
  for (const style of ["title", "subtitle"] as const) {
    for (const text of heading[style]) {
      marks.texts.push({ x: 0, y, text, style, role: "caption", startsHere: true });
      y += TEXTS[style].size + 4;
    }
  }
  paste(marks, drawing, 0, y + 4);
  return framed(marks);
}

/** A `tikzpicture` that needs `\usepackage{tikz}` and no library. */
export function tikzPicture(body: Drawing, heading: Heading): string {
  const drawing = withHeading(body, heading);
  const unit = Math.min(UNIT, MAX_POINTS / Math.max(drawing.width, drawing.height));
  const length = (pixels: number) => `${Number((pixels * unit).toFixed(2))}pt`;
  const at = ({ x, y }: Point) => `(${length(x)},${length(-y)})`;
  const commands = [
    ...inOrder(drawing.lines, LINES).map((line) => {
      const { color, width } = LINES[line.style];
      return `\\draw[oddcut-${color},line width=${length(width * weightOf(drawing, line))}] ` +
        `${at(line)} -- ${at({ x: line.x2, y: line.y2 })};`;
    }),
    ...drawing.arrows.map((arrow) => {
      const half = ARROW_LENGTH * weightOf(drawing, arrow) / 2, { angle } = arrow;
      const corner = ([ahead, aside]: number[]) =>
        at(toward(toward(arrow, angle, ahead * half), angle + Math.PI / 2, aside * half));
      const outline = [[1, 0], [-1, 0.75], [-0.55, 0], [-1, -0.75]].map(corner).join(" -- ");
      return `\\fill[oddcut-ink] ${outline} -- cycle;`;
    }),
    ...inOrder(drawing.boxes, BOXES).map((box) => {
      const { fill, stroke, width, round } = BOXES[box.style], { x, y } = box;
      const corner = (sign: number) =>
        at({ x: x + sign * box.width / 2, y: y + sign * box.height / 2 });
      const corners = round ? `,rounded corners=${length(box.height / 2 - 0.05)}` : "";
      return `\\filldraw[fill=oddcut-${fill},draw=oddcut-${stroke},` +
        `line width=${length(width * weightOf(drawing, box))}${corners}] ` +
        `${corner(-1)} rectangle ${corner(1)};`;
    }),
    ...drawing.texts.map((text) => {
      const { color, size, bold } = TEXTS[text.style];
      const baseline = at({ x: text.x, y: text.y + 0.33 * size });
      return `\\node[anchor=base${text.startsHere ? " west" : ""},text=oddcut-${color},` +
        `scale=${Number((size * unit / 10).toFixed(3))}] at ${baseline} ` +
        `{${bold ? "\\bfseries " : ""}${toLatex(text.text)}};`;
    }),
  ];
  const colors = Object.entries(COLORS)
    .filter(([name]) => commands.some((command) => command.includes(`oddcut-${name}`)))
    .map(([name, hex]) => `\\definecolor{oddcut-${name}}{HTML}{${hex.slice(1).toUpperCase()}}`);
  return [
    "\\begin{tikzpicture}[line cap=round,inner sep=0pt,",
    "    font=\\fontsize{10}{12}\\sffamily\\selectfont]",
    ...[...colors, ...commands].map((command) => `  ${command}`),
    "\\end{tikzpicture}\n",
  ].join("\n");
}

/** A whole document whose one page fits the picture. */
export function tikzDocument(picture: string): string {
  return String.raw`\documentclass{article}
\usepackage{tikz}
\begin{document}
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
