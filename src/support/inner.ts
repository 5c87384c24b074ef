/**
 * The key under which a public object keeps its working parts. A symbol stays out of a notebook's
 * tab completion.
 */
export const inner: unique symbol = Symbol("inner");
