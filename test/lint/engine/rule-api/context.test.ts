import path from "node:path";
import { describe } from "node:test";
import * as espree from "espree";
import { behaves, configOf, NEW, OLD, pluck, readAt, readEach, refuses, reporting, typesOf } from "./support";

const fromContext = (read, config?) => readAt("a", "Program", read, config);

describe("a rule's context", () => {
  behaves(
    "`id` is the rule's id",
    fromContext(({ id }) => id),
    "test/probe",
  );
  behaves(
    "`options` leaves out the severity",
    fromContext(({ options }) => options, { options: ["double", { a: 1 }] }),
    ["double", { a: 1 }],
  );
  behaves(
    "`options` is empty when none are set",
    fromContext(({ options }) => options),
    [],
  );
  behaves(
    "`settings` holds the shared settings",
    fromContext(({ settings }) => settings, { settings: { a: [1] } }),
    { a: [1] },
  );
  behaves(
    "`settings` is empty when none are set",
    fromContext(({ settings }) => settings),
    {},
  );
  behaves("cannot be changed", fromContext(Object.isFrozen), true);
  behaves(
    "can be given another `sourceCode` through a proxy or an heir",
    fromContext((context) => [
      new Proxy(context, { get: (target, key) => (key === "sourceCode" ? "other" : target[key]) }).sourceCode,
      Object.create(context, { sourceCode: { value: "other" } }).sourceCode,
    ]),
    ["other", "other"],
  );

  const languageOptions = {
    ecmaVersion: 9,
    sourceType: "script",
    globals: { a: "readonly" },
    parserOptions: { mine: 1 },
  };
  behaves(
    "`languageOptions` holds the configured options, with the version as a year",
    fromContext(
      ({ languageOptions: seen }) => [seen.ecmaVersion, seen.sourceType, seen.globals.a, seen.parserOptions.mine],
      { languageOptions },
    ),
    [2018, "script", "readonly", 1],
  );
  behaves(
    "`languageOptions` has the default parser and source type",
    fromContext(({ languageOptions: { parser, sourceType } }) => [parser.parse("1").body[0].type, sourceType]),
    ["ExpressionStatement", "module"],
  );
  behaves(
    "`parserOptions` holds the parser's options",
    fromContext(({ parserOptions }) => parserOptions.mine, { languageOptions }),
    1,
    OLD,
  );
  behaves(
    "`parserPath` is absent under a flat config",
    fromContext(({ parserPath }) => parserPath),
    undefined,
    OLD,
  );

  const parser = {
    parseForESLint: (text, options) => ({ ast: espree.parse(text, options), services: { answer: 42 } }),
  };
  const withServices = { languageOptions: { parser } };
  behaves(
    "`parserServices` holds what the parser provides",
    fromContext(({ parserServices }) => parserServices, withServices),
    { answer: 42 },
    OLD,
  );
  behaves(
    "`sourceCode.parserServices` does too",
    fromContext(({ sourceCode }) => sourceCode.parserServices, withServices),
    { answer: 42 },
  );
  behaves(
    "the default parser provides no services",
    fromContext((context) => [context.parserServices, context.sourceCode.parserServices]),
    [{}, {}],
    OLD,
  );

  behaves(
    "`cwd` is the linter's folder",
    fromContext(({ cwd }) => cwd),
    process.cwd(),
  );
  behaves(
    "`getCwd()` is too",
    fromContext((context) => context.getCwd()),
    process.cwd(),
    OLD,
  );
  behaves(
    "`getSourceCode()` is `sourceCode`",
    fromContext((context) => context.getSourceCode() === context.sourceCode),
    true,
    OLD,
  );

  const ancestors = ["Program", "ExpressionStatement", "CallExpression"];
  behaves(
    "`getAncestors()` goes from the root to the parent",
    readAt("f(1)", "Literal", (context) => typesOf(context.getAncestors())),
    ancestors,
    OLD,
  );
  behaves(
    "`getAncestors()` follows the walk back up",
    readAt("f(g(1))", "ExpressionStatement:exit", (context) => typesOf(context.getAncestors())),
    ["Program"],
    OLD,
  );
  behaves(
    "`sourceCode.getAncestors(node)` does for any node",
    readAt("f(1)", "Literal", ({ sourceCode }, node) => typesOf(sourceCode.getAncestors(node))),
    ancestors,
  );
  behaves(
    "the root has no ancestors",
    fromContext(({ sourceCode }) => sourceCode.getAncestors(sourceCode.ast)),
    [],
  );
  behaves(
    "methods work when taken off the context",
    fromContext(({ getFilename, getScope }) => [getFilename(), getScope().type]),
    ["<input>", "global"],
    OLD,
  );
});

