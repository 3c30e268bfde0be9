import { defineRule, type Variable } from "../engine";
import { BOOLEAN, objectOf } from "./support/schemas";

const RESTRICTED = ["arguments", "eval", "Infinity", "NaN", "undefined"];

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow declaring `undefined`, `NaN`, `Infinity`, `globalThis`, `eval` and `arguments`",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-shadow-restricted-names",
    },
    reach: "function",
    schema: [objectOf({ reportGlobalThis: BOOLEAN })],
    defaultOptions: [{ reportGlobalThis: true }],
    messages: { restricted: "This declaration hides the built-in `{{name}}`. Choose another name." },
  },
  create: (context) => ({
    Program() {
      const names = new Set(context.options[0].reportGlobalThis ? [...RESTRICTED, "globalThis"] : RESTRICTED);
      for (const scope of context.sourceCode.scopeManager.scopes) {
        for (const variable of scope.variables) {
          if (!names.has(variable.name) || isStillUndefined(variable)) continue;
          for (const { type, name, node } of variable.defs) {
            // Types and signatures hide nothing at run time, and a class's name is declared in two scopes.
            const isSecondBinding = type === "ClassName" && scope.type === "class" && node.type === "ClassDeclaration";
            if (node.type.startsWith("TS") || isSecondBinding) continue;
            context.report({ node: name, messageId: "restricted", data: { name: variable.name } });
          }
        }
      }
    },
  }),
});

/** `var undefined;` is an old way to be sure of its value. */
const isStillUndefined = ({ name, defs, references }: Variable): boolean =>
  name === "undefined" &&
  defs.every(({ node }) => node.type === "VariableDeclarator") &&
  !references.some((reference) => reference.isWrite());
