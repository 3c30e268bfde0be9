// Each test here runs one function on our Linter and on ESLint's, and holds both to the same stated value.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "../../../../src/entry/linter";

const ORACLES = {
  8: () => new (require("eslint-v8").Linter)({ configType: "flat", cwd: process.cwd() }),
  10: () => new (require("eslint").Linter)(),
};

/** Which releases of ESLint have the behaviour. */
export const BOTH = [8, 10];
export const OLD = [8];
export const NEW = [10];

export function behaves(title, run, expected, majors = BOTH) {
  test(title, () => {
    for (const major of majors) assert.deepEqual(run(ORACLES[major]()), expected, `ESLint ${major} differs`);
    assert.deepEqual(run(new Linter()), expected);
  });
}

/** Both must throw, and our error must say `pattern`. */
export function refuses(title, run, pattern, majors = BOTH) {
  test(title, () => {
    for (const major of majors) assert.throws(() => run(ORACLES[major]()), `ESLint ${major} accepts it`);
    assert.throws(() => run(new Linter()), { message: pattern });
  });
}

/** A config that turns on `rules`, as `test/NAME`. */
export function configOf(rules, { options = [], severity = "error", ...rest } = {}) {
  const entries = Object.keys(rules).map((name) => [`test/${name}`, [severity, ...options]]);
  return [{ plugins: { test: { rules } }, rules: Object.fromEntries(entries), ...rest }];
}

/** What `read` returns at each node that matches the selector. */
export function readEach(code, selector, read, { verifyOptions, ...config } = {}) {
  return (linter) => {
    const values = [];
    const create = (context) => ({ [selector]: (node) => void values.push(read(context, node)) });
    const messages = linter.verify(
      code,
      configOf({ probe: { meta: { schema: false }, create } }, config),
      verifyOptions,
    );
    assert.deepEqual(messages, []);
    return values;
  };
}

/** What `read` returns at the first node that matches the selector. */
export const readAt = (code, selector, read, config?) => (linter) => readEach(code, selector, read, config)(linter)[0];

/** A rule that calls `context.report` with what `describe` makes of each node that matches the selector. */
export const reporting = (selector, describe, meta = {}) => ({
  meta,
  create: (context) => ({ [selector]: (node) => context.report(describe(node)) }),
});

/** The messages of one rule, without `nodeType`, which only older releases give. */
export const messagesOf = (code, rule, config?) => (linter) =>
  linter.verify(code, configOf({ rule }, config)).map(({ nodeType: _, ...message }) => message);

/** One property of each message of a rule. */
export const pluck = (key, code, rule, config?) => (linter) =>
  messagesOf(code, rule, config)(linter).map((message) => message[key]);

export const SCRIPT = { languageOptions: { sourceType: "script" } };
export const namesOf = (items) => items.map(({ name }) => name);
export const typesOf = (items) => items.map(({ type }) => type);
export const valuesOf = (items) => items.map(({ value }) => value);
