// Real commits are mostly clean, and two empty reports agree whatever the linter does. So faults are planted.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { git } from "../changes/workspace";

export const FAULTS = ["none", "in the file", "in its users"] as const;
export type Fault = (typeof FAULTS)[number];

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$|\.(svelte|vue)$/;
const EXPORTED_FUNCTION = /^(export (?:default )?)(function \w)|^(export const \w+ = )(\([^()]*\) =>)/gm;

/** By file. A file's earlier faults are planted again, or the new one would be a mere rename of the last. */
const planted = new Map<string, string[]>();

function withCode(text: string, code: string): string {
  const endOfScript = /^<\/script>/m;
  return endOfScript.test(text) ? text.replace(endOfScript, (tag) => `${code}\n${tag}`) : `${text}${code}\n`;
}

/** A file that imports this one by its name, as a path from this one's folder. */
function importerOf(copy: string, file: string, sources: string[]): string | undefined {
  const mention = new RegExp(`from ["'][^"']*/${path.parse(file).name.replace(/\W/g, "\\$&")}["']`);
  const importer = sources.find(
    (other) => other !== file && mention.test(readFileSync(path.join(copy, other), "utf8")),
  );
  return importer && `./${path.posix.relative(path.dirname(file), importer).replace(/\.\w+$/, "")}`;
}

/** Plants a fault in one of the staged files, and stages it. `sources` are all files that ESLint covers. */
export function plant(copy: string, fault: Fault, staged: string[], sources: string[], turn: number): void {
  const textOf = (file: string) => readFileSync(path.join(copy, file), "utf8");
  const scripts = staged.filter((name) => SCRIPT.test(name));
  const file = scripts.find((name) => textOf(name).search(EXPORTED_FUNCTION) >= 0) ?? scripts[0];
  if (!file || fault === "none") return;
  planted.set(file, [...(planted.get(file) ?? []), `var planted${turn} = [1, , 2];\ndebugger;`]);
  let text = withCode(textOf(file), planted.get(file)!.join("\n"));
  if (fault === "in its users") {
    // The callers now drop a promise, and an importer is part of a cycle.
    text = text.replace(EXPORTED_FUNCTION, "$1$3async $2$4");
    const importer = importerOf(copy, file, sources);
    if (importer) text = withCode(text, `export * as cycle${turn} from "${importer}";`);
  }
  writeFileSync(path.join(copy, file), text);
  git(copy, "--literal-pathspecs", "add", "--force", "--", file);
}
