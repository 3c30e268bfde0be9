import { wrap } from "../../output/formats";
import { printable } from "../../shared/text";

export interface Terminal {
  /** Resolves once the output is handed over, or its reader has gone. */
  print(output: string | Uint8Array): Promise<void>;
  /** A message for people, on standard error. */
  tell(message: string): void;
  /** Loading a config or a type program can take seconds before the first file is done. */
  startProgress(): void;
  showProgress(done: number, total: number): void;
  clearProgress(): void;
}

const QUIET_START_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

/** From here on, what configs and rules log goes to standard error, so that it cannot spoil the report. */
export function takeOverTerminal(isLogging: boolean): Terminal {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // A failed write is dealt with in its callback. Unheard, it would also end the process.
  for (const stream of [stdout, stderr]) stream.on("error", () => {});

  const canRedraw = stderr.isTTY && process.env.TERM !== "dumb" && !isLogging;
  let nextDraw = performance.now() + QUIET_START_MS;
  let isShown = false;
  let startTimer: NodeJS.Timeout | undefined;

  function draw(progress: string): void {
    nextDraw = performance.now() + REDRAW_MS;
    isShown = true;
    stderr.write(CLEAR_LINE + progress);
  }

  function clearProgress(): void {
    clearTimeout(startTimer);
    if (isShown) stderr.write(CLEAR_LINE);
    isShown = false;
  }

  return {
    clearProgress,
    print: (output) =>
      new Promise((resolve, reject) => {
        write(output, (error) => (error && !isClosedPipe(error) ? reject(error) : resolve()));
      }),
    tell(message) {
      clearProgress();
      stderr.write(`${fitted(message.split(/\r?\n/).map(printableLine).join("\n"), stderr)}\n`);
    },
    startProgress() {
      if (canRedraw) startTimer = setTimeout(() => isShown || draw("Linting…"), QUIET_START_MS).unref();
    },
    showProgress(done, total) {
      if (canRedraw && performance.now() >= nextDraw) draw(`Linting: ${done} of ${total}`);
    },
  };
}

/** A terminal's width. Through a pipe, as under some hook managers, only COLUMNS can tell it. */
export function columnsOf({ columns }: NodeJS.WriteStream): number | undefined {
  return columns || (/^[1-9]\d*$/.test(process.env.COLUMNS ?? "") ? Number(process.env.COLUMNS) : undefined);
}

/** Wraps the lines that are too wide for the stream. An indented line is left whole, since it is there to be copied. */
export function fitted(text: string, stream: NodeJS.WriteStream): string {
  const width = columnsOf(stream) ?? Infinity;
  return text.replace(/^\S.*/gm, (line) => wrap(line, width).join("\n"));
}

/** A line of `--debug`'s log, with the time since the command started. */
export function logWithTime(line: string): void {
  process.stderr.write(`[${performance.now().toFixed(0).padStart(5)} ms] ${printableLine(line)}\n`);
}

const printableLine = (line: string) => printable(line.replaceAll("\t", "  "));

/** `hunklint | head` is no failure. */
const isClosedPipe = ({ code = "" }: NodeJS.ErrnoException) => ["EPIPE", "ECONNRESET", "EOF"].includes(code);
