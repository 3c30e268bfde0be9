import { defineRule, type Variable } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";
import { globalCommentLocations } from "./support/scopes";

/** Those of types, namespaces and signatures are left to TypeScript, where declarations merge. */
const CODE_SCOPES = new Set(["global", "module", "function", "class-static-block", "block", "for", "switch"]);

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring a variable twice",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-redeclare",
    },
    reach: "function",
    schema: [objectOf({ builtinGlobals: BOOLEAN })],
    defaultOptions: [{ builtinGlobals: true }],
    messages: {
      again: "`{{name}}` is already declared in this scope. Rename it, or remove this declaration.",
      builtin: "`{{name}}` is already a built-in global. Rename it, or remove this declaration.",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const [{ builtinGlobals }] = context.options;

    function check(variable: Variable): void {
      const {
        name,
        identifiers,
        eslintExplicitGlobalComments: comments,
        eslintImplicitGlobalSetting: setting,
      } = variable;
      const isBuiltin = builtinGlobals && (setting === "readonly" || setting === "writable");
      const allowed = isBuiltin ? 0 : 1;
      if (identifiers.length + (comments?.length ?? 0) <= allowed) return;
      const locations = [...identifiers.map(({ loc }) => loc), ...globalCommentLocations(sourceCode, variable)];
      for (const loc of locations.slice(allowed)) {
        context.report({ loc, messageId: isBuiltin ? "builtin" : "again", data: { name } });
      }
    }

    return {
      Program() {
        for (const { type, block, variables } of sourceCode.scopeManager.scopes) {
          if (CODE_SCOPES.has(type) && !block.type.startsWith("TS")) variables.forEach(check);
        }
      },
    };
  },
});
