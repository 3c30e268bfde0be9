// Makes changes to real files, and works out from the change itself which findings are old.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import type { Finding } from "../../src/protocol/report";
import { FAULTS, mixed } from "./faults";
import { REFACTORINGS } from "./refactorings";
import { assemble, type Rewrite } from "./rewrite";
import { holds, lint, sampleOf, type Sample } from "./sample";

/** `at risk` is old, and in the code that was edited or moved. A refactoring can also cause a finding: `side effect`. */
export type Truth = "old" | "at risk" | "planted" | "side effect";

export interface Case {
  kind: string;
  name: string;
  before: { text: string; findings: Finding[] };
  after: { text: string; findings: (Finding & { truth: Truth })[] }[];
}

const BYTES = { least: 1500, most: 12_000 };

function caseOf(kind: string, sample: Sample, { files, touched, planted }: Rewrite): Case | undefined {
  const { name, text, findings } = sample;
  const old = new Set(findings.map(({ ruleId, offset }) => `${ruleId} ${offset}`));
  const after: Case["after"] = [];
  for (const { text: newText, origins } of files.map((pieces) => assemble(text, pieces))) {
    const found = lint(name, newText)?.map((finding) => {
      const origin = origins[finding.offset];
      let truth: Truth = finding.ruleId === planted ? "planted" : "side effect";
      if (old.has(`${finding.ruleId} ${origin}`))
        truth = touched.some((span) => holds(span, origin)) ? "at risk" : "old";
      return { ...finding, truth };
    });
    if (!found) return undefined;
    after.push({ text: newText, findings: found });
  }
  return { kind, name, before: { text, findings }, after };
}

/** One case of each kind for each of `count` files, drawn from the folders in turn. */
export function* casesIn(folders: string[], count: number, random: (limit: number) => number): Generator<Case> {
  const ignore = ["**/node_modules/**", "**/*.d.ts", "**/*.min.js"];
  const lists = folders.map((cwd) => globSync("**/*.{js,ts,tsx}", { cwd, ignore, absolute: true }).sort());
  for (let turn = 0, done = 0; done < count && lists.some((list) => list.length > 0); turn++) {
    const list = lists[turn % lists.length];
    const [name] = list.splice(random(list.length), 1);
    const text = name ? readFileSync(name, "utf8").replaceAll("\r", "") : "";
    const sample = text.length >= BYTES.least && text.length <= BYTES.most && sampleOf(name, text, random);
    if (!sample) continue;
    done++;
    for (const [kinds, base] of [
      [REFACTORINGS, sample],
      [FAULTS, sampleOf(name, mixed(sample), random)],
    ] as const) {
      for (const [kind, rewriter] of Object.entries(kinds)) {
        const rewrite = base && rewriter(base);
        const made = rewrite && caseOf(kind, base, rewrite);
        if (made) yield made;
      }
    }
  }
}
