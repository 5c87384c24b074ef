// The look of every figure, in pixels. The colours are Okabe and Ito's, and each differs from its
// neighbour in width, fill or shape as well. A figure brings its own white ground, because filled
// and hollow vertices would swap meanings on a dark one.

export const COLORS = {
  ground: "#ffffff",
  ink: "#1a1a1a",
  muted: "#595959",
  grid: "#e0e0e0",
  blue: "#0072b2",
  orange: "#e69f00",
  green: "#009e73",
  purple: "#cc79a7",
  sky: "#56b4e9",
  alarm: "#b84a00",
  alarmBand: "#f7c9a8",
} as const;

export type Color = keyof typeof COLORS;

export const FONT = "Helvetica, Arial, sans-serif";

/** In drawing order. A band lies under an edge to single it out. */
export const LINES = {
  band: { color: "alarmBand", width: 15 },
  plain: { color: "muted", width: 1.3 },
  skeleton: { color: "ink", width: 4 },
  lighter: { color: "blue", width: 1.4 },
  heavier: { color: "orange", width: 4 },
  matching: { color: "blue", width: 5 },
} as const satisfies Record<string, { color: Color; width: number }>;

/** In drawing order. Boxes are vertices, or the ground under a label. */
export const BOXES = {
  backing: { fill: "ground", stroke: "ground", width: 0, round: true },
  fixed: { fill: "ground", stroke: "ink", width: 1.2, round: false },
  hollow: { fill: "ground", stroke: "ink", width: 1.2, round: true },
  filled: { fill: "ink", stroke: "ink", width: 1.2, round: true },
  marked: { fill: "alarmBand", stroke: "alarm", width: 2.6, round: true },
} as const satisfies Record<string, { fill: Color; stroke: Color; width: number; round: boolean }>;

export const TEXTS = {
  value: { color: "ink", size: 12, bold: false },
  valueOnFilled: { color: "ground", size: 12, bold: false },
  name: { color: "muted", size: 11, bold: false },
  edge: { color: "ink", size: 11, bold: true },
  note: { color: "alarm", size: 11, bold: true },
  caption: { color: "ink", size: 11, bold: false },
  title: { color: "ink", size: 14, bold: true },
  subtitle: { color: "muted", size: 12, bold: false },
} as const satisfies Record<string, { color: Color; size: number; bold: boolean }>;

export type LineStyle = keyof typeof LINES;
export type BoxStyle = keyof typeof BOXES;
export type TextStyle = keyof typeof TEXTS;

export const ARROW_LENGTH = 10;
