import rule from "../../../src/lint/rules/array-callback-return";
import { flagged, ruleTester, suggesting } from "./support";

const forEach = { options: [{ checkForEach: true }] };

ruleTester.run("array-callback-return", rule, {
  valid: [
    "items.map((item) => item.id);",
    "items.forEach((item) => { use(item); });",
    "items.map(async () => {});",
    "items.find(() => { throw failure; });",
    { code: "items.filter(() => { return; });", options: [{ allowImplicit: true }] },
    { code: "items.forEach((item) => void use(item));", options: [{ checkForEach: true, allowVoid: true }] },
  ],
  invalid: [
    flagged("items.map(() «=>» {});", "never"),
    flagged("Array.from(items, «function »() {});", "never"),
    flagged("items.some((item) «=>» { if (item) return true; });", "notAlways"),
    flagged("items.sort(() => { «return;» });", "empty"),
    flagged(
      "items.forEach((item) «=>» use(item));",
      suggesting("ignored", { addBraces: "items.forEach((item) => {use(item)});" }),
      forEach,
    ),
  ],
});
