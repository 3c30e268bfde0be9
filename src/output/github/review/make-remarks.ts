import type { FileReport, Finding, FixGroup } from "../../../protocol/report";
import { PlaceMap } from "../../../shared/text";
import { jobKey, shortHash, type ActionResult } from "../job";
import { fixFlags } from "../wording";
import { commentLine, NO_DIFF, viewOfHunks, type DiffView } from "./diff-view";
import type { PlacedFinding, Remark } from "./remark";
import { MAX_FINDINGS_PER_REMARK, shareComments } from "./shared-comments";
import { SuggestionBlocks } from "./suggestion-blocks";

function findingPlacer({ path, text }: FileReport, places: PlaceMap): (finding: Finding) => PlacedFinding {
  const lineHashes = new Map<number, string>();
  return (finding) => {
    const lines = places.linesOf(finding);
    let lineHash = lineHashes.get(lines.start);
    if (lineHash === undefined) {
      const line = text.slice(places.gitLines.startOf(lines.start), places.gitLines.startOf(lines.start + 1));
      lineHashes.set(lines.start, (lineHash = shortHash(line.replace(/\s+/g, ""))));
    }
    // Messages quote line numbers and counts, which change with edits elsewhere.
    const message = finding.message.replace(/\b\d+\b/g, "0");
    return { ...finding, lines, key: shortHash(path, finding.ruleId ?? "", message, lineHash) };
  };
}

function followUpOf({ edits, ruleIds }: FixGroup, { scriptLines }: PlaceMap): Finding {
  const message = "This is needed once the other fixes in this file are made.";
  return {
    ruleId: ruleIds.at(0) ?? null,
    severity: 1,
    message,
    line: scriptLines.lineAt(edits[0].range[0]),
    column: 1,
  };
}

function offersOf({ fix, heldBack, suggestions = [] }: Finding) {
  const offers = suggestions.map(({ desc, fix: edit }) => ({ description: desc, edit }));
  // A fix that also acts outside the file is half an edit, which no flag applies either.
  if (!fix || heldBack?.code !== "unsafe" || !heldBack.reason.includes("--unsafe-fixes")) return offers;
  return [{ description: `The rule's own fix, held back: ${heldBack.reason}.`, edit: fix }, ...offers];
}

function remarksOfFile(result: ActionResult, file: FileReport, displayed: DiffView | undefined): Remark[] {
  const job = jobKey(result);
  const fixCommand = `hunklint ${fixFlags(result)}`;
  const places = new PlaceMap(file.text);
  const lineCount = places.gitLines.lineAt(file.text.length - 1);
  const view = displayed ?? (file.hunks ? viewOfHunks(file.hunks, lineCount) : NO_DIFF);
  const blocks = new SuggestionBlocks(file.bytes, view);
  const place = findingPlacer(file, places);
  const placed = file.findings.map(place);

  function remarkOn(
    findings: PlacedFinding[],
    rest: Pick<Remark, "fixCommand" | "safeBlock" | "alternatives">,
  ): Remark {
    const shown = findings.toSorted((a, b) => b.severity - a.severity).slice(0, MAX_FINDINGS_PER_REMARK);
    const line = shown
      // The end of a file that ends in a newline is on no line of the diff.
      .map(({ lines }) => commentLine(view, { start: Math.min(lines.start, lineCount), end: lines.end }))
      .find((candidate) => candidate !== undefined);
    const anchor = rest.safeBlock ?? (line === undefined ? undefined : { start: line, end: line });
    return { job, path: file.path, findings: shown, omitted: findings.length - shown.length, anchor, ...rest };
  }

  const repairedBy = (groups: readonly FixGroup[]) =>
    groups.flatMap((group) =>
      group.findings.length > 0
        ? group.findings.map((index) => placed[index])
        : [{ ...place(followUpOf(group, places)), isFollowUp: true }],
    );
  const groups = file.fix?.groups ?? [];
  const repaired = new Set(repairedBy(groups));
  const fixable = blocks
    .forSafeFixes(groups)
    .map((fix) => remarkOn(repairedBy(fix.groups), { fixCommand, safeBlock: fix.block, alternatives: () => [] }));
  const others = placed
    .filter((finding) => !repaired.has(finding))
    .map((finding) => remarkOn([finding], { alternatives: () => blocks.forAlternatives(offersOf(finding)) }));
  return fixable.concat(others).sort((a, b) => a.findings[0].lines.start - b.findings[0].lines.start);
}

/** `views` has GitHub's own diff of each file, by path. Where it has none, the local diff stands in. */
export function remarksOf(results: readonly ActionResult[], views?: ReadonlyMap<string, DiffView>): Remark[] {
  const remarks = results.flatMap((result) =>
    result.report.files
      .filter(({ findings }) => findings.length > 0)
      .flatMap((file) => remarksOfFile(result, file, views?.get(file.path))),
  );
  // Two jobs that check the same file may have the same to say.
  const firstToSay = new Map<string, string>();
  const distinct = remarks.filter(({ job, findings }) => {
    const content = findings.map(({ key, line, column }) => `${key} ${line}:${column}`).join();
    if (!firstToSay.has(content)) firstToSay.set(content, job);
    return firstToSay.get(content) === job;
  });
  return shareComments(distinct);
}
