import { describe } from "node:test";
import { behaves, BOTH, configOf, namesOf, NEW, OLD, readAt, readEach, SCRIPT, valuesOf } from "./support";

const ES5 = { languageOptions: { ecmaVersion: 5, sourceType: "script" } };

/** The same three questions, asked of the context as up to ESLint 8, and of the source code since. */
const APIS = [
  {
    holder: "context",
    majors: OLD,
    scopeOf: (context) => context.getScope(),
    declaredBy: (context, node) => context.getDeclaredVariables(node),
    markUsed: (context, name) => context.markVariableAsUsed(name),
  },
  {
    holder: "sourceCode",
    majors: BOTH,
    scopeOf: ({ sourceCode }, node) => sourceCode.getScope(node),
    declaredBy: ({ sourceCode }, node) => sourceCode.getDeclaredVariables(node),
    markUsed: ({ sourceCode }, name, node) => sourceCode.markVariableAsUsed(name, node),
  },
];

const SCOPE_TYPES = [
  ["a", "Program", "global"],
  ["function f() {}", "FunctionDeclaration", "function"],
  ["(function named() {})", "FunctionExpression", "function"],
  ["() => {}", "ArrowFunctionExpression", "function"],
  ["class A {}", "ClassDeclaration", "class"],
  ["(class {})", "ClassExpression", "class"],
  ["{}", "BlockStatement", "block"],
  ["{}", "BlockStatement", "global", ES5],
  ["function f() {}", "BlockStatement", "function"],
  ["switch (a) {}", "SwitchStatement", "switch"],
  ["switch (a) {}", "SwitchStatement", "global", ES5],
  ["for (let a;;);", "ForStatement", "for"],
  ["for (var a;;);", "ForStatement", "module"],
  ["for (const a in b);", "ForInStatement", "for"],
  ["for (a in b);", "ForInStatement", "module"],
  ["for (const a of b);", "ForOfStatement", "for"],
  ["for (var a of b);", "ForOfStatement", "module"],
  ["with (a);", "WithStatement", "with", SCRIPT],
  ["try {} catch (a) {}", "CatchClause", "catch"],
  ["a", "Identifier", "module"],
  ["a", "Identifier", "global", SCRIPT],
  ["a", "Identifier", "function", { languageOptions: { sourceType: "commonjs" } }],
  ["class A { b = 1 }", "Literal", "class-field-initializer"],
  ["class A { static { 1 } }", "Literal", "class-static-block"],
];

const DECLARED = [
  ["let a, { b, c: [d] } = e;", "VariableDeclaration", ["a", "b", "d"]],
  ["let [a, b] = c, d;", "VariableDeclarator", ["a", "b"]],
  ["function f(a, { b }) { var c; }", "FunctionDeclaration", ["f", "a", "b"]],
  ["(function f(a) {})", "FunctionExpression", ["f", "a"]],
  ["(a, ...b) => {}", "ArrowFunctionExpression", ["a", "b"]],
  // One outside the class, and one inside.
  ["class A {}", "ClassDeclaration", ["A", "A"]],
  ["(class A {})", "ClassExpression", ["A"]],
  ["try {} catch (a) {}", "CatchClause", ["a"]],
  ['import a, { b as c } from "d";', "ImportDeclaration", ["a", "c"]],
  ['import a, { b as c } from "d";', "ImportSpecifier", ["c"]],
  ['import a, { b as c } from "d";', "ImportDefaultSpecifier", ["a"]],
  ['import * as a from "b";', "ImportNamespaceSpecifier", ["a"]],
  ["{ let a; }", "BlockStatement", []],
];

