import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { ownDaemons } from "../../support/daemon";
import { createHookedRepo } from "../hook/support";

/**
 * A repository whose hook uses a daemon. Its config and its rule write each load and each lint to a diary outside it.
 * The rule spins for as long as the file `stall` beside the diary is not empty and the text asks for that.
 */
export function createSpiedRepo(t, files = {}, options = ["--scope", "introduced"]) {
  const daemons = ownDaemons(t);
  const [diary, stall] = ["diary", "stall"].map((name) => path.join(daemons.folder, name));
  const note = (line) => `require("node:fs").appendFileSync(${JSON.stringify(diary)}, ${line} + "\\n");`;
  const config = (line = "", afterStall = "") => `${note('"config"')}
    ${line}
    const spy = { create: ({ filename, sourceCode, report }) => ({ Program(node) {
      ${note('require("node:path").basename(filename)')}
      // Through a descriptor, which the daemon does not count as an input.
      const signal = sourceCode.text.includes("stall") && require("node:fs").openSync(${JSON.stringify(stall)}, "a");
      while (signal && require("node:fs").fstatSync(signal).size > 0);
      ${afterStall}
    } }) };
    module.exports = [{ ignores: ["*.cjs"] }, {
      plugins: { own: { rules: { spy } } },
      settings: { hunklint: { reads: { "own/*": "own-file" } } },
      rules: { "own/spy": 2, semi: 2, "no-debugger": require("./level.cjs") },
    }];`;
  const repo = createHookedRepo(t);
  repo.commit({ "eslint.config.cjs": config(), "level.cjs": "module.exports = 2;\n", ...files });
  const hook = repo.read(".git/hooks/pre-commit");
  repo.write({ ".git/hooks/pre-commit": hook.replace(/\n$/, ` ${options.join(" ")} --daemon --debug\n`) });
  return {
    ...daemons,
    repo,
    config,
    note,
    stall,
    commit: () => repo.tryCommit([], { env: daemons.env }),
    settled: () => daemons.settled(repo),
    peekAtDiary: () => (existsSync(diary) ? readFileSync(diary, "utf8").trim().split("\n") : []),
    /** The lines since the last call. */
    takeDiary() {
      const lines = existsSync(diary) ? readFileSync(diary, "utf8").trim().split("\n") : [];
      rmSync(diary, { force: true });
      return lines;
    },
  };
}
