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
  return {
    atRisk: having("at risk"),
    woken: having("old", "at risk").filter(({ isNew }) => isNew),
    planted: having("planted"),
    // Of two equal lines next to each other, either can be called the copy.
    missed: having("planted").filter(
      ({ code, column, line }) =>
        !findings.some(
          (each) => each.isNew && each.code === code && each.column === column && Math.abs(each.line - line) <= 1,
        ),
    ),
  };
}
