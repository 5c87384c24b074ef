// The calls that are understood, and the shapes of items.

import { isNauty } from "../nauty/lines.ts";
import { Group, type Item, Quoted } from "./syntax.ts";

/** Calls that only convert their one argument. */
const CONVERTERS =
  /^(?:list|tuple|set|frozenset|sorted|dict|print|List|Set|\w*View|u?int\d*|float\d*|str_?|Integer|Symbol)$/;
/** Calls that build the graph that their arguments describe. Any other might change it. */
export const BUILDERS = new RegExp(
  "^(?:(?:Multi|Di|Simple|Undirected|Directed|Tree|Ordered|Weighted|Adjacency)*(?:[gG]raph|[dD]igraph)|(?:Tree|Graph)Plot|" +
    "array|asarray|tensor|[mM]atrix|fromEdges|from_(?:edgelist|dict_of_lists|dict_of_dicts|numpy_array|numpy_matrix|(?:graph|sparse)6_bytes)|" +
    "node_link_graph|(?:Dig|G)raph(?:From(?:Di|Sparse|Graph)\\w*6String|ByEdges|ByAdjacencyMatrix)|ImportString)$",
);
export const EDGE_CALLS = /^(?:(?:Und|D)irectedEdge|(?:TwoWay)?Rule|Edge|Trail)$/;
/** Named arguments that hold the graph itself. The others are attributes. */
export const DATA_ARGUMENTS = /^(?:edges|edgelist|data|incoming_graph_data|n|vertices|nodes)$/;

/** The name of the function called, without its module. */
export const calleeOf = ({ head }: Group): string => head.slice(head.lastIndexOf(".") + 1);

export function isKnownCall(name: string): boolean {
  return [CONVERTERS, BUILDERS, EDGE_CALLS].some((names) => names.test(name));
}

function isConversion(call: Group): boolean {
  return call.head !== "" && call.items.length === 1 && CONVERTERS.test(calleeOf(call));
}

/** The item inside any conversions, such as np.int64(3) and list(...). */
export function unwrapped(item: Item): Item {
  while (item instanceof Group && isConversion(item)) item = item.items[0];
  return item;
}

export const isScalar = (item: Item): boolean => !(unwrapped(item) instanceof Group);

/** Whether it is a group with this bracket or operator. */
export const isKind = (item: Item, kind: string): item is Group & { isOfKind: true } =>
  item instanceof Group && item.kind === kind;
export const isList = (item: Item): item is Group =>
  item instanceof Group && item.isBracket && !item.head && !item.isDictionary;
export const isFlat = (item: Item): item is Group => isList(item) && item.items.every(isScalar);
export const isGraphString = (item: Item): boolean =>
  item instanceof Quoted && isNauty(item.text.trim());
