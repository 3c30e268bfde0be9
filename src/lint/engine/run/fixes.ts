import type { Fix } from "../../../protocol/report";
import type { Range } from "../types/ast";
import type { FixFunction, RuleFixer } from "../types/rule";

function edit(range: Readonly<Range>, text: string): Fix {
  return { range: range as Range, text };
}

/** Nodes of other languages have no `range` of their own, so the source code is asked. */
export function createFixer(rangeOf: (node: object) => Range): RuleFixer {
  const insertTextAfterRange: RuleFixer["insertTextAfterRange"] = ([, end], text) => edit([end, end], text);
  const insertTextBeforeRange: RuleFixer["insertTextBeforeRange"] = ([start], text) => edit([start, start], text);
  return {
    insertTextAfterRange,
    insertTextBeforeRange,
    insertTextAfter: (node, text) => insertTextAfterRange(rangeOf(node), text),
    insertTextBefore: (node, text) => insertTextBeforeRange(rangeOf(node), text),
    replaceText: (node, text) => edit(rangeOf(node), text),
    replaceTextRange: edit,
    remove: (node) => edit(rangeOf(node), ""),
    removeRange: (range) => edit(range, ""),
  };
}

function checkRange(fix: Fix): void {
  if (typeof fix.range?.[0] !== "number" || typeof fix.range[1] !== "number") {
    throw new Error(`Fix has invalid range: ${JSON.stringify(fix)}`);
  }
}

function joinFixes(fixes: Fix[], source: string): Fix | undefined {
  if (fixes.length <= 1) return fixes[0];
  fixes.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const start = fixes[0].range[0];
  let end = start;
  let text = "";
  for (const { range, text: replacement } of fixes) {
    if (range[0] < end) throw new Error("Fix objects must not be overlapped in a report.");
    text += source.slice(Math.max(end, 0), Math.max(range[0], 0)) + replacement;
    end = range[1];
  }
  return { range: [start, end], text };
}

/** Runs a rule's fix function, and joins what it returns into one edit. */
export function computeFix(fix: FixFunction | null | undefined, fixer: RuleFixer, source: string): Fix | undefined {
  const result = typeof fix === "function" && fix(fixer);
  if (!result) return undefined;
  const fixes = Symbol.iterator in result ? [...result] : [result];
  for (const each of fixes) if (each) checkRange(each);
  return joinFixes(fixes, source) ?? undefined;
}
