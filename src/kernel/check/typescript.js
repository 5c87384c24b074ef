// @ts-self-types="npm:typescript@5.9.3"
// The one place that names the compiler. Importing it would make Deno search all its code for exports
// whenever Deno's cache is empty, which takes a second and 120 MB. So it is required instead, and
// only its manifest is imported, which fetches the package.

import { createRequire } from "node:module";
import manifest from "npm:typescript@5.9.3/package.json" with { type: "json" };

const require = createRequire(import.meta.resolve("npm:typescript@5.9.3/package.json"));
export default require(manifest.main);
