import { readFileSync } from "node:fs";
import path from "node:path";
import type { ResolvedConfig } from "../../lint/engine";
import type { AffectedAnswer, AffectedQuestion } from "../../protocol/messages";
import { once, remembering, Resolver } from "../../shared/import-scan";
import { fromRoot } from "../../shared/projects";
import { decodeSource, groupBy } from "../../shared/text";
import type { ConfigLoader } from "../config";
import { CoveredFile } from "./covered-file";
import { RuleLister } from "./file-rules";
import { affectThroughImports } from "./graph/affect";
import { buildImportGraph } from "./graph/build-graph";
import type { AffectedSearch } from "./search";
import { affectThroughSettings } from "./settings/affect";
import { affectThroughTypes } from "./types/affect";
import { affectUnknownReaders } from "./unknown-readers";

interface Context extends Pick<AffectedSearch, "root" | "view"> {
  configs: Pick<ConfigLoader, "configFor" | "isDefault">;
}

/** Which of a project's files can have other findings because other files changed. The host shows the new side. */
export async function findAffected(question: AffectedQuestion, context: Context): Promise<AffectedAnswer> {
  const { root, view } = context;
  const { changes, realPaths } = question;
  const textOf = remembering((file: string) => readText(path.join(root, file)));
  const candidates = await coveredFiles(question, context, textOf);
  const filesOfBothSides = new Set([...question.files, ...changes.map(({ path }) => path)]);
  // A host runs in its project's folder.
  const folder = fromRoot(root, process.cwd());
  const search: AffectedSearch = {
    root,
    folder,
    view,
    changes,
    candidates,
    realPaths,
    filesOfBothSides,
    textOf,
    files: new Set(question.files),
    resolver: once(() => new Resolver({ root, files: filesOfBothSides, textOf, projectFolder: folder })),
    graph: once(() => view.withoutKeeping(async () => buildImportGraph(search))),
  };
  if (candidates.length > 0) {
    await view.withoutKeeping(() => affectThroughSettings(search));
    await affectThroughTypes(search);
    await affectThroughImports(search);
    await affectUnknownReaders(search);
  }

  const changed = new Set(changes.map(({ path }) => path));
  const costly = candidates.flatMap((file) => (changed.has(file.path) ? [] : file.costlyRules));
  return {
    files: candidates.flatMap((candidate) => candidate.toAnswer() ?? []),
    costlyRules: [...groupBy(costly, (ruleId) => ruleId)].map(([ruleId, { length }]) => ({ ruleId, files: length })),
  };
}

async function coveredFiles(question: AffectedQuestion, context: Context, textOf: AffectedSearch["textOf"]) {
  const { root, configs, view } = context;
  const covered = new Map<string, ResolvedConfig>();
  for (const file of question.candidates) {
    const config = await configs.configFor(path.join(root, file));
    // The default config's rules read only their own file, and come with hunklint.
    if (config && !configs.isDefault(config)) covered.set(file, config);
  }
  await view.withoutKeeping(async () => [...covered.keys()].map(textOf));
  const lister = new RuleLister(question.skipsWarnings);
  // The source that counts is the one that was loaded, whatever side is shown.
  await view.loadingConfig(async () => [...new Set(covered.values())].map(lister.configured));
  return [...covered].map(([file, config]) => {
    const text = textOf(file);
    return new CoveredFile(file, config, lister.rulesOf(text, path.join(root, file), config), text);
  });
}

function readText(file: string): string {
  try {
    return decodeSource(readFileSync(file)).text;
  } catch {
    return "";
  }
}