describe("file names", () => {
  const file = path.resolve("notes.js");
  const processor = { preprocess: (text) => [{ text, filename: "block.mjs" }], postprocess: (lists) => lists.flat() };
  const inBlock = (read) => (linter) => {
    const rule = {
      create: (context) => ({ Program: (node) => context.report({ node, message: read(context).join("|") }) }),
    };
    const config = [...configOf({ rule }), { files: ["**/*.js"], processor }];
    return linter.verify("a", config, { filename: file, filterCodeBlock: () => true })[0].message.split("|");
  };
  const readers = [
    ["properties", (context) => [context.filename, context.physicalFilename], undefined],
    ["methods", (context) => [context.getFilename(), context.getPhysicalFilename()], OLD],
  ];
  for (const [kind, read, majors] of readers) {
    behaves(`the ${kind} give the file's path`, fromContext(read, { verifyOptions: file }), [file, file], majors);
    behaves(`the ${kind} give a placeholder for unnamed text`, fromContext(read), ["<input>", "<input>"], majors);
    behaves(
      `in a processor's block, the ${kind} tell the block from the file`,
      inBlock(read),
      [path.join(file, "0_block.mjs"), file],
      majors,
    );
  }
});

describe("a rule's options", () => {
  const optionsOf = (meta, options) => (linter) => {
    let seen;
    const create = (context) => ((seen = context.options), {});
    linter.verify("a", configOf({ rule: { meta, create } }, { options }));
    return seen;
  };
  const positional = {
    schema: [
      { enum: ["always", "never"] },
      { type: "object", properties: { range: { type: "boolean" } }, additionalProperties: false },
    ],
  };
  const whole = {
    schema: {
      definitions: { small: { type: "number", maximum: 5, exclusiveMaximum: true } },
      type: "array",
      items: { $ref: "#/definitions/small" },
      minItems: 1,
    },
  };

  behaves("a list of schemas checks each option by position", optionsOf(positional, ["never", { range: true }]), [
    "never",
    { range: true },
  ]);
  behaves("options in such a list can be left out", optionsOf(positional, []), []);
  refuses("a wrong value is refused, naming the rule", optionsOf(positional, ["often"]), /test\/rule/);
  refuses("an unknown property is refused", optionsOf(positional, ["never", { rnage: true }]), /rnage/);
  refuses("an option too many is refused", optionsOf(positional, ["never", {}, 1]), /test\/rule/);
  behaves("one schema checks the whole list, and can have references", optionsOf(whole, [1, 4]), [1, 4]);
  refuses("draft 4's `exclusiveMaximum` is a flag", optionsOf(whole, [5]), /test\/rule/);
  refuses("a schema for the whole list can demand an option", optionsOf(whole, []), /test\/rule/);
  refuses("an empty list of schemas takes no option", optionsOf({ schema: [] }, [1]), /test\/rule/);
  behaves("`schema: false` takes anything", optionsOf({ schema: false }, [1, {}]), [1, {}]);
  behaves(
    "a schema's `default` is filled in",
    optionsOf({ schema: [{ type: "object", properties: { a: { default: 1 } } }] }, [{}]),
    [{ a: 1 }],
  );

  const defaults = { schema: false, defaultOptions: ["a", { b: { c: 1, d: 2 }, list: [1, 2] }] };
  behaves("`defaultOptions` apply when none are set", optionsOf(defaults, []), defaults.defaultOptions, NEW);
  behaves(
    "objects merge into `defaultOptions`, and arrays replace",
    optionsOf(defaults, ["x", { b: { d: 3 }, list: [3] }]),
    ["x", { b: { c: 1, d: 3 }, list: [3] }],
    NEW,
  );
  behaves(
    "a comment can set options",
    readEach('/* eslint test/probe: ["error", "single"] */', "Program", ({ options }) => options, {
      options: ["double"],
    }),
    [["single"]],
  );
});

describe("a rule's module", () => {
  const found = (node) => ({ node, message: "Found." });
  behaves("needs no `meta`", pluck("message", "a", { create: reporting("Program", found).create }), ["Found."]);
  behaves(
    "can be its `create` function alone",
    pluck("message", "a", reporting("Program", found).create),
    ["Found."],
    OLD,
  );
  behaves(
    "still runs when it is deprecated, and `type` and `docs` change nothing",
    pluck(
      "message",
      "a",
      reporting("Program", found, { type: "layout", docs: { mine: 1 }, deprecated: true, replacedBy: ["other"] }),
    ),
    ["Found."],
  );
  refuses("must return listeners", pluck("message", "a", { create() {} }), /test\/rule/);
  refuses(
    "that throws is named in the error",
    pluck(
      "message",
      "a",
      reporting("Identifier", () => {
        throw new Error("Oops");
      }),
    ),
    /test\/rule[^]*Oops|Oops[^]*test\/rule/,
  );
});
