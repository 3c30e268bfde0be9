// The projects of the model test. Each source file and each setting has a bearing on the findings.
import { mkdirSync, symlinkSync } from "node:fs";
import { ASK_WORKER } from "../../host/view/readers";

const json = (value) => `${JSON.stringify(value)}\n`;

export const STEMS = ["src/a", "src/b", "src/c", "src/d/index", "src/d/e", "packages/lib/index", "packages/lib/f"];

/** A new text for a source file. With few choices of equal length, many edits leave its size as it was. */
export function randomSource({ pick, chance }, file) {
  const folder = file.slice(0, file.lastIndexOf("/"));
  const requests = {
    src: ["./a", "./b", "./c", "./d", "lib"],
    "src/d": ["./e", "../a", "../b", "lib"],
    "packages/lib": ["./f"],
  }[folder];
  return [
    `import { ${pick(["one", "two"])} as first } from "${pick(requests)}";`,
    chance(0.5) && `import { ${pick(["one", "two"])} as second } from "${pick([...requests, "dep"])}";\nsecond();`,
    // A circle of these overflows the stack of eslint-plugin-import.
    chance(0.3) && !/\/[ef]\./.test(file) && `export * from "${folder === "src" ? "./d" : requests[0]}";`,
    `export ${pick(["async", "/* */"])} function ${pick(["one", "two"])}() {`,
    `  return ${pick(['"x"', "'x'", "123"])};`,
    "}",
    `first()${pick([";", " "])}`,
    `export const equal = first() ${pick(["===", "== "])} null;\n`,
  ]
    .filter(Boolean)
    .join("\n");
}

const reporting = (message) =>
  `{ create: (context) => ({ Program: (node) => context.report({ node, message: String(${message}) }) }) }`;

/** By file, its text for any number. `null` is a file that is not there. */
const SHARED_SETTINGS = {
  "tools/level.cjs": (n) => `module.exports = ${n % 3};\n`,
  "tools/rule.cjs": (n) => `module.exports = ${reporting(`"rule ${n % 10}"`)};\n`,
  "tools/word.txt": (n) => `word ${n % 10}`,
  "tools/optional.cjs": (n) => (n % 2 === 0 ? null : `module.exports = ${n % 10};\n`),
  "node_modules/plugin/index.js": (n) => `module.exports = ${reporting(`"plugin ${n % 10}"`)};\n`,
  "node_modules/optional/index.js": (n) => (n % 2 === 0 ? null : `module.exports = ${n % 10};\n`),
  "node_modules/dep/index.js": (n) => `export function ${n % 2 === 0 ? "one" : "two"}() {}\n`,
  "package-lock.json": (n) => (n % 2 === 0 ? null : json({ lockfileVersion: 3, version: `${n}` })),
};

const LOCAL_RULES = `
const fs = require("node:fs");
function optional(name) {
  try {
    return require(name);
  } catch {
    return "none";
  }
}
const found = [optional("./optional.cjs"), optional("optional"), process.env.MODEL_FLAVOUR];
let word;
exports.rules = {
  local: require("./rule.cjs"),
  installed: require("plugin"),
  found: ${reporting(`[found, (word ??= fs.readFileSync(__dirname + "/word.txt"))]`)},
};
`;

const ownRules = (n) => `"own/local": 1, "own/installed": 1, "own/found": 1, eqeqeq: level, semi: ${n % 3}`;

const importRules = (prefix) =>
  ["named", "no-unresolved", "no-cycle", "export"].map((name) => `"${prefix}/${name}": 2`).join(", ");

const TYPED_RULES = `"ts/no-floating-promises": 2, "ts/no-unsafe-call": 2, "ts/no-unnecessary-condition": 2`;

const FLAT_IMPORTS = `
import level from "./tools/level.cjs";
import own from "./tools/plugin.cjs";`;

const NESTED_FLAT_CONFIG = {
  "src/d/eslint.config.mjs": (n) => (n % 2 === 0 ? null : `export default [{ rules: { quotes: ${n % 3} } }];\n`),
};

