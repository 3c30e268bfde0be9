// Measures both mistakes of `introduced` on real code: old findings that a refactoring wakes, and planted faults that
// pass for old ones. ESLint lints both sides. It needs no network.
// Usage: npx tsx bench/pairing.ts [--files N] [--show] [FOLDER...]. `--show` prints each mistake, and SEED=N in the
// environment draws other cases. With no folder it reads some of our development dependencies.
import path from "node:path";
import { parseArgs } from "node:util";
import { seeded } from "../test/support/random";
import { casesIn } from "./pairing/cases";
import { FAULTS } from "./pairing/faults";
import { judge } from "./pairing/judge";
import { REFACTORINGS } from "./pairing/refactorings";

const PACKAGES = [
  "ajv/lib",
  "semver",
  "undici/lib",
  "eslint-plugin-jsdoc/src",
  "js-yaml/lib",
  "jsdoc-type-pratt-parser/src",
];
const MAX_WOKEN = 0.02;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { files: { type: "string", default: "100" }, show: { type: "boolean" } },
});
const folders =
  positionals.length > 0 ? positionals : PACKAGES.map((name) => path.join(__dirname, "../node_modules", name));

const results = Array.from(casesIn(folders, Number(values.files), seeded()), (each) => {
  const result = judge(each);
  const mistakes = each.kind in FAULTS ? result.missed : result.woken;
  for (const { line, ruleId, code } of values.show ? mistakes : []) {
    console.log(`${each.kind}: ${each.name}:${line} ${ruleId}\n  ${code}`);
  }
  return { kind: each.kind, ...result };
});

function totalOf(kinds: string[], ...lists: ("atRisk" | "woken" | "planted" | "missed")[]): Record<string, number> {
  const some = results.filter(({ kind }) => kinds.includes(kind));
  const counts = lists.map((list) => [list, some.flatMap((result) => result[list]).length]);
  const wrong = some.filter((result) => result[lists[1]].length > 0);
  return { changes: some.length, "with a mistake": wrong.length, ...Object.fromEntries(counts) };
}

function tabulate(kinds: string[], ...lists: Parameters<typeof totalOf>[1][]): Record<string, number> {
  const all = totalOf(kinds, ...lists);
  console.table({ ...Object.fromEntries(kinds.map((kind) => [kind, totalOf([kind], ...lists)])), all });
  return all;
}

const { atRisk, woken } = tabulate(Object.keys(REFACTORINGS), "atRisk", "woken");
const { planted, missed } = tabulate(Object.keys(FAULTS), "planted", "missed");
console.log(`Woken: ${((100 * woken) / atRisk).toFixed(2)}% of the old findings in the code that was edited or moved.`);
process.exitCode = woken < MAX_WOKEN * atRisk && planted > 0 && missed === 0 ? 0 : 1;
