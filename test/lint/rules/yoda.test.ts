import rule from "../../../src/lint/rules/yoda";
import { flagged, ruleTester } from "./support";

const ranges = { options: ["never", { exceptRange: true }] };

ruleTester.run("yoda", rule, {
  valid: [
    "size === 1; 1 === 2; 1 + size; `${low}` < size",
    { code: "-1 < size", options: ["always"] },
    { code: "1 < size; 1 !== size", options: ["never", { onlyEquality: true }] },
    { code: "if (0 <= box.size && box['size'] < 9); if (size < -1 || max <= size);", ...ranges },
  ],
  invalid: [
    flagged("«'red' === colour»", "wrongSide", { output: "colour === 'red'" }),
    flagged("«(-1) /* a */ <= (size)»", "wrongSide", { output: "(size) /* a */ >= (-1)" }),
    flagged("«size > `a`»", "wrongSide", { options: ["always"], output: "`a` < size" }),
    flagged("throw«'a'==kind»", "wrongSide", { output: "throw kind=='a'" }),
    flagged("go()\n«1 < (size)»", "wrongSide", { output: "go()\n;(size) > 1" }),
    flagged("size++\n«1 < -size»", "wrongSide", { output: "size++\n;-size > 1" }),
    flagged("«1 < function () {}.length»", "wrongSide", { output: "(function () {}.length > 1)" }),
    flagged("() => «1 < {}.size»", "wrongSide", { output: "() => ({}.size > 1)" }),
    flagged("if («9 <= size» && size < 0);", "wrongSide", { ...ranges, output: "if (size >= 9 && size < 0);" }),
    flagged("fits = «0 <= size» && size < 9", "wrongSide", { ...ranges, output: "fits = size >= 0 && size < 9" }),
  ],
});
