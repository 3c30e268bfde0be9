import { TOOL_NAMES } from "../../protocol/report";

const text = { type: "string" };
const integer = (minimum: number, maximum = 2 ** 31) => ({ type: "integer", minimum, maximum });
const list = (items: object, minItems = 0) => ({ type: "array", items, minItems });
const record = (required: object, optional: object = {}) => ({
  type: "object",
  required: Object.keys(required),
  properties: { ...required, ...optional },
  additionalProperties: false,
});

const tool = { enum: TOOL_NAMES };
const commit = { type: "string", pattern: "^[0-9a-f]{40}([0-9a-f]{24})?$" };
/** Inside the repository: not absolute, and with no `..`. */
const path = { type: "string", minLength: 1, maxLength: 4096, not: { pattern: "^/|(^|/)\\.\\.(/|$)" } };
/** Rules may report places and ranges outside the text. Whatever reads them keeps them within it. */
const position = integer(-(2 ** 31));
const edit = (offset: object) => record({ range: { ...list(offset, 2), maxItems: 2 }, text });

const finding = record(
  { ruleId: { type: ["string", "null"] }, severity: { enum: [1, 2] }, message: text, line: position, column: position },
  {
    endLine: position,
    endColumn: position,
    messageId: text,
    fatal: { type: "boolean" },
    fix: edit(position),
    suggestions: list(record({ desc: text, fix: edit(position) })),
    tool,
    origin: { enum: ["changed-line", "elsewhere"] },
    causedBy: path,
    heldBack: record({ code: text, reason: text }),
  },
);

const file = record(
  {
    path,
    content: text,
    findings: list(finding),
    fixes: list(record({ edits: list(edit(integer(0)), 1), findings: list(integer(0)), ruleIds: list(text) })),
  },
  {
    hunks: list(record({ oldStart: integer(0), oldCount: integer(0), newStart: integer(0), newCount: integer(0) })),
    oldFindingCount: integer(0),
    oldFindingsByRule: { type: "object", additionalProperties: integer(0) },
    repairedCount: integer(0),
    untouched: { const: true },
    isSuppressionsFile: { const: true },
  },
);

/**
 * Version 2 added the scope `affected`, with `untouched` and `causedBy`, and also `baseName`, `prettier` and
 * `pullNumber`. Version 3 added `tools`, `tool`, `oldFindingsByRule`, `repairedCount` and `isSuppressionsFile`. All are
 * optional, so a report of an earlier version fits as it is.
 */
export const SAVED_REPORT_SCHEMA = record(
  {
    format: text,
    version: { enum: [1, 2, 3] },
    directory: path,
    scope: { enum: ["lines", "introduced", "affected", "files", "all"] },
    files: list(file),
    unchecked: list(record({ path: text, reason: text, remedy: text })),
    rules: { type: "object", additionalProperties: record({}, { description: text, url: text, type: text }) },
    notices: list(text),
  },
  {
    config: text,
    shard: record({ index: integer(1), count: integer(1, 10_000) }),
    prettier: { type: "boolean" },
    pullNumber: integer(1),
    base: commit,
    baseName: text,
    head: commit,
    tools: list(tool),
  },
);
