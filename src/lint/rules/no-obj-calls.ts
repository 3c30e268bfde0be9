import { CONSTRUCT, CALL, ReferenceTracker } from "@eslint-community/eslint-utils";
import { defineRule, type Node, type NodeOf, type Scope } from "../engine";

const NAMESPACES = ["Atomics", "Intl", "JSON", "Math", "Reflect", "Temporal"];
const GLOBAL_OBJECTS = ["global", "globalThis", "self", "window"];

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow calling `Math`, `JSON` and other global objects that are not functions",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-obj-calls",
    },
    reach: "function",
    schema: [],
    messages: { notCallable: "`{{name}}` is not a function, so this call throws. Call one of its methods." },
  },
  create: (context) => ({
    "Program:exit"() {
      const { globalScope } = context.sourceCode.scopeManager;
      if (!couldCallNamespace(globalScope)) return;
      const wanted = Object.fromEntries(NAMESPACES.map((name) => [name, { [CALL]: true, [CONSTRUCT]: true }]));
      for (const { node, path } of new ReferenceTracker(globalScope as never).iterateGlobalReferences(wanted)) {
        context.report({ node: node as Node, messageId: "notCallable", data: { name: path[0] } });
      }
    },
  }),
});

/** Most files have only `JSON.parse` and the like, which spares them the loading of the tracker. */
function couldCallNamespace({ set }: Scope): boolean {
  const referencesTo = (names: string[]) => names.flatMap((name) => set.get(name)?.references ?? []);
  const isObjectOfMember = (identifier: NodeOf<"Identifier">) =>
    identifier.parent.type === "MemberExpression" && identifier.parent.object === identifier;
  return (
    referencesTo(GLOBAL_OBJECTS).length > 0 ||
    referencesTo(NAMESPACES).some(({ identifier }) => !isObjectOfMember(identifier))
  );
}
