import { totalsOf, type Report } from "../../protocol/report";
import { count } from "../../shared/text";
import { ANNOTATIONS_PER_LEVEL, annotationsWithin, type Annotation } from "../github";
import { filesWithFindings } from "./findings";

const percentEncode = (text: string, signs: RegExp) => text.replace(signs, (sign) => encodeURIComponent(sign));

/** @actions/core can only print a command, and a format must return it. */
function commandOf({ level, message, properties }: Annotation): string {
  const { file, startLine: line, endLine, startColumn: col, endColumn, title } = properties;
  const list = Object.entries({ file, line, endLine, col, endColumn, title })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${percentEncode(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${list.join(",")}::${percentEncode(message, /[%\r\n]/g)}`;
}

/** Workflow commands. Those past GitHub's cap are written too, because they still show in the log. */
export function github(report: Report): string {
  const files = filesWithFindings(report);
  const commands = annotationsWithin({ ...report, files }, { errors: Infinity, warnings: Infinity }).map(commandOf);
  const { errors, warnings } = totalsOf({ files });
  if (Math.max(errors, warnings) > ANNOTATIONS_PER_LEVEL) {
    const found = `${count(errors, "error")} and ${count(warnings, "warning")}`;
    commands.push(
      `::notice title=hunklint::GitHub annotates ${ANNOTATIONS_PER_LEVEL} of each. The log has all ${found}.`,
    );
  }
  return commands.map((command) => `${command}\n`).join("");
}
