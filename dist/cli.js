#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// package.json
var version;
var init_package = __esm({
  "package.json"() {
    version = "0.1.0";
  }
});

// src/cli/arguments.ts
function parseArguments(args) {
  const options = [...FLAGS].map(([name, { value, short, repeats = false }]) => {
    return [name, { type: value ? "string" : "boolean", multiple: repeats, ...short && { short } }];
  });
  const parsed = (0, import_node_util.parseArgs)({ args: [...args], options: Object.fromEntries(options), strict: false, tokens: true });
  for (const token of parsed.tokens) if (token.kind === "option") checkFlag(token);
  return { flags: parsed.values, positionals: parsed.positionals };
}
function checkFlag(given) {
  const { name, rawName, value, inlineValue } = given;
  const flag = FLAGS.get(name);
  if (!flag) {
    const names = [...FLAGS.keys()].map((known) => `--${known}`);
    const nearest = name.length > 1 ? (0, import_errors.didYouMean)(rawName, names) : "";
    throw new import_errors.UserError(`There is no option "${rawName}".${nearest}`, {
      remedy: `${SEE_HELP} A path that starts with a dash goes after "--".`
    });
  }
  if (!flag.value && value !== void 0) throw new import_errors.UserError(`--${name} takes no value.`, { remedy: SEE_HELP });
  if (flag.value && (!value || !inlineValue && /^-\D/.test(value))) {
    throw new import_errors.UserError(`--${name} needs a value.`, { remedy: `Write --${name} ${flag.value}: ${flag.help}.` });
  }
}
function helpText() {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => {
    const rows = Object.entries(flags).map(([name, { value = "", short, help }]) => {
      return `  ${`${short ? `-${short}, ` : ""}--${name} ${value}`.padEnd(24)}${help}`;
    });
    return [`${title}:`, ...rows].join("\n");
  });
  return `Lints what a git change touched, with your ESLint config.

Usage:
  hunklint [options] [paths...]
  hunklint install        put the pre-commit hook in place
  hunklint uninstall      take it out again
  hunklint rules [ID]     list the built-in rules, or explain one

${groups.join("\n\n")}

Exit 0: no error in scope. 1: errors, or too many warnings. 2: could not do the job.
`;
}
var import_node_util, import_errors, FLAG_GROUPS, FLAGS, SEE_HELP;
var init_arguments = __esm({
  "src/cli/arguments.ts"() {
    "use strict";
    import_node_util = require("node:util");
    import_errors = require("./errors.js");
    FLAG_GROUPS = {
      "Which change (default: the working tree against the merge base with the default branch)": {
        base: { value: "REF", help: "compare with the merge base of REF" },
        head: { value: "REF", help: "check this commit, read from git with no checkout" },
        staged: { help: "check the index against HEAD" },
        scope: { value: "SCOPE", help: "lines (default), introduced, files or all" },
        "pre-commit": { help: "check what the pre-commit framework means by the paths" },
        shard: { value: "I/N", help: "check only part I of N of the files" },
        stdin: { help: "check the whole text on standard input" },
        "stdin-filename": { value: "FILE", help: "the name and config to give that text" }
      },
      Fixing: {
        fix: { help: "apply the safe fixes; with --staged, stage them too" },
        "unsafe-fixes": { help: "count the fixes that can change behaviour as well" },
        "no-stage": { help: "with --staged --fix: leave the fixes unstaged, and exit 1" }
      },
      Config: {
        config: { value: "FILE", short: "c", help: "use this ESLint config" },
        "no-config-lookup": { help: "do not look for eslint.config.*" },
        "no-eslintrc": { help: "do not look for .eslintrc*" },
        rule: { value: "RULE", repeats: true, help: 'set a rule, as in "quotes: [error, double]"' },
        rulesdir: { value: "FOLDER", repeats: true, help: "load more rules from this folder" },
        "print-config": { value: "FILE", help: "print the config of a file, and check nothing" }
      },
      Output: {
        format: {
          value: "NAME",
          short: "f",
          help: "stylish (default), json, sarif, review, github, gitlab, rdjson, patch"
        },
        "output-file": { value: "FILE", short: "o", help: "write the report to this file" },
        quiet: { help: "report errors only" },
        "max-warnings": { value: "N", help: "exit 1 on more than N warnings" }
      },
      Other: {
        concurrency: { value: "N", help: "threads to lint with: a number, auto (default) or off" },
        debug: { help: "print the stack trace of a failure" },
        version: { short: "v", help: "print the version" },
        help: { short: "h", help: "print this help" }
      }
    };
    FLAGS = new Map(Object.values(FLAG_GROUPS).flatMap((group) => Object.entries(group)));
    SEE_HELP = "Run `hunklint --help` for the options.";
  }
});

