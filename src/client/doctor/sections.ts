// The doctor's report, for people. An indented line is one to copy.
import type { SlowRule } from "../../protocol/messages";
import { displayPath } from "../../shared/projects";
import { count, groupBy, shorten } from "../../shared/text";
import type { DaemonHistory } from "../daemon";
import type { Disagreement } from "./compare";
import type { Examination, FoundProject } from "./examine-project";
import { describeTools, installedTools } from "./toolchain";

const MAX_LISTED = 10;
const MAX_LINE_SHOWN = 60;

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const nameOf = (folder: string, cwd: string) => (folder === cwd ? "." : displayPath(folder, cwd));

function listOf(names: readonly string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : "";
  return names.slice(0, MAX_LISTED).join(", ") + more;
}

export function describeProject({ folder, configFiles }: FoundProject, cwd: string): string {
  const configs = listOf(configFiles.map((file) => displayPath(file, cwd))) || "no ESLint config";
  return `${nameOf(folder, cwd)}: ${configs}; ${describeTools(installedTools(folder)) || "no lint tool is installed"}`;
}

function describeDisagreement({ file, ruleId, eslint, hunklint }: Disagreement): string[] {
  const side = (linter: string, findings: string[]) =>
    (findings.length > 0 ? findings.slice(0, MAX_LISTED) : ["nothing"]).map((finding) => `  ${linter} ${finding}`);
  return [`${file}, rule ${ruleId ?? "(none)"}`, ...side("ESLint:  ", eslint), ...side("hunklint:", hunklint)];
}

/** `versions` are those of hunklint and Node, for a bug report. */
export function describeVerdict({ project, survey, verdict }: Examination, cwd: string, versions: string): string[] {
  const name = nameOf(project.folder, cwd);
  switch (verdict.kind) {
    case "no-files":
      return [`${name}: Nothing was compared, because its config covers none of these files.`];
    case "no-config":
      return [`${name}: Nothing was compared, because these files have no ESLint config and get the default rules.`];
    case "no-eslint":
      return [`${name}: Nothing was compared, because ESLint is not installed. Install the project's dependencies.`];
    case "failed": {
      const subject = {
        both: "It cannot be linted",
        hunklint: "hunklint failed where ESLint did not",
        ESLint: "ESLint failed",
      };
      const remedy = verdict.remedy ?? "Mend what it names, or report it if `eslint` passes there.";
      return [`${name}: Nothing was compared. ${subject[verdict.linter]}: ${verdict.message}`, remedy];
    }
    case "compared": {
      const { files, findings, disagreements } = verdict;
      const covered = survey!.groups.flat().length;
      const sample = `${files} of ${count(covered, "file")}, where ESLint has ${count(findings, "finding")}`;
      if (disagreements.length === 0) return [`${name}: No difference in ${sample}.`];
      return [
        `${name}: hunklint and ESLint differ in a sample of ${sample}.`,
        ...indented([
          `${versions}, ${describeTools(installedTools(project.folder))}`,
          ...disagreements.slice(0, MAX_LISTED).flatMap(describeDisagreement),
          ...(disagreements.length > MAX_LISTED ? [`and ${disagreements.length - MAX_LISTED} more`] : []),
        ]),
        "Keep ESLint for these rules, and paste the lines above into a bug report. docs/conformance.md lists the known differences.",
      ];
    }
  }
}

/** A plugin's rules become `prefix/*` where there are several. */
function readsSetting(rules: readonly SlowRule[], all: readonly SlowRule[]): string {
  const prefixOf = ({ ruleId }: SlowRule) => ruleId.replace(/[^/]*$/, "");
  const keys = [...groupBy(rules, prefixOf)].flatMap(([prefix, own]) =>
    prefix && own.length > MAX_LISTED && !all.some((rule) => rule.isVerified && prefixOf(rule) === prefix)
      ? `${prefix}*`
      : own.map(({ ruleId }) => ruleId),
  );
  return `settings: { hunklint: { reads: { ${keys.map((key) => `${JSON.stringify(key)}: "own-file"`).join(", ")} } } }`;
}

export function describeSlowRules(examinations: readonly Examination[]): string[] {
  const byId = groupBy(
    examinations.flatMap(({ survey }) => survey?.slowRules ?? []),
    ({ ruleId }) => ruleId,
  );
  const rules = [...byId.values()]
    .map((same) => ({ ...same[0], files: same.reduce((sum, { files }) => sum + files, 0) }))
    .sort((one, other) => other.files - one.files);
  if (rules.length === 0) return ["No rule makes `affected` lint more files, or has to be loaded afresh."];
  const sentence = (start: string, some: SlowRule[]) =>
    some.length > 0
      ? `${start}: ${listOf(some.map(({ ruleId, files }) => `${ruleId} (${count(files, "file")})`))}.`
      : [];
  const unverified = rules.filter(({ isVerified }) => !isVerified);
  return [
    sentence(
      "These may read any file, so `affected` runs them on all their files",
      rules.filter((rule) => rule.readsAnything),
    ),
    sentence(
      "These may keep state, so they are loaded afresh for each side and each run",
      rules.filter((rule) => rule.keepsState),
    ),
    unverified.length === 0
      ? "They really do, so no setting would be true of them. Turn them off if the time matters more."
      : [
          "This stops it for those that hunklint does not know. Add it to the ESLint config:",
          ...indented([readsSetting(unverified, rules)]),
          '"own-file" is true of a rule whose findings depend only on the file that it lints. Write "imports" for one ' +
            "that follows imports or uses types, and leave out one that reads other files. A wrong value hides findings.",
        ],
  ].flat();
}

export function describeFights(examinations: readonly Examination[]): string[] {
  const fights = groupBy(
    examinations.flatMap(({ survey }) => survey?.fights ?? []),
    ({ ruleId }) => ruleId,
  );
  if (fights.size === 0) return [];
  return [
    ...[...fights.values()].map(
      ([{ ruleId, formatter, file, line, message }]) =>
        `${formatter} and ${ruleId} fight, as in the config of ${file}. ${formatter} writes \`${shorten(line, MAX_LINE_SHOWN)}\`, and the rule says: ${message}`,
    ),
    "The hook leaves such code as you staged it. Turn these rules off, as eslint-config-prettier does, or give both the same options.",
  ];
}

export function describeDaemonHistories(histories: readonly DaemonHistory[], cwd: string): string[] {
  if (histories.length === 0) return ["No run has used a daemon here. --daemon starts one."];
  const lines = histories.map(({ project, runs, warmRuns, lastCause }) => {
    const cause = lastCause ? `It was last replaced because ${lastCause}.` : "It has not been replaced.";
    return `${nameOf(project, cwd)}: The daemon was warm for ${warmRuns} of the last ${count(runs, "run")}. ${cause}`;
  });
  const isOftenCold = histories.some(({ runs, warmRuns, lastCause }) => lastCause && warmRuns < runs / 2);
  return isOftenCold
    ? [...lines, "If that changes at every commit, keep it out of the config, or drop --daemon."]
    : lines;
}
