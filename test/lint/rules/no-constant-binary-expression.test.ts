import rule from "../../../src/lint/rules/no-constant-binary-expression";
import { flagged, ruleTester } from "./support";

const relational = { options: [{ checkRelationalComparisons: true }] };

ruleTester.run("no-constant-binary-expression", rule, {
  valid: [
    "size ?? 0; size && 1; (size ?? null) ?? 1",
    "[size] == true; `${size}` == false; (size < 1) === true",
    "box === new Box(); box == {}",
    "(Boolean) => Boolean(size) ?? 1",
    "1 < 2",
    { code: "size < 2", ...relational },
  ],
  invalid: [
    flagged("«width + margin» ?? 0", "fixedShortCircuit"),
    flagged("«String(size)» ?? ''", "fixedShortCircuit"),
    flagged("«[]» || fallback", "fixedShortCircuit"),
    flagged("«!size» == null", "fixedComparison"),
    flagged("true === «size * 2»", "fixedComparison"),
    flagged("«[a, b]» == false", "fixedComparison"),
    flagged("(«tick(), typeof size») !== undefined", "fixedComparison"),
    flagged("items === «[]»", "freshObject"),
    flagged("cache !== («ok ? /a/ : new Map()»)", "freshObject"),
    flagged("(«{}») == []", "freshObject"),
    flagged("«-1 < `2`»", "fixedComparison", relational),
  ],
});
