import { describe } from "node:test";
import { behaves, configOf, OLD, readEach, refuses } from "./support";

/** The lines that a rule's listeners log. */
const logOf = (code, listen) => (linter) => {
  const log = [];
  linter.verify(code, configOf({ rule: { create: () => listen((line) => void log.push(line)) } }));
  return log;
};

/** The keys, in the order in which they are called. */
const callsOf = (code, keys) => logOf(code, (log) => Object.fromEntries(keys.map((key) => [key, () => log(key)])));

describe("listeners", () => {
  behaves(
    "are called on the way down, and with `:exit` on the way up",
    callsOf("f(1)", ["CallExpression:exit", "Literal:exit", "Literal", "Identifier", "CallExpression"]),
    ["CallExpression", "Identifier", "Literal", "Literal:exit", "CallExpression:exit"],
  );
  behaves(
    "of one node are called from the least specific",
    callsOf("1", ["Literal[value=1]", "ExpressionStatement > Literal", "Literal", "[raw]"]),
    ["Literal", "ExpressionStatement > Literal", "[raw]", "Literal[value=1]"],
  );

  const SELECTED = {
    "CallExpression > .callee": ["f"],
    "FunctionDeclaration Identifier": ["g", "c"],
    "Identifier[name=/^[ab]/]": ["a", "b"],
    "Literal, ReturnStatement": ["1", "return c;"],
    "CallExpression > :nth-child(2)": ["1"],
    "Literal + Identifier": ["b"],
    ":function:has(ReturnStatement) > Identifier": ["g"],
    ":statement:not(BlockStatement, :declaration):exit": ["f(a, 1, b);", "return c;"],
  };
  for (const [selector, expected] of Object.entries(SELECTED)) {
    const code = "f(a, 1, b); function g() { return c; }";
    behaves(
      `\`${selector}\``,
      readEach(code, selector, ({ sourceCode }, node) => sourceCode.getText(node)),
      expected,
    );
  }
  refuses("need a selector that parses", callsOf("a", ["Identifier["]), /Identifier\[/);
});

describe("code paths", () => {
  const events = (names, describe) => (log) =>
    Object.fromEntries(names.map((name) => [name, (...args) => log(describe(name, ...args))]));

  behaves(
    "surround the listeners of their node",
    callsOf("", [
      "Program",
      "Program:exit",
      "onCodePathStart",
      "onCodePathEnd",
      "onCodePathSegmentStart",
      "onCodePathSegmentEnd",
    ]),
    ["onCodePathStart", "onCodePathSegmentStart", "Program", "Program:exit", "onCodePathSegmentEnd", "onCodePathEnd"],
  );
  behaves(
    "start for the program, functions, field initializers and static blocks",
    logOf(
      "class A { b = () => {}; static {} }",
      events(["onCodePathStart"], (_, { id, origin, upper }, node) => [id, origin, upper?.id, node.type]),
    ),
    [
      ["s1", "program", undefined, "Program"],
      ["s2", "class-field-initializer", "s1", "ArrowFunctionExpression"],
      ["s3", "function", "s2", "ArrowFunctionExpression"],
      ["s4", "class-static-block", "s1", "StaticBlock"],
    ],
  );

  const idsOf = (segments) => segments.map(({ id }) => id).join();
  behaves(
    "have a segment for each branch",
    logOf(
      "if (a) b; else c; d;",
      events(["onCodePathSegmentStart"], (_, { id, prevSegments }) => `${idsOf(prevSegments)}>${id}`),
    ),
    [">s1_1", "s1_1>s1_2", "s1_1>s1_3", "s1_2,s1_3>s1_4"],
  );
  behaves(
    "have events of their own for unreachable segments",
    logOf(
      "throw a; b;",
      events(
        ["onCodePathSegmentEnd", "onUnreachableCodePathSegmentStart", "onUnreachableCodePathSegmentEnd"],
        (name, { id, reachable }) => [name, id, reachable],
      ),
    ),
    [
      ["onCodePathSegmentEnd", "s1_1", true],
      ["onUnreachableCodePathSegmentStart", "s1_2", false],
      ["onUnreachableCodePathSegmentEnd", "s1_2", false],
    ],
  );
  behaves(
    "say when a loop goes back",
    logOf(
      "while (a) b;",
      events(["onCodePathSegmentLoop"], (_, from, to, node) => [from.id, to.id, node.type]),
    ),
    [["s1_3", "s1_2", "WhileStatement"]],
  );

  const atEnd = (read) =>
    logOf(
      "if (a) throw b; c;",
      events(["onCodePathEnd"], (_, codePath) => read(codePath)),
    );
  behaves(
    "know where they start, return and throw",
    atEnd((path) => [[path.initialSegment], path.returnedSegments, path.thrownSegments, path.finalSegments].map(idsOf)),
    [["s1_1", "s1_4", "s1_2", "s1_2,s1_4"]],
  );
  behaves(
    "can be walked, over reachable segments",
    atEnd((path) => {
      const segments = [];
      path.traverseSegments((segment) => segments.push(segment));
      return idsOf(segments);
    }),
    ["s1_1,s1_2,s1_4"],
  );
  behaves(
    "know their current segments",
    logOf("a && b;", (log) => {
      let path;
      return { onCodePathStart: (started) => (path = started), Identifier: () => log(idsOf(path.currentSegments)) };
    }),
    ["s1_1", "s1_2"],
    OLD,
  );
});
