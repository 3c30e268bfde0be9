const SIGNALS: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Lets `work` finish and clean up before a signal ends the process, so that Ctrl-C strands no lock and no file. */
export async function holdingSignals<T>(work: () => Promise<T>): Promise<T> {
  // A program that listens for a signal has its own plans for it.
  const fatal = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => (received ??= signal);
  for (const signal of fatal) process.on(signal, hold);
  try {
    return await work();
  } finally {
    // Signals reach their listeners in the loop's poll phase, and one such phase lies between any two immediates.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of fatal) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
