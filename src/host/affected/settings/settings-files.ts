// The settings files that a rule, a parser or a resolver looks for and keeps, such as Prettier's or Tailwind's.
import type { FileChange } from "../../../protocol/messages";
import { fieldsOf, folderOf, isAtOrUnder, isTsconfigName, nameOf, remembering } from "../../../shared/import-scan";
import { groupBy } from "../../../shared/text";
import { EVERY_RULE, RESOLVES_IMPORTS, type RuleTest } from "../file-rules";
import type { AffectedSearch } from "../search";
import { asJson, parserSettingsFiles, resolverSettings } from "../tooling";
import { affectAll } from "./mark";
import { filesNamedByField, projectFilesNamedIn, withNamedFiles } from "./named-files";
import { changedTsconfigs } from "./tsconfigs";

const FIELD = "package.json#";

export function affectThroughSettingsFiles(search: AffectedSearch): void {
  const changesFor = createChangeFinder(search);
  for (const files of groupBy(search.candidates, ({ rules }) => rules).values()) {
    const { config, rules } = files[0];
    const affect = (test: RuleTest, patterns: readonly string[], naming: string) => {
      for (const change of changesFor(patterns, naming)) affectAll(change, files, test, "config");
    };
    const ofParser = parserSettingsFiles(config) ?? [];
    const { babelOptions } = config.languageOptions.parserOptions ?? {};
    if (ofParser.length > 0) affect(EVERY_RULE, ofParser, asJson(babelOptions));
    const ofResolvers = resolverSettings(config);
    if (ofResolvers.settingsFiles.length > 0) affect(RESOLVES_IMPORTS, ofResolvers.settingsFiles, ofResolvers.options);

    const settings = asJson(Object.entries(config.settings).filter(([key]) => !/^import(-x)?\//.test(key)));
    for (const [ruleId, { settingsFiles, options }] of rules) {
      if (settingsFiles) affect((_rule, id) => id === ruleId, settingsFiles, `${asJson(options)}\n${settings}`);
    }
  }
}

/** Gives a function that finds the changes to the files with some names, or that a text names. */
function createChangeFinder(search: AffectedSearch) {
  const { changes, folder, textOf } = search;
  // Tools look in a file's folder and those above it.
  const isInSight = (file: string) => isAtOrUnder(file, folder) || isAtOrUnder(folder, folderOf(file));
  const inSight = [...search.filesOfBothSides].filter(isInSight);
  const changesAmong = (files: string[]) => {
    const all = withNamedFiles(files, search);
    const hasTsconfig = [...all].some(isTsconfigName);
    return [...changes.filter(({ path }) => all.has(path)), ...(hasTsconfig ? changedTsconfigs(search) : [])];
  };

  const byPattern = remembering((pattern: string): FileChange[] => {
    if (pattern.endsWith("/")) {
      const isListed = ({ path }: FileChange) => isAtOrUnder(path, folder) && `/${path}`.includes(`/${pattern}`);
      return changes.filter((change) => change.status !== "modified" && isListed(change));
    }
    if (!pattern.startsWith(FIELD)) {
      const name = new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`);
      return changesAmong(inSight.filter((file) => name.test(nameOf(file))));
    }
    const fieldIn = (text: string | undefined) => asJson(fieldsOf(text)[pattern.slice(FIELD.length)]);
    const manifests = inSight.filter((file) => nameOf(file) === "package.json");
    // A list of dependencies names packages, and takes no settings from them.
    const naming = /dependencies$|#(bin|main|module|exports|imports|files|name|workspaces)$/i.test(pattern)
      ? []
      : manifests;
    return [
      ...changes.filter(({ path, before, after }) => manifests.includes(path) && fieldIn(before) !== fieldIn(after)),
      ...changesAmong(naming.flatMap((file) => filesNamedByField(fieldIn(textOf(file)), file, search))),
    ];
  });
  const byText = remembering((text: string) => changesAmong(projectFilesNamedIn(text, search)));
  return (patterns: readonly string[], naming: string) => new Set([...patterns.flatMap(byPattern), ...byText(naming)]);
}
