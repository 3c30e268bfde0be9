// What a format must not do: add a lint error, or part a comment that silences a line from the code that it covers.
import type { Finding, HeldBack } from "../../protocol/report";
import { applyEdits, PlaceMap, type Span, type TextEdit } from "../../shared/text";
import { findPartedComments, OffsetMap } from "../fix";
import type { Formatter, Harm } from "../formatting";
import { followFindings, type WholeLinter } from "./format-verdict";

export interface HarmSearch {
  formatter: Formatter;
  /** Absent if the file is not linted. */
  lint?: WholeLinter;
  /** Whether a rule's fix was applied in a span of the text. A format that brings its warning back undoes that fix. */
  wasFixed(ruleId: string, span: Span): boolean;
  /** The rules that are known to disagree with the formatter. Their old errors count too, so that the text stays. */
  disputedRules: ReadonlySet<string | null>;
}

export async function findHarms(search: HarmSearch, text: string, edits: TextEdit[]): Promise<Harm[]> {
  const { formatter, lint, wasFixed, disputedRules } = search;
  const result = applyEdits(text, edits);
  let parted = findPartedComments(text, result);
  if (parted.length > 0 && lint) parted = findPartedComments(text, result, (await lint(text)).silenced);
  if (parted.length > 0 || !lint) return parted.map(({ span, directive }) => partsComment(span, directive, formatter));

  const { findings } = await lint(result);
  if (findings.length === 0) return [];
  const before = await lint(text);
  const old = followFindings({ text, findings: before.findings }, edits, findings);
  const unsilenced = followFindings(
    { text, findings: before.silenced },
    edits,
    findings.filter((one) => !old.has(one)),
  );
  const [places, offsets] = [new PlaceMap(result), new OffsetMap(edits)];
  const isOnEditedLine = (finding: Finding) => {
    const line = places.linesOf(finding).start;
    const [start, end] = [places.gitLines.startOf(line), places.gitLines.startOf(line + 1)];
    return offsets.after.some((edited) => edited[0] < end && start <= edited[1]);
  };

  return findings.flatMap((finding) => {
    const { ruleId, severity, fatal } = finding;
    const [start, end] = offsets.backward(places.spanOf(finding));
    // A finding's first line is most often the one at fault. A directive comment needs the next line too.
    const firstLineEnd = `${text}\n`.indexOf("\n", start);
    if (old.has(finding)) {
      const isDisputed = severity === 2 && disputedRules.has(ruleId) && isOnEditedLine(finding);
      return isDisputed ? breaksRule([start, firstLineEnd], finding, formatter) : [];
    }
    if (ruleId === null && !fatal) return partsComment([start, firstLineEnd + 2], "eslint-disable", formatter);
    const isHarm = severity === 2 || unsilenced.has(finding) || wasFixed(ruleId!, [start, firstLineEnd]);
    return isHarm ? breaksRule([start, isOnEditedLine(finding) ? firstLineEnd : end], finding, formatter) : [];
  });
}

function partsComment(span: Span, directive: string, { name }: Formatter): Harm {
  const cause = `${name} would change what the ${directive} comment there covers.`;
  return {
    span,
    explanation: `${cause} Format the statement by hand, and move the comment to the line that needs it.`,
  };
}

function breaksRule(span: Span, { ruleId, message }: Finding, formatter: Formatter): Harm {
  const { name } = formatter;
  const explanation =
    ruleId === null
      ? `the linter cannot parse what ${name} writes (${message}). Change the options of one of them.`
      : `${name} and ${ruleId} disagree, so its format would break that rule. To settle it, ${wayOut(ruleId, formatter)}.`;
  return { span, ruleId, explanation };
}

function wayOut(ruleId: string, { name }: Formatter): string {
  return `turn ${ruleId} off (eslint-config-prettier does so for rules of layout), or give it and ${name} options that agree`;
}

/** For the fix of a rule that the formatter would undo. */
export function undoneByFormat(ruleId: string, formatter: Formatter): HeldBack {
  const cause = `${formatter.name} and ${ruleId} disagree, so the format would undo it`;
  return { code: "conflict", reason: `${cause}: ${wayOut(ruleId, formatter)}` };
}
