// Rules whose fixes overlap and feed each other, and statements that break them.
export const RULES = {
  "arrow-body-style": 2,
  "brace-style": 2,
  "comma-dangle": [2, "always-multiline"],
  curly: 2,
  "eol-last": 2,
  indent: [2, 2],
  "no-else-return": 2,
  "no-extra-semi": 2,
  "no-multiple-empty-lines": [2, { max: 1 }],
  "no-trailing-spaces": 2,
  "no-var": 2,
  "object-shorthand": 2,
  "prefer-arrow-callback": 2,
  "prefer-const": 2,
  "prefer-template": 2,
  quotes: 2,
  semi: 2,
};

// `#` becomes a number, so that names are unique.
export const STATEMENTS = [
  "var v# = 'é😀'",
  "let v# = 'a' + b;;  ",
  "if (a) f(#)",
  "if (a)\n  f(#); // note#\nelse\n    g();",
  "f(function (x) {\n\treturn x; /* note# */\n});",
  "const v# = {\n a: a,\n  b: function () { return # }\n};",
  "function v#() {\n  if (a) {\n    return 1\n  } else {\n    return 2\n  }\n}",
  "const v# = () => {\n  // note#\n  return `a\n  b`;\n};",
  "clean(#);",
  "\n",
];
