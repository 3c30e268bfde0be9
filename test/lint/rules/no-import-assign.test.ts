import rule from "../../../src/lint/rules/no-import-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-import-assign", rule, {
  valid: [
    "import box from 'm'; box.size = 1;",
    "import * as all from 'm'; all.box.size = 1;",
    "import * as all from 'm'; Object.assign(copy, all);",
  ],
  invalid: [
    flagged("import { size } from 'm'; «size = 1»; «size++»;", "binding"),
    flagged("import * as all from 'm'; «all.size = 1»; «delete all.size»;", "member"),
    flagged("import * as all from 'm'; «Object.assign(all, more)»;", "member"),
  ],
});
