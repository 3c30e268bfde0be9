// The nodes within which ESLint's rules report. A rule is not loaded for a change that touches none of its types.
// Each row holds for the majors in reach.ts, and the same checks show it. No deprecated rule belongs here.

const LOOPS = "ForStatement WhileStatement DoWhileStatement";
const WRITES = "AssignmentExpression UpdateExpression ForInStatement ForOfStatement VariableDeclaration";

const RULES_BY_TYPES = {
  ArrayExpression: "no-sparse-arrays",
  "ArrayPattern ObjectPattern": "no-empty-pattern",
  AssignmentExpression: "no-cond-assign no-self-assign",
  BinaryExpression: "eqeqeq no-compare-neg-zero no-unsafe-negation prefer-template valid-typeof yoda",
  "BinaryExpression LogicalExpression": "no-constant-binary-expression",
  "BinaryExpression CallExpression SwitchStatement": "use-isnan",
  CallExpression: "no-prototype-builtins",
  "CallExpression NewExpression": "no-obj-calls",
  "CallExpression UnaryExpression": "no-extra-boolean-cast",
  ChainExpression: "no-unsafe-optional-chaining",
  ClassBody: "constructor-super no-dupe-class-members no-this-before-super no-unused-private-class-members",
  DebuggerStatement: "no-debugger",
  ForStatement: "for-direction",
  IfStatement: "no-dupe-else-if",
  [`IfStatement ConditionalExpression ${LOOPS}`]: "no-constant-condition",
  [`IfStatement ForInStatement ForOfStatement ${LOOPS}`]: "curly",
  LabeledStatement: "no-unused-labels",
  Literal: "no-loss-of-precision no-nonoctal-decimal-escape no-octal",
  "MethodDefinition Property": "getter-return no-setter-return",
  NewExpression: "no-async-promise-executor no-new-native-nonconstructor",
  ObjectExpression: "no-dupe-keys object-shorthand",
  RegExp: `no-control-regex no-empty-character-class no-invalid-regexp no-misleading-character-class no-regex-spaces
    no-useless-backreference`,
  StaticBlock: "no-empty-static-block",
  SwitchStatement: "no-case-declarations no-duplicate-case no-fallthrough",
  TryStatement: "no-ex-assign no-unsafe-finally no-useless-catch preserve-caught-error",
  UnaryExpression: "no-delete-var",
  VariableDeclaration: "no-unassigned-vars no-var",
  WithStatement: "no-with",
  [WRITES]: "no-class-assign no-const-assign no-func-assign no-global-assign no-useless-assignment prefer-const",
};

export const CORE_HABITATS: ReadonlyMap<string, string[]> = new Map(
  Object.entries(RULES_BY_TYPES).flatMap(([types, names]) =>
    names.split(/\s+/).map((name) => [name, types.split(" ")]),
  ),
);
