import { describe } from "node:test";
import { behaves, configOf, messagesOf, pluck, refuses, reporting } from "./support";

const CODE = "let a =\n  foo;";
const onFoo = (describe, meta?) => reporting("Identifier[name=foo]", describe, meta);
const FOUND = { ruleId: "test/rule", severity: 2, message: "Found." };
const FOO_SPAN = { line: 2, column: 3, endLine: 2, endColumn: 6 };

describe("the place of a report", () => {
  const [start, end] = [
    { line: 1, column: 0 },
    { line: 2, column: 1 },
  ];
  const placed = (place) =>
    messagesOf(
      CODE,
      onFoo((node) => ({ message: "Found.", ...place(node) })),
    );

  behaves(
    "is its node's, with columns from 1",
    placed((node) => ({ node })),
    [{ ...FOUND, ...FOO_SPAN }],
  );
  behaves(
    "is `loc` when both are given",
    placed((node) => ({ node, loc: { start, end } })),
    [{ ...FOUND, line: 1, column: 1, endLine: 2, endColumn: 2 }],
  );
  behaves(
    "has no end when `loc` is one position",
    placed(() => ({ loc: end })),
    [{ ...FOUND, line: 2, column: 2 }],
  );
  behaves(
    "has no end when `loc` has only a start",
    placed(() => ({ loc: { start } })),
    [{ ...FOUND, line: 1, column: 1 }],
  );
  refuses(
    "must be given",
    placed(() => ({})),
    /node|loc/,
  );
  behaves(
    "orders the messages",
    pluck(
      "message",
      "a(b)",
      reporting("*:exit", (node) => ({ node, message: node.name ?? node.type })),
    ),
    ["a", "CallExpression", "ExpressionStatement", "Program", "b"],
  );
});

describe("the text of a report", () => {
  const messages = { avoid: "Avoid '{{ name }}'." };
  const textOf = (rest, meta?) =>
    pluck(
      "message",
      CODE,
      onFoo((node) => ({ node, ...rest }), meta),
    );

  behaves(
    "fills placeholders, with or without spaces",
    textOf({ message: "{{a}} {{ a }} {{b c}}", data: { a: 1, "b c": null } }),
    ["1 1 null"],
  );
  behaves("keeps a placeholder that has no data", textOf({ message: "{{ a }} {{b}}", data: { b: "" } }), ["{{ a }} "]);
  behaves("takes data as plain text", textOf({ message: "{{a}}", data: { a: "$& {{b}}", b: 1 } }), ["$& {{b}}"]);
  behaves(
    "comes from `meta.messages` by its id",
    messagesOf(
      CODE,
      onFoo((node) => ({ node, messageId: "avoid", data: { name: node.name } }), { messages }),
    ),
    [{ ...FOUND, ...FOO_SPAN, message: "Avoid 'foo'.", messageId: "avoid" }],
  );
  refuses("needs an id that `meta.messages` has", textOf({ messageId: "aviod" }, { messages }), /aviod/);
  refuses("needs `meta.messages` for an id", textOf({ messageId: "avoid" }), /messages/);
  refuses(
    "cannot be both a message and an id",
    textOf({ message: "a", messageId: "avoid" }, { messages }),
    /messageId/,
  );
  refuses("must be given", textOf({}), /message/);
});

behaves(
  "the severity is the config's",
  pluck(
    "severity",
    CODE,
    onFoo((node) => ({ node, message: "a" })),
    { severity: "warn" },
  ),
  [1],
);

behaves(
  "the oldest form of a report takes its parts as arguments",
  messagesOf(CODE, {
    create: (context) => ({
      "Identifier[name=foo]"(node) {
        context.report(node, "{{what}}.", { what: "Found" });
        context.report(node, { line: 1, column: 2 }, "{{what}}.", { what: "Found" });
      },
    }),
  }),
  [
    { ...FOUND, line: 1, column: 3 },
    { ...FOUND, ...FOO_SPAN },
  ],
);

describe("a fix", () => {
  const fixing = (fix, meta = { fixable: "code" }) =>
    onFoo((node) => ({ node, message: "a", fix: (fixer) => fix(fixer, node) }), meta);
  const fixOf = (fix, meta?) => (linter) => pluck("fix", CODE, fixing(fix, meta))(linter)[0];

  const METHODS = {
    insertTextAfter: [13, 13, "x"],
    insertTextBefore: [10, 10, "x"],
    remove: [10, 13, ""],
    replaceText: [10, 13, "x"],
  };
  for (const [method, [start, end, text]] of Object.entries(METHODS)) {
    const expected = { range: [start, end], text };
    behaves(
      `from ${method}`,
      fixOf((fixer, node) => fixer[method](node, "x")),
      expected,
    );
    behaves(
      `from ${method}Range`,
      fixOf((fixer) => fixer[`${method}Range`]([10, 13], "x")),
      expected,
    );
  }

  const parts = (fixer, node) => [fixer.insertTextAfter(node, ")"), fixer.replaceTextRange([4, 5], "b")];
  const merged = { range: [4, 13], text: "b =\n  foo)" };
  behaves("can be an array in any order, merged with the text between", fixOf(parts), merged);
  behaves(
    "can be any iterable",
    fixOf((fixer, node) => new Set(parts(fixer, node))),
    merged,
  );
  behaves(
    "can be a generator",
    fixOf(function* (fixer, node) {
      yield* parts(fixer, node);
    }),
    merged,
  );
  behaves(
    "grows to take in empty insertions",
    fixOf((fixer, node) => [
      fixer.replaceText(node, "b"),
      fixer.insertTextBefore(node.parent, ""),
      fixer.insertTextAfter(node.parent, ""),
    ]),
    { range: [4, 13], text: "a =\n  b" },
  );
  behaves(
    "can have parts that touch",
    fixOf((fixer) => [fixer.removeRange([0, 2]), fixer.replaceTextRange([2, 3], "x")]),
    { range: [0, 3], text: "x" },
  );
  behaves(
    "is left out when it is null",
    fixOf(() => null),
    undefined,
  );
  behaves(
    "is left out when it is empty",
    fixOf(() => []),
    undefined,
  );
  behaves(
    'is allowed by `fixable: "whitespace"`',
    fixOf((fixer) => fixer.removeRange([8, 10]), { fixable: "whitespace" }),
    { range: [8, 10], text: "" },
  );
  refuses(
    "cannot have parts that overlap",
    fixOf((fixer) => [fixer.removeRange([0, 3]), fixer.removeRange([2, 4])]),
    /overlap/,
  );
  refuses(
    "needs `meta.fixable`",
    fixOf((fixer, node) => fixer.remove(node), {}),
    /fixable/,
  );
  behaves(
    "that is null needs no `meta.fixable`",
    fixOf(() => null, {}),
    undefined,
  );
});

