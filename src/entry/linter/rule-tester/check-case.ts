// Mistakes in a test case itself, found before its code is linted.
import assert from "node:assert";
import type { AssertionOptions, InvalidCase, ValidCase } from "./test-cases";

const PROPERTY_TYPES = { name: "string", filename: "string", only: "boolean" } as const;

export function checkCaseShape(item: ValidCase): void {
  assert.ok(typeof item.code === "string", "A case must have a string `code`.");
  for (const [key, type] of Object.entries(PROPERTY_TYPES)) {
    const value = item[key as keyof typeof PROPERTY_TYPES];
    assert.ok(value === undefined || typeof value === type, `A case's \`${key}\` must be a ${type}.`);
  }
  assert.ok(item.options === undefined || Array.isArray(item.options), "A case's `options` must be an array.");
}

export function checkValidShape({ errors, output }: Partial<InvalidCase>): void {
  assert.ok(errors === undefined && output === undefined, "A valid case cannot have `errors` or `output`.");
}

export function checkInvalidShape(
  { errors }: InvalidCase,
  { requireMessage, requireLocation }: AssertionOptions,
): void {
  const count = Array.isArray(errors) ? errors.length : errors;
  assert.ok(typeof count === "number" && count > 0, "An invalid case must expect at least one error, in `errors`.");
  assert.ok(
    Array.isArray(errors) || !(requireMessage || requireLocation),
    "`errors` must be an array, because of `requireMessage` or `requireLocation`.",
  );
}

/** Text that is equal for cases that lint the same thing, or nothing if a part of the case has no faithful text. */
export function identityOf(item: Partial<InvalidCase>): string | undefined {
  const { name: _name, errors: _errors, output: _output, ...input } = item;
  const seen = new Set<object>();
  let isFaithful = true;
  const text = JSON.stringify(input, (_key, value: unknown) => {
    if (value === null || ["string", "number", "boolean", "undefined"].includes(typeof value)) return value;
    const isData = Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";
    isFaithful &&= isData && !seen.has(value as object);
    if (!isFaithful) return undefined;
    seen.add(value as object);
    return Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value!).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return isFaithful ? text : undefined;
}
