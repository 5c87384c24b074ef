import { labArguments, setUpJupyter } from "./jupyter.ts";

/** A private JupyterLab on loopback. */
export interface Lab {
  base: string;
  token: string;
  /** Its own folder of settings and kernels. */
  home: string;
  /** Calls the server's REST interface: GET, or POST when there is a body. */
  api(path: string, body?: object): Promise<Record<string, unknown>>;
}

/** Polls for up to two minutes. A test that is slow is repeated less often, so that it leaves time for the work. */
export async function until(what: string, test: () => unknown): Promise<void> {
  for (const deadline = performance.now() + 120_000; performance.now() < deadline;) {
    const began = performance.now();
    if (await test()) return;
    const wait = Math.min(5 + 3 * (performance.now() - began), 200);
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** A port on loopback that nothing listens on just now. */
export function freePort(): number {
  const probe = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  probe.close();
  return probe.addr.port;
}

/** Runs the action against a JupyterLab that serves the folder, with none of the user's settings. */
export async function withLab(folder: string, action: (lab: Lab) => Promise<void>): Promise<void> {
  const { program, env } = await setUpJupyter();
  const home = await Deno.makeTempDir();
  // The Deno kernel has no debugger, and that extension logs errors about it.
  const disabledExtensions = { "@jupyterlab/debugger-extension": true };
  await Deno.mkdir(`${home}/labconfig`);
  await Deno.writeTextFile(
    `${home}/labconfig/page_config.json`,
    JSON.stringify({ disabledExtensions, buildCheck: false }),
  );
  const port = freePort();
  const token = crypto.randomUUID();
  const base = `http://127.0.0.1:${port}`;
  const server = new Deno.Command(program, {
    args: [
      ...[...labArguments(), "--no-browser", "--expose-app-in-browser", "--ip=127.0.0.1"],
      ...[`--port=${port}`, `--IdentityProvider.token=${token}`, `--ServerApp.root_dir=${folder}`],
      ...["--LabApp.news_url=", "--LabApp.extension_manager=readonly"],
      "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ],
    env: { ...env, JUPYTER_CONFIG_DIR: home, JUPYTER_DATA_DIR: home, NO_COLOR: "1" },
    stdout: "null",
    stderr: "null",
  }).spawn();
  const api: Lab["api"] = async (path, body) => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`${base}/api/${path}?token=${token}`, request);
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`);
    return JSON.parse(text || "{}");
  };
  try {
    await until("JupyterLab to start", () => api("status").catch(() => false));
    await action({ base, token, home, api });
  } finally {
    server.kill();
    await server.status;
    await Deno.remove(home, { recursive: true });
  }
}
