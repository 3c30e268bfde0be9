import { ANNOTATIONS_PER_LEVEL, annotationsWithin } from "../github";
import { totalsOf, type Report } from "../report";
import { count } from "../text";
import { filesWithFindings } from "./findings";

/** Workflow commands. Those past GitHub's cap are written too, because they still show in the log. */
export function github(report: Report): string {
  const files = filesWithFindings(report);
  const commands = annotationsWithin({ ...report, files }, { errors: Infinity, warnings: Infinity });
  const { errors, warnings } = totalsOf({ files });
  if (Math.max(errors, warnings) > ANNOTATIONS_PER_LEVEL) {
    const found = `${count(errors, "error")} and ${count(warnings, "warning")}`;
    commands.push(
      `::notice title=hunklint::GitHub annotates ${ANNOTATIONS_PER_LEVEL} of each. The log has all ${found}.`,
    );
  }
  return commands.map((command) => `${command}\n`).join("");
}
