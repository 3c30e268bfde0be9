import { execFileSync } from "node:child_process";
import path from "node:path";
import { diffLines } from "diff";
import { Formatters, planFormat } from "../../../src/host/formatting";
import { applyEdits } from "../../../src/shared/text";
import { createFolder } from "../../support/repo";

export const VERSIONS = { 3: "prettier", 2: "prettier-v2" };

/** Prettier 2 would load the plugins among our development dependencies. */
export const withoutInstalledPlugins = (version) => (version === 2 ? { pluginSearchDirs: false } : {});

/** Our formatter for a file in a folder that has Prettier and these options. */
export function createFormatter(t, file, options = {}, version = 3) {
  const folder = createFolder(t, {
    ".prettierrc": JSON.stringify({ ...withoutInstalledPlugins(version), ...options }),
  });
  folder.link(VERSIONS[version], "prettier");
  return new Formatters(folder.dir).for(file);
}

/** The lines of `after` that differ from `before`, and an empty span for each deletion. */
export function spansChanged(before, after) {
  const spans = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    const end = removed ? offset : offset + value.length;
    if (added && spans.at(-1)?.[1] === offset) spans.pop();
    if (added || removed) spans.push([offset, end]);
    offset = end;
  }
  return spans;
}

/** The plan for a change from `oldText` to `text`, and the text that it gives. */
export async function formatChange(formatter, oldText, text, request = {}) {
  const plan = await planFormat(formatter, {
    text,
    change: { spans: spansChanged(oldText, text), oldText },
    ...request,
  });
  return { ...plan, result: applyEdits(text, plan.groups.flat()) };
}

/** Runs the command of the Prettier that is installed in a folder. */
export function runPrettier(cwd, args) {
  const folder = path.join(cwd, "node_modules/prettier");
  const { bin } = require(path.join(folder, "package.json"));
  return execFileSync(process.execPath, [path.join(folder, bin), ...args], { cwd, encoding: "utf8", stdio: "pipe" });
}
