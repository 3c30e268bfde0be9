// Lints and fixes text in memory, with the real engine and the installed ESLint's rules.
import path from "node:path";
import { fromFlatConfigs } from "../../../src/host/config";
import { planFixes } from "../../../src/host/fix";
import { lintText } from "../../../src/lint/engine";
import { applyEdits, changedSpans, decodeSource, PlaceMap } from "../../../src/shared/text";
import { PROJECT_ROOT } from "../../support/repo";

/** A rule that, for each match of `pattern`, reports it and replaces it. */
export function replacing(pattern, replacement, fixable = "code") {
  return {
    meta: { fixable },
    create: (context) => ({
      Program() {
        const { sourceCode } = context;
        for (const { index, 0: found } of sourceCode.text.matchAll(new RegExp(pattern, "g"))) {
          const range = [index, index + found.length];
          const [start, end] = range.map((offset) => sourceCode.getLocFromIndex(offset));
          const fix = (fixer) => fixer.replaceTextRange(range, replacement);
          context.report({ loc: { start, end }, message: `Found ${found}.`, fix });
        }
      },
    }),
  };
}

/** A rule's entry is its options, or a rule of the test's own, which gets the prefix `test/`. */
export function configOf(rules, rest = {}, cwd = PROJECT_ROOT) {
  const own = Object.fromEntries(Object.entries(rules).filter(([, rule]) => rule.create));
  const entries = Object.entries(rules).map(([id, rule]) => (rule.create ? [`test/${id}`, 2] : [id, rule]));
  const config = { ...rest, plugins: { test: { rules: own } }, rules: Object.fromEntries(entries) };
  return fromFlatConfigs(config, cwd).configFor("file.js");
}

/** A diff's new side: a line that starts with `+` is changed, and one that is only `-` stands for deleted lines. */
export function fromDiff(marked) {
  const hunks = [];
  const lines = [];
  for (const line of marked.match(/.*\r?\n|.+/g)) {
    const newStart = lines.length + 1;
    if (/^[+-]/.test(line)) hunks.push({ oldStart: 1, oldCount: 1, newStart, newCount: line[0] === "+" ? 1 : 0 });
    if (line[0] !== "-") lines.push(line.replace(/^\+/, ""));
  }
  return { content: lines.join(""), hunks };
}

/** A file's report. Under `introduced`, every finding counts as new. */
export function checkFile(
  content,
  config,
  { hunks, scope = hunks ? "lines" : "all", name = "file.js", ...options } = {},
) {
  const bytes = Buffer.from(content);
  const source = decodeSource(bytes);
  const filename = path.join(PROJECT_ROOT, name);
  function relint(text, changed) {
    const { messages, sourceCode } = lintText(source.hasBom ? `\uFEFF${text}` : text, config, {
      filename,
      cwd: PROJECT_ROOT,
    });
    const places = new PlaceMap(text);
    const isInScope = (finding) => scope !== "lines" || finding.fatal || places.touches(finding, changed);
    return { findings: messages.filter(isInScope), others: messages.filter((one) => !isInScope(one)), sourceCode };
  }
  const lintWith = (text, ruleIds) =>
    lintText(text, config, { filename, cwd: PROJECT_ROOT, ruleFilter: ({ ruleId }) => ruleIds.includes(ruleId) })
      .messages;
  const changed = hunks && changedSpans(source.text, hunks);
  const first = relint(source.text, changed);
  const plan = planFixes({ ...first, source, scope, changed, config, filename, relint, lintWith, ...options });
  return { path: name, bytes, text: source.text, hunks, suppressed: [], ...plan };
}

export const editsOf = (file) => file.fix?.groups.flatMap(({ edits }) => edits) ?? [];
export const outputOf = (file) => applyEdits(file.text, editsOf(file));
export const heldBackOf = (findings) => findings.flatMap(({ heldBack }) => heldBack?.code ?? []);
