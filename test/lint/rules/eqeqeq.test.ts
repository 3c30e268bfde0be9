import rule from "../../../src/lint/rules/eqeqeq";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("eqeqeq", rule, {
  valid: [
    "size === limit || size !== 0",
    { code: "typeof size == kind; 1 != 2; size == null", options: ["smart"] },
    { code: "size == null", options: ["allow-null"] },
    { code: "size == null || size === null", options: ["always", { null: "ignore" }] },
  ],
  invalid: [
    flagged('typeof size «==» "number"', "loose", { output: 'typeof size === "number"' }),
    flagged("`a` «!=» 'b'", "loose", { output: "`a` !== 'b'" }),
    flagged("typeof size «==» kind", suggesting("loose", { replace: "typeof size === kind" })),
    flagged("(size) «!=» 0", suggesting("loose", { replace: "(size) !== 0" }), { options: ["smart"] }),
    flagged("read() «==» null", suggesting("loose", { replace: "read() === null" })),
    flagged(
      "ok && box.size «==» null",
      suggesting("loose", {
        replace: "ok && box.size === null",
        testBoth: "ok && (box.size === null || box.size === undefined)",
      }),
    ),
    flagged(
      "null «!=» size",
      suggesting("loose", { replace: "null !== size", testBoth: "null !== size && undefined !== size" }),
    ),
    flagged("size «===» null", suggesting("strictNull", { replace: "size == null" }), {
      options: ["always", { null: "never" }],
    }),
  ],
});
