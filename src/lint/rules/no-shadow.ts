import { defineRule, type Node, type Scope, type Variable } from "../engine";
import { isDeclarationFile } from "./support/ambient";
import { isFunction } from "./support/functions";
import { isForEachLoop } from "./support/loops";
import { patternOwner } from "./support/patterns";
import { BOOLEAN, objectOf, STRING } from "./support/schemas";
import { contains, findVariable, isInnerClassName } from "./support/scopes";
import { isDeclared, isHarmlessInTypeScript, isInSignature, isValue } from "./support/shadowed-types";

const TYPES = ["TSInterfaceDeclaration", "TSTypeAliasDeclaration"];

/** For each `hoist` setting, the declarations that can be shadowed from above them. */
const HOISTED = {
  never: [],
  functions: ["FunctionDeclaration"],
  types: TYPES,
  "functions-and-types": ["FunctionDeclaration", ...TYPES],
} as Record<string, string[]>;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow a declaration that hides one in an outer scope",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-shadow",
    },
    reach: "file",
    schema: [
      objectOf({
        builtinGlobals: BOOLEAN,
        hoist: { enum: ["all", ...Object.keys(HOISTED)] },
        allow: { type: "array", items: STRING },
        ignoreOnInitialization: BOOLEAN,
        ignoreTypeValueShadow: BOOLEAN,
        ignoreFunctionTypeParameterNameValueShadow: BOOLEAN,
      }),
    ],
    defaultOptions: [
      {
        builtinGlobals: false,
        hoist: "functions",
        allow: [] as string[],
        ignoreOnInitialization: false,
        ignoreTypeValueShadow: true,
        ignoreFunctionTypeParameterNameValueShadow: true,
      },
    ],
    messages: {
      outer: "`{{name}}` hides the `{{name}}` declared on line {{line}}. Rename one of them.",
      global: "`{{name}}` hides the global of that name. Rename it.",
    },
  },
  create(context) {
    const [options] = context.options;

    function isDeclaredTooLate(inner: Variable, outer: Variable): boolean {
      if (options.hoist === "all" || outer.identifiers[0].range[0] < inner.identifiers[0].range[1]) return false;
      return !HOISTED[options.hoist].includes(outer.defs[0].node.type);
    }

    function isAllowed(inner: Variable, outer: Variable): boolean {
      if (options.allow.includes(inner.name) || isHarmlessInTypeScript(inner, outer)) return true;
      if (options.ignoreTypeValueShadow && isValue(inner) !== isValue(outer)) return true;
      if (options.ignoreFunctionTypeParameterNameValueShadow && isInSignature(inner)) return true;
      if (isDeclarationFile(context.filename) && isDeclared(inner)) return true;
      if (outer.identifiers.length === 0) return !options.builtinGlobals || outer.writeable === undefined;
      return (
        isDeclaredTooLate(inner, outer) ||
        isNameOfOwnValue(inner, outer) ||
        (options.ignoreOnInitialization && runsDuringInitialization(inner.scope, outer))
      );
    }

    function check(inner: Variable): void {
      const { name, identifiers, scope } = inner;
      if (identifiers.length === 0 || (isInnerClassName(inner) && scope.block.type === "ClassDeclaration")) return;
      const outer = findVariable(scope.upper, name);
      if (!outer || isAllowed(inner, outer)) return;
      const line = outer.identifiers[0]?.loc.start.line;
      context.report({ node: identifiers[0], messageId: line ? "outer" : "global", data: { name, line } });
    }

    return {
      Program() {
        for (const scope of context.sourceCode.scopeManager.scopes) scope.variables.forEach(check);
      },
    };
  },
});

/** Whether `inner` names the function or class that `outer` starts as, like the second `a` in `a = b || function a() {}`. */
function isNameOfOwnValue(inner: Variable, outer: Variable): boolean {
  const { type, node } = inner.defs[0];
  if ((type !== "FunctionName" && type !== "ClassName") || !node.type.endsWith("Expression")) return false;
  let value = node;
  while (
    value.parent.type === "LogicalExpression" ||
    (value.parent.type === "ConditionalExpression" && value.parent.test !== value)
  ) {
    value = value.parent;
  }
  const holder = value.parent;
  return (
    (holder.type === "VariableDeclarator" || holder.type === "AssignmentPattern") &&
    holder === outer.identifiers[0].parent
  );
}

/** Whether the scope is in a callback of a call that computes the variable's first value. */
function runsDuringInitialization({ variableScope }: Scope, variable: Variable): boolean {
  const { block, upper } = variableScope;
  if (!isFunction(block) || block.type === "FunctionDeclaration") return false;
  if ((upper?.functionExpressionScope ? upper.upper : upper) !== variable.scope) return false;
  let call: Node | null = block;
  while (call && call.type !== "CallExpression" && call.type !== "NewExpression") call = call.parent;
  return call !== null && initializersOf(variable.identifiers[0]).some((initializer) => contains(initializer, call));
}

/** The default values around a declared name, and what its declarator or loop takes its value from. */
function initializersOf(name: Node): Node[] {
  const owner = patternOwner(name);
  const initializers: Node[] = [];
  for (let part = name; part !== owner; part = part.parent) {
    if (part.type === "AssignmentPattern") initializers.push(part.right);
  }
  if (owner.type !== "VariableDeclarator") return initializers;
  const loop = owner.parent.parent;
  const source = owner.init ?? (isForEachLoop(loop) ? loop.right : undefined);
  return source ? [...initializers, source] : initializers;
}
