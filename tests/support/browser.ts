// Needs Chromium on PATH, or its path in CHROMIUM.

import { assert } from "@std/assert";
import { existsSync } from "node:fs";
import { chromium } from "npm:playwright-core@1.66.1";
import { until } from "../../scripts/lab.ts";

export const UNSANITIZED = { sanitizeOps: false, sanitizeResources: false };

export async function withPage(action) {
  const executablePath = Deno.env.get("CHROMIUM") ??
    Deno.env.get("PATH").split(":").map((folder) => `${folder}/chromium`).find((path) =>
      existsSync(path)
    );
  assert(executablePath, "Install Chromium, or set CHROMIUM to its path.");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-sync",
  ];
  const browser = await chromium.launch({ executablePath, args });
  try {
    await action(await browser.newPage({ viewport: { width: 1280, height: 4200 } }));
  } finally {
    await browser.close();
  }
}

export const command = (page, name, args = {}) =>
  page.evaluate(
    ([name, args]) => globalThis.jupyterapp.commands.execute(name, args).then(() => {}),
    [name, args],
  );

/** Opens a notebook of the lab's folder alone, and waits for its kernel. */
export async function open(page, { base, token }, name) {
  await page.goto(`${base}/lab/tree/${name}?token=${token}&reset`);
  await until(
    "the kernel",
    () =>
      page.evaluate(() =>
        globalThis.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === "idle"
      ),
  );
  await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
}
