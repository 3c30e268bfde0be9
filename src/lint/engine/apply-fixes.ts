import type { LintMessage } from "../../protocol/report";

export interface FixResult {
  fixed: boolean;
  output: string;
  /** The problems that were not fixed. */
  messages: LintMessage[];
}

const MAX_PASSES = 10;

export function byPosition(a: Pick<LintMessage, "line" | "column">, b: Pick<LintMessage, "line" | "column">): number {
  return a.line - b.line || a.column - b.column;
}

/** One pass, with no check for safety. Of fixes that overlap or touch, the first is applied. */
export function applyFixes(
  source: string,
  messages: readonly LintMessage[],
  shouldFix: (message: LintMessage) => boolean = () => true,
): FixResult {
  const bom = source.startsWith("\uFEFF") ? "\uFEFF" : "";
  const text = source.slice(bom.length);
  const remaining = messages.filter(({ fix }) => !fix);
  const fixable = messages
    .filter(({ fix }) => fix)
    .sort((a, b) => a.fix!.range[0] - b.fix!.range[0] || a.fix!.range[1] - b.fix!.range[1] || byPosition(a, b));
  let output = bom;
  let copiedTo = -Infinity;
  let fixed = false;
  for (const message of fixable) {
    const { range, text: replacement } = message.fix!;
    const [start, end] = range;
    const isWanted = shouldFix(message);
    fixed ||= isWanted;
    if (!isWanted || start <= copiedTo || start > end) {
      remaining.push(message);
      continue;
    }
    if ((start < 0 && end >= 0) || (start === 0 && replacement.startsWith("\uFEFF"))) output = "";
    output += text.slice(Math.max(copiedTo, 0), Math.max(start, 0)) + replacement;
    copiedTo = end;
  }
  return { fixed, output: output + text.slice(Math.max(copiedTo, 0)), messages: remaining.sort(byPosition) };
}

/** Lints and fixes in turn, until nothing changes, fixes go round in a circle, or 10 passes are done. */
export function verifyAndFix(
  text: string,
  lint: (text: string) => LintMessage[],
  shouldFix?: (message: LintMessage) => boolean,
): FixResult {
  const versions = [text];
  let messages = lint(text);
  while (versions.length <= MAX_PASSES && !(messages.length === 1 && messages[0].fatal)) {
    const { fixed, output } = applyFixes(versions.at(-1)!, messages, shouldFix);
    if (!fixed) break;
    messages = lint(output);
    if (versions.at(versions.push(output) - 3) === output && versions.length > 2) break;
  }
  return { fixed: versions.length > 1, output: versions.at(-1)!, messages };
}
