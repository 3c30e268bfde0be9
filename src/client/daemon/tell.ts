import type { StatusMessage, ToDaemon } from "./messages";
import { connect, type DaemonEntry } from "./registry";

const WAIT_MS = 3000;

export type DaemonReply = StatusMessage | "closed" | "silent" | "absent";

/** Sends a daemon one message outside any run, and waits for its status or its end. */
export async function tell(entry: DaemonEntry, message: ToDaemon): Promise<DaemonReply> {
  const connection = await connect(entry);
  if (!connection) return "absent";
  let timer: NodeJS.Timeout | undefined;
  const reply = await new Promise<DaemonReply>((resolve) => {
    timer = setTimeout(resolve, WAIT_MS, "silent");
    connection.onMessage = (answer) => answer.type === "status" && resolve(answer);
    connection.onClose = () => resolve("closed");
    connection.send(message);
  });
  clearTimeout(timer);
  connection.close();
  return reply;
}

export function tellAll(entries: readonly DaemonEntry[], message: ToDaemon) {
  return Promise.all(entries.map(async (entry) => ({ entry, reply: await tell(entry, message) })));
}
