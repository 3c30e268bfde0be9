// Whose cache an answer may end up in is told from the call stack.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { packageOf, type InstalledPackage } from "./packages";

export type Caller =
  | { kind: "module-loader" | "hunklint" }
  | { kind: "project"; /** Absent for the project's own code. */ from?: InstalledPackage };

/** A stack costs by its length, and most callers are near the top. */
const [SHORT_STACK, LONG_STACK] = [6, 100];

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
  return from?.known?.role === "go-between" && !from.known.keepsState ? undefined : { kind: "project", from };
}

function callerAt(site: NodeJS.CallSite): Caller | undefined {
  const name = site.getFileName() ?? "";
  if (!callersByFile.has(name)) callersByFile.set(name, callerIn(fileOf(site)));
  return callersByFile.get(name);
}

export function findCaller(): Caller {
  for (const limit of [SHORT_STACK, LONG_STACK]) {
    for (const site of callSites(limit)) {
      const caller = callerAt(site);
      if (caller) return caller;
    }
  }
  return { kind: "project" };
}

/** Every package that the answer passes through, the nearest first. Any of them may keep it. */
export function findCallingPackages(): InstalledPackage[] {
  const callers = callSites(LONG_STACK).map(callerAt);
  return [...new Set(callers.flatMap((caller) => (caller?.kind === "project" && caller.from) || []))];
}
