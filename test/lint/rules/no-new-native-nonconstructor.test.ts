import rule from "../../../src/lint/rules/no-new-native-nonconstructor";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-new-native-nonconstructor", rule, {
  valid: ["Symbol('id');", "function make(Symbol) { new Symbol(); }", "new Box(BigInt);"],
  invalid: [
    flagged("new «Symbol»('id');", suggesting("notConstructor", { removeNew: "Symbol('id');" })),
    flagged("size = new «BigInt»(1);", suggesting("notConstructor", { removeNew: "size = BigInt(1);" })),
  ],
});
