import { isDeepStrictEqual } from "node:util";
import { fromFlatConfigs } from "../../src/host/config";
import { lintText, parseText } from "../../src/lint/engine";
import { PlaceMap } from "../../src/shared/text";
import { createFolder } from "./repo";

export const allOn = (ids, prefix = "") => Object.fromEntries([...ids].map((id) => [prefix + id, "error"]));

/** The config and options to lint with, in a project that has this release of ESLint, or none. */
export function setUp(t, release, config, filename = "file.js") {
  const project = createFolder(t);
  if (release) project.link(release, "eslint");
  const resolved = fromFlatConfigs({ files: ["**/*.*"], ...config }, project.dir).configFor(filename);
  return [resolved, { filename, cwd: project.dir }];
}

/** Each line as a change of its own, and each gap between two lines as a deletion. */
function everySmallChange(places) {
  const { gitLines } = places;
  return gitLines.starts.flatMap((start, index) => [
    [[start, gitLines.startOf(index + 2)]],
    ...(index > 0 ? [[[start, start]]] : []),
  ]);
}

/** `no-unreachable` reports once it meets the next statement, so among findings at one place its rank can differ. */
const unreachableLast = (a, b) => Number(a.ruleId === "no-unreachable") - Number(b.ruleId === "no-unreachable");

/** The changes for which linting only what they touch differs from linting everything and cutting the result. */
export function rangeDifferences(source, config, options, changes?) {
  const places = new PlaceMap(source.replace(/^\uFEFF/, ""));
  const whole = lintText(source, config, options).messages;
  return (changes?.(places) ?? everySmallChange(places)).flatMap((focus) => {
    const cut = (messages) => messages.filter((message) => places.touches(message, focus)).sort(unreachableLast);
    const expected = cut(whole);
    const actual = cut(lintText(source, config, { ...options, focus }).messages);
    return isDeepStrictEqual(expected, actual) ? [] : [{ focus, expected, actual }];
  });
}

/** The same tokens, each on a line of its own where that keeps the meaning, so that a line picks out one node. */
export function spreadOverLines(source, config, options) {
  const { sourceCode } = parseText(source, config, options);
  if (!sourceCode) return source;
  const NO_BREAK_AFTER =
    /^(?:return|throw|break|continue|yield|async|await|using|type|declare|abstract|namespace|module|accessor|public|private|protected|readonly|override|static|interface)$/;
  const NO_BREAK_BEFORE = /^(?:=>|\+\+|--|!|as|satisfies|is|\[)$/;
  const isJsx = (token) => token.type.startsWith("JSX");
  return sourceCode.ast.tokens.reduceRight((text, token, index, tokens) => {
    const previous = tokens[index - 1];
    if (!previous || previous.loc.end.line < token.loc.start.line || isJsx(previous) || isJsx(token)) return text;
    if (NO_BREAK_AFTER.test(previous.value) || NO_BREAK_BEFORE.test(token.value)) return text;
    return `${text.slice(0, token.range[0])}\n${text.slice(token.range[0])}`;
  }, sourceCode.text);
}
