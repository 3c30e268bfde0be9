// What a reader sees of a comment, and what "Commit suggestions" does with it.
import assert from "node:assert/strict";
import MarkdownIt from "markdown-it";
import { spansDeletion } from "./diff";

export const markdown = new MarkdownIt({ html: true, linkify: true });

/** The lines of each suggestion block in a comment. */
export function suggestionsIn({ body }) {
  const fences = markdown.parse(body, {}).filter(({ type, info }) => type === "fence" && info === "suggestion");
  return fences.map(({ content }) => content.split("\n").slice(0, -1));
}

export const isSafeSuggestion = (comment) =>
  suggestionsIn(comment).length > 0 && !comment.body.includes("**Needs judgement:**");

/** Commits the first block of each comment as one batch, refusing what GitHub refuses. */
export function applySuggestions(text, comments, files) {
  const lines = text.match(/[^\n]*\n|[^\n]+/g);
  let firstTaken = Infinity;
  for (const comment of comments.toSorted((a, b) => b.line - a.line)) {
    const [line, start] = [comment.line, comment.start_line ?? comment.line];
    const [block] = suggestionsIn(comment);
    assert.ok(line < firstTaken, `two suggestions share line ${line}`);
    assert.ok(!spansDeletion(files, comment), `lines ${start} to ${line} have a deleted line inside`);
    assert.notDeepEqual(block, [""], "a lone empty line cannot be suggested");
    const old = lines.slice(start - 1, line).join("");
    const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
    const replacement = block.join(lineEnd) + (old.endsWith("\n") && block.length > 0 ? lineEnd : "");
    assert.notEqual(replacement, old, "the suggestion changes nothing");
    lines.splice(start - 1, line - start + 1, replacement);
    firstTaken = start;
  }
  return lines.join("");
}