describe("fixing", () => {
  const replacing = (selector, replace) =>
    reporting(selector, (node) => ({ node, message: "a", fix: (fixer) => fixer.replaceText(node, replace(node)) }), {
      fixable: "code",
    });
  const fixAll = (code, rules) => (linter) => {
    const { output, fixed, messages } = linter.verifyAndFix(code, configOf(rules));
    return { output, fixed, left: messages.length };
  };
  const [aToB, bToC] = [replacing("[name=a]", () => "b"), replacing("[name=b]", () => "c")];

  behaves("runs every rule again on the fixed code", fixAll("a; a", { bToC, aToB }), {
    output: "c; c",
    fixed: true,
    left: 0,
  });
  behaves(
    "stops after 10 passes, and reports what is left",
    fixAll("0", { count: replacing("Literal", ({ value }) => `${value + 1}`) }),
    { output: "10", fixed: true, left: 1 },
  );
  behaves(
    "skips a fix that overlaps an earlier one",
    fixAll("f(a)", { aToB, call: replacing("CallExpression", () => "x") }),
    { output: "x", fixed: true, left: 0 },
  );
  behaves("keeps a BOM and a shebang", fixAll("\uFEFF#!node\na", { aToB }), {
    output: "\uFEFF#!node\nb",
    fixed: true,
    left: 0,
  });
  behaves("leaves clean code alone", fixAll("c", { aToB }), { output: "c", fixed: false, left: 0 });

  const suggesting = reporting(
    "Identifier",
    (node) => ({ node, message: "a", suggest: [{ desc: "b", fix: (fixer) => fixer.remove(node) }] }),
    { hasSuggestions: true },
  );
  behaves("never applies a suggestion", fixAll("a", { suggesting }), { output: "a", fixed: false, left: 1 });
});

describe("suggestions", () => {
  const META = { hasSuggestions: true, messages: { drop: "Drop {{ name }}." } };
  const suggestionsOf =
    (suggest, meta = META) =>
    (linter) =>
      pluck(
        "suggestions",
        CODE,
        onFoo((node) => ({ node, message: "a", data: { name: "outer" }, suggest }), meta),
      )(linter)[0];
  const fix = (fixer) => fixer.removeRange([0, 3]);
  const removal = { range: [0, 3], text: "" };

  behaves(
    "each have a description and a fix",
    suggestionsOf([
      { desc: "One.", fix },
      {
        desc: "Two.",
        *fix(fixer) {
          yield fix(fixer);
          yield fixer.insertTextAfterRange([4, 5], "b");
        },
      },
    ]),
    [
      { desc: "One.", fix: removal },
      { desc: "Two.", fix: { range: [0, 5], text: " ab" } },
    ],
  );
  behaves("can have a message id and data", suggestionsOf([{ messageId: "drop", data: { name: "it" }, fix }]), [
    { messageId: "drop", data: { name: "it" }, desc: "Drop it.", fix: removal },
  ]);
  behaves("do not see the report's data", suggestionsOf([{ messageId: "drop", fix }]), [
    { messageId: "drop", desc: "Drop {{ name }}.", fix: removal },
  ]);
  behaves(
    "are dropped when their fix is null or empty",
    suggestionsOf([
      { desc: "Null.", fix: () => null },
      { desc: "Kept.", fix },
      { desc: "Empty.", fix: () => [] },
      { desc: "None.", *fix() {} },
    ]),
    [{ desc: "Kept.", fix: removal }],
  );
  behaves("are left out when none is left", suggestionsOf([{ desc: "a", fix: () => null }], {}), undefined);
  refuses("need `meta.hasSuggestions`", suggestionsOf([{ desc: "a", fix }], {}), /hasSuggestions/);
  refuses("need a description or an id", suggestionsOf([{ fix }]), /desc/);
  refuses("cannot have both", suggestionsOf([{ desc: "a", messageId: "drop", fix }]), /desc/);
  refuses("need an id that `meta.messages` has", suggestionsOf([{ messageId: "dorp", fix }]), /dorp/);
  refuses("need a fix", suggestionsOf([{ desc: "a" }]), /fix/);
});
