// Whose cache an answer may end up in is told from the call stack.
import path from "node:path";
import { fileURLToPath } from "node:url";

export type Caller =
  | { kind: "module-loader" | "hunklint" }
  | { kind: "project"; /** The folder and the name of the installed package, if it is in one. */ from?: Package };

export interface Package {
  folder: string;
  name: string;
}

/** These hand on what they read, and keep none of it. TypeScript keeps it for whoever made the program. */
const GO_BETWEENS = new Set([
  ...["resolve", "graceful-fs", "eslint-import-resolver-node", "eslint-module-utils", "typescript"],
  ...["eslint", "@eslint/eslintrc", "tinyglobby", "fdir"],
]);

export function packageOf(file: string): Package | undefined {
  const match = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file);
  return match ? { folder: match[0], name: match[1].replace("\\", "/") } : undefined;
}

export function callSites(limit: number): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Error.prepareStackTrace = (_error, sites) => sites;
  Error.stackTraceLimit = limit;
  Error.captureStackTrace(holder, callSites);
  const sites = holder.stack!;
  Error.prepareStackTrace = prepareStackTrace;
  Error.stackTraceLimit = stackTraceLimit;
  return sites;
}

export function fileOf(site: NodeJS.CallSite): string {
  const name = site.getFileName() ?? "";
  return name.startsWith("file:") ? fileURLToPath(name) : name;
}

const callersByFile = new Map<string, Caller | undefined>();

/** Nothing for code that only passes a call on. */
function callerIn(file: string): Caller | undefined {
  if (file.startsWith("node:internal/modules/")) return { kind: "module-loader" };
  if (file === "" || file === __filename || file.startsWith("node:") || /\.pnp\.c?js$/.test(file)) return undefined;
  if (file.startsWith(__dirname + path.sep)) return { kind: "hunklint" };
  const from = packageOf(file);
  return from && GO_BETWEENS.has(from.name) ? undefined : { kind: "project", from };
}

export function findCaller(): Caller {
  // A stack costs by its length, and most callers are near the top.
  for (const limit of [6, 50]) {
    for (const site of callSites(limit)) {
      const name = site.getFileName() ?? "";
      if (!callersByFile.has(name)) callersByFile.set(name, callerIn(fileOf(site)));
      const caller = callersByFile.get(name);
      if (caller) return caller;
    }
  }
  return { kind: "project" };
}
