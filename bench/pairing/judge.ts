// Counts the mistakes that pairing makes in a case.
import { pairFindings, pairMoves } from "../../src/lint/pairing";
import type { Finding } from "../../src/protocol/report";
import type { Case } from "./cases";

export function judge({ before, after }: Case) {
  const files = after.map((side, index) => pairFindings(index === 0 ? before : { text: "", findings: [] }, side));
  const reported = new Set<Finding>(pairMoves(files).after.map(({ finding }) => finding));
  const findings = after.flatMap(({ text, findings: found }) => {
    const lines = text.split("\n");
    return found.map((finding) => ({ ...finding, code: lines[finding.line - 1].trim(), isNew: reported.has(finding) }));
  });
  const having = (...truths: string[]) => findings.filter(({ truth }) => truths.includes(truth));
  // Where a copy is put right before a line that starts alike, the text does not tell which of the two was added.
  const added = after[0].text.split("\n").length - before.text.split("\n").length;
  const isSameLine = (one: (typeof findings)[number], other: typeof one) =>
    one.ruleId === other.ruleId &&
    one.code === other.code &&
    one.column === other.column &&
    [0, added].includes(Math.abs(one.line - other.line));
  return {
    atRisk: having("at risk"),
    woken: having("old", "at risk").filter(({ isNew }) => isNew),
    planted: having("planted"),
    missed: having("planted").filter((planted) => !findings.some((each) => each.isNew && isSameLine(each, planted))),
  };
}
