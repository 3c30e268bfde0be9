// Shows hunklint at work in a scratch repository. It needs only Node, git and dist/, so it runs on a fresh clone.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
/** Its own rule stands in for eslint-plugin-import's `no-unresolved`, which would need an install. */
const CONFIG = `import { existsSync } from "node:fs";
import path from "node:path";

const create = (context) => ({
  "*[source]"({ source }) {
    const file = path.resolve(context.filename, "..", source.value);
    if (source.value.startsWith(".") && !existsSync(file)) context.report({ node: source, message: "There is no such file." });
  },
});

export default [
  { plugins: { local: { rules: { "no-unresolved": { create } } } }, rules: { "local/no-unresolved": "error" } },
  { rules: { "no-unused-vars": "warn", "no-var": "error", "prefer-const": "error", quotes: "error", semi: "error" } },
];
`;
const OLD_CODE = `export function total(items) {
  var sum = 0
  for (var item of items) sum += item.price
  return sum
}
`;
const NEW_CODE = `
export function receipt(items, coupon) {
  let amount = total(items)
  return 'To pay: ' + amount;
}
`;

const cwd = mkdtempSync(path.join(tmpdir(), "hunklint-demo-"));
const ownEnvironment = Object.entries(process.env).filter(([name]) => !/^(GIT_|GITHUB_|CI$)/.test(name));
const env = { ...Object.fromEntries(ownEnvironment), GIT_CONFIG_GLOBAL: devNull, GIT_PAGER: "cat" };

function run(command, args, { status: expected = 0, stdio = "inherit" } = {}) {
  const { status, stdout, error } = spawnSync(command, args, { cwd, env, stdio, encoding: "utf8" });
  if (status !== expected) throw error ?? new Error(`${command} ${args.join(" ")} exited with ${status}.`);
  return stdout;
}

const git = (...args) => run("git", ["-c", "user.name=demo", "-c", "user.email=demo@example.invalid", ...args]);
const hunklint = (args, options) => run(process.execPath, [CLI, ...args], options);
const reportAs = (format) => JSON.parse(hunklint(["--format", format], { status: 1, stdio: "pipe" }));
const write = (file, text) => writeFileSync(path.join(cwd, file), text);
const heading = (text) => console.log(`\n=== ${text}\n`);

process.on("exit", () => {
  spawnSync(process.execPath, [CLI, "daemon", "stop"], { cwd, env });
  rmSync(cwd, { recursive: true, force: true });
});

git("init", "--quiet", "--initial-branch=main");
write("eslint.config.mjs", CONFIG);
write("prices.js", "export const prices = [];\n");
write("shop.js", 'export { prices } from "./prices.js";\n');
write("cart.js", OLD_CODE);
git("add", "--all");
git("commit", "--quiet", "--message=Add the cart");
write("cart.js", OLD_CODE + NEW_CODE);

heading("A change to a file whose old lines break the rules too");
git("diff", "--unified=5");

heading("hunklint: the findings on the changed lines");
hunklint([], { status: 1 });

heading("hunklint --format review: what the Action posts on a pull request");
const review = reportAs("review");
const withoutMarker = (body) => body.replace(/\s*<!--.*-->$/, "");
console.log(withoutMarker(review.body));
for (const comment of review.comments) {
  console.log(`\n--- On ${comment.path}, line ${comment.line}\n${withoutMarker(comment.body)}`);
}

heading("hunklint --format sarif: what code scanning gets, here its first result");
const [{ results }] = reportAs("sarif").runs;
console.log(`${JSON.stringify(results[0], undefined, 2)}\n... and ${results.length - 1} more.`);

heading("hunklint install --scope introduced --daemon, then git commit: the hook fixes the new lines only");
hunklint(["install", "--scope", "introduced", "--daemon"]);
git("commit", "--quiet", "--all", "--message=Add a receipt");
git("show", "--unified=5", "--format=");

heading("hunklint daemon status: the config stays loaded for the next commit");
hunklint(["daemon", "status"]);

heading("hunklint --scope affected: moving one file breaks another that the change did not touch");
git("mv", "prices.js", "price-list.js");
git("status", "--short");
console.log();
hunklint(["--scope", "affected"], { status: 1 });
git("reset", "--quiet", "--hard");

heading("hunklint --ratchet: a stricter rule goes on today, and only new code has to obey it");
const stricter = CONFIG.replace('"no-var": "error"', '"no-var": "error", curly: "error"');
write("eslint.config.mjs", stricter);
hunklint(["--scope", "affected", "--ratchet"]);
write("tax.js", "export function tax(amount) {\n  if (amount > 100) return amount / 10;\n}\n");
console.log("\nThe same change with a new file that breaks that rule:\n");
hunklint(["--scope", "affected", "--ratchet"], { status: 1 });
