// Needs Chromium on PATH, or its path in CHROMIUM.

import { assert } from "@std/assert";
import { existsSync } from "node:fs";
import { chromium } from "npm:playwright-core@1.66.1";
import { until } from "../../scripts/lab.ts";
import { ROOT } from "./fixtures.ts";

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

/** Leaves a picture in output/ for a person to look at. No test reads it, so under CI none is taken. */
export async function screenshot(page, name) {
  if (!Deno.env.get("CI")) await page.screenshot({ path: `${ROOT}output/${name}.png` });
}

export const command = (page, name, args = {}) =>
  page.evaluate(
    ([name, args]) => globalThis.jupyterapp.commands.execute(name, args).then(() => {}),
    [name, args],
  );

/** Opens a notebook of the lab's folder alone. */
export async function open(page, { base, token }, name, waitsForKernel = true) {
  if (!page.url().startsWith(base)) await page.goto(`${base}/lab?token=${token}&reset`);
  await until(
    "JupyterLab",
    () => page.evaluate(() => globalThis.jupyterapp?.restored.then(() => true)),
  );
  await page.evaluate(() => {
    for (const widget of [...globalThis.jupyterapp.shell.widgets("main")]) widget.dispose();
  });
  await command(page, "docmanager:open", {
    path: name,
    kernelPreference: { shouldStart: waitsForKernel, canStart: waitsForKernel },
  });
  const isIdle = () =>
    globalThis.jupyterapp.shell.currentWidget?.sessionContext?.kernelDisplayStatus === "idle";
  if (waitsForKernel) await until("the kernel", () => page.evaluate(isIdle));
  await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
}
