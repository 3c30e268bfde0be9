import rule from "../../../src/lint/rules/no-dupe-keys";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-dupe-keys", rule, {
  valid: [
    "({ get size() {}, set size(value) {} })",
    "({ [key]: 1, [key]: 2, ...rest, key })",
    "({ __proto__: base, ['__proto__']: 1 })",
    "const { id, id: copy } = row;",
  ],
  invalid: [
    flagged("({ id: 1, «'id'»: 2 })", { messageId: "duplicate", data: { name: "id" } }),
    flagged("({ 10: a, [«1e1»]: b })", "duplicate"),
    flagged("({ size, get «size»() {} })", "duplicate"),
  ],
});
