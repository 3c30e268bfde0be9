import type { Span } from "../../text";
import type { Setup } from "../javascript/setup";
import type { Focus } from "../run/focus";
import { scanBodies, type Body } from "./scan-bodies";

/** V8 checks the syntax of what is left out, and it knows no older edition. */
const EDITION_OF_V8 = 2026;

/** Checking what was omitted costs about this share of linting the text, and next to nothing up to this length. */
const [MIN_SHARE, FREE_LENGTH] = [0.2, 2000];

/** What has an effect outside the function that holds it, or is an error to espree and not to V8. */
const TIES = [
  /\/\*\s*(?:eslint|globals?\s|exported\s)/,
  // It decides whether the class's fields are reached.
  /\bsuper\b(?!\.)/,
  // Rules follow these through aliases, and stop if one is overwritten.
  /\b(?:Atomics|Intl|JSON|Math|Reflect|RegExp|Temporal|global|globalThis|self|window)\b(?![.(]| [a-z]+ )/,
  // An escape can spell any name.
  /\\u/,
  /\)\s*(?:[-+*/%|&]?=(?![=>])|\+\+|--)|\bnew\s*\.|\bawait\b(?! +[\w$])/,
];
const ANY_TIE = new RegExp(TIES.map(({ source }) => source).join("|"));

const DECLARED = /\b(?:const|let|var|function|class|import)\s+(?:[\w$]+|\{[^}]*\})/g;

function mayOmitAny(text: string, { usesEspree, parseOptions }: Setup): boolean {
  const { ecmaVersion = 5, ecmaFeatures = {} } = parseOptions;
  const isLatest = ecmaVersion === "latest" || ecmaVersion >= EDITION_OF_V8;
  const hasJsx = ecmaFeatures.jsx && /<\/|\/>/.test(text);
  return usesEspree && isLatest && !hasJsx && !ecmaFeatures.impliedStrict && !/<!--|^\s*-->/m.test(text);
}

/** Whether a piece of code holds one of these names, other than as a property. */
export function mentions(code: string, isWanted: (name: string) => boolean): boolean {
  return (code.match(/(?<![\w$\x80-\uFFFF]|[\w$)\]]\.)[\w$]+/g) ?? []).some(isWanted);
}

/** The function bodies that seem to have no bearing on the changed lines, in order. `findMissed` makes sure. */
export function chooseBodies(text: string, focus: Focus, setup: Setup): Span[] {
  const chosen: Span[] = [];
  const mayDeclarePrivate = focus.textWithin().includes("#");
  const isTied = (code: string) => ANY_TIE.test(code) || (mayDeclarePrivate && code.includes("#"));

  function chooseIn(outer: Body, namesAbove: ReadonlySet<string>[]): void {
    // Keeping the users of what the change declares saves parsing again for them.
    const edges = [outer.start, ...outer.inner.flatMap(({ start, end }) => [start, end]), outer.end];
    const changed = edges.map((start, index) => (index % 2 ? "" : focus.textWithin([start, edges[index + 1]])));
    const declared = (changed.join("\n").match(DECLARED) ?? []).flatMap((words) => words.match(/[\w$]+/g)!.slice(1));
    const names = declared.length > 0 ? [...namesAbove, new Set(declared)] : namesAbove;
    for (const body of outer.inner) {
      const span: Span = [body.start, body.end];
      const code = text.slice(...span);
      const isUser = () => names.length > 0 && mentions(code, (name) => names.some((some) => some.has(name)));
      if (focus.touches([body.start - 1, body.end + 1]) || isTied(code) || isUser()) chooseIn(body, names);
      else chosen.push(span);
    }
  }

  const root = mayOmitAny(text, setup) && scanBodies(text);
  if (root) chooseIn(root, []);
  const length = chosen.reduce((sum, [start, end]) => sum + end - start, 0);
  return length >= (text.length - FREE_LENGTH) * MIN_SHARE ? chosen : [];
}

/** The text with spaces for the code in these spans, so that every other place keeps its offset, line and column. */
export function blankOut(text: string, spans: readonly Span[]): string {
  const blank = (span: Span) => text.slice(...span).replace(/.+/g, ({ length }) => " ".repeat(length));
  const parts = spans.map((span, index) => text.slice(spans[index - 1]?.[1] ?? 0, span[0]) + blank(span));
  return parts.join("") + text.slice(spans.at(-1)?.[1] ?? 0);
}
