import { isDeepStrictEqual } from "node:util";
import { lintText } from "../../src/engine";
import { PlaceMap } from "../../src/text";

/** Each line as a change of its own, and each gap between two lines as a deletion. */
function everySmallChange(places) {
  const { gitLines } = places;
  return gitLines.starts.flatMap((start, index) => [
    [[start, gitLines.startOf(index + 2)]],
    ...(index > 0 ? [[[start, start]]] : []),
  ]);
}

/** The changes for which linting only what they touch differs from linting everything and cutting the result. */
export function rangeDifferences(source, config, options, changes?) {
  const places = new PlaceMap(source.replace(/^\uFEFF/, ""));
  const whole = lintText(source, config, options).messages;
  return (changes ?? everySmallChange(places)).flatMap((focus) => {
    const cut = (messages) => messages.filter((message) => places.touches(message, focus));
    const expected = cut(whole);
    const actual = cut(lintText(source, config, { ...options, focus }).messages);
    return isDeepStrictEqual(expected, actual) ? [] : [{ focus, expected, actual }];
  });
}
