import { readFileSync } from "node:fs";
import path from "node:path";
import type { RuleMeta } from "../../lint/engine";
import { builtinRules } from "../../lint/rules";
import { wrap } from "../../output/formats";
import { didYouMean, UserError } from "../../shared/errors";

/** The pages ship in the package, beside dist/. */
const PAGES = path.join(__dirname, "..", "docs", "rules");

const REACHES = {
  node: "the changed code alone",
  function: "the changed functions alone",
  file: "the whole of a changed file",
};

function listRules(columns: number): string {
  const width = Math.max(...[...builtinRules.keys()].map((id) => id.length));
  const rows = [...builtinRules].flatMap(([id, { meta = {} }]) => {
    const marks = [meta.docs?.recommended ? "R" : " ", meta.fixable ? "F" : " ", meta.hasSuggestions ? "S" : " "];
    const label = `${id.padEnd(width)}  ${marks.join("")}  `;
    return wrap(label + meta.docs?.description, columns, " ".repeat(label.length));
  });
  const legend = "R: recommended. F: has a fix. S: has suggestions. `hunklint rules ID` explains a rule.";
  return `${rows.join("\n")}\n\n${rows.length} built-in rules. ${legend}\n`;
}

function listFacts(meta: RuleMeta): string {
  const yesOrNo = (value: unknown) => (value ? "yes" : "no");
  const facts = {
    Type: meta.type,
    Recommended: yesOrNo(meta.docs?.recommended),
    Fixable: meta.fixable ? `yes (${meta.fixable})` : "no",
    Suggestions: yesOrNo(meta.hasSuggestions),
    "Runs on": REACHES[meta.reach ?? "file"],
    Defaults: meta.defaultOptions?.length ? JSON.stringify(meta.defaultOptions) : undefined,
  };
  return Object.entries(facts)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${`${name}:`.padEnd(13)}${value}`)
    .join("\n");
}

function readPage(id: string): string {
  try {
    return readFileSync(path.join(PAGES, `${id}.md`), "utf8").replace(/^# .*\s*/, "");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    return `This copy of hunklint lacks the page docs/rules/${id}.md, which has examples and options.\n`;
  }
}

/** What `hunklint rules` prints: the list of built-in rules, or all about one. */
export function describeRules(id: string | undefined, columns = Infinity): string {
  if (id === undefined) return listRules(columns);
  const meta = builtinRules.get(id)?.meta;
  if (!meta) {
    throw new UserError(`There is no built-in rule "${id}".${didYouMean(id, builtinRules.keys())}`, {
      remedy: "Run `hunklint rules` for the list. A rule of ESLint or of a plugin is explained in their docs.",
    });
  }
  return `${id}: ${meta.docs?.description}\n\n${listFacts(meta)}\n\n${readPage(id)}`;
}