const compilerOptions = (n) => ({
  strict: n % 2 === 0,
  lib: ["es5", "es2015.promise"],
  types: [],
  module: "esnext",
  moduleResolution: "bundler",
});

const TYPED_SETTINGS = {
  "tsconfig.base.json": (n) => json({ compilerOptions: compilerOptions(n) }),
  "node_modules/dep/index.d.ts": (n) => `export function one(): ${n % 2 === 0 ? "Promise<1>" : "undefined "};\n`,
};

/** Each keeps what it has learnt for as long as it is loaded. */
const UNKNOWN_PLUGIN = `
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const known = new Map();
const kept = (key, find) => (known.has(key) || known.set(key, find()), known.get(key));
const sources = () => fs.readdirSync("src").filter((name) => name.endsWith(".js")).map((name) => "src/" + name);
const startWorker = () => require("./ask-worker.js")(
  '((text) => () => (text ??= require("node:fs").readFileSync("tools/worker.txt", "utf8")))()',
);
let files = 0;
exports.rules = {
  fs: ${reporting(`kept("fs", () => ["tools/fs.txt", ...sources()].map((file) => fs.readFileSync(file)))`)},
  worker: ${reporting(`kept("worker", startWorker)()`)},
  child: ${reporting(`kept("child", () => execSync("cat tools/child.txt; cat src/*.js; true"))`)},
  state: ${reporting(`[++files, kept("first", () => context.sourceCode.text)]`)},
};
`;

const UNKNOWN_RULES = ["fs", "worker", "child", "state"];

