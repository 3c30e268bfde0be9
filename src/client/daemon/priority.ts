// Working ahead should not slow the user's machine, and the commit that follows must not run slowly either. Most systems
// let a user lower a priority but never raise it again, so it is lowered only in ways that can be undone.
import { readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";

/** Linux shares the processor among sessions first, and lets any user set a session's priority between 0 and 19. */
const SESSION_PRIORITY = "/proc/self/autogroup";
/** It takes one such change in 100 ms. */
const RETRY_MS = 110;

let restore: (() => void) | undefined;
let retry: NodeJS.Timeout | undefined;

function errorOf(attempt: () => unknown): string | undefined {
  try {
    attempt();
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? "unknown";
  }
}

/** On Linux each thread has a priority of its own. Elsewhere the process has one. */
function threadIds({ withOwn }: { withOwn: boolean }): number[] {
  let ids = [process.pid];
  errorOf(() => {
    const own = path.basename(readlinkSync("/proc/thread-self"));
    ids = readdirSync("/proc/self/task").flatMap((id) => (withOwn || id !== own ? Number(id) : []));
  });
  return ids;
}

function setSessionPriority(priority: number): void {
  clearTimeout(retry);
  if (errorOf(() => writeFileSync(SESSION_PRIORITY, `${priority}`, { flag: "r+" })) !== "EAGAIN") return;
  retry = setTimeout(setSessionPriority, RETRY_MS, priority).unref();
}

function lowerThreads(withOwn: boolean): (() => void) | undefined {
  const usual = os.getPriority();
  const mayRaise = errorOf(() => os.setPriority(usual - 1)) === undefined;
  if (!mayRaise) return undefined;
  os.setPriority(usual);
  const setAll = (priority: number) => {
    for (const id of threadIds({ withOwn })) errorOf(() => os.setPriority(id, priority));
  };
  setAll(os.constants.priority.PRIORITY_BELOW_NORMAL);
  return () => setAll(usual);
}

function lowerSession(): (() => void) | undefined {
  if (errorOf(() => readFileSync(SESSION_PRIORITY))) return undefined;
  setSessionPriority(os.constants.priority.PRIORITY_BELOW_NORMAL);
  return () => setSessionPriority(os.constants.priority.PRIORITY_NORMAL);
}

/** The process must lead a session of its own. Without `withOwnThread`, the caller stays quick to answer. */
export function lowerPriority({ withOwnThread }: { withOwnThread: boolean }): void {
  if (restore) return;
  const undoings = [lowerThreads(withOwnThread), lowerSession()];
  restore = () => undoings.forEach((undo) => undo?.());
}

export function restorePriority(): void {
  restore?.();
  restore = undefined;
}
