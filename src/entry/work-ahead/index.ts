// What a daemon starts when the user has staged something: the last commit's run once more, with nothing written and
// nothing printed. Its only effect is that the daemons remember the results of its jobs.
import { statSync } from "node:fs";
import path from "node:path";
import { json } from "node:stream/consumers";
import { lowerPriority, type AheadOrder, type StagedRun } from "../../client/daemon";
import { lintChange, type PipelineOptions } from "../../client/pipeline";
import { prepareProcess } from "../../shared/modules";

/** By then the user has committed, or the change is too large to be worth it. */
const MAX_MS = 180_000;

function optionsAhead({ options, cwd }: StagedRun, order: AheadOrder): PipelineOptions {
  // With an earlier run's environment, this one might replace the daemon that has just done the work.
  const [{ env: envThen }] = order.watch.runs;
  const { paths = [], ...rest } = options as PipelineOptions;
  // `git commit --all` names an index of its own, which is gone.
  const env = { ...envThen, ...(envThen.GIT_INDEX_FILE && { GIT_INDEX_FILE: path.join(order.watch.gitDir, "index") }) };
  const isFolder = (name: string) => statSync(path.resolve(cwd, name), { throwIfNoEntry: false })?.isDirectory();
  return {
    ...rest,
    cwd,
    env,
    git: { env: { ...env, GIT_NO_LAZY_FETCH: "1" } },
    // A hook manager names the files of one commit.
    paths: paths.every(isFolder) ? paths : [],
    // Other processes keep no results, and nothing keeps them from running staged code.
    ...{ tools: undefined, concurrency: undefined },
    ahead: order,
  };
}

async function workAhead(): Promise<void> {
  const order = (await json(process.stdin)) as AheadOrder;
  for (const run of order.watch.runs) await lintChange(optionsAhead(run, order));
}

lowerPriority({ withOwnThread: true });
prepareProcess();
setTimeout(() => process.exit(1), MAX_MS);
// Whatever stops it, the commit meets that again and reports it.
void workAhead().finally(() => process.exit(0));
