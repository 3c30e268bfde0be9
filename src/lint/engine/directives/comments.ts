import { ConfigCommentParser } from "@eslint/plugin-kit";
import type { Comment } from "../types/ast";
import type { DisableDirective, InlineProblem } from "../types/language";

const LABEL = /^\s*(eslint(?:-env|-enable|-disable(?:(?:-next)?-line)?)?|exported|globals?)(?:\s|$)/;

export interface DirectiveText {
  label: string;
  value: string;
  justification: string;
}

export function isDirective({ type, value }: Comment): boolean {
  const label = LABEL.exec(value)?.[1];
  return label !== undefined && (type === "Line" ? label.endsWith("-line") : type !== "Shebang");
}

/** Splits a comment that passed `isDirective` into its parts. The justification follows two or more dashes. */
export function readDirective({ value: text }: Comment): DirectiveText {
  const dashes = /\s-{2,}\s/.exec(text);
  const directive = text.slice(0, dashes?.index).trim();
  const [label] = directive.split(/\s/, 1);
  const justification = dashes ? text.slice(dashes.index + dashes[0].length).trim() : "";
  return { label, value: directive.slice(label.length).trim(), justification };
}

export function namesIn(list: string): string[] {
  const names = list.split(",").map((name) => name.trim().replace(/^(['"])(.*)\1$/s, "$2"));
  return [...new Set(names.filter(Boolean))];
}

export function configCommentParser(): ConfigCommentParser {
  return new ConfigCommentParser();
}

export function disableDirectivesIn(comments: Comment[]): {
  directives: DisableDirective[];
  problems: InlineProblem[];
} {
  const directives: DisableDirective[] = [];
  const problems: InlineProblem[] = [];
  for (const node of comments) {
    const { label, value, justification } = readDirective(node);
    if (!/^eslint-(?:dis|en)able/.test(label)) continue;
    const type = label.slice("eslint-".length) as DisableDirective["type"];
    if (type === "disable-line" && node.loc.start.line !== node.loc.end.line) {
      problems.push({ ruleId: null, message: `${label} comment should not span multiple lines.`, loc: node.loc });
    } else {
      directives.push({ type, node, value, justification });
    }
  }
  return { directives, problems };
}
