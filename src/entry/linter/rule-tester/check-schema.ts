import assert from "node:assert";
import Ajv from "ajv";
import draft04 from "ajv/lib/refs/json-schema-draft-04.json";
import type { RuleMeta } from "../../../lint/engine";

let validator: import("ajv").Ajv | undefined;

function draft4Validator(): import("ajv").Ajv {
  const ajv = new Ajv({ schemaId: "auto", meta: false, validateSchema: false, logger: false });
  return ajv.addMetaSchema(draft04, "draft-04");
}

/** Linting reads a schema only when it must, so a broken one could go unseen until a user sets an option. */
export function checkSchema(schema: RuleMeta["schema"], isLegacy: boolean): void {
  if (schema === undefined || schema === false || (isLegacy && schema === null)) return;
  assert.ok(typeof schema === "object" && schema !== null, "`meta.schema` must be an array, an object or `false`.");
  assert.ok(
    isLegacy || Array.isArray(schema) || Object.keys(schema).length > 0,
    "`meta.schema` is `{}`, which checks nothing. Use `[]` for no options, or `false` to accept any.",
  );
  for (const part of [schema].flat()) {
    validator ??= draft4Validator();
    if (validator.validate("draft-04", part)) continue;
    assert.fail(`\`meta.schema\` is not a JSON Schema: ${validator.errorsText(undefined, { dataVar: "schema" })}.`);
  }
}
