// A user's program, written against the first release. It takes hunklint's folder, and prints all that it gets from it.
const { spawnSync } = require("node:child_process");
const path = require("node:path");

const home = process.argv[2];
const hunklint = require(home);

function run(...args) {
  const { status, stdout } = spawnSync(process.execPath, [path.join(home, "dist/cli.js"), ...args], {
    encoding: "utf8",
  });
  return { status, output: /^[[{]/.test(stdout) ? JSON.parse(stdout) : stdout };
}

async function main() {
  const { builtinRules, defineRule, lintChange, Linter, RuleTester, SourceCode } = hunklint;
  const rule = defineRule({
    meta: { messages: { found: "Found." } },
    create: (context) => ({ Identifier: (node) => context.report({ node, messageId: "found" }) }),
  });
  new RuleTester().run("rule", rule, { valid: ["1"], invalid: [{ code: "a", errors: 1 }] });
  const linter = new Linter();
  const formats = ["json", "sarif", "review", "github", "gitlab", "rdjson", "patch"];
  const results = {
    ruleIds: Object.fromEntries([...builtinRules.keys()].map((id) => [id, true])),
    verified: linter.verify("a", [{ plugins: { own: { rules: { rule } } }, rules: { "own/rule": 2 } }]),
    isSourceCode: linter.getSourceCode() instanceof SourceCode,
    fixed: linter.verifyAndFix("a", { rules: { semi: 2 } }),
    report: await lintChange({ base: "HEAD", scope: "introduced", rules: ["curly: 1"], concurrency: 2 }),
    ...Object.fromEntries(formats.map((format) => [format, run("--staged", "--format", format)])),
    flags: run(
      "--scope",
      "all",
      "--quiet",
      "--shard",
      "1/1",
      "--max-warnings",
      "0",
      "--concurrency",
      "off",
      "-f",
      "json",
    ),
  };
  const portable = (key, value) => {
    if (["bytes", "base"].includes(key)) return typeof value;
    return typeof value === "string" ? value.replace(process.cwd(), "ROOT").replace(/^ROOT\\/, "ROOT/") : value;
  };
  console.log(JSON.stringify(results, portable));
}

void main();