export const SETUPS = {
  "eslint-plugin-import and eslint-plugin-prettier": {
    extension: "js",
    packages: ["eslint", "eslint-plugin-import", "eslint-import-resolver-node", "eslint-plugin-prettier", "prettier"],
    settings: {
      ...NESTED_FLAT_CONFIG,
      ".prettierrc": (n) => (n % 3 === 0 ? null : json({ singleQuote: n % 3 === 1 })),
      ".editorconfig": (n) => (n % 2 === 0 ? null : `[*]\nindent_size = ${1 + (n % 8)}\n`),
      ".prettierignore": (n) => (n % 2 === 0 ? null : "src/*.js\n"),
      "eslint.config.mjs": (n) => `${FLAT_IMPORTS}
        import imports from "eslint-plugin-import";
        import prettier from "eslint-plugin-prettier";
        export default [{ ignores: ["tools", "**/*.mjs"] }, {
          plugins: { own, import: imports, prettier },
          rules: { ${ownRules(n)}, ${importRules("import")}, "prettier/prettier": 2 },
        }];`,
    },
  },
  projectService: {
    extension: "ts",
    packages: ["eslint", "typescript", "typescript-eslint"],
    settings: {
      ...TYPED_SETTINGS,
      "tsconfig.json": (n) =>
        json({ extends: "./tsconfig.base.json", include: ["src", "packages"], exclude: n % 3 ? ["src/c.ts"] : [] }),
      "eslint.config.mjs": (n) => `${FLAT_IMPORTS}
        import ts from "typescript-eslint";
        export default [{ ignores: ["tools", "*.mjs"] }, {
          files: ["**/*.ts"],
          plugins: { own, ts: ts.plugin },
          languageOptions: { parser: ts.parser, parserOptions: { projectService: true } },
          rules: { ${ownRules(n)}, ${TYPED_RULES} },
        }];`,
    },
  },
  "project with references, import-x with the TypeScript resolver, and a config through jiti": {
    extension: "ts",
    packages: [
      ...["eslint", "typescript", "typescript-eslint", "jiti"],
      ...["eslint-plugin-import-x", "eslint-import-resolver-typescript"],
    ],
    settings: {
      ...TYPED_SETTINGS,
      "tsconfig.json": (n) =>
        json({
          extends: "./tsconfig.base.json",
          compilerOptions: { paths: n % 2 === 0 ? {} : { dep: ["./src/a.ts"] } },
          include: ["src"],
          references: [{ path: "packages/lib" }],
        }),
      "packages/lib/tsconfig.json": (n) => json({ compilerOptions: { ...compilerOptions(n), composite: true } }),
      "tools/ignored.ts": (n) => `export const ignored: string[] = ["src/${n % 2 === 0 ? "z" : "b"}.ts"];\n`,
      "eslint.config.ts": (n) => `${FLAT_IMPORTS}
        import ts from "typescript-eslint";
        import imports from "eslint-plugin-import-x";
        import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
        import { ignored } from "./tools/ignored";
        export default [{ ignores: ["tools", "*.ts", ...ignored] }, {
          files: ["**/*.ts"],
          plugins: { own, ts: ts.plugin, "import-x": imports },
          languageOptions: { parser: ts.parser, parserOptions: { project: ["tsconfig.json", "packages/*/tsconfig.json"] } },
          settings: { "import-x/extensions": [".ts"], "import-x/resolver-next": [createTypeScriptImportResolver()] },
          rules: { ${ownRules(n)}, ${TYPED_RULES}, ${importRules("import-x")} },
        }];`,
    },
  },
  ".eslintrc with no-unused-modules": {
    extension: "js",
    packages: ["esutils"],
    copies: [["eslint-v8", "eslint"], "eslint-plugin-import"],
    files: { "node_modules/eslint-plugin-own/index.js": `module.exports = require("../../tools/plugin.cjs");\n` },
    settings: {
      ".eslintignore": (n) => (n % 2 === 0 ? null : "src/b.js\n"),
      "src/d/.eslintrc.json": (n) => (n % 2 === 0 ? null : json({ rules: { quotes: n % 3 } })),
      ".eslintrc.cjs": (n) => `
        const level = require("./tools/level.cjs");
        module.exports = {
          root: true,
          ignorePatterns: ["tools"],
          parserOptions: { ecmaVersion: 2022, sourceType: "module" },
          plugins: ["own", "import"],
          rules: { ${ownRules(n)}, ${importRules("import")}, "import/no-unused-modules": [2, { unusedExports: true }] },
        };`,
    },
  },
  "unknown plugins that keep state, or read through node:fs, a worker or a child process": {
    extension: "js",
    packages: [],
    drawsConfig: true,
    files: { "node_modules/unknown/index.js": UNKNOWN_PLUGIN, "node_modules/unknown/ask-worker.js": ASK_WORKER },
    settings: {
      ...Object.fromEntries(["fs", "worker", "child"].map((name) => [`tools/${name}.txt`, (n) => `${name} ${n % 10}`])),
      "eslint.config.mjs": (n) => `${FLAT_IMPORTS}
        import unknown from "unknown";
        export default [{ ignores: ["tools", "*.mjs"] }, {
          plugins: { own, unknown },
          rules: { ${ownRules(n)}, ${UNKNOWN_RULES.map((name, bit) => `"unknown/${name}": ${(n >> bit) & 1 ? 0 : 1}`)} },
        }];`,
    },
  },
};

export const settingsOf = (setup) => ({ ...SHARED_SETTINGS, ...setup.settings });

export function fillProject(repo, setup, random) {
  const { extension, packages, files } = setup;
  for (const name of packages) repo.link(name);
  // Through a link, a plugin would find our ESLint, and ESLint 8 would lie in a folder of another name.
  for (const name of setup.copies ?? []) repo.copy(...[name].flat());
  const sources = STEMS.map((stem) => `${stem}.${extension}`).map((file) => [file, randomSource(random, file)]);
  const numberFor = (file) => (setup.drawsConfig && file === "eslint.config.mjs" ? random.below(16) : 0);
  const settings = Object.entries(settingsOf(setup)).map(([file, textFor]) => [file, textFor(numberFor(file))]);
  repo.write({
    "package.json": json({ name: "model", workspaces: ["packages/*"] }),
    "packages/lib/package.json": json({ name: "lib", main: `index.${extension}` }),
    "tools/plugin.cjs": LOCAL_RULES,
    ...files,
    ...Object.fromEntries([...sources, ...settings].filter(([, text]) => text !== null)),
  });
  mkdirSync(repo.path("node_modules"), { recursive: true });
  symlinkSync(repo.path("packages/lib"), repo.path("node_modules/lib"), "junction");
  repo.git("add", "--all");
  repo.commit();
  repo.commit();
}
