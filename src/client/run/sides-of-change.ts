import type { SideName } from "../../protocol/messages";
import type { Change } from "../git";
import { openSideFolder } from "../side-folder";

/** The two ways to show a side: its differences from the disk, and a real folder. */
export class SidesOfChange {
  readonly #folders = new Map<string, ReturnType<typeof openSideFolder>>();

  constructor(private readonly change: Change) {}

  async overlayOf(side: SideName) {
    const differences = await this.change.differencesFromDisk(side);
    return { differences, differsInLinks: (await this.change.compareWithDisk(side)) === "differs-in-links" };
  }

  async folderOf(side: SideName, keptFromDisk: readonly string[]): Promise<string> {
    const key = [side, ...keptFromDisk].join("\0");
    if (!this.#folders.has(key)) this.#folders.set(key, openSideFolder(this.change, side, keptFromDisk));
    return (await this.#folders.get(key)!).root;
  }

  async close(): Promise<void> {
    for (const opened of await Promise.allSettled(this.#folders.values())) {
      if (opened.status === "fulfilled") await opened.value.close();
    }
  }
}
