import type { JsonSchema } from "../../engine";

export const BOOLEAN = { type: "boolean" };
export const STRING = { type: "string" };
export const STRING_SET = { type: "array", items: STRING, uniqueItems: true };

/** The schema of an options object that has no other keys. */
export const objectOf = (properties: Record<string, JsonSchema>): JsonSchema => ({
  type: "object",
  properties,
  additionalProperties: false,
});

/** The schema of a rule's options when the first decides which may follow. */
export const oneOfLists = (...lists: JsonSchema[][]): JsonSchema => ({
  anyOf: lists.map((items) => ({ type: "array", items, maxItems: items.length })),
});