for (const { holder, majors, scopeOf, declaredBy, markUsed } of APIS) {
  describe(`${holder}.getScope`, () => {
    for (const [code, type, expected, config] of SCOPE_TYPES) {
      const read = readAt(code, type, (context, node) => scopeOf(context, node).type, config);
      behaves(`the ${type} of \`${code}\` can have a ${expected} scope`, read, expected, majors);
    }
  });

  describe(`${holder}.getDeclaredVariables`, () => {
    for (const [code, type, expected] of DECLARED) {
      behaves(
        type,
        readAt(code, type, (context, node) => namesOf(declaredBy(context, node))),
        expected,
        majors,
      );
    }
  });

  describe(`${holder}.markVariableAsUsed`, () => {
    const marking =
      (name, config = {}) =>
      (linter) => {
        let isFound;
        const create = (context) => ({ DebuggerStatement: (node) => (isFound = markUsed(context, name, node)) });
        const code = "var a,\nb;\n(function () { var a; debugger; })();";
        const messages = linter.verify(code, [
          ...configOf({ rule: { create } }, config),
          { rules: { "no-unused-vars": 2 } },
        ]);
        return { isFound, unusedLines: messages.map(({ line }) => line) };
      };
    behaves(
      "silences no-unused-vars for the nearest variable of that name",
      marking("a"),
      { isFound: true, unusedLines: [1, 2] },
      majors,
    );
    behaves("looks in outer scopes", marking("b", SCRIPT), { isFound: true, unusedLines: [1, 3] }, majors);
    behaves("says when there is no such variable", marking("c"), { isFound: false, unusedLines: [1, 2, 3] }, majors);
    behaves(
      "at the root, finds a variable of the module",
      readAt("let a;", "Program", (context, node) => markUsed(context, "a", node)),
      true,
      majors,
    );
  });
}

describe("a global variable", () => {
  const globals = { fixed: "readonly", open: "writable", legacy: true, Map: "off" };
  const describeGlobal = (code, name) =>
    readAt(
      code,
      "Program",
      ({ sourceCode }) => {
        const variable = sourceCode.scopeManager.globalScope.set.get(name);
        return (
          variable && {
            writeable: variable.writeable,
            explicit: variable.eslintExplicitGlobal,
            comments: variable.eslintExplicitGlobalComments && valuesOf(variable.eslintExplicitGlobalComments),
            setting: variable.eslintImplicitGlobalSetting,
          }
        );
      },
      { languageOptions: { globals, sourceType: "script" } },
    );
  const configured = { explicit: false, comments: undefined };

  behaves("that the config makes read-only", describeGlobal("", "fixed"), {
    ...configured,
    writeable: false,
    setting: "readonly",
  });
  behaves("that the config makes writable", describeGlobal("", "open"), {
    ...configured,
    writeable: true,
    setting: "writable",
  });
  behaves("that the config sets to `true`", describeGlobal("", "legacy"), {
    ...configured,
    writeable: true,
    setting: "writable",
  });
  behaves("of the language", describeGlobal("", "Set"), { ...configured, writeable: false, setting: "readonly" });
  behaves("that is turned off does not exist", describeGlobal("", "Map"), undefined);
  behaves("that comments declare", describeGlobal("/*global a*/ /*globals a, b*/", "a"), {
    writeable: false,
    explicit: true,
    comments: ["global a", "globals a, b"],
    setting: undefined,
  });
  behaves("whose comment overrides the config", describeGlobal("/*global fixed:writable*/", "fixed"), {
    writeable: true,
    explicit: true,
    comments: ["global fixed:writable"],
    setting: "readonly",
  });
  behaves("that the code declares has none of these", describeGlobal("var a;", "a"), {
    writeable: undefined,
    explicit: undefined,
    comments: undefined,
    setting: undefined,
  });

  behaves(
    "has its references, and only unknown names pass through",
    readAt("Set; Set; unknown;", "Program", ({ sourceCode }) => {
      const { set, through } = sourceCode.scopeManager.globalScope;
      return [set.get("Set").references.length, through.map(({ identifier }) => identifier.name)];
    }),
    [2, ["unknown"]],
  );
  behaves(
    "that a comment exports counts as used",
    readAt(
      "/* exported a */ var a, b;",
      "VariableDeclaration",
      ({ sourceCode }, node) => sourceCode.getDeclaredVariables(node).map(({ eslintUsed }) => Boolean(eslintUsed)),
      SCRIPT,
    ),
    [true, false],
  );
  behaves(
    "is what `isGlobalReference` knows, unless shadowed",
    readEach("Set(); unknown(); (Set) => Set();", "CallExpression", ({ sourceCode }, { callee }) =>
      sourceCode.isGlobalReference(callee),
    ),
    [true, false, false],
    NEW,
  );
});

behaves(
  "a JSX tag refers to its component",
  readAt(
    "let A, a, b; <A><a /><b.c /></A>;",
    "VariableDeclaration",
    ({ sourceCode }, node) => sourceCode.getDeclaredVariables(node).map(({ references }) => references.length > 0),
    { languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  ),
  [true, false, true],
  NEW,
);
