// Shows that on real changes hunklint reports just what ESLint does on the changed lines, fixes and suggestions included.
import { compareWithEslint } from "./changes/findings";
import { ALL_RULES_CONFIG, CHANGES, repositoryOf } from "./changes/workspace";

const names = process.argv.slice(2);
console.log("| change | rules | files | ESLint, whole files | ESLint, changed lines | hunklint | identical |");
console.log("| --- | --- | --: | --: | --: | --: | --- |");
for (const change of CHANGES.filter(({ name }) => names.length === 0 || names.includes(name))) {
  for (const [rules, args] of Object.entries({ usual: [], all: ["--config", ALL_RULES_CONFIG] })) {
    const { files, inChangedFiles, expected, actual, firstDifference } = compareWithEslint(repositoryOf(change), args);
    console.log(
      `| ${[change.name, rules, files, inChangedFiles, expected, actual, firstDifference ? "NO" : "yes"].join(" | ")} |`,
    );
    if (firstDifference) {
      console.error(JSON.stringify(firstDifference, undefined, 2));
      process.exitCode = 1;
    }
  }
}
