import { Socket } from "node:net";
import { serve } from "../../host/server";
import { Channel, type FromHost, type ToHost } from "../../protocol/messages";

/** Answers the parent over the pipe that it gave as descriptor 3, until that closes. */
export function runAsChild(): void {
  const pipe = new Socket({ fd: 3 });
  const channel = new Channel<FromHost, ToHost>(pipe);
  const { onMessage } = serve({ send: (message) => channel.send(message) });
  channel.onMessage = (message) => {
    // If project code waits for something that never comes, the process must end, and not wait with it.
    pipe.unref();
    void onMessage(message).then(() => pipe.ref());
  };
  // Plugins can leave timers and threads behind.
  channel.onClose = () => process.exit(0);
}
