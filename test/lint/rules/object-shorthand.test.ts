import rule from "../../../src/lint/rules/object-shorthand";
import { flagged, ruleTester, typescript } from "./support";

const always = (exceptions) => ({ options: ["always", exceptions] });
const arrows = always({ avoidExplicitReturnArrows: true });
const object = (members) => `box = { ${members} }`;
const rewrites = (before, after, messageId, rest = {}) =>
  flagged(object(`«${before}»`), messageId, { ...rest, output: after && object(after) });

ruleTester.run("object-shorthand", rule, {
  valid: [
    object("id, open() {}, get size() {}, [key]: key, close: function close() {}, fill: () => {}"),
    object("__proto__: __proto__"),
    object("id: /** @type {number} */ (id)"),
    "const { id: id } = row;",
    { code: object("id: id"), options: ["methods"] },
    { code: object("open() { () => super.open(); }, __proto__"), options: ["never"] },
    { code: object("open: function () {}"), options: ["properties"] },
    { code: object("'id': id, 'open': function () {}"), ...always({ avoidQuotes: true }) },
    { code: object("_Lid: function () {}"), ...always({ ignoreConstructors: true }) },
    { code: object("onOpen: function () {}"), ...always({ methodsIgnorePattern: "^on" }) },
    {
      code: `function make() { ${object("a: () => 1, b: () => { () => this; }, c: () => { arguments; }, d: () => { new.target; }")} }`,
      ...arrows,
    },
    { code: object("id: id, ...rest, get size() {}"), options: ["consistent"] },
    { code: object("id: id, size: 1"), options: ["consistent-as-needed"] },
  ],
  invalid: [
    rewrites("'id': id", "id", "longProperty"),
    rewrites("id: /* why */ id", null, "longProperty"),
    rewrites("[(key)]: async function* (size) {}", "async *[(key)] (size) {}", "longMethod"),
    rewrites("items: function* () {}", "*items () {}", "longMethod", { languageOptions: { ecmaVersion: 2015 } }),
    rewrites("open: /* why */ function () {}", null, "longMethod"),
    rewrites(
      "open: async size => { (function () { this; }); }",
      "async open(size) { (function () { this; }); }",
      "longMethod",
      arrows,
    ),
    rewrites("open: <T>(lid: T): T => { return lid; }", "open<T>(lid: T): T { return lid; }", "longMethod", {
      ...arrows,
      ...typescript,
    }),
    rewrites("id", "id: id", "shortProperty", { options: ["never"] }),
    rewrites("async *[key]() {}", "[key]: async function*() {}", "shortMethod", { options: ["never"] }),
    rewrites("'open'() {}", "'open': function() {}", "shortMethod", always({ avoidQuotes: true })),
    flagged("box = «{ id, size: 1 }»", "mixed", { options: ["consistent"] }),
    flagged("box = «{ id: id, open: function () {} }»", "allLong", { options: ["consistent-as-needed"] }),
  ],
});
