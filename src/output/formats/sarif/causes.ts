import type { Location } from "sarif";
import type { Report } from "../../../protocol/report";
import { encodePath } from "../../../shared/text";

/** A result has at most one related location. */
export const CAUSE_ID = 1;

/**
 * Gives the place of the change that led to a finding in an untouched file: the first line that it added to the named
 * file. GitHub's filter for results outside the diff keeps one whose related location starts on such a line.
 */
export function causeLocations({ files }: Report): (path: string) => Location {
  const hunksByPath = new Map(files.map(({ path, hunks }) => [path, hunks]));
  return (path) => {
    const line = hunksByPath.get(path)?.find(({ newCount }) => newCount > 0)?.newStart || 1;
    const region = { startLine: line, startColumn: 1, endLine: line, endColumn: 1 };
    return {
      id: CAUSE_ID,
      physicalLocation: { artifactLocation: { uri: encodePath(path) }, region },
      message: { text: "The change that led to the finding." },
    };
  };
}
