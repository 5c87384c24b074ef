// Tells which imports mean oddcut. The kernel has one copy of it, since the classes of two would
// not know each other's objects.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** The source that this kernel is a part of. */
export const MOD = new URL("../../mod.ts", import.meta.url);

/** The nearest file of this path, in the working folder or above it. */
export function nearest(
  path: string,
  folder: URL = pathToFileURL(`${Deno.cwd()}/`),
): URL | undefined {
  const file = new URL(path, folder);
  if (existsSync(file)) return file;
  const above = new URL("..", folder);
  return above.href === folder.href ? undefined : nearest(path, above);
}

/** The tarball, where npm has installed it for the working folder. The kernel then uses that. */
export function installedCopy(): URL | undefined {
  return nearest("node_modules/oddcut/mod.js");
}

function isOurManifest(file: URL): boolean {
  try {
    return /"name"\s*:\s*"@oddcut\/oddcut"/.test(readFileSync(file, "utf8"));
  } catch {
    return false;
  }
}

/** The copy of oddcut that an import names, if it names one. `base` is where the import stands. */
export function copyNamed(specifier: string, base: string | URL): URL | undefined {
  if (specifier === "oddcut" || specifier === "@oddcut/oddcut") return installedCopy() ?? MOD;
  const url = /\/mod\.[tj]s$/.test(specifier) ? URL.parse(specifier, base) : null;
  if (!url) return undefined;
  if (url.protocol !== "file:") return url.pathname.endsWith("/oddcut/mod.ts") ? url : undefined;
  const manifests = ["deno.json", "package.json"].map((name) => new URL(name, url));
  return url.href === MOD.href || manifests.some(isOurManifest) ? url : undefined;
}

/** Whether two copies are known to have the same source. */
export function isSameSource(copy: URL, own: URL): boolean {
  if (copy.href === own.href) return true;
  const names = readdirSync(new URL("src", own), { recursive: true }).map((name) => `src/${name}`);
  const isSame = (name: string) =>
    readFileSync(new URL(name, copy)).equals(readFileSync(new URL(name, own)));
  try {
    return ["mod.ts", ...names.filter((name) => /\.[tj]s$/.test(name))].every(isSame);
  } catch {
    return false;
  }
}
