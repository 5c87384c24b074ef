import { type Marks, noMarks } from "./drawing.ts";
import { parseProse } from "./formula.ts";
import { harmless, printable, wrap } from "./text.ts";
import { COLORS, FONT, PADDING, TEXTS, type TextStyle } from "./theme.ts";

/** A Vega-Lite specification that is valid in versions 5 and 6. */
export type Spec = Record<string, unknown>;

/** What a figure says of itself, unless the user's options replace it. */
export type Titles = { title: string; subtitle: string };

/** The lines above a figure. */
export interface Heading {
  title: string[];
  subtitle: string[];
  /** Whether its parts between dollars are mathematics. */
  isMath?: boolean;
}

export function heading(title: string, subtitle: string, width: number): Heading {
  const linesOf = (text: string, style: TextStyle) => wrap(text, style, width).map(harmless);
  return { title: linesOf(title, "title"), subtitle: linesOf(subtitle, "subtitle") };
}

/** The heading as marks that end above the origin, for TikZ and for a heading with mathematics. */
export function headingMarks(lines: Heading): Marks {
  const marks = noMarks();
  let y = -4;
  for (const style of ["subtitle", "title"] as const) {
    for (const text of lines[style].toReversed()) {
      const formula = lines.isMath ? parseProse(text) : undefined;
      y -= TEXTS[style].size + (formula ? 7 : 4);
      marks.texts.unshift({ x: 0, y, text, formula, style, role: "caption", startsHere: true });
    }
  }
  return marks;
}

/**
 * Completes a specification, whose description is `about` whatever its heading.
 * Every colour is stated, so that no viewer's dark theme shows through.
 * Users' text may stand only in data and in the heading, where Vega does not evaluate it.
 */
export function specOf({ title, subtitle }: Heading, body: Spec, about: Titles): Spec {
  const { ground, ink, muted, grid } = COLORS;
  const guide = { labelColor: ink, titleColor: ink, labelFontSize: 11, titleFontSize: 12 };
  const hasHeading = title.length + subtitle.length > 0;
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v5.json",
    description: printable(`${about.title}. ${about.subtitle}`.trim()),
    background: ground,
    padding: PADDING,
    ...(hasHeading && { title: { text: title.length > 0 ? title : "", subtitle } }),
    ...body,
    config: {
      font: FONT,
      view: { stroke: null },
      title: {
        anchor: "start",
        offset: 12,
        color: ink,
        fontSize: TEXTS.title.size,
        subtitleColor: muted,
        subtitleFontSize: TEXTS.subtitle.size,
        subtitlePadding: 5,
      },
      axis: {
        ...guide,
        titleFontWeight: "normal",
        domainColor: muted,
        tickColor: muted,
        gridColor: grid,
      },
      legend: { ...guide, orient: "bottom", labelLimit: 0 },
    },
  };
}
