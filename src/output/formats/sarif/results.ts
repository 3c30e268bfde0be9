import type { Fix, Location, Region, Result } from "sarif";
import { SCOPES, type FileReport, type Finding, type FixGroup, type Scope } from "../../../protocol/report";
import { encodePath, PlaceMap, trimEdit, type LineIndex, type Span, type TextEdit } from "../../../shared/text";
import { coveredSpan, needsJudgement, ruleIdOf } from "../findings";
import { CAUSE_ID } from "./causes";
import { lineHashes } from "./line-hashes";
import { linkToLocation, literalText } from "./text";

/** One group can repair thousands of findings on a minified line, and each copy of it holds all their edits. */
const MAX_COPIES_OF_FIX = 10;

export function resultsOf(file: FileReport, scope: Scope, locationOfCause: (path: string) => Location): Result[] {
  const { text, findings } = file;
  const places = new PlaceMap(text);
  const artifactLocation = { uri: encodePath(file.path) };
  const regions = findings.map((finding) => regionOf(places.gitLines, coveredSpan(text, places, finding)));
  const lastLine = regions.reduce((last, { startLine }) => Math.max(last, startLine!), 1);
  const hashOfLine = lineHashes(file.bytes, lastLine);

  const groupOf = new Map<number, FixGroup>();
  for (const group of file.fix?.groups ?? []) {
    for (const index of group.findings.slice(0, MAX_COPIES_OF_FIX)) groupOf.set(index, group);
  }

  function fixOf(description: string, edits: TextEdit[]): Fix {
    const replacements = edits.map(({ range, text }) => ({
      deletedRegion: regionOf(places.gitLines, range),
      insertedContent: { text },
    }));
    return { description: { text: literalText(description) }, artifactChanges: [{ artifactLocation, replacements }] };
  }

  function fixesOf(finding: Finding, group: FixGroup | undefined): Fix[] {
    const { fix, heldBack, suggestions = [] } = finding;
    const offers = [...(fix && needsJudgement(finding) ? [{ desc: heldBack!.reason, fix }] : []), ...suggestions];
    const alternatives = offers.map(({ desc, fix }) => fixOf(`Needs judgement: ${desc}`, [trimEdit(text, fix)]));
    return [
      ...(group ? [fixOf(`Apply the fix of ${group.ruleIds.join(", ")}.`, group.edits)] : []),
      // The schema allows no repeats.
      ...new Map(alternatives.map((alternative) => [JSON.stringify(alternative), alternative])).values(),
    ];
  }

  return findings.map((finding, index) => {
    const { origin, causedBy } = finding;
    const fixes = file.untouched ? [] : fixesOf(finding, groupOf.get(index));
    return {
      ruleId: ruleIdOf(finding),
      level: finding.severity === 2 ? "error" : "warning",
      message: { text: messageOf(finding) },
      locations: [{ physicalLocation: { artifactLocation, region: regions[index] } }],
      ...(causedBy !== undefined && { relatedLocations: [locationOfCause(causedBy)] }),
      partialFingerprints: { primaryLocationLineHash: hashOfLine(regions[index].startLine!) },
      ...(SCOPES[scope].findings === "new" && { baselineState: "new" }),
      ...(fixes.length > 0 && { fixes }),
      ...((origin ?? causedBy) && { properties: { origin, causedBy } }),
    };
  });
}

/** Code scanning shows a related location only if the message links to it. */
function messageOf(finding: Finding): string {
  const { message, causedBy } = finding;
  const text = literalText(message.trim() === "" ? ruleIdOf(finding) : message);
  return causedBy === undefined ? text : `${text} (Caused by the change to ${linkToLocation(causedBy, CAUSE_ID)}.)`;
}

/** SARIF's lines end at LF or CRLF, as git's do. */
function regionOf(lines: LineIndex, [start, end]: Span): Region {
  const [startLine, endLine] = [lines.lineAt(start), lines.lineAt(end)];
  return {
    startLine,
    startColumn: start - lines.startOf(startLine) + 1,
    endLine,
    endColumn: end - lines.startOf(endLine) + 1,
  };
}
