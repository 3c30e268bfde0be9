import { defineRule, type Node, type SourceCode, type Variable } from "../engine";
import { isDeclarationFile } from "./support/ambient";
import { isFunction } from "./support/functions";
import { globalCommentLocations, isInnerClassName } from "./support/scopes";
import { removeVariable } from "./support/unused-vars/removal";
import { hasImplicitUse } from "./support/unused-vars/typescript";
import { isUsed } from "./support/unused-vars/usage";

const DEFAULTS = {
  vars: "all" as "all" | "local",
  args: "after-used" as "all" | "after-used" | "none",
  caughtErrors: "all" as "all" | "none",
  ignoreRestSiblings: false,
  ignoreClassWithStaticInitBlock: false,
  ignoreUsingDeclarations: false,
  reportUsedIgnorePattern: false,
};

type PatternOption = `${"vars" | "args" | "caughtErrors" | "destructuredArray"}IgnorePattern`;
type Options = typeof DEFAULTS & Partial<Record<PatternOption, string>>;

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow variables, functions, imports and parameters that are never used",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-unused-vars",
    },
    reach: "function",
    hasSuggestions: true,
    schema: [
      {
        oneOf: [
          { enum: ["all", "local"] },
          {
            type: "object",
            properties: {
              vars: { enum: ["all", "local"] },
              args: { enum: ["all", "after-used", "none"] },
              caughtErrors: { enum: ["all", "none"] },
              varsIgnorePattern: { type: "string" },
              argsIgnorePattern: { type: "string" },
              caughtErrorsIgnorePattern: { type: "string" },
              destructuredArrayIgnorePattern: { type: "string" },
              ignoreRestSiblings: { type: "boolean" },
              ignoreClassWithStaticInitBlock: { type: "boolean" },
              ignoreUsingDeclarations: { type: "boolean" },
              reportUsedIgnorePattern: { type: "boolean" },
            },
            additionalProperties: false,
          },
        ],
      },
    ],
    defaultOptions: [DEFAULTS as Options | Options["vars"]],
    messages: {
      unused: "`{{name}}` is declared but never used. {{remedy}}",
      unread: "`{{name}}` is given a value that is never read. {{remedy}}",
      usedButIgnored: "`{{name}}` is used, but its name matches {{pattern}}, which marks it as unused. Rename it.",
      remove: "Remove `{{name}}`.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [given] = context.options;
    const options: Options = typeof given === "string" ? { ...DEFAULTS, vars: given } : given;
    const patterns: Partial<Record<PatternOption, RegExp>> = {};

    function patternOf(option: PatternOption): RegExp | undefined {
      const source = options[option];
      return source ? (patterns[option] ??= new RegExp(source, "u")) : undefined;
    }

    function check(variable: Variable): void {
      const { name, identifiers } = variable;
      const used = isUsed(sourceCode, variable);
      if (used && !options.reportUsedIgnorePattern) return;

      const applicable = ignoreOptionsFor(variable, options).flatMap((option) => patternOf(option) ?? []);
      const matched = applicable.find((pattern) => pattern.test(name));
      if (isOutOfScope(variable, options) || hasImplicitUse(variable)) return;
      if (used && matched) {
        context.report({ node: identifiers[0], messageId: "usedButIgnored", data: { name, pattern: matched } });
      } else if (!used && !matched && !mustStay(sourceCode, variable, options)) {
        reportUnused(variable, applicable[0]);
      }
    }

    function reportUnused(variable: Variable, pattern: RegExp | undefined): void {
      const { name, references, scope } = variable;
      const writes = references.filter((reference) => reference.isWrite());
      const lastLocalWrite = writes.findLast(({ from }) => from.variableScope === scope.variableScope);
      context.report({
        node: lastLocalWrite?.identifier ?? variable.identifiers[0],
        messageId: writes.length > 0 ? "unread" : "unused",
        data: { name, remedy: pattern ? `Remove it, or rename it to match ${pattern}.` : "Use it or remove it." },
        suggest: [{ messageId: "remove", data: { name }, fix: () => removeVariable(sourceCode, variable) }],
      });
    }

    function checkGlobalComment(variable: Variable): void {
      if (isUsed(sourceCode, variable)) return;
      const [loc] = globalCommentLocations(sourceCode, variable);
      context.report({
        loc,
        messageId: "unused",
        data: { name: variable.name, remedy: "Remove it from the comment." },
      });
    }

    return {
      "Program:exit"() {
        if (isDeclarationFile(context.filename)) return;
        for (const scope of sourceCode.scopeManager.scopes) {
          if (scope.functionExpressionScope || (scope.type === "global" && options.vars === "local")) continue;
          for (const variable of scope.variables) {
            if (variable.identifiers.length > 0) check(variable);
            else if (variable.eslintExplicitGlobal) checkGlobalComment(variable);
          }
        }
      },
    };
  },
});

/** Whether the declaration or any reference of the variable has a parent that passes the test. */
const appearsIn = ({ identifiers, references }: Variable, test: (parent: Node) => boolean): boolean =>
  test(identifiers[0].parent) || references.some(({ identifier }) => test(identifier.parent));

/** The options whose patterns can excuse the variable, the most specific first. */
function ignoreOptionsFor(variable: Variable, options: Options): PatternOption[] {
  const { type } = variable.defs[0];
  const kind = type === "Parameter" ? "args" : type === "CatchClause" ? "caughtErrors" : "vars";
  const isElement =
    options.destructuredArrayIgnorePattern && appearsIn(variable, ({ type }) => type === "ArrayPattern");
  return isElement ? ["destructuredArrayIgnorePattern", `${kind}IgnorePattern`] : [`${kind}IgnorePattern`];
}

/** Whether the rule leaves the variable alone, used or not. */
function isOutOfScope(variable: Variable, options: Options): boolean {
  const { type, node } = variable.defs[0];
  if (type === "CatchClause") return options.caughtErrors === "none";
  if (type === "Parameter") return options.args === "none" || ("kind" in node.parent && node.parent.kind === "set");
  if (isInnerClassName(variable)) return true;
  return (
    options.ignoreClassWithStaticInitBlock &&
    node.type === "ClassDeclaration" &&
    type === "ClassName" &&
    node.body.body.some((member) => member.type === "StaticBlock")
  );
}

/** Whether a variable that nothing reads still has a job to do. */
function mustStay(sourceCode: SourceCode, variable: Variable, options: Options): boolean {
  if (options.ignoreRestSiblings && appearsIn(variable, hasRestSibling)) return true;
  const { type, parent } = variable.defs[0];
  if (type === "Parameter") return options.args === "after-used" && precedesUsedParameter(sourceCode, variable);
  if (options.ignoreUsingDeclarations && parent?.type === "VariableDeclaration" && parent.kind.endsWith("using")) {
    return true;
  }
  return variable.defs.some(({ node }) => isExported(node.type === "VariableDeclarator" ? node.parent : node));
}

const isExported = ({ parent }: Node): boolean => parent.type.startsWith("Export");

const hasRestSibling = ({ type, parent }: Node): boolean =>
  type === "Property" && parent.type === "ObjectPattern" && parent.properties.at(-1)!.type === "RestElement";

function precedesUsedParameter(sourceCode: SourceCode, variable: Variable): boolean {
  const { name, node } = variable.defs[0];
  if (!isFunction(name.parent)) return false;
  const declared = sourceCode.getDeclaredVariables(node);
  return declared
    .slice(declared.indexOf(variable) + 1)
    .some((later) => later.references.length > 0 || later.eslintUsed || hasImplicitUse(later));
}
