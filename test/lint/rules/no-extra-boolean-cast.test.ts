import rule from "../../../src/lint/rules/no-extra-boolean-cast";
import { flagged, ruleTester } from "./support";

const inner = { options: [{ enforceForInnerExpressions: true }] };
const logical = { options: [{ enforceForLogicalOperands: true }] };

ruleTester.run("no-extra-boolean-cast", rule, {
  valid: [
    "const ok = !!size, has = Boolean(size);",
    "if (!!size || ready);",
    "(Boolean) => !Boolean(size)",
    { code: "if (!!size ?? ready);", ...inner },
    { code: "if (ready ? !!size : 0);", ...logical },
  ],
  invalid: [
    flagged("if («!!size»);", "redundant", { output: "if (size);" }),
    flagged("for (; «Boolean?.(size)»; );", "redundant", { output: "for (; size; );" }),
    flagged("!«Boolean(low + high)»", "redundant", { output: "!(low + high)" }),
    flagged("«Boolean(size = 1)» ? 1 : 2", "redundant", { output: "(size = 1) ? 1 : 2" }),
    flagged("new Boolean(«!!(tick(), size)»)", "redundant", { output: "new Boolean((tick(), size))" }),
    flagged("throw«!!size» ? a : b", "redundant", { output: "throw size ? a : b" }),
    flagged("void!«Boolean()»", "redundant", { output: "void true" }),
    flagged("while («Boolean()»);", "redundant", { output: "while (false);" }),
    flagged("if («Boolean(...sizes)»); if («Boolean(a, b)»); if («!/* why */!size»);", "redundant"),
    flagged("if (ready && «Boolean(a ?? b)»);", "redundant", { ...logical, output: "if (ready && (a ?? b));" }),
    flagged("if (tick(), ready ? «!!a» : b ?? «!!c»);", "redundant", {
      ...inner,
      output: "if (tick(), ready ? a : b ?? c);",
    }),
  ],
});
