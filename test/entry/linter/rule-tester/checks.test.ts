import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { RuleTester as ESLint10Tester } from "eslint";
import { RuleTester as ESLint8Tester } from "eslint-v8";
import { RuleTester } from "../../../../src/entry/linter";

/** Does to an identifier what its name says. */
const rule = {
  meta: { fixable: "code", hasSuggestions: true, schema: [], messages: { bad: "Bad {{ name }}", use: "Use {{name}}" } },
  create: (context) => ({
    Identifier(node) {
      const report = (rest?) => context.report({ node, messageId: "bad", data: { name: node.name }, ...rest });
      const replace = (text) => (fixer) => fixer.replaceText(node, text);
      const suggest = (text, name = text) => ({ messageId: "use", data: { name }, fix: replace(text) });
      const actions = {
        plain: () => report(),
        twice: () => [report(), report({ node: node.parent, loc: node.loc })],
        fixed: () => report({ fix: replace("plain") }),
        fixedBadly: () => report({ fix: replace("(") }),
        suggested: () => report({ suggest: [suggest("ok")] }),
        suggestedBadly: () => report({ suggest: [suggest("(")] }),
        suggestedAlike: () => report({ suggest: [suggest("a", "x"), suggest("b", "x")] }),
        suggestedSame: () => report({ suggest: [suggest("suggestedSame")] }),
        unfilled: () => report({ data: {} }),
        mutated: () => (node.name = "other"),
        offset: () => context.sourceCode.getFirstToken(node).end,
      };
      actions[node.name]?.();
    },
  }),
};

const valid = (...items) => ({ valid: items, invalid: [] });
const invalid = (code, errors, rest = {}) => ({ valid: [], invalid: [{ code, errors, ...rest }] });
const bad = (rest = {}) => [{ messageId: "bad", ...rest }];
const suggesting = (code, suggestion) => invalid(code, bad({ suggestions: [suggestion] }));
const requiring = (assertionOptions, cases) => ({ ...cases, assertionOptions });
const withMeta = (meta) => ({ meta, create: () => ({}) });
const span = { line: 1, column: 1, endLine: 1, endColumn: 6 };

const PASSING = {
  "valid code": valid("a", { code: "b", name: "named" }),
  "a file outside the project, or in node_modules": valid(
    { code: "a", filename: "/elsewhere/a.vue" },
    { code: "a", filename: "node_modules/a" },
  ),
  "an error count": invalid("twice", 2),
  "a message as text": invalid("plain", ["Bad plain"]),
  "a message as a pattern": invalid("plain", [{ message: /^Bad/ }]),
  "a message id with data and a span": invalid("plain", bad({ data: { name: "plain" }, ...span })),
  "one pass of fixes": invalid("fixed", 1, { output: "plain" }),
  "a fix after a BOM": invalid("\uFEFFfixed", 1, { output: "\uFEFFplain" }),
  "no fix": invalid("plain", 1, { output: null }),
  "a suggestion by id": suggesting("suggested", { messageId: "use", data: { name: "ok" }, output: "ok" }),
  "a suggestion by description": suggesting("suggested", { desc: "Use ok", output: "ok" }),
  "no suggestions": invalid("plain", bad({ suggestions: [] })),
};

/** Each row: the cases, what our error says, and the rule if it is not the usual one. */
const FAILING = {
  "a report in valid code": [valid("plain"), /should be valid[^]*1:1 Bad plain/],
  "code that does not parse": [invalid("(", 1), /code does not parse/],
  "no code": [valid({}), /string `code`/],
  "a missing list": [{ valid: [] }, /`invalid` array/],
  "an unknown property": [valid({ code: "a", colour: 1 }), /colour/],
  "no errors expected": [invalid("a", 0), /at least one error/],
  "a wrong count": [invalid("plain", 2), /expects 2 errors, but the rule reports 1/],
  "a wrong message": [invalid("plain", ["Good"]), /'Bad plain', but the test expects 'Good'/],
  "a pattern that does not match": [invalid("plain", [/Good/]), /does not match/],
  "a wrong message id": [invalid("plain", [{ messageId: "use" }]), /message id is 'bad'/],
  "an unknown message id": [invalid("plain", [{ messageId: "nope" }]), /not in `meta.messages`/],
  "wrong data": [invalid("plain", bad({ data: { name: "x" } })), /expects 'Bad x'/],
  "a message with an id": [invalid("plain", bad({ message: "Bad plain" })), /either/],
  "a wrong column": [invalid("plain", bad({ endColumn: 2 })), /`endColumn` is 6/],
  "a mistyped error property": [invalid("plain", bad({ colum: 1 })), /unknown property "colum"/],
  "a wrong node type": [invalid("plain", bad({ type: "Literal" })), /node type is 'Identifier'/],
  "a fix that is not stated": [invalid("fixed", 1), /State the result/],
  "a fix where none is expected": [invalid("fixed", 1, { output: null }), /after fixing is 'plain'/],
  "a wrong output": [invalid("fixed", 1, { output: "other" }), /expects 'other'/],
  "a fix that does not parse": [invalid("fixedBadly", 1, { output: "(" }), /fix gives code that does not parse/],
  "a wrong suggestion": [suggesting("suggested", { messageId: "use", output: "no" }), /output is 'ok'/],
  "a missing suggestion": [suggesting("plain", { messageId: "use", output: "ok" }), /number of suggestions is 0/],
  "a changed tree": [valid("mutated"), /changed the syntax tree/],
  "reading `end`": [valid("offset"), /Use `range\[1\]`/],
  "options that the schema rejects": [valid({ code: "a", options: [1] }), /option/i],
  "a broken schema": [valid("a"), /not a JSON Schema/, withMeta({ schema: [{ type: "text" }] })],
};

