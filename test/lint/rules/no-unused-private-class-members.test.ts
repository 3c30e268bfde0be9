import rule from "../../../src/lint/rules/no-unused-private-class-members";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-unused-private-class-members", rule, {
  valid: [
    "class Box { #size; get() { return this.#size; } }",
    "class Box { #brand; static is(a) { return #brand in a; } }",
    "class Box { set #size(a) {} reset() { this.#size = 0; } }",
  ],
  invalid: [
    flagged("class Box { «#size»; }", suggesting("unused", { remove: "class Box { }" })),
    flagged("class Box { «#open»() {} }", suggesting("unused", { remove: "class Box { }" })),
    flagged("class Box { «#size» = 0; grow() { this.#size++; } }", "unread"),
  ],
});
