import { FORMAT_NAMES, wrap } from "../../output/formats";
import type { Scope } from "../../protocol/report";
import { FLAG_HELP } from "./flags";

const WIDTH = 80;
const LABEL_WIDTH = 24;

const COMMANDS = {
  "install [options]": "install the pre-commit hook, to run with these options",
  uninstall: "remove the hook",
  "doctor [paths]": "check the set-up, and compare with your ESLint",
  "daemon status": "list this repository's background processes",
  "daemon stop": "end them",
  "rules [ID]": "list the built-in rules, or explain one",
};

const SCOPE_HELP: Record<Scope, string> = {
  lines: "findings on the lines that you changed (the default)",
  introduced: "findings that your change added to the changed files",
  affected: "also those that it causes in files it did not touch",
  files: "every finding in the changed files",
  all: "every finding in every file, as ESLint reports",
};

function section(title: string, rows: [label: string, help: string][]): string {
  const lines = rows.map(([label, help]) => {
    const gap = label.length < LABEL_WIDTH - 1 ? "" : `\n  ${" ".repeat(LABEL_WIDTH)}`;
    return `  ${gap ? label + gap : label.padEnd(LABEL_WIDTH)}${help}`;
  });
  return [`${title}:`, ...lines].join("\n");
}

export function helpText(flags: ReadonlyMap<string, { value?: string; short?: string }>): string {
  const flagRow = ([name, help]: [string, string]): [string, string] => {
    const { short, value } = flags.get(name)!;
    return [[short && `-${short},`, `--${name}`, value].filter(Boolean).join(" "), help];
  };
  const formats = `${FORMAT_NAMES.join(", ")}, or an ESLint formatter's package name or path. The default is stylish.`;
  const paragraphs = [
    "Lints what a git change touched, with your ESLint config.",
    "Usage: hunklint [options] [files, folders or quoted globs]\n       hunklint COMMAND",
    section("Commands", Object.entries(COMMANDS)),
    ...Object.entries(FLAG_HELP).map(([title, group]) => section(title, Object.entries(group).map(flagRow))),
    section("Scopes", Object.entries(SCOPE_HELP)),
    ["Formats:", ...wrap(formats, WIDTH - 2)].join("\n  "),
    section("Exit codes", [
      ["0", "no error was found in the scope"],
      ["1", "there are errors, or too many warnings"],
      ["2", "something could not be checked; a message says why"],
    ]),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