// src/cli/rules-command.ts
var rules_command_exports = {};
__export(rules_command_exports, {
  describeRules: () => describeRules
});
function listRules() {
  const width = Math.max(...[...import_rules.builtinRules.keys()].map((id) => id.length));
  const rows = [...import_rules.builtinRules].map(([id, { meta = {} }]) => {
    const marks = [meta.docs?.recommended ? "R" : " ", meta.fixable ? "F" : " ", meta.hasSuggestions ? "S" : " "];
    return `${id.padEnd(width)}  ${marks.join("")}  ${meta.docs?.description}`;
  });
  const legend = "R: recommended. F: has a fix. S: has suggestions. `hunklint rules ID` explains a rule.";
  return `${rows.join("\n")}

${rows.length} built-in rules. ${legend}
`;
}
function listFacts(meta) {
  const yesOrNo = (value) => value ? "yes" : "no";
  const facts = {
    Type: meta.type,
    Recommended: yesOrNo(meta.docs?.recommended),
    Fixable: meta.fixable ? `yes (${meta.fixable})` : "no",
    Suggestions: yesOrNo(meta.hasSuggestions),
    "Runs on": REACHES[meta.reach ?? "file"],
    Defaults: meta.defaultOptions?.length ? JSON.stringify(meta.defaultOptions) : void 0
  };
  return Object.entries(facts).filter(([, value]) => value !== void 0).map(([name, value]) => `${`${name}:`.padEnd(13)}${value}`).join("\n");
}
function readPage(id) {
  try {
    return (0, import_node_fs.readFileSync)(import_node_path.default.join(PAGES, `${id}.md`), "utf8").replace(/^# .*\s*/, "");
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    return `This copy of hunklint lacks the page docs/rules/${id}.md, which has examples and options.
`;
  }
}
function describeRules(id) {
  if (id === void 0) return listRules();
  const meta = import_rules.builtinRules.get(id)?.meta;
  if (!meta) {
    throw new import_errors2.UserError(`There is no built-in rule "${id}".${(0, import_errors2.didYouMean)(id, import_rules.builtinRules.keys())}`, {
      remedy: "Run `hunklint rules` for the list. A rule of ESLint or of a plugin is explained in their docs."
    });
  }
  return `${id}: ${meta.docs?.description}

${listFacts(meta)}

${readPage(id)}`;
}
var import_node_fs, import_node_path, import_errors2, import_rules, PAGES, REACHES;
var init_rules_command = __esm({
  "src/cli/rules-command.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = __toESM(require("node:path"));
    import_errors2 = require("./errors.js");
    import_rules = require("./rules.js");
    PAGES = import_node_path.default.join(__dirname, "..", "docs", "rules");
    REACHES = {
      node: "the changed code alone",
      function: "the changed functions alone",
      file: "the whole of a changed file"
    };
  }
});

