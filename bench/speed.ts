// The figures of docs/performance.md. Needs the network once.
import { parseArgs } from "node:util";
import { affectedEdits, affectedReleases } from "./speed/affected";
import { daemonMemory, firstDaemonRuns, stagedEdits, wholeCommits, withAndWithoutPause } from "./speed/commits";
import { againstLinters, betweenScopes } from "./speed/peers";
import { scaling } from "./speed/scaling";

const PARTS = {
  staged: stagedEdits,
  pause: withAndWithoutPause,
  commit: wholeCommits,
  first: firstDaemonRuns,
  memory: daemonMemory,
  affected: affectedEdits,
  releases: affectedReleases,
  large: againstLinters,
  scopes: betweenScopes,
  scaling,
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { rounds: { type: "string" } } });
const rounds = Number(values.rounds ?? 15);
if (!(rounds >= 1) || positionals.some((name) => !(name in PARTS))) {
  throw new Error(`Usage: npm run bench -- [--rounds N] [${Object.keys(PARTS).join(" | ")}]...`);
}
for (const [name, run] of Object.entries(PARTS))
  if (positionals.length === 0 || positionals.includes(name)) run(rounds);
