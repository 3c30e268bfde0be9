import rule from "../../../src/lint/rules/no-var";
import { flagged, ruleTester, script, typescript } from "./support";

ruleTester.run("no-var", rule, {
  valid: ["let a; const b = 1;", { code: "declare global { var host: string; }", ...typescript }],
  invalid: [
    flagged("«var a = 1, b;»", "useLet", { output: "let a = 1, b;" }),
    flagged("for («var item» of items) use(item);", "useLet", { output: "for (let item of items) use(item);" }),
    flagged("if (a) { «var b = 1;» } use(b);", "useLet"),
    flagged("use(a); «var a = 1;»", "useLet"),
    flagged("«var a;» «var a;»", "useLet"),
    flagged("for («var i = 0»; i < 3; i++) later(() => i);", "useLet"),
    flagged("«var shared = 1;»", "useLet", script),
  ],
});
