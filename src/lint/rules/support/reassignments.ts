import type { Definition, NodeOf, RuleContext, RuleListeners, Variable } from "../../engine";

/** The places that assign to a variable after its declaration. */
export function reassignments({ references }: Variable): NodeOf<"Identifier">[] {
  const writes = references.filter((reference) => reference.isWrite() && !reference.init);
  // A target with a default value, as in `[a = 1] = b`, has two references.
  return [...new Set(writes.map(({ identifier }) => identifier))];
}

/** Listeners that report each reassignment of a variable that has a definition of the given sort. */
export function forbidReassignment(
  context: RuleContext<"reassigned">,
  isProtected: (definition: Definition, index: number) => boolean,
): RuleListeners {
  return {
    Program() {
      for (const scope of context.sourceCode.scopeManager.scopes) {
        for (const variable of scope.variables) {
          if (!variable.defs.some(isProtected)) continue;
          for (const node of reassignments(variable)) {
            context.report({ node, messageId: "reassigned", data: { name: node.name } });
          }
        }
      }
    },
  };
}
