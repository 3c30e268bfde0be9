// Real npm, pnpm and Yarn, and hunklint packed as a user would get it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import type { TestContext } from "node:test";
import { fileURLToPath } from "node:url";
import { createFolder, createRepo, PROJECT_ROOT } from "../test/support/repo";

export function succeed({ status, stdout, stderr }: { status: number | null; stdout: string; stderr: string }): string {
  assert.equal(status, 0, `${stdout}${stderr}`);
  return stdout;
}

/** A git repository with what hunklint ships, as it is built now. */
export function createSource(t: TestContext) {
  const source = createRepo(t);
  for (const part of ["package.json", ".pre-commit-hooks.yaml", "dist", "hooks"]) {
    cpSync(path.join(PROJECT_ROOT, part), source.path(part), { recursive: true });
  }
  source.git("add", "--all");
  const revision = source.commit();
  const tarball = source.path(succeed(source.run("npm", ["pack", "--silent"])).trim());
  return { url: `file://${source.dir}`, revision, tarball };
}

/** Serves a repository until the test ends, and returns its `git:` URL. */
export async function serveOnLoopback(t: TestContext, fileUrl: string): Promise<string> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const folder = fileURLToPath(fileUrl);
  const options = ["--verbose", "--export-all", "--listen=127.0.0.1", `--port=${port}`, `--base-path=${folder}`];
  const server = spawn("git", ["daemon", ...options], { stdio: ["ignore", "ignore", "pipe"] });
  t.after(() => server.kill());
  await once(server.stderr, "data");
  return `git://127.0.0.1:${port}/.git`;
}

/** Puts pnpm 10 and Yarn 4 on the PATH, with npm's registry and certificates. */
export function installManagers(t: TestContext): void {
  const tools = createFolder(t, { "package.json": "{}\n" });
  succeed(tools.run("npm", ["install", "--ignore-scripts", "pnpm@10", "@yarnpkg/cli-dist@4"]));
  const setting = (name: string) => succeed(tools.run("npm", ["config", "get", name])).trim();
  if (setting("cafile") !== "null") process.env.YARN_HTTPS_CA_FILE_PATH = setting("cafile");
  Object.assign(process.env, {
    PATH: `${tools.path("node_modules/.bin")}${path.delimiter}${process.env.PATH}`,
    YARN_NPM_REGISTRY_SERVER: setting("registry"),
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
  });
}
