import { applyFixes } from "../../lint/engine";
import { MAX_PASSES } from "./held-back";
import type { FileLinter } from "./types";

const withLf = (text: string) => text.replaceAll("\r\n", "\n");

/** Finishes the job of some rules: applies all their fixes to a whole text with no check, as `eslint --fix` would. */
export class Finisher {
  readonly #passes = new Map<string, { output: string; fixes: number }>();

  constructor(
    private readonly file: FileLinter,
    private readonly ruleIds: readonly (string | null)[],
  ) {}

  countFixes(text: string): number {
    return this.#lint(text).fixes;
  }

  finish(text: string): string {
    let current = text;
    for (let pass = 0; pass < MAX_PASSES && this.#pass(current) !== current; pass++) current = this.#pass(current);
    return current;
  }

  /** Whether both texts end as the same one. Line ends do not count, as most rules write LF whatever the file has. */
  endAlike(one: string, other: string): boolean {
    const met = [new Set([withLf(one)]), new Set([withLf(other)])];
    const texts = [one, other];
    for (let turn = 0; turn < 2 * MAX_PASSES; turn++) {
      const side = turn % 2;
      texts[side] = this.#pass(texts[side]);
      if (met[1 - side].has(withLf(texts[side]))) return true;
      met[side].add(withLf(texts[side]));
    }
    return false;
  }

  #pass(text: string): string {
    return this.#lint(text).output;
  }

  #lint(text: string) {
    if (!this.#passes.has(text)) {
      const fixable = this.ruleIds.length > 0 ? this.file.lintWith(text, this.ruleIds).filter(({ fix }) => fix) : [];
      this.#passes.set(text, { output: applyFixes(text, fixable).output, fixes: fixable.length });
    }
    return this.#passes.get(text)!;
  }
}
