import rule from "../../../src/lint/rules/no-unused-vars";
import { flagged, jsx, ruleTester, script, suggesting, typescript } from "./support";

const using = (code, options) => ({ code, options: [options] });

ruleTester.run("no-unused-vars", rule, {
  valid: [
    "const a = 1; use(a);",
    "export function f(first, second) { return second; }",
    { code: "/* exported a */ var a;", ...script },
    { code: "import Panel from 'm'; <Panel />;", ...jsx },
    { code: "import { Box } from 'm'; export let a: Box;", ...typescript },
    { ...using("var a;", "local"), ...script },
    using("use((a) => {});", { args: "none" }),
    using("try {} catch (error) {}", { caughtErrors: "none" }),
    using("const _a = 1;", { varsIgnorePattern: "^_" }),
    using("use((_a) => {});", { argsIgnorePattern: "^_" }),
    using("try {} catch (_error) {}", { caughtErrorsIgnorePattern: "^_" }),
    using("const [_a, b] = list; use(b);", { destructuredArrayIgnorePattern: "^_" }),
    using("const { id, ...rest } = row; use(rest);", { ignoreRestSiblings: true }),
    using("class Box { static { go(); } }", { ignoreClassWithStaticInitBlock: true }),
    using("using lock = take();", { ignoreUsingDeclarations: true }),
  ],
  invalid: [
    flagged("let «a»;", suggesting("unused", { remove: "" })),
    flagged("import { «a», b } from 'm'; b();", suggesting("unused", { remove: "import {  b } from 'm'; b();" })),
    flagged("function «loop»() { loop(); }", suggesting("unused", { remove: "" })),
    flagged("use((a, «b») => a);", suggesting("unused", { remove: "use((a) => a);" })),
    flagged("let count = 0; «count» += 1;", "unread"),
    flagged("try {} catch («error») {}", "unused"),
    flagged("const «_a» = 1; use(_a);", "usedButIgnored", {
      options: [{ varsIgnorePattern: "^_", reportUsedIgnorePattern: true }],
    }),
  ],
});
