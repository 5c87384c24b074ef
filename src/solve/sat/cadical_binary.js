// This is JavaScript because TypeScript has no `import.source` yet, and a file of its own because
// Node 20 cannot parse it. Unlike reading the file, it needs no permission.

/** @returns {Promise<WebAssembly.Module>} */
export function compiledSolver() {
  return import.source("npm:cadical-wasm@0.1.2/cadical.wasm");
}
