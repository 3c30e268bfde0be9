import { printable } from "../text";

export interface Terminal {
  /** Resolves once the output is handed over, or its reader has gone. */
  print(output: string | Uint8Array): Promise<void>;
  /** A message for people, on standard error. */
  tell(message: string): void;
  showProgress(done: number, total: number): void;
  clearProgress(): void;
}

const QUIET_START_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

/** From here on, what configs and rules log goes to standard error, so that it cannot spoil the report. */
export function takeOverTerminal(): Terminal {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // A failed write is dealt with in its callback. Unheard, it would also end the process.
  for (const stream of [stdout, stderr]) stream.on("error", () => {});

  const canRedraw = stderr.isTTY && process.env.TERM !== "dumb";
  let nextDraw = performance.now() + QUIET_START_MS;
  let isShown = false;

  function clearProgress(): void {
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
      stderr.write(`${message.split(/\r?\n/).map(printableLine).join("\n")}\n`);
    },
    showProgress(done, total) {
      if (!canRedraw || performance.now() < nextDraw) return;
      nextDraw = performance.now() + REDRAW_MS;
      isShown = true;
      stderr.write(`${CLEAR_LINE}Linting: ${done} of ${total}`);
    },
  };
}

/** A line of `--debug`'s log, with the time since the command started. */
export function logWithTime(line: string): void {
  process.stderr.write(`[${performance.now().toFixed(0).padStart(5)} ms] ${printableLine(line)}\n`);
}

const printableLine = (line: string) => printable(line.replaceAll("\t", "  "));

/** `hunklint | head` is no failure. */
const isClosedPipe = ({ code = "" }: NodeJS.ErrnoException) => ["EPIPE", "ECONNRESET", "EOF"].includes(code);