// src/cli/lint-command.ts
var lint_command_exports = {};
__export(lint_command_exports, {
  lintCommand: () => lintCommand,
  printConfigCommand: () => printConfigCommand
});
async function lintCommand(flags, paths, terminal) {
  const format = formatOf(flags);
  const maxWarnings = maxWarningsOf(flags);
  const { "output-file": outputFile } = flags;
  const report = await (0, import_pipeline.lintChange)({
    ...configOptionsOf(flags),
    paths,
    base: flags.base,
    head: flags.head,
    staged: flags.staged,
    scope: flags.scope,
    shard: flags.shard,
    stdin: await stdinOf(flags),
    quiet: flags.quiet,
    countWarnings: maxWarnings < Infinity,
    fix: flags.fix,
    fixWork: (0, import_formats.fixWorkFor)(format),
    unsafeFixes: flags["unsafe-fixes"],
    stage: !flags["no-stage"],
    concurrency: flags.concurrency,
    timing: Boolean(process.env.TIMING),
    onProgress: terminal.showProgress,
    ...flags["pre-commit"] && await require("./hook.js").optionsForPreCommit(paths)
  });
  terminal.clearProgress();
  const look = outputFile ? {} : { color: (0, import_formats.wantsColor)(process.stdout), columns: process.stdout.columns };
  await deliver((0, import_formats.formatReport)(format, report, look), outputFile, terminal);
  for (const notice of report.notices) terminal.tell((0, import_text.printable)(notice));
  if (report.timing) terminal.tell((0, import_formats.formatTiming)(report.timing, process.env.TIMING).trimEnd());
  return judge(report, maxWarnings, terminal);
}
async function printConfigCommand(file, flags, terminal) {
  const config = await (0, import_pipeline.configOfFile)(file, configOptionsOf(flags));
  await deliver(`${JSON.stringify(config, void 0, 2)}
`, flags["output-file"], terminal);
}
function judge(report, maxWarnings, terminal) {
  const { errors, warnings: shown } = (0, import_report.totalsOf)(report);
  const warnings = shown + (report.hiddenWarnings ?? 0);
  const hasTooMany = warnings > maxWarnings;
  if (hasTooMany) terminal.tell(`Too many warnings: ${warnings}, and --max-warnings allows ${maxWarnings}.`);
  for (const { path: file, reason, remedy } of report.unchecked) {
    terminal.tell((0, import_text.printable)(`hunklint: ${file} was not checked: ${reason}. ${remedy}`));
  }
  if (report.unchecked.length > 0) return 2;
  return errors > 0 || hasTooMany || report.stopsCommit ? 1 : 0;
}
async function deliver(output, file, terminal) {
  try {
    if (file === void 0) return await terminal.print(output);
    (0, import_node_fs2.mkdirSync)(import_node_path2.default.dirname(file), { recursive: true });
    (0, import_node_fs2.writeFileSync)(file, output);
  } catch (cause) {
    throw new import_errors3.UserError(`Cannot write to ${file ?? "standard output"}: ${(0, import_errors3.messageOf)(cause)}`, {
      remedy: "Send the report to a file that you may write, on a disk with room.",
      cause
    });
  }
}
function configOptionsOf(flags) {
  return {
    config: flags.config,
    configLookup: !flags["no-config-lookup"],
    eslintrc: !flags["no-eslintrc"],
    rules: flags.rule,
    rulesDirs: flags.rulesdir
  };
}
function formatOf({ format = "stylish" }) {
  const known = import_formats.FORMAT_NAMES.find((name) => name === format);
  if (known) return known;
  throw new import_errors3.UserError(`There is no format "${format}".${(0, import_errors3.didYouMean)(format, import_formats.FORMAT_NAMES)}`, {
    remedy: `Choose one of: ${import_formats.FORMAT_NAMES.join(", ")}.`
  });
}
function maxWarningsOf({ "max-warnings": limit = "-1" }) {
  if (limit === "-1") return Infinity;
  if (/^\d+$/.test(limit)) return Number(limit);
  throw new import_errors3.UserError(`Cannot read --max-warnings "${limit}".`, { remedy: "Give a whole number, or -1 for no limit." });
}
async function stdinOf({ stdin, "stdin-filename": filename }) {
  if (!stdin && filename !== void 0) {
    throw new import_errors3.UserError("--stdin-filename names the text that --stdin reads.", { remedy: "Add --stdin." });
  }
  return stdin ? { bytes: Buffer.concat(await process.stdin.toArray()), filename } : void 0;
}
var import_node_fs2, import_node_path2, import_errors3, import_formats, import_pipeline, import_report, import_text;
var init_lint_command = __esm({
  "src/cli/lint-command.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = __toESM(require("node:path"));
    import_errors3 = require("./errors.js");
    import_formats = require("./formats.js");
    import_pipeline = require("./pipeline.js");
    import_report = require("./report.js");
    import_text = require("./text.js");
  }
});

