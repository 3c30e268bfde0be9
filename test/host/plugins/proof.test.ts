import assert from "node:assert/strict";
import { test } from "node:test";
import { fromFlatConfigs } from "../../../src/host/config";
import { createFolder } from "../../support/repo";

/** Each case is the top of a module, and the body of its rule's `create(context)`. */
const PROVEN = {
  "a selector and a report": ["", "return { DebuggerStatement: (node) => context.report({ node, message: 'no' }) };"],
  "a module that uses the disk elsewhere": ["const fs = require('fs'); fs.existsSync('a');", "return {};"],
  "helpers, tables and patterns": [
    `const NAMES = new Set(["a"]), TEXTS = { a: "no" }, CAPITAL = /^[A-Z]/, path = require("node:path");
     const isBad = (name) => NAMES.has(name) || isCapital(name);
     function isCapital(name) { return CAPITAL.test(path.basename(name)); }`,
    "return { Identifier(node) { if (isBad(node.name)) context.report({ node, message: TEXTS[node.name] }); } };",
  ],
  "state within one file": [
    "",
    `const seen = new Set(), stack = []; let count = 0; const { max } = context.options[0];
     return { Literal(node) { seen.add(node.value); stack.push(node); count++; },
       CallExpression({ arguments: list }) { for (let i = 0; i < max; i++) String(list[i + 1], stack[stack.length - 1]); } };`,
  ],
};

const UNPROVEN = {
  "an imported fs": ["const fs = require('fs');", "fs.existsSync('a');"],
  "fs through a helper": ["const { existsSync } = require('fs'); const has = () => existsSync('a');", "has();"],
  "a late require": ["", "require('fs');"],
  "a late import": ["", "import('fs');"],
  "the process": ["", "process.env.A;"],
  "the global object": ["", "globalThis.seen = 1;"],
  "the clock": ["", "new Date();"],
  chance: ["", "Math.random();"],
  "code from a string": ["", "(() => {}).constructor('return process')();"],
  "eval elsewhere in the module": ["let a = 1; exports.b = (code) => eval(code);", "a;"],
  "a shadowed global": ["const { statSync: String } = require('fs');", "String('a');"],
  "a shadowed require": ["function load() {} { var path = ((require) => require('path'))(load); }", "path.sep;"],
  types: ["", "context.sourceCode.parserServices;"],
  "types by destructuring": ["", "const { parserServices: services } = context.sourceCode;"],
  "types by a computed key": ["", "context.sourceCode['parser' + 'Services'];"],
  "types by a variable key": ["", "let key = 0; key += 'a'; context.sourceCode[key];"],
  "types by listing values": ["", "Object.values(context.sourceCode);"],
  "a function in the settings": ["", "context.settings.exists('a');"],
  "a set that it fills": ["const seen = new Set();", "seen.add(context.filename);"],
  "a set that another rule fills": ["const seen = new Set(); exports.b = (name) => seen.add(name);", "seen.has('a');"],
  "a set that is handed out": ["const seen = new Set(); exports.seen = seen;", "seen.has('a');"],
  "a set under another name": ["const seen = new Set();", "const mine = seen; mine.has('a');"],
  "a list inside a table": ["const state = { names: [] };", "state.names.includes('a');"],
  "a counter that another rule moves": ["let count = 0; exports.b = () => count++;", "count;"],
  "a pattern with a position": ["const WORD = /a/g;", "WORD.test('a');"],
  "a property of a helper": ["function helper() {} exports.b = () => (helper.count = 1);", "const a = helper;"],
  "state on the rule": ["", "this.count = 1;"],
  "state in the options": ["", "context.options[0].seen = 1;"],
  "state in the options, by an alias": ["", "let list = []; list = context.options; list.push(1);"],
  "state in the options, by destructuring": ["", "const [list] = [context.options]; list.push(1);"],
  "state in the options, by a loop": ["", "for (const list of [context.options]) list.push(1);"],
  "state in the options, by a default": ["", "((list = []) => list.push(1))(context.options);"],
  "state in the options, by a borrowed method": ["", "[].push.call(context.options, 1);"],
  "state on a built-in": ["", "Math.seen = 1;"],
  "state on a function's own name": ["const helper = function self() { self.count = 1; };", "helper();"],
};

function proves(t, source, entry = 2, settings = {}) {
  const folder = createFolder(t, { "rule.cjs": source });
  const plugins = { own: { rules: { rule: require(folder.path("rule.cjs")).rule } } };
  const config = fromFlatConfigs({ plugins, settings, rules: { "own/rule": entry } }, folder.dir).configFor("a.js");
  const { provesOwnFile, options } = config.rules.get("own/rule");
  return provesOwnFile?.(options) ?? false;
}

/** The name makes each text unique, or the cases would be taken for copies of one function. */
const moduleOf = (name, [top, body]) =>
  `${top}\nexports.rule = { meta: { schema: false }, create(context) { /* ${name} */ ${body} } };`;

for (const [expected, cases] of [
  [true, PROVEN],
  [false, UNPROVEN],
]) {
  for (const [name, parts] of Object.entries(cases)) {
    test(`${expected ? "proven" : "not proven"}: ${name}`, (t) =>
      assert.equal(proves(t, moduleOf(name, parts)), expected));
  }
}

test("not proven: what a factory was given, or a wrapper", (t) => {
  const factory = "const make = (exists) => ({ create() { exists('a'); } }); exports.rule = make(() => true);";
  assert.equal(proves(t, factory), false);
  assert.equal(proves(t, "exports.rule = { create: function pure() { return {}; }.bind(null) };"), false);
});

test("not proven: a text that also stands in a module where it means something else", (t) => {
  assert.equal(proves(t, moduleOf("twin", ["const check = require('fs').statSync;", "check();"])), false);
  assert.equal(proves(t, moduleOf("twin", ["const check = () => 1;", "check();"])), false);
});

test("the options must be plain data, and the user's word counts before a proof", (t) => {
  const source = moduleOf("options", ["", "context.options[0].has('a');"]);
  assert.equal(proves(t, source, [2, { names: ["a"] }]), true);
  assert.equal(proves(t, source, [2, { has: () => true }]), false);
  assert.equal(proves(t, source, [2, new Set()]), false);
  assert.equal(proves(t, source, 2, { hunklint: { reads: { "own/*": "anything" } } }), false);
});
