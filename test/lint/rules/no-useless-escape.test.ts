import rule from "../../../src/lint/rules/no-useless-escape";
import { flagged, jsx, ruleTester, suggesting } from "./support";

/** A case with one useless backslash, which can be removed or doubled. */
const useless = (marked) =>
  flagged(
    marked,
    suggesting("useless", { remove: marked.replace("«\\»", ""), double: marked.replace("«\\»", "\\\\") }),
  );

ruleTester.run("no-useless-escape", rule, {
  valid: [
    String.raw`"\"\\\n\x41\0"; '\''`,
    "`\\` \\${a} $\\{a}`; tag`\\d`",
    String.raw`/\.\/\d[\^a\-z\]]/`,
    String.raw`/[\(\&&a!\!]/v`,
    { code: String.raw`<input pattern="\d" />`, ...jsx },
    { code: String.raw`/\-/`, options: [{ allowRegexCharacters: ["-"] }] },
  ],
  invalid: [
    useless("'«\\»d+'"),
    useless("'say «\\»\"hi'"),
    useless("`${size}\r\n«\\»$`"),
    useless("`«\\»{`"),
    useless("/a«\\»-b/"),
    useless("/[«\\».]/"),
    useless("/[a«\\»-]/"),
    useless("/[a«\\»^]/"),
    useless("/[a«\\»!]/v"),
    flagged("/[«\\».--a]/v", suggesting("useless", { remove: "/[.--a]/v" })),
  ],
});
