import { randomUUID } from "node:crypto";
import { ANNOTATIONS_PER_LEVEL, workflowCommand } from "../github";
import { printable } from "../text";

/**
 * The step's log. The runner obeys commands that it finds there, and file names, messages and code can hold them. So
 * commands are off for the whole run, and ours are written when it ends.
 */
export class Log {
  /** What the job summary says about the run itself. */
  readonly notes: string[] = [];
  readonly #commands = { error: [] as string[], warning: [] as string[] };
  readonly #resumeWord = randomUUID();

  constructor() {
    // The runner reads the two streams in no fixed order, so only one of them can be kept between the two switches.
    process.stderr.write = process.stdout.write.bind(process.stdout);
    this.write(`::stop-commands::${this.#resumeWord}\n`);
  }

  get hasErrors(): boolean {
    return this.#commands.error.length > 0;
  }

  /** How many findings GitHub will still annotate: our own messages take the same slots. */
  get room(): { errors: number; warnings: number } {
    const { error, warning } = this.#commands;
    return { errors: ANNOTATIONS_PER_LEVEL - error.length, warnings: ANNOTATIONS_PER_LEVEL - warning.length };
  }

  write(text: string): void {
    process.stdout.write(text);
  }

  info(line: string): void {
    this.write(`${printable(line)}\n`);
  }

  note(sentence: string): void {
    this.info(sentence);
    this.notes.push(sentence);
  }

  annotate(level: "error" | "warning", sentence: string): void {
    this.notes.push(sentence);
    this.#commands[level].push(workflowCommand(level, { title: "hunklint" }, sentence));
  }

  /** Resolves when everything is written. */
  close(annotations: readonly string[] = []): Promise<unknown> {
    const lines = ["", `::${this.#resumeWord}::`, ...this.#commands.error, ...this.#commands.warning, ...annotations];
    return new Promise((resolve) => process.stdout.write(`${lines.join("\n")}\n`, resolve));
  }
}
