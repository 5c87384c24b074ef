// The look of every figure, in pixels. A colour has one meaning, so that figures can share a
// gallery. The first five for weights are Okabe and Ito's, and those for loads are from viridis. A figure brings its own white ground, because filled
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
  olive: "#8a8a1e",
  wine: "#882255",
  brown: "#8c6239",
  violet: "#5d3a9b",
  mist: "#f1f3f5",
  lilac: "#e3d0ee",
  glow: "#bfe3f7",
  load1: "#fde725",
  load3: "#7ad151",
  load5: "#22a884",
  load7: "#2a788e",
  load9: "#414487",
  load11: "#440154",
  alarm: "#b84a00",
  alarmBand: "#f7c9a8",
} as const;

export type Color = keyof typeof COLORS;

export const FONT = "Helvetica, Arial, sans-serif";

export interface Stroke {
  color: Color;
  width: number;
  /** The lengths of the dashes and gaps in turn, so that weights differ in print too. Dashes have round ends. */
  dash?: readonly number[];
}

/** The lines for the weights of a figure, from the least. */
const OF_WEIGHTS = {
  lighter: { color: "blue", width: 1.4 },
  heavier: { color: "orange", width: 4 },
  third: { color: "green", width: 2.6, dash: [7, 6] },
  fourth: { color: "purple", width: 4.4, dash: [0.1, 7] },
  fifth: { color: "sky", width: 3.2, dash: [10, 6, 0.1, 6] },
  sixth: { color: "wine", width: 2, dash: [0.1, 4] },
  seventh: { color: "olive", width: 4.6, dash: [12, 8] },
  eighth: { color: "brown", width: 1.4, dash: [4, 4] },
} as const;
export const WEIGHT_LINES = Object.keys(OF_WEIGHTS) as LineStyle[];

/** In drawing order. A band lies under an edge to single it out. */
export const LINES = {
  band: { color: "alarmBand", width: 15 },
  bandFailing: { color: "lilac", width: 15 },
  bandMarked: { color: "glow", width: 11 },
  plain: { color: "muted", width: 1.3 },
  skeleton: { color: "ink", width: 4 },
  ...OF_WEIGHTS,
  core: { color: "alarm", width: 4.5 },
  matching: { color: "violet", width: 5 },
} as const satisfies Record<string, Stroke>;

/** In drawing order. Boxes are vertices, or the ground under a label. */
export const BOXES = {
  ring: { fill: "glow", stroke: "ink", width: 1.2, round: true },
  backing: { fill: "ground", stroke: "ground", width: 0, round: true },
  fixed: { fill: "ground", stroke: "ink", width: 1.2, round: false },
  hollow: { fill: "ground", stroke: "ink", width: 1.2, round: true },
  filled: { fill: "ink", stroke: "ink", width: 1.2, round: true },
  hollowSum: { fill: "mist", stroke: "muted", width: 1.2, round: true },
  filledCubic: { fill: "violet", stroke: "ink", width: 1.2, round: true },
  filledLoad1: { fill: "load1", stroke: "ink", width: 0.8, round: true },
  filledLoad3: { fill: "load3", stroke: "ink", width: 0.8, round: true },
  filledLoad5: { fill: "load5", stroke: "ink", width: 0.8, round: true },
  filledLoad7: { fill: "load7", stroke: "ink", width: 0.8, round: true },
  filledLoad9: { fill: "load9", stroke: "ink", width: 0.8, round: true },
  filledLoad11: { fill: "load11", stroke: "ink", width: 0.8, round: true },
  marked: { fill: "alarmBand", stroke: "alarm", width: 2.6, round: true },
} as const satisfies Record<string, { fill: Color; stroke: Color; width: number; round: boolean }>;

/** At 12 pixels, text is 7 pt when the widest figure is set 16 cm wide. */
export const TEXTS = {
  value: { color: "ink", size: 12, bold: false },
  valueOnFilled: { color: "ground", size: 12, bold: false },
  name: { color: "muted", size: 12, bold: false },
  edge: { color: "ink", size: 12, bold: true },
  note: { color: "alarm", size: 12, bold: true },
  caption: { color: "ink", size: 12, bold: false },
  title: { color: "ink", size: 14, bold: true },
  subtitle: { color: "muted", size: 12, bold: false },
} as const satisfies Record<string, { color: Color; size: number; bold: boolean }>;

export type LineStyle = keyof typeof LINES;
export type BoxStyle = keyof typeof BOXES;
export type TextStyle = keyof typeof TEXTS;

export const ARROW_LENGTH = 10;

/** The dots for the loads 1, 3, 5, ...; the last is for any greater load too. */
export const LOAD_DOTS = [
  "filledLoad1",
  "filledLoad3",
  "filledLoad5",
  "filledLoad7",
  "filledLoad9",
  "filledLoad11",
] as const;

/** The margin around a figure, and the greatest width with it unless the user sets one. */
export const PADDING = 12;
export const PAGE_WIDTH = 794;
