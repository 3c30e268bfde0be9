import type { Duplex } from "node:stream";
import { deserialize, serialize } from "node:v8";

const LENGTH_BYTES = 4;

/** Messages over a socket or a pipe. Each is its length, and then its value as V8 serializes it. */
export class Channel<Sent, Received> {
  onMessage: (message: Received) => void = () => {};
  onClose: () => void = () => {};
  #chunks: Buffer[] = [];
  #buffered = 0;
  #awaited = LENGTH_BYTES;

  constructor(private readonly stream: Duplex) {
    stream.on("data", (chunk: Buffer) => this.#receive(chunk));
    // Whatever went wrong, the stream then closes.
    stream.on("error", () => {});
    stream.on("close", () => this.onClose());
  }

  send(message: Sent): void {
    const body = serialize(message);
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(body.length);
    this.stream.write(Buffer.concat([length, body]));
  }

  close(): void {
    this.stream.destroy();
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#buffered += chunk.length;
    while (this.#buffered >= this.#awaited && !this.stream.destroyed) {
      const bytes = this.#chunks.length === 1 ? this.#chunks[0] : Buffer.concat(this.#chunks);
      const end = LENGTH_BYTES + bytes.readUInt32LE();
      const isWhole = bytes.length >= end;
      this.#chunks = [isWhole ? bytes.subarray(end) : bytes];
      this.#buffered = this.#chunks[0].length;
      this.#awaited = isWhole ? LENGTH_BYTES : end;
      if (isWhole) this.#deliver(bytes.subarray(LENGTH_BYTES, end));
    }
  }

  #deliver(body: Buffer): void {
    let message: Received;
    try {
      message = deserialize(body);
    } catch {
      // A newer Node wrote it, or something that is not hunklint.
      return this.close();
    }
    this.onMessage(message);
  }
}
