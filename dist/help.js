"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/entry/help/index.ts
var help_exports = {};
__export(help_exports, {
	describeRules: () => describeRules,
	helpText: () => helpText
});
module.exports = __toCommonJS(help_exports);

// src/entry/help/help.ts
var import_formats = __onFirstUse(() => import_formats = require("./formats.js"));

// src/entry/help/flags.ts
var FLAG_HELP = {
	"What to check (by default, all that differs from the default branch)": {
		staged: "check only what is staged",
		base: "check what changed since this branch left REF",
		head: "check up to this commit, without checking it out",
		scope: "choose which findings to report: see Scopes below",
		prettier: "also check formatting, with the project's Prettier",
		tools: "also run the project's oxlint, biome, tsc or oxfmt",
		ratchet: "judge old code by today's config, so it never blocks",
		"report-silenced": "warn of findings that a new comment silences",
		stdin: "check the text on standard input",
		"stdin-filename": "name the file that this text stands for",
		shard: "split the files in N parts, and check part I"
	},
	Fixing: {
		fix: "apply the safe fixes; with --staged, stage them too",
		"unsafe-fixes": "also apply fixes that may change behaviour",
		"no-stage": "with --staged: leave the fixes unstaged, and exit 1"
	},
	Output: {
		format: "print in this format: see Formats below",
		"output-file": "write to this file instead of printing",
		report: "also write this format to this file; can be repeated",
		quiet: "report errors only",
		"max-warnings": "exit 1 if there are more than N warnings",
		"exit-on-fatal-error": "exit 2, not 1, if a file does not parse",
		color: "use colour even without a terminal",
		"no-color": "use no colour"
	},
	Speed: {
		daemon: "lint in a background process that stays loaded",
		concurrency: "lint in N processes; or auto (the default), or off"
	},
	"Hook managers": {
		lefthook: "leave it to lefthook's stage_fixed to stage the fixes",
		"pre-commit": "read the paths as the pre-commit framework means them"
	},
	"Config, as in ESLint": {
		config: "use this ESLint config",
		"no-config-lookup": "do not look for eslint.config.*",
		"no-eslintrc": "do not look for .eslintrc*",
		"print-config": "print the config of a file, and check nothing",
		rule: 'set a rule, as in "quotes: [error, double]"',
		rulesdir: "load more rules from this folder",
		plugin: "load these plugins",
		parser: "parse with this package",
		"parser-options": 'set them, as in "ecmaVersion: 2022"',
		global: "define globals; NAME:true may be assigned",
		env: "turn on environments (eslintrc only)",
		"resolve-plugins-relative-to": "find plugins from there (eslintrc only)",
		"no-inline-config": "pay no attention to eslint comments",
		"report-unused-disable-directives": "report needless eslint-disable comments as errors",
		"report-unused-disable-directives-severity": "the same, with a choice of off, warn or error",
		"report-unused-inline-configs": "report rule comments that change nothing",
		"suppressions-location": "read this in place of eslint-suppressions.json",
		"pass-on-unpruned-suppressions": "do not fail on a count there that is too high"
	},
	"Files, as in ESLint": {
		ext: "lint files with these extensions, as in ts,tsx",
		"ignore-pattern": "ignore the files that match",
		"ignore-path": "read this in place of .eslintignore (eslintrc only)",
		"no-ignore": "lint ignored files too",
		"no-error-on-unmatched-pattern": "allow a path or glob that matches no file",
		"pass-on-no-patterns": "check nothing if no path is given"
	},
	Other: {
		debug: "log each step, and the stack trace of a failure",
		version: "print the version",
		help: "print this help"
	}
};

// src/entry/help/help.ts
var WIDTH = 80;
var LABEL_WIDTH = 24;
var COMMANDS = {
	"install [options]": "install the pre-commit hook, to run with these options",
	uninstall: "remove the hook",
	"doctor [paths]": "check the set-up, and compare with your ESLint",
	"daemon status": "list this repository's background processes",
	"daemon stop": "end them",
	"rules [ID]": "list the built-in rules, or explain one"
};
var SCOPE_HELP = {
	lines: "findings on the lines that you changed (the default)",
	introduced: "findings that your change added to the changed files",
	affected: "also those that it causes in files it did not touch",
	files: "every finding in the changed files",
	all: "every finding in every file, as ESLint reports"
};
function section(title, rows) {
	const lines = rows.map(([label, help]) => {
		const gap = label.length < LABEL_WIDTH - 1 ? "" : `
  ${" ".repeat(LABEL_WIDTH)}`;
		return `  ${gap ? label + gap : label.padEnd(LABEL_WIDTH)}${help}`;
	});
	return [`${title}:`, ...lines].join("\n");
}
function helpText(flags) {
	const flagRow = ([name, help]) => {
		const { short, value } = flags.get(name);
		return [[short && `-${short},`, `--${name}`, value].filter(Boolean).join(" "), help];
	};
	const formats = `${import_formats.FORMAT_NAMES.join(", ")}, or an ESLint formatter's package name or path. The default is stylish.`;
	const paragraphs = [
		"Lints what a git change touched, with your ESLint config.",
		"Usage: hunklint [options] [files, folders or quoted globs]\n       hunklint COMMAND",
		section("Commands", Object.entries(COMMANDS)),
		...Object.entries(FLAG_HELP).map(([title, group]) => section(title, Object.entries(group).map(flagRow))),
		section("Scopes", Object.entries(SCOPE_HELP)),
		["Formats:", ...(0, import_formats.wrap)(formats, WIDTH - 2)].join("\n  "),
		section("Exit codes", [
			["0", "no error was found in the scope"],
			["1", "there are errors, or too many warnings"],
			["2", "something could not be checked; a message says why"]
		])
	];
	return `${paragraphs.join("\n\n")}
`;
}

// src/entry/help/rules.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_rules = __onFirstUse(() => import_rules = require("./rules.js"));
var import_formats2 = __onFirstUse(() => import_formats2 = require("./formats.js"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));
var PAGES = import_node_path.default.join(__dirname, "..", "docs", "rules");
var REACHES = {
	node: "the changed code alone",
	function: "the changed functions alone",
	file: "the whole of a changed file"
};
function listRules(columns) {
	const width = Math.max(...[...import_rules.builtinRules.keys()].map((id) => id.length));
	const rows = [...import_rules.builtinRules].flatMap(([id, { meta = {} }]) => {
		const marks = [meta.docs?.recommended ? "R" : " ", meta.fixable ? "F" : " ", meta.hasSuggestions ? "S" : " "];
		const label = `${id.padEnd(width)}  ${marks.join("")}  `;
		return (0, import_formats2.wrap)(label + meta.docs?.description, columns, " ".repeat(label.length));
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
function describeRules(id, columns = Infinity) {
	if (id === void 0) return listRules(columns);
	const meta = import_rules.builtinRules.get(id)?.meta;
	if (!meta) {
		throw new import_errors.UserError(`There is no built-in rule "${id}".${(0, import_errors.didYouMean)(id, import_rules.builtinRules.keys())}`, {
			remedy: "Run `hunklint rules` for the list. A rule of ESLint or of a plugin is explained in their docs."
		});
	}
	return `${id}: ${meta.docs?.description}

${listFacts(meta)}

${readPage(id)}`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	describeRules,
	helpText
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
