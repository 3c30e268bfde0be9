import { describe } from "node:test";
import { behaves, NEW, OLD, readAt, readEach, refuses, typesOf, valuesOf } from "./support";

const fromSource = (code, read) => readAt(code, "Program", ({ sourceCode }) => read(sourceCode));

describe("the text", () => {
  const call = (...args) =>
    readAt("a = f(1) + b;", "CallExpression", ({ sourceCode }, node) => sourceCode.getText(node, ...args));
  behaves(
    "`getText()` is all of it",
    fromSource(" a;\n", (source) => source.getText()),
    " a;\n",
  );
  behaves("`getText(node)` is the node's", call(), "f(1)");
  behaves("`getText` can add characters before", call(2), "= f(1)");
  behaves("`getText` can add characters after", call(0, 2), "f(1) +");
  behaves("`getText` stops at both ends", call(99, 99), "a = f(1) + b;");

  const bomFacts = (source) => [source.hasBOM, source.text, source.ast.body[0].range];
  behaves("`text` and ranges leave out a BOM, and `hasBOM` says so", fromSource("\uFEFFa;", bomFacts), [
    true,
    "a;",
    [0, 2],
  ]);
  behaves("`hasBOM` is false with none", fromSource("a;", bomFacts), [false, "a;", [0, 2]]);
  behaves(
    "`lines` splits at each of ECMAScript's line ends",
    fromSource("a\nb\r\nc\rd\u2028e\u2029", (source) => source.lines),
    ["a", "b", "c", "d", "e", ""],
  );
  behaves(
    "`getLines()` is `lines`",
    fromSource("a\nb", (source) => source.getLines()),
    ["a", "b"],
  );
});

describe("positions", () => {
  const CODE = "ab\r\ncd\n";
  const PAIRS = [
    [0, 1, 0],
    [3, 1, 3],
    [4, 2, 0],
    [7, 3, 0],
  ];
  for (const [index, line, column] of PAIRS) {
    behaves(
      `offset ${index} is ${line}:${column}, both ways`,
      fromSource(CODE, (source) => [source.getLocFromIndex(index), source.getIndexFromLoc({ line, column })]),
      [{ line, column }, index],
    );
  }
  for (const index of [-1, 8, "1"]) {
    refuses(
      `offset ${JSON.stringify(index)} has no position`,
      fromSource(CODE, (source) => source.getLocFromIndex(index)),
      /index|offset/i,
    );
  }
  for (const [line, column] of [
    [0, 0],
    [4, 0],
    [1, 4],
    [3, 1],
  ]) {
    refuses(
      `${line}:${column} has no offset`,
      fromSource(CODE, (source) => source.getIndexFromLoc({ line, column })),
      /line|column/i,
    );
  }
  behaves(
    "`getLoc` and `getRange` place a node",
    readAt("\n a", "Identifier", ({ sourceCode }, node) => [
      sourceCode.getLoc(node).end.column,
      sourceCode.getRange(node),
    ]),
    [2, [2, 3]],
    NEW,
  );
});

describe("the tree", () => {
  behaves(
    "`ast` is the root that listeners get, and has no parent",
    readAt("a", "Program", ({ sourceCode }, node) => [sourceCode.ast === node, node.parent]),
    [true, null],
  );
  behaves(
    "every node has its parent before the walk reaches it",
    fromSource("a", ({ ast }) => ast.body[0].expression.parent.parent === ast),
    true,
  );
  behaves(
    "`visitorKeys` names the children of each type",
    fromSource("a", ({ visitorKeys }) => visitorKeys.IfStatement),
    ["test", "consequent", "alternate"],
  );
  behaves(
    "`scopeManager` has the scopes",
    fromSource("() => {}", ({ scopeManager }) => typesOf(scopeManager.scopes)),
    ["global", "module", "function"],
  );
  behaves(
    "`getNodeByRangeIndex` finds the deepest node",
    fromSource("f(a + 1);", (source) =>
      [0, 1, 3, 6, 8, 9].map((index) => source.getNodeByRangeIndex(index)?.type ?? null),
    ),
    ["Identifier", "CallExpression", "BinaryExpression", "Literal", "ExpressionStatement", null],
  );
});

