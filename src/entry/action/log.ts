import { randomUUID } from "node:crypto";
import { error, info, summary, warning } from "@actions/core";
import { annotation, ANNOTATIONS_PER_LEVEL, type Annotation } from "../../output/github";
import { messageOf } from "../../shared/errors";
import { printable } from "../../shared/text";

/**
 * The step's log. The runner obeys commands that it finds there, and file names, messages and code can hold them. So
 * commands are off for the whole run, and ours are written when it ends. That rules out `core.debug` and `core.group`.
 */
export class Log {
  /** What the job summary says about the run itself. */
  readonly notes: string[] = [];
  readonly #annotations: Annotation[] = [];
  readonly #resumeWord = randomUUID();

  constructor() {
    // The runner reads the two streams in no fixed order, so only one of them can be kept between the two switches.
    process.stderr.write = process.stdout.write.bind(process.stdout);
    info(`::stop-commands::${this.#resumeWord}`);
  }

  get hasErrors(): boolean {
    return this.#countOf("error") > 0;
  }

  /** How many findings GitHub will still annotate: our own messages take the same slots. */
  get room(): { errors: number; warnings: number } {
    return {
      errors: ANNOTATIONS_PER_LEVEL - this.#countOf("error"),
      warnings: ANNOTATIONS_PER_LEVEL - this.#countOf("warning"),
    };
  }

  /** For lines that are printable already. */
  write(text: string): void {
    info(text.trimEnd());
  }

  info(line: string): void {
    info(printable(line));
  }

  note(sentence: string): void {
    this.info(sentence);
    this.notes.push(sentence);
  }

  annotate(level: Annotation["level"], sentence: string): void {
    this.notes.push(sentence);
    this.#annotations.push(annotation(level, sentence, {}));
  }

  /** The log has all that the job summary says, so a runner that takes none is no reason to fail. */
  async summarize(markdown: string): Promise<void> {
    try {
      await summary.addRaw(markdown).write();
    } catch (failure) {
      this.info(`The job summary was not written: ${messageOf(failure)}`);
    }
  }

  /** Resolves when everything is written. Commands are on again then, so whatever is printed later is dropped. */
  close(ofFindings: readonly Annotation[] = []): Promise<unknown> {
    info(`\n::${this.#resumeWord}::`);
    for (const { level, message, properties } of [...this.#annotations, ...ofFindings]) {
      (level === "error" ? error : warning)(message, properties);
    }
    const written = new Promise((resolve) => process.stdout.write("", resolve));
    process.stdout.write = process.stderr.write = () => true;
    return written;
  }

  #countOf(level: Annotation["level"]): number {
    return this.#annotations.filter((own) => own.level === level).length;
  }
}
