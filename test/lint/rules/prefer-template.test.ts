import rule from "../../../src/lint/rules/prefer-template";
import { flagged, ruleTester, script, typescript } from "./support";

const rewrites = (code, output) => flagged(`«${code}»`, "concatenation", { output });

ruleTester.run("prefer-template", rule, {
  valid: ["low + high + 1", "'a' + `b${size}` + 'c'", "text += 'a'"],
  invalid: [
    rewrites("'Hi, '+name+'!'", "`Hi, ${name}!`"),
    rewrites("low + high + 'px'", "`${low + high  }px`"),
    rewrites("'a' + 'b'+(size)", "`a` + `b${size}`"),
    rewrites("'a'/* ( */+size+unit", "`a${/* ( */size}${unit}`"),
    rewrites("'it\\'s `${'+size", "`it's \\`\\${${size}`"),
    rewrites("`${low}-`+(high+'px')", "`${low}-${high}px`"),
    flagged("«'\\033['+code»", "concatenation", script),
    flagged("«'a'+low» - high + 'b'", "concatenation", { output: "`a${low}` - high + 'b'" }),
    flagged("go()\n«'a'+size»", "concatenation", { output: "go()\n;`a${size}`" }),
    flagged("go = function () {}\n«'a'+size»", "concatenation", { output: "go = function () {}\n;`a${size}`" }),
    flagged("let size\n«'a'+size»", "concatenation", { output: "let size\n`a${size}`" }),
    flagged("if (ready)\n«'a'+size»", "concatenation", { output: "if (ready)\n`a${size}`" }),
    flagged("type Id = Row['id']\n«'a'+size»", "concatenation", {
      ...typescript,
      output: "type Id = Row['id']\n`a${size}`",
    }),
  ],
});
