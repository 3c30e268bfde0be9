import { realpathSync } from "node:fs";
import { describeDaemons, stopDaemons } from "../../client/daemon";
import { findRepository } from "../../client/git";
import { didYouMean, UserError } from "../../shared/errors";

/** Returns what to tell the user. Outside a repository, the daemons are those of the working folder. */
export async function daemonCommand(name: string | undefined): Promise<string> {
  const actions = new Map([
    ["status", describeDaemons],
    ["stop", stopDaemons],
  ]);
  const action = actions.get(name ?? "");
  if (!action) {
    const problem =
      name === undefined
        ? "`hunklint daemon` needs to be told what to do."
        : `There is no command "daemon ${name}".${didYouMean(name, actions.keys())}`;
    throw new UserError(problem, {
      remedy: "Run `hunklint daemon status` or `hunklint daemon stop`. A run with --daemon starts one.",
    });
  }
  const { env } = process;
  const cwd = realpathSync.native(".");
  return action((await findRepository({ cwd, env }))?.root ?? cwd, env);
}
