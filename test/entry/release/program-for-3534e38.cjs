// A user's program, written against the second release. It takes hunklint's folder, and prints all that it gets from it.
const { spawnSync } = require("node:child_process");
const { readFileSync } = require("node:fs");
const path = require("node:path");

const home = process.argv[2];
const hunklint = require(home);

function run(line, input) {
  const args = [path.join(home, "dist/cli.js"), ...line.split(" ")];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8", input });
  return { status, output: /^[[{]/.test(stdout) ? JSON.parse(stdout) : stdout };
}

const asSet = (names) => Object.fromEntries([...names].map((name) => [name, true]));

async function main() {
  const action = readFileSync(path.join(home, "action.yml"), "utf8").replaceAll("\r", "");
  const fieldsOf = (section) => {
    const entries = new RegExp(`^${section}:\\n((?: .*\\n)+)`, "m")
      .exec(action)[1]
      .split(/^ {2}(?=\w)/m)
      .slice(1);
    return Object.fromEntries(entries.map((entry) => [entry.split(":")[0], /default: (.*)/.exec(entry)?.[1] ?? null]));
  };
  const results = {
    exports: asSet(Object.keys(hunklint)),
    flags: asSet(run("--help").output.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+(?: [A-Z:/]+\b)?/gm)),
    action: { inputs: fieldsOf("inputs"), outputs: fieldsOf("outputs") },
    report: await hunklint.lintChange({ staged: true, scope: "affected", prettier: true }),
    review: run("--staged --scope introduced --format review"),
    eslintFlags: run(
      "--scope all --cache --no-warn-ignored --pass-on-unpruned-suppressions --global b --ext js -f json a.js",
    ),
    stdin: run("--stdin --stdin-filename a.js --scope introduced --base HEAD -f json", "let old = 1;\nold == 1;\n"),
    config: run("--print-config a.js").output.rules,
    install: run("install --scope introduced --prettier --daemon --max-warnings 0").status,
    hook: readFileSync(".git/hooks/pre-commit", "utf8").trimEnd().split("\n").at(-1),
    daemon: run("daemon status"),
  };
  const portable = (key, value) => {
    if (["bytes", "base"].includes(key)) return typeof value;
    return typeof value === "string" ? value.replace(process.cwd(), "ROOT").replace(/^ROOT\\/, "ROOT/") : value;
  };
  console.log(JSON.stringify(results, portable));
}

void main();
