import { dependenciesOf, type HookedPackage } from "./project";
import { joinWords } from "./shell-words";

const SUGGESTIONS: { option: string[]; suitsUsersOf: RegExp; benefit: string }[] = [
  {
    option: ["--scope", "introduced"],
    suitsUsersOf: /prettier|eslint/,
    benefit: "also finds what your change causes on other lines",
  },
  { option: ["--prettier"], suitsUsersOf: /^prettier$/, benefit: "formats what you commit, with your Prettier" },
  {
    option: ["--daemon"],
    suitsUsersOf: /eslint-(plugin|config)|typescript-eslint|^(neostandard|prettier)$/,
    benefit: "keeps your plugins loaded between commits",
  },
];

/** The options that would suit the project, going by its dependencies, as lines for people. */
export function adviceFor(project: HookedPackage, options: readonly string[]): string[] {
  const dependencies = dependenciesOf(project);
  const given = options.map((option) => option.split("=")[0]);
  const fitting = SUGGESTIONS.filter(
    ({ option, suitsUsersOf }) => !given.includes(option[0]) && dependencies.some((name) => suitsUsersOf.test(name)),
  );
  if (fitting.length === 0) return [];
  return [
    "",
    "These options would suit this project:",
    ...fitting.map(({ option, benefit }) => `  ${option.join(" ").padEnd(20)}${benefit}`),
    "To use them, run:",
    `  hunklint install ${joinWords([...options, ...fitting.flatMap(({ option }) => option)])}`,
  ];
}