const FAILING_SINCE_ESLINT_9 = {
  "a duplicate case": [valid("a", { code: "a", name: "again" }), /duplicate/],
  "errors in a valid case": [valid({ code: "a", errors: 1 }), /cannot have `errors`/],
  "an error with no message": [invalid("plain", [{ line: 1 }]), /either `message` or `messageId`/],
  "an output equal to the code": [invalid("plain", 1, { output: "plain" }), /same as `code`/],
  "an unfilled placeholder": [invalid("unfilled", bad()), /still holds \{\{name\}\}/],
  "suggestions that are not stated": [invalid("suggested", bad()), /has suggestions/],
  "a suggestion with no output": [suggesting("suggested", { messageId: "use" }), /state its `output`/],
  "suggestions that read alike": [invalid("suggestedAlike", 1), /one description/],
  "a suggestion that changes nothing": [
    suggesting("suggestedSame", { messageId: "use", output: "suggestedSame" }),
    /changes nothing/,
  ],
  "a suggestion that does not parse": [suggesting("suggestedBadly", { messageId: "use", output: "(" }), /not parse/],
  "options with no schema": [valid({ code: "a", options: [1] }), /option/i, withMeta({})],
  "an empty schema": [valid("a"), /checks nothing/, withMeta({ schema: {} })],
};

const FAILING_ON_REQUEST = {
  requireMessage: [requiring({ requireMessage: "message" }, invalid("plain", bad())), /must state `message`/],
  "requireMessage with a count": [requiring({ requireMessage: true }, invalid("plain", 1)), /must be an array/],
  requireLocation: [requiring({ requireLocation: true }, invalid("plain", bad({ line: 1 }))), /state `column`/],
  requireData: [requiring({ requireData: true }, invalid("plain", bad())), /must state `data`/],
};

const GENERATIONS = [
  {
    name: "ESLint 10",
    Oracle: ESLint10Tester,
    config: {},
    passing: { ...PASSING, "a count of suggestions": invalid("suggested", bad({ suggestions: 1 })) },
    failing: { ...FAILING, ...FAILING_SINCE_ESLINT_9, ...FAILING_ON_REQUEST },
  },
  {
    name: "ESLint 8",
    Oracle: ESLint8Tester,
    config: { parserOptions: { ecmaVersion: 2020 } },
    passing: {
      ...PASSING,
      "node types": invalid("twice", [{ type: "Identifier" }, { type: "ExpressionStatement" }]),
      "a comment that names the rule with no prefix": valid("plain // eslint-disable-line example"),
    },
    failing: FAILING,
    tolerated: FAILING_SINCE_ESLINT_9,
  },
];

for (const { name, Oracle, config, passing, failing, tolerated = {} } of GENERATIONS) {
  const run = (Tester, cases, tested = rule) => new Tester(config).run("example", tested, cases);
  const assertBothPass = (cases, tested?) => {
    for (const Tester of [RuleTester, Oracle]) assert.doesNotThrow(() => run(Tester, cases, tested));
  };

  describe(`with tests written for ${name}, as its RuleTester does`, () => {
    for (const [title, cases] of Object.entries(passing)) test(`passes ${title}`, () => assertBothPass(cases));
    for (const [title, [cases, , tested]] of Object.entries(tolerated)) {
      test(`tolerates ${title}`, () => assertBothPass(cases, tested));
    }
    for (const [title, [cases, message, tested]] of Object.entries(failing)) {
      test(`fails ${title}`, () => {
        assert.throws(() => run(RuleTester, cases, tested), { message });
        assert.throws(() => run(Oracle, cases, tested));
      });
    }
  });
}
