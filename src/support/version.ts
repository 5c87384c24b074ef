// Made from deno.json by `deno task refresh`, since the tarball does not hold that file. Do not edit.

export const VERSION = "0.3.0";
