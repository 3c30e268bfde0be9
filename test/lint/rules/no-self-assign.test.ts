import rule from "../../../src/lint/rules/no-self-assign";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-self-assign", rule, {
  valid: [
    "size += size; [low, high] = [high, low]; [low = 1] = [low]",
    "[low, high] = [...rest, high]; ({ id } = { id, ...rest })",
    "read().id = read().id; row[at + 1] = row[at + 1]",
    { code: "row.id = row.id", options: [{ props: false }] },
  ],
  invalid: [
    flagged("size = «size»; size ??= «size»", { messageId: "self", data: { name: "size" } }),
    flagged("[low, , ...rest] = [«low», 1, ...«rest»]", "self"),
    flagged("({ id, at: [row] } = { at: [«row»], 'id': «id» })", "self"),
    flagged("this.row[0].id = «this?.row['0'].id»", "self"),
  ],
});
