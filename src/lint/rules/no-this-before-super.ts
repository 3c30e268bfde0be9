import { defineRule } from "../engine";
import { enteredWithout, onDerivedConstructor, segmentsOf } from "./support/flow/super-calls";
import { isIdentifier, isNullLiteral } from "./support/nodes";

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow `this` and `super.x` before `super()` in a constructor",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-this-before-super",
    },
    reach: "function",
    schema: [],
    messages: { tooEarly: "`{{keyword}}` throws until `super()` has been called. Call `super()` first." },
  },
  create: (context) =>
    onDerivedConstructor(({ superClass, steps }, codePath) => {
      if (isNullLiteral(superClass) || isIdentifier(superClass, "undefined")) return;
      const beforeCall = enteredWithout(codePath, segmentsOf(steps.filter(({ kind }) => kind === "call")));
      for (const { kind, node, segments } of steps) {
        if (kind === "call") {
          for (const segment of segments) beforeCall.delete(segment);
        } else if (kind === "use" && segments.some((segment) => beforeCall.has(segment))) {
          context.report({ node, messageId: "tooEarly", data: { keyword: context.sourceCode.getText(node) } });
        }
      }
    }),
});
