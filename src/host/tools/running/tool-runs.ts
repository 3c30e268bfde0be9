import path from "node:path";
import type { ToolSetup } from "../../../protocol/messages";
import { UserError } from "../../../shared/errors";
import { displayPath, fromRoot } from "../../../shared/projects";
import { groupBy } from "../../../shared/text";
import type { Adapter, ToolRun } from "../adapter";
import { existsBelow, findInstalled, findProject, type Installed } from "./installed";
import { noVerdict, reinstall, type Processes } from "./processes";

/** Windows takes 32,767 characters in a command, and other systems at least 262,144 with the environment. */
const MAX_ARGUMENTS_LENGTH = process.platform === "win32" ? 28_000 : 100_000;

export interface Context extends ToolSetup {
  processes: Processes;
  notices: Set<string>;
}

export interface Target {
  /** A real folder with a side's files, or a scratch folder. */
  root: string;
  /** From the root. */
  paths: readonly string[];
  /** Whether those are all the files that there are, so that the tool may find them by itself. */
  isWhole?: boolean;
  changed?: readonly string[];
  /** Whether other texts will be written into `root`. */
  isScratch?: boolean;
  /** What the tool remarks on another text than the new side's would only puzzle. */
  isQuiet?: boolean;
}

/** Sorts files by their projects, and has an adapter run its tool in each. */
export class ToolRuns {
  readonly #memory = new Map<string, string[]>();
  /** By root. */
  readonly #contents = new Map<string, object>();

  constructor(
    private readonly adapter: Adapter,
    private readonly context: Context,
  ) {}

  /** What `work` says of each file, by its path from the root. */
  async each<Result>(target: Target, work: (run: ToolRun) => Promise<Map<string, Result> | void>) {
    const { root, paths, isWhole } = target;
    const byFolder = groupBy(
      paths.map((name) => path.join(root, name)),
      (file) => path.dirname(file),
    );
    const byProject = groupBy(byFolder.keys(), (folder) => this.#projectOf(folder, target));
    const runs = [...byProject].flatMap(([cwd, folders]) => {
      const files = folders.flatMap((folder) => byFolder.get(folder)!);
      if (cwd === undefined) return [];
      return (isWhole || this.adapter.checksPrograms ? [files] : inChunks(files)).map((some) =>
        this.#run(target, cwd, some),
      );
    });
    const results = await Promise.all(runs.map(async (run) => ({ run, byFile: (await work(run)) ?? undefined })));
    return new Map(
      results.flatMap(({ run, byFile }) =>
        run.files.flatMap((file) => (byFile?.has(file) ? [[fromRoot(root, file), byFile.get(file)!] as const] : [])),
      ),
    );
  }

  /** Nothing for a folder outside the packages that use the tool. */
  #projectOf(folder: string, { root, isQuiet }: Target): string | undefined {
    const { adapter, context } = this;
    const project = adapter.checksPrograms ? root : findProject(adapter, folder, root);
    if (project) return project;
    // With no config, the tool has its defaults, in the outermost folder that it is installed for.
    const names = path.relative(root, folder).split(path.sep);
    const folders = [root, ...names.map((_, at) => path.join(root, ...names.slice(0, at + 1)))];
    const home = folders.find((at) => this.#findInstalled(at, root));
    if (home || !existsBelow(context.settings.root, path.join("node_modules", adapter.packageName)))
      return home ?? root;
    if (!isQuiet) context.notices.add(`${adapter.title} did not check files outside the packages that have it.`);
    return undefined;
  }

  #inCheckout(folder: string, root: string): string {
    return path.join(this.context.settings.root, path.relative(root, folder));
  }

  #findInstalled(folder: string, root: string): Installed | undefined {
    return findInstalled(this.adapter, this.#inCheckout(folder, root), this.context.env);
  }

  #run({ root, isWhole, changed, isScratch, isQuiet }: Target, cwd: string, files: string[]): ToolRun {
    if (isScratch || !this.#contents.has(root)) this.#contents.set(root, {});
    const { adapter, context } = this;
    const nameOf = (folder: string) => displayPath(this.#inCheckout(folder, root), context.runFolder);
    const asInCheckout = (text: string) => text.replaceAll(root, context.settings.root);
    const installedFor = (folder: string) => {
      const installed = this.#findInstalled(folder, root);
      if (installed) return installed;
      throw new UserError(
        `--tools needs the project's ${adapter.title} in ${nameOf(folder)}, and it is not installed.`,
        {
          remedy: reinstall(adapter),
        },
      );
    };
    return {
      root,
      cwd,
      files,
      targets: isWhole ? ["."] : files.map((file) => `./${fromRoot(cwd, file)}`),
      changed: changed?.map((name) => path.join(root, name)),
      contents: this.#contents.get(root)!,
      memory: this.#memory,
      async exec(args, elsewhere = { cwd, installedFor: cwd }) {
        const start = performance.now();
        const call = { args, cwd: elsewhere.cwd, fileCount: files.length };
        const output = await context.processes.exec(adapter, installedFor(elsewhere.installedFor), call);
        const took = Math.round(performance.now() - start);
        context.log(`${adapter.name} ${args.slice(0, 3).join(" ")} in ${elsewhere.cwd} took ${took} ms`);
        return output;
      },
      version: () => installedFor(cwd).version,
      failed: (output) =>
        noVerdict(adapter, { ...output, stdout: asInCheckout(output.stdout), stderr: asInCheckout(output.stderr) }),
      temporaryFolder: () => context.processes.temporaryFolder(),
      notify: (notice) => void (isQuiet || context.notices.add(asInCheckout(notice))),
    };
  }
}

function inChunks(files: string[]): string[][] {
  let length = 0;
  return [...groupBy(files, (file) => Math.floor((length += file.length + 3) / MAX_ARGUMENTS_LENGTH)).values()];
}
