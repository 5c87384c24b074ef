// The one place that names the compiler.

export { default as ts } from "npm:typescript@5.9.3";
