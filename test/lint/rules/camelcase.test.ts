import rule from "../../../src/lint/rules/camelcase";
import { flagged, ruleTester } from "./support";

ruleTester.run("camelcase", rule, {
  valid: [
    "const firstName = 1, MAX_SIZE = 2, _private_ = 3;",
    "use(row.first_name);",
    "const { first_name: firstName } = row;",
    { code: "use({ first_name: 1 });", options: [{ properties: "never" }] },
    { code: "const { first_name } = row;", options: [{ ignoreDestructuring: true }] },
    { code: "import { first_name } from 'row';", options: [{ ignoreImports: true }] },
    { code: "/* global first_name */ first_name + 1;", options: [{ ignoreGlobals: true }] },
    { code: "let UNSAFE_mount;", options: [{ allow: ["^UNSAFE_"] }] },
  ],
  invalid: [
    flagged("let «first_name»; «first_name» + 1;", "underscore"),
    flagged("use({ «first_name»: 1 });", "underscore"),
    flagged("row.«first_name» = 1;", "underscore"),
    flagged("class Row { «#first_name»; }", "underscore"),
    flagged("import { «first_name» } from 'row';", "underscore"),
  ],
});
