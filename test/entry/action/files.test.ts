// action.yml, the workflows and the examples, checked with GitHub's own parser.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { parse } from "yaml";
import { createFolder, PROJECT_ROOT } from "../../support/repo";

const read = (file) => readFileSync(path.join(PROJECT_ROOT, file), "utf8");
const filesIn = (folder) => readdirSync(path.join(PROJECT_ROOT, folder)).map((name) => `${folder}/${name}`);
const MANIFEST = parse(read("action.yml"));

/** The package imports JSON in a way that only a bundler accepts. */
function loadValidator(t) {
  const outfile = createFolder(t).path("validator.cjs");
  const contents = `export * from "@actions/workflow-parser"; export * from "@actions/workflow-parser/actions/index";`;
  buildSync({ stdin: { contents, resolveDir: PROJECT_ROOT }, bundle: true, platform: "node", outfile });
  const { parseAction, parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } =
    createRequire(outfile)(outfile);
  const messagesOf = ({ errors }) => errors.getErrors().map(({ message }) => message);
  return {
    ofAction: (content) =>
      messagesOf(parseAction({ name: "action.yml", content }, new NoOperationTraceWriter()).context),
    async ofWorkflow(content) {
      const { context, value } = parseWorkflow({ name: "workflow.yml", content }, new NoOperationTraceWriter());
      if (value) await convertWorkflowTemplate(context, value);
      return messagesOf(context);
    },
  };
}

test("GitHub's parser", async (t) => {
  const errors = loadValidator(t);
  const inReadme = [...read("README.md").matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => ["README.md", text]);
  const inFiles = [...filesIn(".github/workflows"), ...filesIn("docs/examples")].map((file) => [file, read(file)]);

  await t.test("accepts action.yml", () => assert.deepEqual(errors.ofAction(read("action.yml")), []));
  for (const [file, text] of [...inReadme, ...inFiles]) {
    await t.test(`accepts ${file}, which sets its permissions and only inputs that exist`, async () => {
      assert.deepEqual(await errors.ofWorkflow(text), []);
      const { permissions, jobs } = parse(text);
      assert.ok(permissions);
      const steps = Object.values(jobs).flatMap((job) => job.steps);
      const inputs = steps
        .filter(({ uses }) => /hunklint@|^\.\/$/.test(uses))
        .flatMap((step) => Object.keys(step.with ?? {}));
      assert.deepEqual(
        inputs.filter((name) => !(name in MANIFEST.inputs)),
        [],
      );
    });
  }
  await t.test("refuses a mistake in either", async () => {
    assert.notDeepEqual(errors.ofAction(read("action.yml").replace("main:", "mian:")), []);
    assert.notDeepEqual(
      await errors.ofWorkflow(read("docs/examples/shards.yml").replace("matrix.part", "matrx.part")),
      [],
    );
  });
});

test("the Action's page names every input and output", () => {
  const names = Object.keys({ ...MANIFEST.inputs, ...MANIFEST.outputs });
  assert.deepEqual(
    names.filter((name) => !read("docs/action.md").includes(`\`${name}\``)),
    [],
  );
});
