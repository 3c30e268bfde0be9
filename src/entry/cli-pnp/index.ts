// The hook script starts the command through this file under Yarn Plug'n'Play, having preloaded only `.pnp.cjs`.
// It sets up the rest as `yarn run` would, without the time that Yarn takes to start.
import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { registerModuleHooks } from "../../shared/module-hooks";

const runtime = process.execArgv[process.execArgv.indexOf("--require") + 1];
const moduleLoader = path.join(path.dirname(runtime), ".pnp.loader.mjs");
const nodeOptions = [process.env.NODE_OPTIONS ?? "", `--require ${JSON.stringify(runtime)}`];
if (existsSync(moduleLoader)) {
  const url = pathToFileURL(moduleLoader).href;
  registerModuleHooks(url);
  nodeOptions.push(`--experimental-loader ${url}`);
}
process.env.NODE_OPTIONS = nodeOptions.join(" ").trim();
// A forked process would inherit the script's `--eval`, and run the command again.
process.execArgv = [];
require("../cli");
