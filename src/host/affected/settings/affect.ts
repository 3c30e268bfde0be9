// Files that nothing imports and that still decide findings: configs, lockfiles, tsconfigs and package.json.
import type { FileChange } from "../../../protocol/messages";
import { isAtOrUnder, nameOf, PROSE_OR_IMAGE } from "../../../shared/import-scan";
import { EVERY_RULE, READS_OTHER_FILES, type RuleTest } from "../file-rules";
import type { AffectedSearch } from "../search";
import { ConfigInputs } from "./config-inputs";
import { affectAll, candidatesBelow } from "./mark";
import { affectThroughInstall, affectThroughManifest, folderInstalledBy } from "./packages";
import { affectThroughSettingsFiles } from "./settings-files";
import { affectThroughSuppressions } from "./suppressions";
import { changedTsconfigs } from "./tsconfigs";

const ESLINT_CONFIG = /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.\w+)?|\.eslintignore)$/;

const READS_MORE_THAN_ITS_FILE: RuleTest = ({ reads, settingsFiles }) => reads !== "own-file" || !!settingsFiles;

export async function affectThroughSettings(search: AffectedSearch): Promise<void> {
  const { candidates } = search;
  const configInputs = new ConfigInputs(search);
  for (const change of search.changes) {
    const name = nameOf(change.path);
    const installed = folderInstalledBy(change.path);
    if (name === "eslint-suppressions.json") affectThroughSuppressions(change, search);
    else if (name === "package.json") await affectThroughManifest(change, search, configInputs);
    else if (configInputs.has(change)) affectAll(change, candidates, EVERY_RULE, "config");
    else if (ESLINT_CONFIG.test(name)) affectAll(change, candidatesBelow(change, search), EVERY_RULE, "config");
    if (installed !== undefined) await affectThroughInstall(change, installed, search);
    if (change.isLink || search.realPaths.has(change.path)) affectThroughLink(change, search);
  }
  for (const change of changedTsconfigs(search)) {
    // A parser that builds types takes its globals from the tsconfig too, which any rule can see.
    for (const file of candidates) affectAll(change, [file], file.isTyped ? EVERY_RULE : READS_OTHER_FILES);
  }
  affectThroughSettingsFiles(search);
}

/** ESLint lints a linked file as one of its own. What a changed link or submodule held before is not known. */
function affectThroughLink(change: FileChange, { candidates }: AffectedSearch): void {
  const linked = candidates.filter(({ path }) => isAtOrUnder(path, change.path));
  affectAll(change, linked, EVERY_RULE, "link");
  if (!change.isLink) return;
  const mayRead: RuleTest = ({ reads }) => reads === "anything" || reads === "imports";
  affectAll(change, candidates, PROSE_OR_IMAGE.test(change.path) ? mayRead : READS_MORE_THAN_ITS_FILE);
}
