// Random one-line edits, and an oracle from outside hunklint for whether two texts are the same program.
import { parse } from "@babel/parser";
import { transformSync } from "esbuild";

/** An empty statement counts where it is a whole body, as in `if (a);`, and not in a list, as in `{ ;[a].map(f) }`. */
function withoutEmptyStatements(code) {
  const { program } = parse(code, { sourceType: "module", errorRecovery: true });
  const starts = new Set();
  const visit = (value) => {
    for (const child of Object.values(value)) {
      if (Array.isArray(value) && child?.type === "EmptyStatement") starts.add(child.start);
      else if (Array.isArray(child) || child?.type) visit(child);
    }
  };
  visit(program);
  return code.replace(/;/g, (semicolon, at) => (starts.has(at) ? "" : semicolon));
}

/** Nothing for a text that does not parse. Layout, quotes, parentheses and semicolons do not show in the result. */
export function programOf(text) {
  try {
    const options = { loader: "jsx", minifyWhitespace: true, legalComments: "none", logLevel: "silent" };
    // A key means the same with and without quotes, and a space in JSX the same as `{" "}`.
    const { code } = transformSync(text, options);
    return withoutEmptyStatements(code)
      .replace(/"([A-Za-z_$][\w$]*)":/g, "$1:")
      .replace(/"," "(?=[,)])/g, ' "')
      .replace(/," ","/g, '," ');
  } catch {
    return undefined;
  }
}

/** Each changes the line at an index, or adds or deletes one there. `name` is new to the file. */
const EDITS = [
  (lines, at, name) => lines.with(at, lines[at].replace(/\b[a-z]\w{3,}(?=[.(])/, name)),
  (lines, at, name) => lines.with(at, lines[at].replace(/\((?=[\w"'])/, `(${name},  `)),
  (lines, at, name) => lines.with(at, lines[at].replace(/\b(?=[a-z]\w*\))/, `${name.repeat(4)} ||`)),
  (lines, at, name) => lines.toSpliced(at + 1, 0, `  && !${name}.isBanned`),
  (lines, at, name) => lines.toSpliced(at + 1, 0, `  + ${name}`),
  (lines, at, name) => lines.toSpliced(at + 1, 0, `  , ${name}: 1`),
  (lines, at, name) => lines.toSpliced(at + 1, 0, `;[${name}].map( f )`),
  (lines, at, name) => lines.toSpliced(at + 1, 0, `${name}( 'a' )`),
  (lines, at) => lines.toSpliced(at, 1),
];

/** The text with one random edit that changes the program and still parses. `random` gives a number below its argument. */
export function editOneLine(text, random, name) {
  const [lines, program] = [text.split("\n"), programOf(text)];
  const edit = () => EDITS[random(EDITS.length)];
  for (let tries = 0, current = edit(); ; tries++) {
    if (tries % 25 === 24) current = edit();
    const edited = current(lines, random(lines.length - 1), name).join("\n");
    if (edited !== text && (programOf(edited) ?? program) !== program) return edited;
  }
}
