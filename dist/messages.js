"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
	for (var name in all)
		__defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from))
			if (!__hasOwnProp.call(to, key) && key !== except)
				__defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
	}
	return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/protocol/messages/index.ts
var messages_exports = {};
__export(messages_exports, {
	Channel: () => Channel,
	StaleHost: () => StaleHost
});
module.exports = __toCommonJS(messages_exports);

// src/protocol/messages/channel.ts
var import_node_v8 = require("node:v8");
var LENGTH_BYTES = 4;
var Channel = class {
	constructor(stream) {
		this.stream = stream;
		stream.on("data", (chunk) => this.#receive(chunk));
		stream.on("error", () => {
		});
		stream.on("close", () => this.onClose());
	}
	stream;
	onMessage = () => {
	};
	onClose = () => {
	};
	#chunks = [];
	#buffered = 0;
	#awaited = LENGTH_BYTES;
	send(message) {
		const body = (0, import_node_v8.serialize)(message);
		const length = Buffer.alloc(LENGTH_BYTES);
		length.writeUInt32LE(body.length);
		this.stream.write(Buffer.concat([length, body]));
	}
	close() {
		this.stream.destroy();
	}
	#receive(chunk) {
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
	#deliver(body) {
		let message;
		try {
			message = (0, import_node_v8.deserialize)(body);
		} catch {
			return this.close();
		}
		this.onMessage(message);
	}
};

// src/protocol/messages/requests.ts
var StaleHost = class extends Error {
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	Channel,
	StaleHost
});
