import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { lintChange } from "../../../dist";
import { createRepo } from "../../support/repo";
import { createToolRepo, json } from "./support";

const TOOLS = {
  oxlint: { name: "oxlint", config: ".oxlintrc.json" },
  biome: { name: "@biomejs/biome", config: "biome.json" },
  oxfmt: { name: "oxfmt", config: ".oxfmtrc.json" },
  tsc: { name: "typescript", config: "tsconfig.json" },
};
const NO_RULES = { "eslint.config.mjs": 'export default [{ ignores: ["**"] }];\n' };

function failsWith(repo, tool, pattern) {
  return assert.rejects(lintChange({ cwd: repo.dir, tools: [tool] }), ({ message, remedy }) => {
    assert.match(message, new RegExp(tool, "i"));
    assert.match(message, pattern);
    return remedy.length > 0;
  });
}

describe("a tool that gives no verdict fails the run", () => {
  for (const [tool, { name, config }] of Object.entries(TOOLS)) {
    const needsNoHost = tool === "oxlint" || tool === "biome";
    const files = { ...(needsNoHost || NO_RULES), [config]: "{}\n" };

    test(`${tool}: missing, crashing, or printing what cannot be read`, async (t) => {
      const repo = createRepo(t, files);
      repo.write({ "a.ts": "export const a = 1;\n" });
      await failsWith(repo, tool, /is not installed/);

      repo.write({ [`node_modules/${name}/package.json`]: json({ version: "9.0.0", bin: { [tool]: "bin.js" } }) });
      const scripts = {
        'console.log("all is well")': /all is well/,
        'console.error("panic"); process.exit(1)': /panic/,
      };
      for (const [script, pattern] of Object.entries(scripts)) {
        repo.write({ [`node_modules/${name}/bin.js`]: script });
        await failsWith(repo, tool, pattern);
      }
    });

    test(`${tool}: a change that only breaks its config`, async (t) => {
      const repo = createToolRepo(t, [tool], { ...files, "a.ts": "export const a = 1;\n" });
      repo.write({ [config]: '{ "extends": 5, "semi": "maybe" }\n' });
      await failsWith(repo, tool, /extends|semi|config/i);
    });
  }

  test("one that hangs is ended, and the command exits with 2", (t) => {
    const repo = createRepo(t, { "README.md": "" });
    repo.write({
      "a.js": "",
      "node_modules/oxlint/package.json": json({ bin: { oxlint: "bin.js" } }),
      "node_modules/oxlint/bin.js": "setInterval(() => {}, 1000);",
    });
    const { status, stderr } = repo.hunklint(["--tools", "oxlint"], { env: { HUNKLINT_TOOL_TIMEOUT: "0.2" } });
    assert.equal(status, 2);
    assert.match(stderr, /oxlint did not finish in 0\.2 s[^]*HUNKLINT_TOOL_TIMEOUT/);
  });

  test("a file that it cannot read is not taken for clean, and a broken old config blocks nothing", async (t) => {
    const repo = createToolRepo(t, ["oxlint"], { ".oxlintrc.json": "{", "a.js": "debugger;\n" });
    repo.write({
      ".oxlintrc.json": "{}",
      "a.js": "debugger;\ncall();\n",
      "b.js": Buffer.from([0x2f, 0x2f, 0xe9, 0x0a]),
    });
    const { files, unchecked, notices } = await lintChange({ cwd: repo.dir, tools: ["oxlint"], scope: "introduced" });
    assert.deepEqual(
      files.map(({ path, findings }) => `${path} ${findings.length}`),
      ["a.js 1"],
    );
    assert.match(`${unchecked[0].path} ${unchecked[0].reason}`, /^b\.js oxlint cannot read it/);
    assert.match(notices.join("\n"), /oxlint fails on the old side/);
  });
});
