import { openFindings, totalsOf, type Report } from "../../report";
import { count } from "../../text";
import { isFixable } from "../findings";
import { inert, type Style } from "./style";

/** The last line always says how many files were checked, so that checking none does not pass for success. */
export function summaryOf(report: Report, { paint }: Style): string {
  const { files, unchecked, scope } = report;
  const { errors, warnings, fixed, old, filesChecked } = totalsOf(report);
  const open = files.flatMap(openFindings);
  const fixable = open.filter(isFixable).length;
  const heldBack = open.filter((finding) => finding.heldBack).length;
  const conflicting = new Set(files.flatMap(({ fix }) => fix?.conflictingRules ?? []));

  const kind = scope === "introduced" ? "new " : "";
  const amounts = [errors > 0 && count(errors, `${kind}error`), warnings > 0 && count(warnings, `${kind}warning`)];
  const found = amounts.filter(Boolean).join(" and ") || `No ${kind}problems${fixed > 0 ? " left" : ""}`;
  const details = [
    fixed > 0 && `${fixed} fixed`,
    fixable > 0 && `${fixable} fixable with --fix`,
    heldBack > 0 && `${heldBack} ${heldBack === 1 ? "fix" : "fixes"} held back`,
    old > 0 && `${count(old, "old finding")} not shown`,
  ].filter(Boolean);

  const color = errors + unchecked.length > 0 ? "red" : warnings > 0 ? "yellow" : "green";
  const closing = [
    paint(color, found) + (details.length > 0 ? ` (${details.join(", ")}).` : "."),
    unchecked.length > 0 && paint("red", `${count(unchecked.length, "file")} could not be checked.`),
    `${count(filesChecked, "file")} checked.`,
  ];
  const conflict = `Fixes undo each other among ${inert([...conflicting].sort().join(", "))}. Change their options, or turn one off.\n`;
  return (conflicting.size > 0 ? conflict : "") + closing.filter(Boolean).join(" ");
}
