// Builds dist/: one file for each module, such as src/host/config, and for each large library. A run loads what it uses.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { globSync } from "tinyglobby";
import { compactBundle } from "./compact-bundle";
import { withLazyImports } from "./lazy-imports";

const root = path.resolve(__dirname, "..");
const src = path.join(root, "src");
const dist = path.join(root, "dist");

/** Libraries that get a file of their own: they are large, or more than one bundle uses them. */
const VENDORED = [
  "@babel/parser",
  "@eslint-community/eslint-utils",
  "@eslint-community/regexpp",
  "@eslint/config-array",
  "@eslint/eslintrc",
  "@eslint/plugin-kit",
  "@typescript-eslint/scope-manager",
  "ajv",
  "diff",
  "enhanced-resolve",
  "eslint-scope",
  "eslint-visitor-keys",
  "espree",
  "esquery",
  "fastest-levenshtein",
  "get-tsconfig",
  "globals",
  "js-yaml",
  "levn",
  "minimatch",
  "simple-git",
  "string-width",
  "tinyglobby",
];

/** A module's file has its folder's name, but for these, which were released under another. */
const RELEASED_NAMES: Record<string, string> = {
  "entry/library": "index",
  "client/run": "check",
  "client/hosts": "host",
  "client/write-fixes": "write",
  "host/server": "service",
  "host/formatting": "prettier",
  "host/affected": "imports",
};

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  metafile: true,
  write: false,
  preserveSymlinks: true,
  logLevel: "warning",
};

const vendorFile = (name: string) => `vendor/${name.replace("@", "").replace("/", "-")}.js`;
const moduleOf = (file: string) => path.relative(src, file).split(path.sep).slice(0, 2).join("/");
const outputName = (module: string) => RELEASED_NAMES[module] ?? path.basename(module);

/** Whether a library's own import of `name` would get the copy that we ship, and not another version. */
function usesTopLevelCopy(name: string, directory: string): boolean {
  for (let at = directory; at.length > root.length; at = path.dirname(at)) {
    if (existsSync(path.join(at, "node_modules", name))) return false;
  }
  return true;
}

function linkVendors(toDist: string, self?: string): Plugin {
  return {
    name: "link-vendors",
    setup(bundler) {
      bundler.onResolve({ filter: /^[@a-z]/ }, ({ path: name, resolveDir }) =>
        VENDORED.includes(name) && name !== self && usesTopLevelCopy(name, resolveDir)
          ? { path: `${toDist}/${vendorFile(name)}`, external: true }
          : undefined,
      );
    },
  };
}

const linkModules: Plugin = {
  name: "link-modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path: request, importer, resolveDir }) => {
      const target = path.resolve(resolveDir, request);
      if (!importer.startsWith(src + path.sep) || !target.startsWith(src + path.sep)) return undefined;
      const module = moduleOf(target);
      if (module === moduleOf(importer)) return undefined;
      if (target === path.join(src, module)) return { path: `./${outputName(module)}.js`, external: true };
      return { errors: [{ text: `Import "${request}" through src/${module}/index.ts, or it is bundled twice.` }] };
    });
  },
};

/** @eslint/eslintrc loads two packages through a `require` of its own, which finds nothing where none is installed. */
const exposeEslintrcImports: Plugin = {
  name: "expose-eslintrc-imports",
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]eslintrc\.cjs$/ }, ({ path: file }) => ({
      contents: readFileSync(file, "utf8")
        .replaceAll('require$1("js-yaml")', 'require("js-yaml")')
        // We parse with our own espree, so this one is only a name.
        .replace('require$1("espree")', "{}")
        .replace('require$1.resolve("espree")', '"espree"'),
    }));
  },
};

function licenceNotices(inputs: string[]): string {
  const packages = new Set(inputs.flatMap((input) => input.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...packages].map((folder) => {
    const directory = path.join(root, folder);
    const { name, version, license } = JSON.parse(readFileSync(path.join(directory, "package.json"), "utf8"));
    const files = readdirSync(directory).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
    const texts = files.sort().map((file) => readFileSync(path.join(directory, file), "utf8").trim());
    return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n").replaceAll("\r\n", "\n");
  });
  return `${[...new Set(notices)].sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

async function main(): Promise<void> {
  // The types take seconds to build, so `npm run dist` does that, and they are kept here.
  const stale = existsSync(dist) ? readdirSync(dist).filter((name) => name !== "index.d.ts") : [];
  for (const name of stale) rmSync(path.join(dist, name), { recursive: true });
  const entries = globSync("*/*/index.ts", { cwd: src }).map((file) => path.dirname(file));
  const results = await Promise.all([
    build({
      ...common,
      entryPoints: entries.map((module) => ({ in: `src/${module}/index.ts`, out: outputName(module) })),
      outdir: dist,
      plugins: [linkModules, linkVendors(".")],
    }),
    ...VENDORED.map((name) =>
      build({
        ...common,
        stdin: { contents: `module.exports = require("${name}");`, resolveDir: root },
        outfile: path.join(dist, vendorFile(name)),
        plugins: [linkVendors("..", name), exposeEslintrcImports],
      }),
    ),
  ]);
  const [own, ...vendored] = results.map(({ outputFiles }) => outputFiles!);
  mkdirSync(path.join(dist, "vendor"), { recursive: true });
  for (const { path: file, text } of own) writeFileSync(file, compactBundle(withLazyImports(text)));
  for (const { path: file, text } of vendored.flat()) writeFileSync(file, compactBundle(text));
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile!.inputs));
  writeFileSync(path.join(dist, "LICENSES.txt"), licenceNotices(inputs));
  chmodSync(path.join(dist, "cli.js"), 0o755);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
