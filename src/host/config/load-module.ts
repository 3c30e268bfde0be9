import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf, UserError } from "../../shared/errors";
import { hasModuleHooks } from "../../shared/module-hooks";
import { importModule } from "../../shared/modules";
import { resolveFrom } from "./installed-eslint";
import { isDictionary } from "./values";

interface Jiti {
  createJiti?(from: string, options: object): { import(file: string): Promise<unknown> };
}

const codeOf = (thrown: unknown) => (thrown as { code?: unknown } | null | undefined)?.code;

/** The default export of an ES module, or of CommonJS that was compiled from one. */
function defaultExport(exported: unknown): unknown {
  if (!isDictionary(exported)) return exported;
  const isModule = exported.__esModule === true || Reflect.get(exported, Symbol.toStringTag) === "Module";
  return isModule ? defaultExport(exported.default) : exported;
}

export function requireDefault(file: string): unknown {
  return defaultExport(createRequire(file)(file));
}

const importDefault = async (url: string) => defaultExport(await importModule(url));

/** Node's remarks on how it loads a module say nothing to someone who only wrote a config. */
async function withoutLoaderWarnings<Result>(load: () => Promise<Result>): Promise<Result> {
  const { emitWarning } = process;
  process.emitWarning = (...args: unknown[]) => {
    const isRemark = args[1] === "ExperimentalWarning" || codeOf(args[1]) === "MODULE_TYPELESS_PACKAGE_JSON";
    if (!isRemark) Reflect.apply(emitWarning, process, args);
  };
  try {
    return await load();
  } finally {
    process.emitWarning = emitWarning;
  }
}

async function loadWithNode(file: string): Promise<unknown> {
  const url = pathToFileURL(file).href;
  // `require` skips the hooks that resolve imports, such as those of Yarn Plug'n'Play.
  if (process.versions.pnp || hasModuleHooks()) return importDefault(url);
  try {
    // `require` reads a graph of ES modules without a turn of the event loop for each file.
    return requireDefault(file);
  } catch (error) {
    if (codeOf(error) !== "ERR_REQUIRE_ASYNC_MODULE" && codeOf(error) !== "ERR_REQUIRE_ESM") throw error;
    return importDefault(url);
  }
}

async function loadTypeScript(file: string, jitiFolders: string[]): Promise<unknown> {
  const jitiFile = jitiFolders.map((folder) => resolveFrom(folder, "jiti")).find(Boolean);
  const { createJiti } = jitiFile ? (createRequire(file)(jitiFile) as Jiti) : {};
  if (createJiti) return defaultExport(await createJiti(file, { moduleCache: false }).import(file));
  if (Reflect.get(process.features, "typescript")) return loadWithNode(file);
  throw new UserError(`Cannot load ${file}: Node ${process.versions.node} does not run TypeScript files.`, {
    remedy: "Run `npm install --save-dev jiti` (version 2 or later), or use Node 22.18 or later.",
  });
}

// One at a time: Node refuses to `require` a module that an `import()` is still loading for another config.
let lastLoad: Promise<unknown> = Promise.resolve();

/** What a config file exports. A TypeScript one goes through the `jiti` beside it, or else in one of `folders`. */
export function loadConfigModule(file: string, folders: string[]): Promise<unknown> {
  const load = () =>
    /\.[cm]?ts$/.test(file) ? loadTypeScript(file, [path.dirname(file), ...folders]) : loadWithNode(file);
  const loading = lastLoad.then(() => withoutLoaderWarnings(load));
  lastLoad = loading.catch(() => undefined);
  return loading;
}

function missingPackage(thrown: unknown): string | undefined {
  const name = /Cannot find (?:module|package) '((?:@[\w.-]+\/)?\w[\w.-]*)['/]/.exec(messageOf(thrown))?.[1];
  return String(codeOf(thrown)).endsWith("MODULE_NOT_FOUND") ? name : undefined;
}

export function notInstalled(subject: string, packageName: string, cause: unknown): UserError {
  return new UserError(`Cannot load ${subject}: it needs the package "${packageName}", which is not installed.`, {
    remedy: `Install the project's dependencies first (\`npm ci\`), or add it: \`npm install --save-dev ${packageName}\`.`,
    cause,
  });
}

/** The error for a file of the user's that threw while it was loaded. */
export function loadFailure(subject: string, cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  const packageName = missingPackage(cause);
  if (packageName !== undefined) return notInstalled(subject, packageName, cause);
  const reason = messageOf(cause).replace(/\nRequire stack:[^]*/, "");
  return new UserError(`Cannot load ${subject}: ${reason.trim()}`, {
    remedy: "Correct that file. --debug shows where the error was thrown.",
    cause,
  });
}
