// Follows docs/writing-rules.md as a reader would, in a project that has installed hunklint and nothing else.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { createRepo, PROJECT_ROOT } from "../../support/repo";

const page = readFileSync(path.join(PROJECT_ROOT, "docs/writing-rules.md"), "utf8");
const blocks = [...page.matchAll(/^```(\w+)\n(.*)\n([^]*?)^```$/gm)].map(([, language, firstLine, body]) => ({
  language,
  firstLine,
  body,
}));

function createProject(t) {
  const project = createRepo(t);
  for (const name of ["package.json", "dist"]) {
    cpSync(path.join(PROJECT_ROOT, name), project.path("node_modules/hunklint", name), { recursive: true });
  }
  return project;
}

const writeBlock = (project, { firstLine, body }) => project.write({ [firstLine.replace("// ", "")]: body });
const withoutTimes = (text) => text.replace(/ *\d+\.\d{3}\b/g, " TIME").trim();

for (const type of ["commonjs", "module"])
  test(`in a ${type} package, each command on the page prints what the page shows`, (t) => {
    const project = createProject(t);
    project.write({ "package.json": JSON.stringify({ type }) });
    const statuses = [];
    for (const block of blocks) {
      if (block.language !== "console") {
        if (block.language === "js") writeBlock(project, block);
        continue;
      }
      const command = block.firstLine
        .replace("$ ", "")
        .replace("npx hunklint", "node node_modules/hunklint/dist/cli.js");
      const { status, stdout, stderr } = project.run("sh", ["-c", command]);
      statuses.push(status);
      if (block.body) assert.equal(withoutTimes(stdout + stderr), withoutTimes(block.body));
      else assert.match(stdout, /\bpass 4\b/);
    }
    assert.deepEqual(statuses, [1, 0, 1]);
  });

const USER_OF_THE_LIBRARY = `
  import { builtinRules, defineRule, lintChange, Linter, RuleTester, SourceCode, type RuleModule } from "hunklint";
  import rule from "./rules/max-arguments";

  const rules: RuleModule[] = [rule, builtinRules.get("semi")!];
  const linter = new Linter();
  const config = [{ plugins: { local: { rules: { rule } } }, rules: { "local/rule": ["error", { max: 1 }] } }];
  const line: number = linter.verify("f(1, 2)", config, "a.js")[0].line;
  const output: string = linter.verifyAndFix("a", { rules: { semi: 2 } }).output;
  const isSource: boolean = linter.getSourceCode() instanceof SourceCode;
  lintChange({ staged: true }).then(({ files }) => files[0]?.findings[0].ruleId);
  new RuleTester().run("rule", rule, { valid: ["a"], invalid: [{ code: "f(1)", options: [{ max: 0 }], errors: 1 }] });

  defineRule({
    meta: { messages: { found: "Found." }, defaultOptions: [{ max: 1 }] },
    create: (context) => ({
      "JSXAttribute:exit": (node) => context.report({ node: node.name, messageId: "found" }),
      Identifier(node) {
        // @ts-expect-error: no such message
        context.report({ node, messageId: "fuond" });
        // @ts-expect-error: no such option
        context.options[0].min;
        // @ts-expect-error: an identifier has no callee
        node.callee;
      },
    }),
  });`;

const IN_ESLINT_CONFIG = `
  import type { Linter } from "eslint";
  import type { Linter as Linter9 } from "eslint-v9";
  import rule from "./rules/max-arguments";

  export const config: Linter.Config[] = [{ plugins: { local: { rules: { rule } } } }];
  export const config9: Linter9.Config[] = [{ plugins: { local: { rules: { rule } } } }];`;

test("the page's typed rule compiles and runs, and the types catch typos", (t) => {
  const project = createProject(t);
  const inProject = (file) => path.join(PROJECT_ROOT, file);
  const node = (...args) => {
    const { status, stdout, stderr } = project.run(process.execPath, args);
    assert.equal(status, 0, stdout + stderr);
  };
  node(
    "--require",
    require.resolve("tsx/cjs"),
    inProject("scripts/bundle-types.ts"),
    "node_modules/hunklint/dist/index.d.ts",
  );
  for (const block of blocks.filter(({ language }) => language === "ts")) writeBlock(project, block);
  const compilerOptions = {
    strict: true,
    module: "node16",
    lib: ["es2020"],
    types: [],
    skipDefaultLibCheck: true,
    outDir: "out",
  };
  project.write({ "user.ts": USER_OF_THE_LIBRARY, "tsconfig.json": JSON.stringify({ compilerOptions }) });

  node(inProject("node_modules/typescript/bin/tsc"));
  node("out/user.js");

  for (const release of ["eslint", "eslint-v9"]) project.link(release);
  project.write({ "user.ts": IN_ESLINT_CONFIG });
  node(inProject("node_modules/typescript/bin/tsc"), "--skipLibCheck");
});
