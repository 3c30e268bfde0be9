import { getInput, getMultilineInput } from "@actions/core";
import { DEFAULT_MAX_COMMENTS } from "../../output/github";
import { SCOPE_NAMES } from "../../protocol/report";
import { didYouMean, UserError } from "../../shared/errors";

export const DEFAULT_CATEGORY = "hunklint";

export type Inputs = ReturnType<typeof readInputs>;

const optionalInput = (name: string) => getInput(name) || undefined;

function invalidInput(name: string, remedy: string): UserError {
  return new UserError(`The input \`${name}\` cannot be ${JSON.stringify(getInput(name))}.`, { remedy });
}

function choiceInput<const Choice extends string>(name: string, choices: readonly Choice[], byDefault: Choice): Choice {
  const typed = getInput(name).toLowerCase() || byDefault;
  const choice = choices.find((candidate) => candidate === typed);
  if (!choice) throw invalidInput(name, `Use one of: ${choices.join(", ")}.${didYouMean(typed, choices)}`);
  return choice;
}

/** `core.getBooleanInput` throws on an empty input, which is what an unset variable in a workflow gives. */
function booleanInput(name: string, byDefault: boolean): boolean {
  return choiceInput(name, ["true", "false"], `${byDefault}`) === "true";
}

function countInput(name: string, byDefault: number): number {
  const typed = getInput(name);
  if (!/^\d*$/.test(typed)) throw invalidInput(name, "Use a whole number, 0 or more.");
  return typed === "" ? byDefault : Number(typed);
}

export function readInputs() {
  const token = optionalInput("github-token");
  // The processes that run the project's config and rules inherit this environment.
  delete process.env["INPUT_GITHUB-TOKEN"];
  return {
    token,
    scope: choiceInput("scope", SCOPE_NAMES, "lines"),
    prettier: booleanInput("prettier", false),
    tools: getInput("tools")
      .split(/[\s,]+/)
      .filter((name) => name !== ""),
    ratchet: booleanInput("ratchet", false),
    reportSilenced: booleanInput("report-silenced", false),
    config: optionalInput("config"),
    workingDirectory: getInput("working-directory") || ".",
    shard: optionalInput("shard"),
    failOn: choiceInput("fail-on", ["error", "warning", "never"], "error"),
    review: booleanInput("review", true),
    maxComments: countInput("max-comments", DEFAULT_MAX_COMMENTS),
    sarifFile: getInput("sarif-file") || "hunklint.sarif",
    uploadSarif: booleanInput("upload-sarif", false),
    sarifCategory: getInput("sarif-category") || DEFAULT_CATEGORY,
    reportFile: optionalInput("report-file"),
    postReports: getMultilineInput("post-reports").filter((glob) => glob !== ""),
  };
}
