// What is formatted in a file that was not formatted before.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createFormatter, formatChange } from "./support";

/** A name, a file, Prettier's options, the old side, the new side, and what the format makes of that. */
const CASES = [
  [
    "a statement between two old ones",
    "a.js",
    {},
    "a( 1 )\nc( 3 )\n",
    "a( 1 )\nb( 2 )\nc( 3 )\n",
    "a( 1 )\nb(2);\nc( 3 )\n",
  ],
  [
    "all lines of a statement",
    "a.js",
    {},
    "a( 1 )\nconst o = {\n    x:1,\n    y:2\n}\n",
    "a( 1 )\nconst o = {\n    x:1,\n    y:3\n}\n",
    "a( 1 )\nconst o = {\n  x: 1,\n  y: 3,\n};\n",
  ],
  [
    "a statement with a deleted line",
    "a.js",
    {},
    "a( 1 )\nf(\n  x,\n  y,\n  z\n)\n",
    "a( 1 )\nf(\n  x,\n  z\n)\n",
    "a( 1 )\nf(x, z);\n",
  ],
  ["nothing for a deleted statement", "a.js", {}, "a( 1 )\nb( 2 )\nc( 3 )\n", "a( 1 )\nc( 3 )\n", "a( 1 )\nc( 3 )\n"],
  [
    "the blank lines that a deletion leaves",
    "a.js",
    {},
    "a( 1 )\n\nb( 2 )\n\nc( 3 )\n",
    "a( 1 )\n\n\nc( 3 )\n",
    "a( 1 )\n\nc( 3 )\n",
  ],
  [
    "a nested statement, in line with its neighbours",
    "a.js",
    {},
    "function f( ){\n    a( 1 )\n}\n",
    "function f( ){\n    a( 1 )\n if(x){b( 2 )}\n}\n",
    "function f( ){\n    a( 1 )\n    if (x) {\n      b(2);\n    }\n}\n",
  ],
  [
    "with tabs among tabs",
    "a.js",
    {},
    "function f( ){\n\ta( 1 )\n}\n",
    "function f( ){\n\ta( 1 )\n\tif(x){b( 2 )}\n}\n",
    "function f( ){\n\ta( 1 )\n\tif (x) {\n\t\tb(2);\n\t}\n}\n",
  ],
  [
    "a function's head, and not its body",
    "a.ts",
    {},
    "class A{\n    m( a ){\n        // why\n        x( a )\n    }\n}\n",
    "class A{\n    m( a,b:T ){\n        // why\n        x( a )\n    }\n}\n",
    "class A{\n    m(a, b: T) {\n        // why\n        x( a )\n    }\n}\n",
  ],
  [
    "a comment, and not the function around it",
    "a.js",
    {},
    "function f( ){\n  a( 1 )\n}\n",
    "function f( ){\n// why  \n  a( 1 )\n}\n",
    "function f( ){\n  // why\n  a( 1 )\n}\n",
  ],
  [
    "old lines that were wrapped in a block",
    "a.js",
    {},
    "a( 1 )\nb( 2 )\nc( 3 )\n",
    "a( 1 )\nif(x){\nb( 2 )\n}\nc( 3 )\n",
    "a( 1 )\nif (x) {\n  b(2);\n}\nc( 3 )\n",
  ],
  [
    "a wrapper, and not the body that it never indented",
    "a.js",
    {},
    "(function( a ){\nb( 2 )\n})( a )\n",
    "(function( a,c ){\nb( 2 )\n})( a,c )\n",
    "(function (a, c) {\nb( 2 )\n})(a, c);\n",
  ],
  [
    "a body that the format of its statement indents",
    "a.js",
    {},
    "a( 1 )\nload().then(function(){\n  b( 2 )\n})\n",
    "a( 1 )\nload().then(function(){\n  b( 2 )\n}).catch(report).finally(close)\n",
    "a( 1 )\nload()\n  .then(function () {\n    b(2);\n  })\n  .catch(report)\n  .finally(close);\n",
  ],
  [
    "around a template string",
    "a.js",
    {},
    "function f( ){\n    a( 1 )\n}\n",
    "function f( ){\n    a( 1 )\n    b( `\n      x\ny` )\nc( 3 )\n}\n",
    "function f( ){\n    a( 1 )\n    b(`\n      x\ny`);\n    c(3);\n}\n",
  ],
  [
    "an operator that moves to the line above",
    "a.js",
    { semi: false, printWidth: 20 },
    "a( 1 )\nconst ok =\n  first.isActive &&\n  second.isSet\n",
    "a( 1 )\nconst ok =\n  first.isActive &&\n  second.isSet\n  && !banned\n",
    "a( 1 )\nconst ok =\n  first.isActive &&\n  second.isSet &&\n  !banned\n",
  ],
  [
    "the statement before, if the new one would otherwise continue it",
    "a.js",
    {},
    "z( 0 )\na = b\n",
    "z( 0 )\na = b\n1..toString( )\n",
    "z( 0 )\na = b;\n(1).toString();\n",
  ],
  [
    "the semicolon that keeps the next statement apart",
    "a.js",
    { semi: false },
    "z( 0 );\n[1].map( f );\n",
    "z( 0 );\na( 1 );\n[1].map( f );\n",
    "z( 0 );\na(1)\n;[1].map(f)\n",
  ],
  [
    "one row of a long table",
    "a.js",
    {},
    `x = {\n${"  a:1,\n".repeat(50)}}\n`,
    `x = {\n  b:2,\n${"  a:1,\n".repeat(50)}}\n`,
    `x = {\n  b: 2,\n${"  a:1,\n".repeat(50)}}\n`,
  ],
  [
    "with the file's line ends",
    "a.js",
    {},
    "a( 1 )\r\n",
    "a( 1 )\r\nif(x){b( 2 )}\r\n",
    "a( 1 )\r\nif (x) {\r\n  b(2);\r\n}\r\n",
  ],
  [
    "nothing under prettier-ignore",
    "a.js",
    {},
    "a( 1 )\n",
    "a( 1 )\n// prettier-ignore\nb( 2 );\n",
    "a( 1 )\n// prettier-ignore\nb( 2 );\n",
  ],
  [
    "a declaration and a rule",
    "a.css",
    {},
    "a{\n    color:red;\n}\nb{top:0}\n",
    "a{\n    color:red;\n    top:0\n}\nb{top:0}\ni{top:0}\n",
    "a{\n    color:red;\n    top: 0;\n}\nb{top:0}\ni {\n  top: 0;\n}\n",
  ],
  [
    "a property",
    "a.json",
    {},
    '{\n    "a":1,\n    "c":[ 3 ]\n}\n',
    '{\n    "a":1,\n    "b":[ 2 ],\n    "c":[ 3 ]\n}\n',
    '{\n    "a":1,\n    "b": [2],\n    "c":[ 3 ]\n}\n',
  ],
  [
    "an entry, at the depth of its neighbours",
    "a.yaml",
    {},
    "a:\n    b:   1\nlist:\n-   x\n",
    "a:\n    b:   1\n    c:   [ 2 ]\nlist:\n-   x\n-   'y'\n",
    'a:\n    b:   1\n    c: [2]\nlist:\n-   x\n- "y"\n',
  ],
  [
    "an item whose other keys must move with it",
    "a.yaml",
    {},
    "z:   0\nlist:\n  -   a: 1\n      b:   2\n",
    "z:   0\nlist:\n  -   a: 3\n      b:   2\n",
    "z:   0\nlist:\n  - a: 3\n    b: 2\n",
  ],
  [
    "a whole list and a whole table",
    "a.md",
    {},
    "Title\n=====\n\n* a\n* b\n\n*old*\n\n|a|b|\n|-|-|\n|1|2|\n",
    "Title\n=====\n\n* a\n* b\n* c\n\n*old*\n\n|a|b|\n|-|-|\n|1|2|\n|3|4|\n",
    "Title\n=====\n\n- a\n- b\n- c\n\n*old*\n\n| a   | b   |\n| --- | --- |\n| 1   | 2   |\n| 3   | 4   |\n",
  ],
  [
    "the lines of an embedded script",
    "a.vue",
    {},
    "<script>\n  a( 1 )\n  a( 2 )\n  a( 3 )\n</script>\n",
    "<script>\n  a( 1 )\n  a( 2 )\n  a( 3 )\n  b( 2 )\n</script>\n",
    "<script>\n  a( 1 )\n  a( 2 )\n  a( 3 )\n  b(2);\n</script>\n",
  ],
];

for (const [name, file, options, before, after, expected] of CASES) {
  test(`${file}: formats ${name}`, async (t) => {
    for (const version of [3, 2]) {
      const formatter = await createFormatter(t, file, { trailingComma: "all", ...options }, version);
      const { result, leftOut } = await formatChange(formatter, before, after);
      assert.equal(result, expected, `Prettier ${version}`);
      assert.deepEqual(leftOut, []);
      assert.equal((await formatChange(formatter, before, result)).result, result, "a second run changes nothing");
    }
  });
}

test("a file that was formatted is formatted whole, also where the change only has an effect", async (t) => {
  const formatter = await createFormatter(t, "a.js");
  const { result } = await formatChange(formatter, "if (x) {\n  a();\n  b();\n}\n", "  a();\n  b();\n");
  assert.equal(result, "a();\nb();\n");
});

test("an old side that does not parse counts as not formatted", async (t) => {
  const formatter = await createFormatter(t, "a.js");
  assert.equal((await formatChange(formatter, "a( 1 )\nb(\n", "a( 1 )\nb( 2 )\n")).result, "a( 1 )\nb(2);\n");
});
