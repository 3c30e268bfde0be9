import rule from "../../../src/lint/rules/no-prototype-builtins";
import { flagged, ruleTester, suggesting } from "./support";

ruleTester.run("no-prototype-builtins", rule, {
  valid: [
    "Object.hasOwn(row, key); Object.prototype.hasOwnProperty.call(row, key)",
    "row[hasOwnProperty](key); hasOwnProperty(key); row.isPrototypeOf",
  ],
  invalid: [
    flagged(
      "row.«hasOwnProperty»(key)",
      suggesting("direct", { useCall: "Object.prototype.hasOwnProperty.call(row, key)" }),
    ),
    flagged(
      "(tick(), row)[«'isPrototypeOf'»]()",
      suggesting("direct", { useCall: "Object.prototype.isPrototypeOf.call((tick(), row))" }),
    ),
    flagged("table?.row.«propertyIsEnumerable»(key)", "direct"),
    flagged("(Object) => row.«hasOwnProperty»(key)", "direct"),
    flagged("({ has() { super.«hasOwnProperty»(key); } })", "direct"),
  ],
});
