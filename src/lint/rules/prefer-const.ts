import { defineRule, type Node, type NodeOf, type Reference, type SourceCode, type Variable } from "../engine";
import { isForEachLoop } from "./support/loops";
import { isStatementList } from "./support/nodes";
import { patternOwner, patternTargets } from "./support/patterns";
import { findVariable, referenceAt } from "./support/scopes";

type Declaration = NodeOf<"VariableDeclaration">;

/** A `let` variable that is written once, by a declarator or assignment that `const` could take the place of. */
interface Constant {
  writer: Node;
  reportAt: NodeOf<"Identifier">;
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Require `const` for variables that are never reassigned",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/prefer-const",
    },
    // The report for `let a; a = 1;` is at the assignment, which may be far from the declaration.
    reach: "function",
    fixable: "code",
    schema: [
      {
        type: "object",
        properties: { destructuring: { enum: ["any", "all"] }, ignoreReadBeforeAssign: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ destructuring: "any" as "any" | "all", ignoreReadBeforeAssign: false }],
    messages: { useConst: "`{{name}}` is never reassigned. Declare it with `const`." },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ destructuring, ignoreReadBeforeAssign }] = context.options;

    function asConstant(variable: Variable): Constant | undefined {
      const write = onlyWrite(variable);
      if (!write || (variable.eslintUsed && variable.scope.type === "global")) return undefined;
      const writer = patternOwner(write.identifier);
      if (writer.type !== "VariableDeclarator" && !canBecomeDeclaration(writer, write, variable)) return undefined;
      const isReadFirst = variable.references[0].identifier !== write.identifier;
      if (isReadFirst && ignoreReadBeforeAssign) return undefined;
      return { writer, reportAt: isReadFirst ? variable.identifiers[0] : write.identifier };
    }

    const verdicts = new Map<Node, boolean>();
    function writesOnlyConstants(writer: Node): boolean {
      let verdict = verdicts.get(writer);
      if (verdict === undefined) {
        verdict = letVariablesWrittenBy(sourceCode, writer).every(asConstant);
        verdicts.set(writer, verdict);
      }
      return verdict;
    }

    return {
      VariableDeclaration(node) {
        if (node.kind !== "let" || (node.parent.type === "ForStatement" && node.parent.init === node)) return;
        const variables = sourceCode.getDeclaredVariables(node);
        const constants = variables
          .flatMap((variable) => asConstant(variable) ?? [])
          .filter(({ writer }) => destructuring === "any" || writesOnlyConstants(writer));
        const canFix = constants.length === variables.length && isFullyInitialized(node);

        for (const { writer, reportAt } of constants) {
          // One fix serves the whole declaration, and its last declarator's findings carry it.
          const carriesFix = canFix && writer === constants.at(-1)!.writer;
          context.report({
            node: reportAt,
            messageId: "useConst",
            data: { name: reportAt.name },
            fix: (fixer) =>
              carriesFix ? fixer.replaceText(node, sourceCode.getText(node).replace("let", "const")) : null,
          });
        }
      },
    };
  },
});

const isFullyInitialized = (declaration: Declaration): boolean =>
  isForEachLoop(declaration.parent) || declaration.declarations.every(({ init }) => init);

/** A target with a default value, as in `[a = 1] = b`, has two references and is still one write. */
function onlyWrite({ references }: Variable): Reference | undefined {
  const first = references.find((reference) => reference.isWrite());
  const hasOther = references.some((reference) => reference.isWrite() && reference.identifier !== first?.identifier);
  return hasOther ? undefined : first;
}

/** Whether the write is a statement of its own in the variable's block, with no target that `const` cannot declare. */
function canBecomeDeclaration(writer: Node, write: Reference, { scope }: Variable): boolean {
  if (writer.type !== "AssignmentExpression" || write.from !== scope) return false;
  const statement = writer.parent;
  if (statement.type !== "ExpressionStatement") return false;
  if (!isStatementList(statement.parent) || statement.parent.type === "TSModuleBlock") return false;

  return patternTargets(writer.left).every((target) => {
    if (target.type !== "Identifier")
      return target.parent.type === "RestElement" && target.parent.parent.type === "ArrayPattern";
    const holder = target.parent.type === "Property" ? target.parent.parent : target.parent;
    if (holder !== writer.left) return true;
    const neighbour = findVariable(scope, target.name);
    return !neighbour || (neighbour.scope === scope && !neighbour.defs.some(({ type }) => type === "Parameter"));
  });
}

function letVariablesWrittenBy(sourceCode: SourceCode, writer: Node): Variable[] {
  if (writer.type !== "AssignmentExpression") return sourceCode.getDeclaredVariables(writer);
  return patternTargets(writer.left)
    .flatMap((target) => referenceAt(sourceCode, target)?.resolved ?? [])
    .filter(({ defs }) => defs.some(({ parent }) => parent?.type === "VariableDeclaration" && parent.kind === "let"));
}
