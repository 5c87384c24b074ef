// The tuning numbers of fit.ts. Lengths are in pixels. They were chosen by eye, and the sweep over figures checks
// that no text overlaps.

/** Limits on the search for a layout. */
export const SEARCH = {
  /** Layouts are compared and relaxed up to this order. */
  order: 60,
  /** A caterpillar is tried in a straight line up to this order. */
  straightOrder: 300,
  /** A figure taller than this is the last resort. A caterpillar may be taller, to stay straight. */
  pageHeight: 1180,
  spineHeight: 1800,
  /** This much extra height is penalised like one overlap. */
  heightAFlaw: 100,
  /** Notes are given up only if the labels take less than this at the two sides. */
  marginWithNotes: 130,
};

/** A long path is folded into rows. */
export const FOLDING = {
  /** A row is at least this many levels long, times the root of the order. */
  rowLength: 1.5,
  /** The shares of that length that are tried. */
  shares: [0.92, 0.8, 0.65, 0.5],
  /** A tree is tried sideways first if its vertices need this many times more room across than down. */
  sidewaysRatio: 2,
};

/** A drawing of dots and lines. */
export const BARE = {
  spacing: { across: 20, down: 18, level: 26, upright: 26, hasNames: false },
  margin: 18,
  /** The length of an edge in a graph that is not laid out as a tree. */
  edge: 60,
  /** A caterpillar stays straight if each edge of its spine gets this much. */
  spineEdge: 9,
  /** Trees are folded as if the frame were at least this wide. */
  leastWidth: 380,
  /** The layouts compared, and how much larger another must be drawn to replace the likeliest. */
  layouts: 9,
  gain: 1.35,
  /** The side of the square in which a graph is relaxed. */
  room: 2000,
  /** A large graph may be enlarged so much to fill its frame. */
  enlargement: 1.5,
  /** The weight of the lines, as a multiple of the scale and within two bounds. */
  lineWeight: { perScale: 1.5, least: 0.35, most: 0.7 },
};

/** The room for vertices, with all labels and with only the values. */
export const ROOM = {
  /** The quantile of the vertices' widths that the spacing allows for. Spreading makes room for the rest. */
  widthQuantile: 0.8,
  arrow: 12,
  full: { across: 38, down: 34, level: 54, gap: 12, gapOnEdge: 22, edge: 70, lineWeight: 1 },
  values: { across: 24, down: 27, gap: 8, gapOnEdge: 17, upright: 38, edge: 50, lineWeight: 0.8 },
  /** A vertex up to this width is a dot. */
  dot: 10,
  /** An edge is so many times as long as its weight, which counts up to this width. */
  edgePerWeight: 2.4,
  widestWeight: 50,
  /** At the two sides: with no names; and with names, which count up to this width. */
  margin: 8,
  marginWithNames: 14,
  widestName: 30,
};

/** A layout is enlarged step by step until its labels fit. */
export const SPREADING = {
  factor: 1.12,
  /** The steps within the width, for a tree and for another graph. */
  treeSteps: 6,
  graphSteps: 12,
  /** A tree is neither squeezed below this, nor stretched downward by more than this ratio. */
  leastSqueeze: 0.72,
  mostStretch: 1.7,
  /** Past this share of the width, a narrower drawing is tried too, for notes at the sides. */
  nearlyFull: 0.85,
  narrower: 0.88,
  /** The steps past the width, and those of them in which a misleading label is still a flaw. */
  growthSteps: 40,
  strictSteps: 13,
  /** Given positions are not spread past this width. */
  mostGivenWidth: 4000,
};

/** The rounds in which forces move the vertices. */
export const RELAXING = {
  /** The room around each vertex, by round. */
  rooms: [1, 1.2, 1.1, 1.4, 1.25, 1.6],
  /** The drawing is turned in the last of every so many rounds. */
  turnPeriod: 3,
  height: 860,
  heightARound: 160,
  /** After the first round, a drawing of a lower cost is good enough. */
  goodCost: 5,
};
