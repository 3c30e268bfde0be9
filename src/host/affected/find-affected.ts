import path from "node:path";
import type { ResolvedConfig } from "../../lint/engine";
import type { AffectedAnswer, AffectedQuestion } from "../../protocol/messages";
import type { ConfigLoader } from "../config";
import { CoveredFile } from "./candidate";
import { affectThroughImports } from "./graph/affect";
import { ImportGraph } from "./graph/import-graph";
import type { AffectedSearch, ReadRecorder } from "./project";
import { affectThroughSettings } from "./settings/affect";
import { readText } from "./sources";
import { affectThroughTypes } from "./types/affect";

interface Context {
  root: string;
  configs: Pick<ConfigLoader, "configFor" | "isDefault">;
  view: ReadRecorder;
}

/** Which of a project's files can have other findings because other files changed. The host shows the new side. */
export async function findAffected(question: AffectedQuestion, context: Context): Promise<AffectedAnswer> {
  const { root, view } = context;
  const { changes } = question;
  const candidates = await coveredFiles(question.candidates, context);
  if (candidates.length === 0) return [];

  let graph: Promise<ImportGraph> | undefined;
  const buildGraph = async () => {
    return new ImportGraph(project);
  };
  const project: AffectedSearch = {
    root,
    view,
    changes,
    candidates,
    files: new Set(question.files),
    graph: () => (graph ??= view.withoutKeeping(buildGraph)),
  };
  await affectThroughSettings(project);
  await affectThroughTypes(project);
  await affectThroughImports(project);
  return candidates.flatMap((candidate) => candidate.toAnswer() ?? []);
}

async function coveredFiles(files: readonly string[], { root, configs, view }: Context): Promise<CoveredFile[]> {
  const covered = new Map<string, ResolvedConfig>();
  for (const file of files) {
    const config = await configs.configFor(path.join(root, file));
    // The default config's rules read only their own file, and come with hunklint.
    if (config && !configs.isDefault(config)) covered.set(file, config);
  }
  return view.withoutKeeping(async () =>
    [...covered].map(([file, config]) => new CoveredFile(file, config, readText(root, file))),
  );
}
