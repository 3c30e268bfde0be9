import type { ErrorObject, ValidateFunction } from "ajv";
import Ajv from "ajv";
import draft04 from "ajv/lib/refs/json-schema-draft-04.json";
import { messageOf, UserError } from "../../shared/errors";
import type { Dialect } from "./types/config";
import type { JsonSchema, RuleModule } from "./types/rule";

export class InvalidOptions extends UserError {
  constructor(
    ruleId: string,
    /** A line for each fault, in ESLint's words. */
    readonly details: string,
  ) {
    const remedy = "Correct them in your config. The rule's documentation lists what it accepts.";
    super(`The options of the rule "${ruleId}" are not valid:\n${details.trimEnd()}`, { remedy });
  }
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function withDefaults(fallback: unknown, given: unknown): unknown {
  if (!isPlain(fallback)) return given === undefined ? fallback : given;
  if (given !== undefined && !isPlain(given)) return given;
  const merged = { ...fallback, ...given };
  for (const key of Object.keys(fallback)) merged[key] = withDefaults(fallback[key], given?.[key]);
  return merged;
}

/** The schema of the whole list of options. A rule that has none accepts anything, as it did up to ESLint 8. */
function schemaOf({ meta }: RuleModule): JsonSchema | undefined {
  const schema = meta?.schema;
  if (!Array.isArray(schema)) return (schema || undefined) as JsonSchema | undefined;
  return { type: "array", ...(schema.length > 0 && { items: schema }), minItems: 0, maxItems: schema.length };
}

let ajv: Ajv.Ajv | undefined;

function createAjv(): Ajv.Ajv {
  const instance = new Ajv({
    meta: false,
    useDefaults: true,
    validateSchema: false,
    missingRefs: "ignore",
    verbose: true,
    schemaId: "auto",
    addUsedSchema: false,
    logger: false,
  });
  return instance.addMetaSchema(draft04);
}

function compile(ruleId: string, schema: JsonSchema): ValidateFunction {
  try {
    // Ajv keeps what it has compiled, by the schema's text.
    return (ajv ??= createAjv()).compile(schema);
  } catch (cause) {
    throw new UserError(`The rule "${ruleId}" has a schema that cannot be used: ${messageOf(cause)}`, {
      remedy: "Make its `meta.schema` a JSON Schema, or a list with one for each option.",
      cause,
    });
  }
}

function describe({ data, message, keyword, params, parentSchema }: ErrorObject, { major }: Dialect): string {
  const line = `\tValue ${JSON.stringify(data)} ${message}.\n`;
  const known = (parentSchema as { properties?: object } | undefined)?.properties;
  if (major < 9 || keyword !== "additionalProperties" || !known || !("additionalProperty" in params)) return line;
  const expected = Object.keys(known).map((name) => `"${name}"`);
  return `${line}\t\tUnexpected property "${params.additionalProperty}". Expected properties: ${expected.join(", ")}.\n`;
}

/** Fills in a rule's defaults and checks the result against its schema. */
export function resolveRuleOptions(
  ruleId: string,
  module: RuleModule,
  written: unknown[],
  dialect: Dialect,
): unknown[] {
  const defaults = module.meta?.defaultOptions ?? [];
  const length = Math.max(defaults.length, written.length);
  const options = Array.from({ length }, (_, index) => withDefaults(defaults[index], written[index]));
  const schema = schemaOf(module);
  if (!schema) return options;
  // Most rules are given no options, and then the validator, which is slow to load, has nothing to refuse or add.
  const mayAddDefaults = () => options.some(isPlain) && JSON.stringify(schema).includes('"default":');
  if (written.length === 0 && !schema.minItems && !mayAddDefaults()) return options;

  const validate = compile(ruleId, schema);
  // The schema's defaults go into the options that are there, and add none to the list.
  if (validate([...options])) return options;
  throw new InvalidOptions(ruleId, validate.errors!.map((error) => describe(error, dialect)).join(""));
}
