// Random edits of random programs in the styles that old code has.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { applyEdits } from "../../../src/shared/text";
import { SEED } from "../../support/random";
import { meaningOf, statementsOf } from "./programs";
import { createFormatter, formatChange } from "./support";

const SETTINGS = { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

/** `§` becomes a name of the statement's own. */
const SIMPLE = [
  "§( 1,'two' )",
  "var §=1\n  , other_§ = 0XAB",
  "const § = first.isActive\n  && second.hasVerifiedEmailAddress\n  && third.hasAcceptedTermsAndConditions",
  "let § = total\n  + 1.50",
  "§ = {a:1,\n'b' : [ 1,2 ]}",
  "§ = `one\n      two ${ three }\nfour`",
  "§ = x=>x*2",
  "§ = ( a&&b||c )?/re/gi:new Thing",
  "if(§)\n  return_§( )",
  "/* one\n     two */\n§( )",
  "§( ) // why",
  "§.then( first ).then( x=>second( x ) ).catch( error=>report( error ) ).finally( close )",
];

/** These continue the line above unless it ends in a semicolon, as written or as Prettier writes them. */
const CONTINUING = ["[ §,1 ].forEach( f )", "( § || b ).call( )", "`§`.trim( )", "1..toFixed( § )"];

const BLOCKS = [
  ["function §( a,b ){", "}"],
  ["if(§){", "} else { §( ) }"],
  ["for(const item of §)\n{", "}"],
  ["§( 'name',function( ){", "})"],
  ["§ = { method( ){", "} }"],
];

const { statement } = fc.letrec((tie) => ({
  statement: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: fc.record({ code: fc.constantFrom(...SIMPLE), semicolon: fc.boolean() }) },
    { weight: 1, arbitrary: fc.record({ code: fc.constantFrom(...CONTINUING), semicolon: fc.boolean() }) },
    {
      weight: 3,
      arbitrary: fc.record({
        block: fc.constantFrom(...BLOCKS),
        body: fc.array(tie("statement"), { minLength: 1, maxLength: 4 }),
      }),
    },
  ),
}));

/** Writes statements, each on lines of its own. Those whose turn is in `added` are only on the new side. */
function write(statements, style) {
  const sides = { before: "", after: "" };
  let turn = 0;
  const add = (list, indent, isNew) =>
    list.forEach(({ code, semicolon, block, body }, at) => {
      const name = `name${turn++}`;
      const isAdded = isNew || style.added.includes(turn);
      const needsSemicolon = semicolon || CONTINUING.slice(0, 3).includes(list[at + 1]?.code);
      const put = (part) => {
        const line = `${indent}${part.replaceAll("§", name)}\n`.replaceAll("\n", style.lineEnd);
        sides.after += line;
        if (!isAdded) sides.before += line;
      };
      if (!block) return put(needsSemicolon ? code.replace(/( \/\/.*)?$/, ";$1") : code);
      put(block[0]);
      add(body, indent + style.step, isAdded);
      put(needsSemicolon ? `${block[1]};` : block[1]);
    });
  // The first line keeps the old side from being formatted by chance.
  add([{ code: "§( 'old' )", semicolon: true }, ...statements], "", false);
  return sides;
}

const change = fc
  .tuple(
    fc.array(statement, { minLength: 2, maxLength: 6 }),
    fc.record({
      step: fc.constantFrom("  ", "    ", "\t", ""),
      lineEnd: fc.constantFrom("\n", "\n", "\r\n"),
      added: fc.array(fc.integer({ min: 2, max: 8 }), { minLength: 1, maxLength: 3 }),
    }),
  )
  .map(([statements, style]) => write(statements, style));

const nameOf = ({ text }) => /name\d+/.exec(text)?.[0];
const mayContinue = (statement) => /^(\[|\(|`|1\.\.)/.test(statement?.text ?? "");

for (const [version, options] of [
  [3, {}],
  [3, { semi: false, singleQuote: true, useTabs: true }],
  [2, { semi: false, tabWidth: 4, printWidth: 60 }],
]) {
  test(`Prettier ${version}, ${JSON.stringify(options)}: the program and its old statements stay`, async (t) => {
    const formatter = await createFormatter(t, "a.js", options, version);
    let formattedCount = 0;
    const holds = async ({ before, after }) => {
      const { result, groups, leftOut } = await formatChange(formatter, before, after, { smallGroups: true });
      assert.notEqual(meaningOf(after), "does not parse");
      assert.equal(meaningOf(result), meaningOf(after));
      assert.equal(await formatter.format(result), await formatter.format(after));
      assert.equal(/(?<!\r)\n/.test(result), /(?<!\r)\n/.test(after), "line ends stay");
      assert.deepEqual(leftOut, []);
      assert.deepEqual(
        groups.flat(),
        groups.flat().toSorted((one, other) => one.range[0] - other.range[0]),
      );

      const statements = statementsOf(after);
      const isOld = (statement) => before.includes(statement.text.replace(/;$/, ""));
      for (const statement of statements) {
        // A semicolon between two statements can pass from one to the other.
        const isBesideContinuing = statements.some(
          (other) => mayContinue(other) && other.first <= statement.last + 1 && statement.first <= other.last + 2,
        );
        if (isBesideContinuing) continue;
        const isUntouched = before.includes(`${nameOf(statement)}`) && isOld(statement);
        if (isUntouched) assert.ok(result.includes(statement.text), `${statement.text} stays in:\n${result}`);
        const isNew = !new RegExp(`${nameOf(statement)}(?!\\d)`).test(before) && nameOf(statement);
        if (isNew) assert.ok(!result.includes(statement.text), `${statement.text} is formatted in:\n${result}`);
      }
      if (!statements.some(mayContinue)) {
        for (const edits of groups) assert.equal(meaningOf(applyEdits(after, edits)), meaningOf(after));
      }
      if (result !== after) formattedCount++;
    };
    await fc.assert(fc.asyncProperty(change, holds), SETTINGS);
    assert.ok(formattedCount > SETTINGS.numRuns / 3);
  });
}