// src/cli/main.ts
async function main(args, terminal) {
  const { flags, positionals } = parseArguments(args.includes("--pre-commit") ? hook().guardFileNames(args) : args);
  const [name] = args;
  const subcommand = SUBCOMMANDS.get(name);
  if (flags.help) await terminal.print(helpText());
  else if (flags.version) await terminal.print(`${version}
`);
  else if (subcommand) await terminal.print(await runSubcommand(subcommand, positionals, flags));
  else {
    const { lintCommand: lintCommand2, printConfigCommand: printConfigCommand2 } = (init_lint_command(), __toCommonJS(lint_command_exports));
    if (flags["print-config"] === void 0) return lintCommand2(flags, positionals, terminal);
    await printConfigCommand2(flags["print-config"], flags, terminal);
  }
  return 0;
}
async function runSubcommand(subcommand, [name, ...operands], flags) {
  const { maxOperands, options: known = [], run } = subcommand;
  const options = Object.keys(flags).flatMap((flag) => ["debug", ...known].includes(flag) ? [] : `--${flag}`);
  const [extra] = [...options, ...operands.slice(maxOperands)];
  if (extra === void 0) return `${(await run(operands, flags)).trimEnd()}
`;
  throw new import_errors4.UserError(`\`hunklint ${name}\` does not take "${extra}".`, {
    remedy: `Leave it out. To check a folder called ${name}, write ./${name}.`
  });
}
function describeFailure(failure, withStack) {
  const remedy = failure instanceof import_errors4.UserError ? failure.remedy : "This is a fault in hunklint, or in a plugin. Run again with --debug to see where, and report it.";
  return `hunklint: ${(0, import_errors4.messageOf)(failure)}
${remedy}${withStack ? `

${(0, import_node_util2.inspect)(failure)}` : ""}`;
}
var import_node_util2, import_errors4, hook, rules, SUBCOMMANDS;
var init_main = __esm({
  "src/cli/main.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    init_package();
    import_errors4 = require("./errors.js");
    init_arguments();
    hook = () => require("./hook.js");
    rules = () => (init_rules_command(), __toCommonJS(rules_command_exports));
    SUBCOMMANDS = /* @__PURE__ */ new Map([
      [
        "install",
        {
          maxOperands: 0,
          options: ["no-stage"],
          run: (_, flags) => hook().installHook(process.cwd(), { stage: !flags["no-stage"] })
        }
      ],
      ["uninstall", { maxOperands: 0, run: () => hook().uninstallHook(process.cwd()) }],
      ["rules", { maxOperands: 1, run: ([id]) => rules().describeRules(id) }]
    ]);
  }
});

// src/cli/terminal.ts
function takeOverTerminal() {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  for (const stream of [stdout, stderr]) stream.on("error", () => {
  });
  const canRedraw = stderr.isTTY && process.env.TERM !== "dumb";
  let nextDraw = performance.now() + QUIET_START_MS;
  let isShown = false;
  function clearProgress() {
    if (isShown) stderr.write(CLEAR_LINE);
    isShown = false;
  }
  return {
    clearProgress,
    print: (output) => new Promise((resolve, reject) => {
      write(output, (error) => error && !isClosedPipe(error) ? reject(error) : resolve());
    }),
    tell(message) {
      clearProgress();
      stderr.write(`${message.split(/\r?\n/).map(printableLine).join("\n")}
`);
    },
    showProgress(done, total) {
      if (!canRedraw || performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      isShown = true;
      stderr.write(`${CLEAR_LINE}Linting: ${done} of ${total}`);
    }
  };
}
var import_text2, QUIET_START_MS, REDRAW_MS, CLEAR_LINE, printableLine, isClosedPipe;
var init_terminal = __esm({
  "src/cli/terminal.ts"() {
    "use strict";
    import_text2 = require("./text.js");
    QUIET_START_MS = 1e3;
    REDRAW_MS = 100;
    CLEAR_LINE = "\r\x1B[K";
    printableLine = (line) => (0, import_text2.printable)(line.replaceAll("	", "  "));
    isClosedPipe = ({ code = "" }) => ["EPIPE", "ECONNRESET", "EOF"].includes(code);
  }
});

// src/cli/run.ts
var require_run = __commonJS({
  "src/cli/run.ts"() {
    "use strict";
    var import_errors5 = require("./errors.js");
    init_main();
    init_terminal();
    var args = process.argv.slice(2);
    var terminal = takeOverTerminal();
    var hasEnded = false;
    function end(code) {
      hasEnded = true;
      process.exitCode = code;
      process.stderr.write("", () => process.exit(code));
    }
    function fail(failure) {
      if (hasEnded) return;
      terminal.tell(describeFailure(failure, args.includes("--debug")));
      end(2);
    }
    process.on("uncaughtException", fail);
    process.on("exit", () => {
      const remedy = "Look for a call of process.exit(), or a promise that never settles, in the config and its plugins.";
      fail(new import_errors5.UserError("The run ended before it was done.", { remedy }));
    });
    main(args, terminal).then(end, fail);
  }
});

// src/cli/index.ts
var import_modules = require("./modules.js");
(0, import_modules.prepareProcess)();
require_run();
