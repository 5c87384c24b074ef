import * as oddcut from "oddcut";
import { NASTY } from "./figures.ts";
import { oddClassTree } from "./fixtures.ts";

const { classify, path, star, Tree, Weighting } = oddcut;
export const nastyTree = Tree.fromEdges(NASTY.slice(1).map((label, i) => [NASTY[i >> 1], label]));

/** One of every kind of tree figure. */
export const TREE_FIGURES = {
  tree: oddcut.plotTree(oddcut.completeTree(2, 3)),
  single: oddcut.plotResult(classify(path(1), 0, 1)),
  nasty: oddcut.plotTree(nastyTree, { title: NASTY[2], subtitle: NASTY[1] }),
  weighting: oddcut.plotWeighting(Weighting.from(path(4), [1, "π/2", 1]), { fixed: [[0, 1, 1]] }),
  skeleton: oddcut.plotSkeleton(oddClassTree(30)),
  evenClass: oddcut.plotSkeleton(path(8), { title: "" }),
  large: oddcut.plotSkeleton(oddClassTree(300)),
  components: oddcut.plotComponents(oddClassTree(22)),
  charges: oddcut.plotComponents(Weighting.from(path(6), [1, 1, 0, 1, 1])),
  matching: oddcut.plotResult(classify(oddcut.doubleStar(2, 2), -1, 1)),
  k2: oddcut.plotResult(classify(path(2), 1, "1 - sqrt(3)")),
  gallery: oddcut.plotGallery([path(4), classify(path(6), 0, 1), classify(star(4), 1, 2)]),
  graph: oddcut.plotGraph(oddcut.petersen()),
  core: oddcut.plotResult(await oddcut.solve(oddcut.cycle(6), [1, 2])),
  threeWeights: oddcut.plotResult(await oddcut.solve(oddcut.complete(4), [1, 2, 3])),
  math: oddcut.plotTree(
    oddcut.parseTree(String.raw`"v_1" "x_{10}'"
"v_1" "\alpha^2"`),
    { math: true },
  ),
  clickable: oddcut.plotWeighting(Weighting.from(path(6), [1, 1, 0, 1, 1]), { interactive: true }),
  emptyGallery: oddcut.plotGallery([]),
};

export const CHARTS = {
  loads: oddcut.plotLoads(oddClassTree(40)),
  counts: oddcut.plotCounts(
    [2, 4, 22, 202].flatMap((order) =>
      [0, -1].map((a) => ({
        order,
        count: oddcut.countObstructions(order, a, 1),
        series: NASTY[a + 2],
      }))
    ),
  ),
  oneCount: oddcut.plotCounts([{ order: 2, count: 1 }]),
  noLoads: oddcut.plotLoads(path(5)),
  manyLoads: oddcut.plotLoads([path(6), path(7), star(99)]),
};
