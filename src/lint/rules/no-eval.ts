import { defineRule, type Node, type NodeOf, type SourceCode } from "../engine";
import { isCallee } from "./support/callbacks";
import { globalObjectOf } from "./support/global-objects";
import { propertyName } from "./support/property-names";
import { BOOLEAN, objectOf } from "./support/schemas";
import { referenceAt } from "./support/scopes";
import { isGlobalThis } from "./support/this-binding";

const GLOBAL_OBJECTS = ["global", "globalThis", "window"];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow `eval`",
      recommended: false,
      url: "https://eslint.org/docs/latest/rules/no-eval",
    },
    reach: "node",
    schema: [objectOf({ allowIndirect: BOOLEAN })],
    defaultOptions: [{ allowIndirect: false }],
    messages: {
      eval: "`eval` runs any string as code, which invites injection. Write the code directly, or use `JSON.parse` for data.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ allowIndirect }] = context.options;
    return {
      Identifier(node) {
        if (node.name !== "eval") return;
        // `eval?.()` is an indirect call.
        const isForbidden = isCallee(node)
          ? !(allowIndirect && node.parent.optional)
          : !allowIndirect && isGlobalVariable(sourceCode, node);
        if (isForbidden) context.report({ node, messageId: "eval" });
      },
      MemberExpression(node) {
        if (allowIndirect || propertyName(node) !== "eval" || !isOnGlobalObject(sourceCode, node)) return;
        context.report({ node: node.property, messageId: "eval" });
      },
    };
  },
});

/** A script's own `var window` or `var eval` is still the global one. */
const isGlobalVariable = (sourceCode: SourceCode, identifier: Node): boolean =>
  referenceAt(sourceCode, identifier)?.resolved?.scope.type === "global";

function isOnGlobalObject(sourceCode: SourceCode, member: NodeOf<"MemberExpression">): boolean {
  if (member.object.type === "ThisExpression") return isGlobalThis(sourceCode, member.object);
  const object = globalObjectOf(member, GLOBAL_OBJECTS);
  return object !== undefined && isGlobalVariable(sourceCode, object);
}
