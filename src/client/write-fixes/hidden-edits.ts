import type { Report } from "../../protocol/report";
import { findHiddenEdits, type HiddenEdits, type Repository } from "../git";
import type { FixedFile } from "./carry";

/** Takes out the files whose fixes would keep a hook manager from putting their unstaged edits back in place. */
export async function withoutHiddenEdits(
  files: readonly FixedFile[],
  report: Report,
  repository: Repository,
): Promise<{ writable: FixedFile[]; notices: string[] }> {
  const hidden = await findHiddenEdits(
    repository,
    files.map(({ file }) => file.path),
  );
  const left = files.filter((fixed) => {
    const edits = hidden.get(fixed.file.path);
    return edits !== undefined && !keepsPlaces(fixed, edits);
  });
  const notices = left.map(({ file: { path } }) => {
    const { manager } = hidden.get(path)!;
    return `${path} was not fixed: ${manager} has hidden its unstaged edits, and could put them back on the wrong lines.`;
  });
  if (left.length > 0) {
    const command = commandFor(left, report);
    notices.push(`To get the fixes, run \`${command}\` yourself, which keeps unstaged edits. Or stage the whole file.`);
  }
  return { writable: files.filter((fixed) => !left.includes(fixed)), notices };
}

/** Git puts a hunk at the nearest place that has its context, which is sure to be right only if there is just one. */
function keepsPlaces({ file, fixedBytes }: FixedFile, { contexts }: HiddenEdits): boolean {
  const texts = [file.bytes, fixedBytes].map((bytes) => `\n${Buffer.from(bytes).toString()}\n`);
  const isUnique = (lines: string) => (text: string) =>
    text.includes(lines) && text.indexOf(lines) === text.lastIndexOf(lines);
  return contexts?.every((lines) => texts.every(isUnique(`\n${lines.join("\n")}\n`))) ?? false;
}

/** The run that makes the same fixes outside the hook. */
function commandFor(files: readonly FixedFile[], { scope }: Report): string {
  const ruleIds = files.flatMap(({ groups }) => groups.flatMap((group) => group.ruleIds));
  const tools = new Set(files.flatMap(({ file }) => file.findings.flatMap(({ tool }) => tool ?? [])));
  return [
    "hunklint --staged --fix",
    scope !== "lines" && `--scope ${scope}`,
    ruleIds.includes("prettier") && "--prettier",
    tools.size > 0 && `--tools ${[...tools].join(",")}`,
  ]
    .filter(Boolean)
    .join(" ");
}
