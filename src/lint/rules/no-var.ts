import { defineRule, type Node, type NodeOf, type Reference, type SourceCode, type Variable } from "../engine";
import { isGlobalAugmentation } from "./support/ambient";
import { enclosingFunction, isFunction } from "./support/functions";
import { isForEachLoop, isInLoop, isInLoopHead } from "./support/loops";
import { isStatementList } from "./support/nodes";
import { contains } from "./support/scopes";

type Declaration = NodeOf<"VariableDeclaration">;

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `let` or `const` instead of `var`",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-var",
    },
    reach: "node",
    fixable: "code",
    schema: [],
    messages: { useLet: "`var` makes {{names}} visible in the whole function or file. Use `let` or `const`." },
  },
  create: (context) => ({
    VariableDeclaration(node) {
      if (node.kind !== "var" || isGlobalAugmentation(node.parent.parent)) return;
      const { sourceCode } = context;
      const variables = sourceCode.getDeclaredVariables(node);
      context.report({
        node,
        messageId: "useLet",
        data: { names: variables.map(({ name }) => `\`${name}\``).join(", ") || "its variables" },
        fix(fixer) {
          if (!canBecomeLet(sourceCode, node, variables)) return null;
          const keyword = sourceCode.getFirstToken(node, (token) => token.value === "var")!;
          // The whole declaration is claimed, so that no other fix changes it in the same pass.
          return [fixer.insertTextBefore(node, ""), fixer.replaceText(keyword, "let"), fixer.insertTextAfter(node, "")];
        },
      });
    },
  }),
});

function canBecomeLet(sourceCode: SourceCode, declaration: Declaration, variables: Variable[]): boolean {
  const { parent } = declaration;
  if (parent.type === "SwitchCase" || !(isStatementList(parent) || isInLoopHead(declaration))) return false;
  if (isInLoop(declaration) && dependsOnEarlierIterations(declaration, variables)) return false;
  return variables.every(
    (variable) =>
      variable.scope.type !== "global" &&
      variable.defs.length === 1 &&
      variable.name !== "let" &&
      !hidesCatchParameter(sourceCode, declaration, variable) &&
      variable.references.every(({ identifier }) => contains(parent, identifier)) &&
      !isUsedBeforeInitialized(sourceCode, variable),
  );
}

/** With `let`, each iteration has a new variable: closures stop sharing it, and it starts as `undefined`. */
function dependsOnEarlierIterations(declaration: Declaration, variables: Variable[]): boolean {
  if (!isForEachLoop(declaration.parent) && declaration.declarations.some(({ init }) => !init)) return true;
  const home = enclosingFunction(declaration);
  return variables.some(({ references }) =>
    references.some(({ identifier }) => enclosingFunction(identifier) !== home),
  );
}

function hidesCatchParameter(sourceCode: SourceCode, declaration: Declaration, variable: Variable): boolean {
  for (let scope = sourceCode.getScope(declaration); scope.upper && scope !== variable.scope; scope = scope.upper) {
    if (scope.type === "catch" && scope.set.has(variable.name)) return true;
  }
  return false;
}

/** Whether a use could come before the variable has its value, which throws with `let`. */
function isUsedBeforeInitialized(sourceCode: SourceCode, variable: Variable): boolean {
  const { name, node } = variable.defs[0];
  const { init } = node as NodeOf<"VariableDeclarator">;
  const defaultValue = name.parent.type === "AssignmentPattern" ? name.parent.right : undefined;
  const evaluatedFirst: Node[] = init ? [defaultValue ?? [], isFunction(init) ? [] : init].flat() : [];
  return variable.references.some((reference) => {
    const { identifier } = reference;
    if (reference.init) return false;
    if (identifier.range[0] < name.range[0]) return !isInLoopHead(node.parent) || !contains(node, identifier);
    return (
      evaluatedFirst.some((expression) => contains(expression, identifier)) ||
      isInFunctionCalledEarlier(sourceCode, reference, variable)
    );
  });
}

/** Whether the reference is in a hoisted function that is called above the variable's declarator. */
function isInFunctionCalledEarlier(sourceCode: SourceCode, reference: Reference, variable: Variable): boolean {
  const declaratorStart = variable.defs[0].node.range[0];
  const isEarlyCall = ({ identifier }: Reference) =>
    identifier.range[0] < declaratorStart &&
    identifier.parent.type === "CallExpression" &&
    identifier.parent.callee === identifier;

  for (let scope = reference.from; scope.upper && scope !== variable.scope; scope = scope.upper) {
    const { block } = scope;
    if (block.type !== "FunctionDeclaration" || !block.id) continue;
    if (sourceCode.getDeclaredVariables(block)[0].references.some(isEarlyCall)) return true;
  }
  return false;
}
