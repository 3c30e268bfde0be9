import assert from "node:assert";
import { inspect, types } from "node:util";
import type { LintMessage, Suggestion } from "../../../lint/engine";
import type { AssertionOptions, ExpectedError, ExpectedSuggestion } from "./test-cases";

const LOCATION_KEYS = ["line", "column", "endLine", "endColumn"] as const;
const ERROR_KEYS = ["message", "messageId", "data", "type", ...LOCATION_KEYS, "suggestions"];
const SUGGESTION_KEYS = ["desc", "messageId", "data", "output"];
const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

export interface Checks extends AssertionOptions {
  code: string;
  templates: Record<string, string> | undefined;
  /** A test written for ESLint 8 may leave out what later releases demand. */
  isLegacy: boolean;
  nodeTypeOf(message: LintMessage): string | null;
  /** The code with the suggestion applied. Fails if that does not parse. */
  applySuggestion(suggestion: Suggestion): string;
}

export function assertSame(actual: unknown, expected: unknown, subject: string): void {
  if (actual === expected) return;
  assert.strictEqual(actual, expected, `${subject} is ${inspect(actual)}, but the test expects ${inspect(expected)}.`);
}

function assertKnownKeys(expected: unknown, known: string[], subject: string): void {
  assert.ok(typeof expected === "object" && expected !== null, `${subject} must be given as an object.`);
  const unknown = Object.keys(expected).find((key) => !known.includes(key));
  assert.ok(!unknown, `${subject} has the unknown property "${unknown}". It may have: ${known.join(", ")}.`);
}

function checkText(actual: string, expected: string | RegExp | undefined, subject: string): void {
  if (!types.isRegExp(expected)) return assertSame(actual, expected, subject);
  assert.ok(actual.search(expected) >= 0, `${subject} is ${inspect(actual)}, which does not match ${expected}.`);
}

function placeholdersOf(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name]) => name.trim());
}

function checkMessageId(
  actual: { messageId?: string; text: string },
  { messageId = "", data }: ExpectedError | ExpectedSuggestion,
  { subject, needsData }: { subject: string; needsData: boolean },
  { templates = {}, isLegacy }: Checks,
): void {
  const ids = Object.keys(templates);
  assert.ok(ids.includes(messageId), `"${messageId}" is not in \`meta.messages\`, which has: ${ids.join(", ")}.`);
  assertSame(actual.messageId, messageId, `${subject}: the message id`);

  const names = placeholdersOf(templates[messageId]);
  const unfilled = placeholdersOf(actual.text).find((name) => names.includes(name) && !(data && name in data));
  assert.ok(isLegacy || !unfilled, `${subject} still holds {{${unfilled}}}. Pass it in the report's \`data\`.`);
  assert.ok(data || !needsData || names.length === 0, `${subject} must state \`data\`, because of \`requireData\`.`);
  if (!data) return;
  const fill = (whole: string, name: string) => (name.trim() in data ? String(data[name.trim()]) : whole);
  assertSame(actual.text, templates[messageId].replace(PLACEHOLDER, fill), `${subject}: the message`);
}

function checkSuggestion(actual: Suggestion, expected: ExpectedSuggestion, subject: string, checks: Checks): void {
  assertKnownKeys(expected, SUGGESTION_KEYS, subject);
  const { isLegacy, requireData } = checks;
  const [hasDesc, hasId] = ["desc" in expected, "messageId" in expected];
  assert.ok(isLegacy || hasDesc !== hasId, `${subject} must state either \`desc\` or \`messageId\`.`);
  assert.ok(!("data" in expected) || (hasId && !hasDesc), `${subject} may state \`data\` only with \`messageId\`.`);
  if (hasDesc) assertSame(actual.desc, expected.desc, `${subject}: the description`);
  if (hasId) {
    const needsData = requireData === true || requireData === "suggestion";
    checkMessageId({ messageId: actual.messageId, text: actual.desc }, expected, { subject, needsData }, checks);
  }

  if (isLegacy && !("output" in expected)) return;
  assert.ok("output" in expected, `${subject} must state its \`output\`.`);
  assertSame(checks.applySuggestion(actual), expected.output, `${subject}: the output`);
  assert.ok(isLegacy || expected.output !== checks.code, `${subject} changes nothing.`);
}

function checkSuggestions({ suggestions = [] }: LintMessage, error: ExpectedError, subject: string, checks: Checks) {
  if (!("suggestions" in error)) {
    assert.ok(
      checks.isLegacy || suggestions.length === 0,
      `${subject} has suggestions. State them in \`suggestions\`.`,
    );
    return;
  }
  const expected = error.suggestions || [];
  assert.ok(
    typeof expected === "number" || Array.isArray(expected),
    `${subject}: \`suggestions\` must be a number or an array.`,
  );
  const count = typeof expected === "number" ? expected : expected.length;
  assertSame(suggestions.length, count, `${subject}: the number of suggestions`);
  if (typeof expected === "number") return;
  for (const [index, suggestion] of suggestions.entries()) {
    checkSuggestion(suggestion, expected[index], `${subject}, suggestion ${index + 1}`, checks);
  }
}

function checkMessage(actual: LintMessage, expected: ExpectedError, subject: string, checks: Checks): void {
  const { isLegacy, requireMessage, requireData } = checks;
  const [hasText, hasId] = ["message" in expected, "messageId" in expected];
  assert.ok(
    hasText !== hasId || (isLegacy && !hasText && !requireMessage),
    `${subject} must state either \`message\` or \`messageId\`.`,
  );
  assert.ok(
    typeof requireMessage !== "string" || requireMessage in expected,
    `${subject} must state \`${requireMessage}\`, because of \`requireMessage\`.`,
  );
  assert.ok(hasId || !("data" in expected), `${subject} may state \`data\` only with \`messageId\`.`);
  if (hasText) checkText(actual.message, expected.message, `${subject}: the message`);
  if (hasId) {
    const needsData = requireData === true || requireData === "error";
    checkMessageId({ messageId: actual.messageId, text: actual.message }, expected, { subject, needsData }, checks);
  }
}

/** Compares one reported error with what the test says of it. */
export function checkError(
  actual: LintMessage,
  stated: ExpectedError | string | RegExp,
  index: number,
  checks: Checks,
) {
  const subject = `Error ${index + 1}`;
  const expected = typeof stated === "string" || types.isRegExp(stated) ? { message: stated } : stated;
  assertKnownKeys(expected, ERROR_KEYS, subject);
  checkMessage(actual, expected, subject, checks);
  if (expected.type) assertSame(checks.nodeTypeOf(actual), expected.type, `${subject}: the node type`);
  for (const key of LOCATION_KEYS) {
    if (key in expected) assertSame(actual[key], expected[key], `${subject}: \`${key}\``);
    else if (checks.requireLocation && actual[key] !== undefined) {
      assert.fail(`${subject} must state \`${key}\`, because of \`requireLocation\`.`);
    }
  }
  checkSuggestions(actual, expected, subject, checks);
}
