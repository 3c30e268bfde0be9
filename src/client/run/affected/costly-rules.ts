import type { CostlyRule } from "../../../protocol/messages";
import { count, groupBy } from "../../../shared/text";
import type { Change } from "../../git";
import type { Projects } from "../projects";
import { candidatesByProject } from "./reached-projects";
import { readRepositoryFiles } from "./repository-files";

const MAX_NAMED = 3;

/** Adds up the projects' counts. The rule with the most files comes first. */
function mostCostlyFirst(rules: readonly CostlyRule[]): CostlyRule[] {
  return [...groupBy(rules, ({ ruleId }) => ruleId)]
    .map(([ruleId, counts]) => ({ ruleId, files: counts.reduce((sum, { files }) => sum + files, 0) }))
    .sort((one, other) => other.files - one.files || (one.ruleId < other.ruleId ? -1 : 1));
}

export function describeCostlyRules(rules: readonly CostlyRule[]): string[] {
  const sorted = mostCostlyFirst(rules);
  if (sorted.length === 0) return [];
  const named = sorted.slice(0, MAX_NAMED).map(({ ruleId, files }) => `${ruleId} (${count(files, "file")})`);
  const more = sorted.length > MAX_NAMED ? ` and ${sorted.length - MAX_NAMED} more` : "";
  return [
    `Untouched files were linted for rules that may read any file: ${named.join(", ")}${more}. ` +
      `If a rule reads less, say so in settings.hunklint.reads, as in { ${JSON.stringify(sorted[0].ruleId)}: "own-file" }.`,
  ];
}

/** The rules that run on all of their files at every change. */
export async function findCostlyRules(change: Change, projects: Projects): Promise<CostlyRule[]> {
  const repository = await readRepositoryFiles(change);
  const byProject = candidatesByProject(change, projects, repository);
  projects.group([...byProject.values()].flat());
  const answers = await projects.visit([...byProject.keys()], (project) => {
    const { files, realPaths } = repository;
    const question = { files, realPaths, changes: [], candidates: byProject.get(project)!, skipsWarnings: false };
    return projects.ask(project, { kind: "find-affected", question }, "new");
  });
  return mostCostlyFirst(answers.flatMap(({ costlyRules }) => costlyRules));
}
