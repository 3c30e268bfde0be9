import rule from "../../../src/lint/rules/no-extra-semi";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-extra-semi", rule, {
  valid: ["while (poll()); if (ready); else; done: ;", "class Box { size; open() {} }"],
  invalid: [
    flagged("go();«;»", "extra", { output: "go();" }),
    flagged("function go() {}«;»\ngo()", "extra", { output: "function go() {}\ngo()" }),
    flagged("class Box { «;» open() {}«;» }", "extra", { output: "class Box {  open() {} }" }),
    flagged("class Box { static {}«;»«;» }", "extra", { output: "class Box { static {}; }" }),
    flagged("«;»'use strict'", "extra"),
  ],
});