describe("tokens", () => {
  const CODE = "p = q /*1*/ + /*2*/ [a, /*3*/ b, c] /*4*/ - /*5*/ r;";
  /** Calls a method about the array, and gives the tokens' values. */
  const ask = (method, targets, options) =>
    readAt(CODE, "ArrayExpression", ({ sourceCode }, node) => {
      const answer = sourceCode[method](...targets(node), ...options);
      return Array.isArray(answer) ? valuesOf(answer).join(" ") : answer && answer.value;
    });
  const array = (node) => [node];
  const aAndC = ({ elements }) => [elements[0], elements[2]];
  const filter = ({ type }) => type !== "Punctuator";
  const includeComments = true;

  const SKIP_OPTIONS = {
    "no options": [],
    "a number to skip": [1],
    "a filter": [filter],
    "`skip` with `includeComments`": [{ skip: 2, includeComments }],
    "`skip`, which counts only what passes `filter`": [{ skip: 1, filter, includeComments }],
    "too many skipped": [{ skip: 20 }],
  };
  const ONE_TOKEN = [
    ["getFirstToken", array, ["[", "a", "a", ",", "3", null]],
    ["getLastToken", array, ["]", "c", "c", ",", "b", null]],
    ["getTokenBefore", array, ["+", "q", "q", "1", "1", null]],
    ["getTokenAfter", array, ["-", "r", "r", "5", "5", null]],
    ["getFirstTokenBetween", aAndC, [",", "b", "b", "b", "b", null]],
    ["getLastTokenBetween", aAndC, [",", "b", "b", "3", "3", null]],
  ];
  const COUNT_OPTIONS = {
    "no options": [],
    "a number": [2],
    "a filter": [filter],
    "`count` with `includeComments`": [{ count: 3, includeComments }],
    "`count`, which counts only what passes `filter`": [{ count: 2, filter, includeComments }],
    "a count of 0": [{ count: 0 }],
  };
  const MANY_TOKENS = [
    ["getFirstTokens", array, ["[ a , b , c ]", "[ a", "a b c", "[ a ,", "a 3", ""]],
    ["getLastTokens", array, ["[ a , b , c ]", "c ]", "a b c", ", c ]", "b c", ""]],
    ["getTokensBefore", array, ["p = q +", "q +", "p q", "1 + 2", "1 2", ""]],
    ["getTokensAfter", array, ["- r ;", "- r", "r", "4 - 5", "4 5", ""]],
    ["getFirstTokensBetween", aAndC, [", b ,", ", b", "b", ", 3 b", "3 b", ""]],
    ["getLastTokensBetween", aAndC, [", b ,", "b ,", "b", "3 b ,", "3 b", ""]],
  ];
  const PADDING_OPTIONS = {
    "no options": [],
    "a padding": [1],
    "`includeComments`": [{ includeComments }],
    "a filter": [filter],
  };
  const ALL_TOKENS = [
    ["getTokens", array, ["[ a , b , c ]", "+ [ a , b , c ]", "[ a , 3 b , c ]", "a b c"]],
    ["getTokensBetween", aAndC, [", b ,", "a , b , c", ", 3 b ,", "b"]],
  ];

  for (const [methods, variants] of [
    [ONE_TOKEN, SKIP_OPTIONS],
    [MANY_TOKENS, COUNT_OPTIONS],
    [ALL_TOKENS, PADDING_OPTIONS],
  ]) {
    for (const [method, targets, answers] of methods) {
      for (const [index, [title, options]] of Object.entries(variants).entries()) {
        behaves(`${method} with ${title}`, ask(method, targets, options), answers[index]);
      }
    }
  }
  behaves("getTokens with a padding for each side", ask("getTokens", array, [0, 2]), "[ a , b , c ] - r");
  behaves(
    "getTokenOrCommentBefore, with and without a skip",
    (linter) => [[], [1]].map((skip) => ask("getTokenOrCommentBefore", array, skip)(linter)),
    ["2", "+"],
    OLD,
  );
  behaves(
    "getTokenOrCommentAfter, with and without a skip",
    (linter) => [[], [1]].map((skip) => ask("getTokenOrCommentAfter", array, skip)(linter)),
    ["4", "-"],
    OLD,
  );

  behaves(
    "a token or a comment can be the starting point",
    fromSource("a /*1*/ + b", (source) =>
      valuesOf([source.getTokenAfter(source.ast.tokens[0]), source.getTokenBefore(source.ast.comments[0])]),
    ),
    ["+", "a"],
  );
  behaves(
    "getTokenByRangeStart needs the exact start, and sees comments on request",
    fromSource("ab /*1*/", (source) =>
      [[0], [1], [3], [3, { includeComments }]].map((args) => source.getTokenByRangeStart(...args)?.value ?? null),
    ),
    ["ab", null, null, "1"],
  );
  behaves(
    "`tokensAndComments` has both, in order",
    fromSource("a /*1*/ + b //2", (source) => valuesOf(source.tokensAndComments)),
    ["a", "1", "+", "b", "2"],
  );

  const spaces = (method) =>
    readEach("a+b; a +b; a/* */+b; a+/**/\nb;", "BinaryExpression", ({ sourceCode }, { left, right }) => [
      sourceCode[method](left, right),
      sourceCode[method](right, left),
    ]);
  const SPACES = [false, true, false, true].map((answer) => [answer, answer]);
  behaves("isSpaceBetween sees whitespace outside comments, in either order", spaces("isSpaceBetween"), SPACES);
  behaves("isSpaceBetweenTokens does too", spaces("isSpaceBetweenTokens"), SPACES, OLD);
  behaves(
    "only isSpaceBetweenTokens counts the spaces of JSX text",
    readAt(
      "<a>{b} {c}</a>",
      "JSXElement",
      ({ sourceCode }, { children: [b, , c] }) => [
        sourceCode.isSpaceBetween(b, c),
        sourceCode.isSpaceBetweenTokens(b, c),
      ],
      { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    ),
    [false, true],
    OLD,
  );
});

describe("comments", () => {
  const CODE = "/*0*/ a; /*1*/ //2\nf(/*3*/ b /*4*/, c); /*5*/ /*6*/ d; //7";
  const aroundCall = (read) =>
    readAt(CODE, "ExpressionStatement:has(CallExpression)", ({ sourceCode }, node) => read(sourceCode, node));
  const listed = (method) => aroundCall((source, node) => valuesOf(source[method](node)).join(""));

  behaves("getAllComments", listed("getAllComments"), "01234567");
  behaves("getCommentsBefore stops at a token", listed("getCommentsBefore"), "12");
  behaves("getCommentsAfter stops at a token", listed("getCommentsAfter"), "56");
  behaves("getCommentsInside", listed("getCommentsInside"), "34");
  behaves(
    "commentsExistBetween",
    aroundCall(
      (
        source,
        {
          expression: {
            arguments: [b, c],
          },
        },
      ) => [source.commentsExistBetween(b, c), source.commentsExistBetween(c, source.getTokenAfter(c))],
    ),
    [true, false],
  );

  const attached = ({ sourceCode }, node) => Object.values(sourceCode.getComments(node)).map(valuesOf);
  behaves(
    "getComments gives those that lead and trail a node",
    readAt(CODE, "ExpressionStatement:has(CallExpression)", attached),
    [
      ["1", "2"],
      ["5", "6"],
    ],
    OLD,
  );
  behaves(
    "getComments gives a comment outside the parent to the parent alone",
    readAt("x; /*1*/ f(); y;", "CallExpression", attached),
    [[], []],
    OLD,
  );
  behaves(
    "getComments has those of an empty block trail it",
    readAt("{ /*1*/ }", "BlockStatement", attached),
    [[], ["1"]],
    OLD,
  );
  behaves("getComments has those of an empty file lead it", readAt("/*1*/", "Program", attached), [["1"], []], OLD);

  const DOCUMENTED = {
    "a function": ["/**doc*/ function f() {}", "*doc"],
    "an exported class": ["/**doc*/\nexport class A {}", "*doc"],
    "a function in a variable": ["/**doc*/ const f = () => {};", "*doc"],
    "a method": ["({ /**doc*/ m() {} })", "*doc"],
    "no callback": ["/**doc*/ f(function () {});", null],
    "nothing after a plain comment": ["/*doc*/ function f() {}", null],
    "nothing after a blank line": ["/**doc*/\n\nfunction f() {}", null],
  };
  for (const [title, [code, expected]] of Object.entries(DOCUMENTED)) {
    behaves(
      `getJSDocComment documents ${title}`,
      readAt(
        code,
        ":function, ClassDeclaration",
        ({ sourceCode }, node) => sourceCode.getJSDocComment(node)?.value ?? null,
      ),
      expected,
      OLD,
    );
  }

  behaves(
    "a shebang is a comment of its own type",
    fromSource("#!/bin/node\n/*1*/ a", (source) => [
      typesOf(source.getAllComments()),
      valuesOf(source.getCommentsBefore(source.ast.body[0])),
      source.lines[0],
    ]),
    [["Shebang", "Block"], ["/bin/node", "1"], "#!/bin/node"],
  );
});
