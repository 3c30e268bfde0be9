"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
	for (var name2 in all)
		__defProp(target, name2, { get: all[name2], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from))
			if (!__hasOwnProp.call(to, key) && key !== except)
				__defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
	// If the importer is in node compatibility mode or this is not an ESM
	// file that has been converted to a CommonJS file using a Babel-
	// compatible transform (i.e. "__esModule" has not been set), then set
	// "default" to the CommonJS "module.exports" for node compatibility.
	isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
	mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/output/github/index.ts
var github_exports = {};
__export(github_exports, {
	ANNOTATIONS_PER_LEVEL: () => ANNOTATIONS_PER_LEVEL,
	Connection: () => Connection,
	DEFAULT_MAX_COMMENTS: () => DEFAULT_MAX_COMMENTS,
	annotation: () => annotation,
	annotationsWithin: () => annotationsWithin,
	combinedReport: () => combinedReport,
	directoryOf: () => directoryOf,
	failureSummary: () => failureSummary,
	isRefusal: () => isRefusal,
	jobKey: () => jobKey,
	jobSummary: () => jobSummary,
	mergeBaseOnGitHub: () => mergeBaseOnGitHub,
	messageWithCause: () => messageWithCause,
	missingShards: () => missingShards,
	newestCommit: () => newestCommit,
	optional: () => optional,
	parseReport: () => parseReport,
	postReview: () => postReview,
	pullRequestsFrom: () => pullRequestsFrom,
	reviewRequest: () => reviewRequest,
	serializeReport: () => serializeReport,
	tipOfBranch: () => tipOfBranch,
	uploadSarif: () => uploadSarif
});
module.exports = __toCommonJS(github_exports);

// src/output/github/annotations.ts
var import_text3 = __onFirstUse(() => import_text3 = require("./text.js"));

// src/output/github/wording.ts
var import_report = __onFirstUse(() => import_report = require("./report.js"));
var import_text2 = __onFirstUse(() => import_text2 = require("./text.js"));

// src/output/github/markdown.ts
var import_text = __onFirstUse(() => import_text = require("./text.js"));
var LIVE_TEXT = /((?:[@#][\w-][\w/-]*|\bGH-\d+|(?:https?:\/\/|www\.)[^\s`|<>"')]+|(?<!:):[a-z+][\w+-]*:(?!:))+)/i;
var MARKUP = /[\\`*[\]<>&|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;
var BLOCK_START = /^(\d+(?=[.)](?: |$))|(?=[#+=-]))(.)/;
var CODE_SPAN = /`[^`|]+`(?!`)/;
var ENTITIES = { "<": "&lt;", ">": "&gt;", "&": "&amp;", "`": "&#96;", "\\": "&#92;" };
var MAX_TEXT_LENGTH = 1e3;
var MAX_NAME_LENGTH = 200;
function oneLine(text2, maxLength) {
	return (0, import_text.printable)((0, import_text.shorten)(text2, maxLength).replace(/[\r\n\u2028\u2029]+/g, " "));
}
function backticksAround(code, atLeast) {
	let length = atLeast;
	for (const [run] of code.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
	return "`".repeat(length);
}
var asInline = (markdown) => markdown.trim().replace(BLOCK_START, "$1\\$2");
function escape(line) {
	const escapeMarkup = (part) => part.replace(MARKUP, (sign) => ENTITIES[sign] ?? `\\${sign}`);
	return line.split(LIVE_TEXT).map((part, index) => index % 2 === 1 ? `\`${part}\`` : escapeMarkup(part)).join("");
}
function plain(text2) {
	const line = oneLine(text2, MAX_TEXT_LENGTH);
	const isHarmless = line.split(CODE_SPAN).every((prose) => escape(prose) === prose);
	return asInline(isHarmless ? line : escape(line));
}
function name(text2) {
	const line = oneLine(text2, MAX_NAME_LENGTH);
	return /^[^\s`|<>[\]]+$/.test(line) ? `\`${line}\`` : asInline(escape(line));
}
function codeBlock(language, lines) {
	const content = lines.map((line) => `${line}
`).join("");
	const fence = backticksAround(content, 3);
	return `${fence}${language}
${content}${fence}`;
}
function link(markdown, url) {
	if (url === void 0 || url.length > MAX_TEXT_LENGTH || !/^https?:\/\/[!-~]+$/.test(url)) return markdown;
	const encode = (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
	return `[${markdown}](${url.replace(/[()<>[\]\\`|"]/g, encode)})`;
}
function linesWithin(lines, maxBytes) {
	const kept = [];
	let bytes = 0;
	for (const line of lines) {
		bytes += Buffer.byteLength(line) + 1;
		if (bytes > maxBytes) break;
		kept.push(line);
	}
	return kept;
}

// src/output/github/wording.ts
var MAX_MESSAGE_LENGTH = 500;
var MAX_RULES = 50;
var MAX_RULE_LENGTH = 100;
var SHORT_ID_LENGTH = 7;
var DEFAULT_SCOPE = "lines";
function severityName({ severity }) {
	return severity === 2 ? "Error" : "Warning";
}
function totalsPhrase(report) {
	const { errors, warnings, old, repaired, filesChecked } = (0, import_report.totalsOf)(report);
	const kind = import_report.SCOPES[report.scope].findings === "new" ? "new " : "";
	const amounts = `${(0, import_text2.count)(errors, `${kind}error`)} and ${(0, import_text2.count)(warnings, `${kind}warning`)}`;
	const found = errors + warnings === 0 ? `no ${kind}problems` : amounts;
	const details = [repaired > 0 && `${repaired} repaired`, old > 0 && `${(0, import_text2.count)(old, "old finding")} not shown`];
	const remark = details.filter(Boolean).join(", ");
	return `${found} in ${(0, import_text2.count)(filesChecked, "file")} checked${remark && ` (${remark})`}`;
}
function oldCountsByRule(report) {
	const rules = (0, import_report.oldFindingsByRule)(report);
	const named = rules.slice(0, MAX_RULES).map(([rule, amount]) => `${amount} ${name((0, import_text2.shorten)(rule, MAX_RULE_LENGTH))}`);
	const rest = rules.length > MAX_RULES ? `, and ${(0, import_text2.count)(rules.length - MAX_RULES, "more rule")}` : "";
	return rules.length > 0 ? [`Old findings by rule: ${named.join(", ")}${rest}.`] : [];
}
function baseSentence(id, baseName) {
	const shortId = name(id.slice(0, SHORT_ID_LENGTH));
	const isNamed = baseName !== void 0 && !id.startsWith(baseName);
	return `Compared with ${isNamed ? `${name(baseName)} at` : "commit"} ${shortId}.`;
}
function messageWithCause({ message, causedBy }) {
	return causedBy === void 0 ? message : `${message} (Caused by the change to ${causedBy}.)`;
}
function causeOf({ causedBy, origin }) {
	if (causedBy !== void 0) return ` *Caused by the change to ${name(causedBy)}.*`;
	return origin === "elsewhere" ? " *Caused by a change elsewhere in this file.*" : "";
}
function problemOf(finding2) {
	return plain((0, import_text2.shorten)(finding2.message, MAX_MESSAGE_LENGTH)) + causeOf(finding2);
}
function fixFlags({ prettier, report: { scope } }) {
	return `${scope === DEFAULT_SCOPE ? "" : `--scope ${scope} `}${prettier ? "--prettier " : ""}--fix`;
}
function ruleLink(ruleId, rules) {
	return ruleId === null ? "" : link(name(ruleId), rules[ruleId]?.url);
}
function placeLink(path3, line, blobUrl) {
	return link(name(`${path3}:${line}`), blobUrl && `${blobUrl}/${(0, import_text2.encodePath)(path3)}#L${line}`);
}

// src/output/github/annotations.ts
var ANNOTATIONS_PER_LEVEL = 10;
var MAX_MESSAGE_LENGTH2 = 4096;
var printableLines = (text2) => text2.replace(/[^\r\n]+/g, import_text3.printable);
function annotation(level, message, properties) {
	const { file: file2, title } = properties;
	return {
		level,
		message: printableLines((0, import_text3.shorten)(message, MAX_MESSAGE_LENGTH2)),
		properties: { ...properties, file: file2 && printableLines(file2), title: printableLines(title ?? "hunklint") }
	};
}
function annotationOf(file2, finding2, places) {
	const { start: startLine, end: endLine } = places.linesOf(finding2);
	const [from, to] = places.spanOf(finding2);
	const columnAt = (offset) => offset - places.gitLines.startOf(startLine) + 1;
	const endsOnSameLine = finding2.endColumn !== void 0 && places.gitLines.lineAt(to) === startLine;
	const endColumn = endsOnSameLine ? columnAt(to) : void 0;
	const columns = startLine === endLine && { startColumn: columnAt(from), endColumn };
	const properties = { file: file2, startLine, endLine, ...columns, title: finding2.ruleId ?? void 0 };
	return annotation(finding2.severity === 2 ? "error" : "warning", messageWithCause(finding2), properties);
}
function annotationsWithin(report, room) {
	const left = { ...room };
	return report.files.flatMap(({ path: path3, text: text2, findings }) => {
		const shown = findings.filter(({ severity }) => left[severity === 2 ? "errors" : "warnings"]-- > 0);
		if (shown.length === 0) return [];
		const places = new import_text3.PlaceMap(text2);
		return shown.map((finding2) => annotationOf(path3, finding2, places));
	});
}

// src/output/github/client/code-scanning.ts
var import_node_zlib = __onFirstUse(() => import_node_zlib = require("node:zlib"));
var import_errors = __onFirstUse(() => import_errors = require("./errors.js"));

// src/output/github/client/connection.ts
var SECOND = 1e3;
var PAUSE_BETWEEN_WRITES = SECOND;
var REQUEST_TIMEOUT = 60 * SECOND;
var MAX_RATE_LIMIT_WAIT = 300 * SECOND;
var MAX_RATE_LIMIT_RETRIES = 4;
var MAX_SERVER_ERROR_RETRIES = 2;
var systemClock = {
	now: () => Date.now(),
	sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
	timeout: (milliseconds) => AbortSignal.timeout(milliseconds)
};
var SEND_ONCE = { isSentOnce: true };
function statusOf(thrown) {
	const { status } = thrown;
	if (typeof status !== "number") throw thrown;
	return status;
}
async function optional(request) {
	try {
		return await request;
	} catch (error) {
		statusOf(error);
		return void 0;
	}
}
function rateLimitWait({ status, message = "", response }, retries, now) {
	if (status !== 403 && status !== 429) return void 0;
	const headers = response?.headers ?? {};
	const retryAfter = Number(headers["retry-after"]) * SECOND;
	const untilReset = Number(headers["x-ratelimit-reset"]) * SECOND - now;
	if (retryAfter >= 0) return retryAfter;
	if (headers["x-ratelimit-remaining"] === "0" && !Number.isNaN(untilReset)) return Math.max(untilReset, SECOND);
	return status === 429 || /rate limit|abuse/i.test(message) ? 60 * SECOND * 2 ** retries : void 0;
}
function isRateLimit(thrown) {
	return rateLimitWait(thrown, 0, 0) !== void 0;
}
function isRefusal(thrown) {
	return [403, 404].includes(statusOf(thrown)) && !isRateLimit(thrown);
}
function noAnswer(message) {
	return Object.assign(new Error(message), { status: 502 });
}
async function wholeReply(send2) {
	const reply = await send2().catch((error) => {
		throw error.status === 409 ? noAnswer(error.message ?? "Conflict") : error;
	});
	const { status, data } = reply;
	const isJson = typeof data === "object" && data !== null && !(data instanceof ArrayBuffer);
	if (status !== 204 && !isJson) throw noAnswer("The reply was cut off, or is not JSON.");
	return reply;
}
var Connection = class {
	octokit;
	repository;
	clock;
	log;
	#graphqlUrl;
	#nextWriteAt = 0;
	#waitLeft = MAX_RATE_LIMIT_WAIT;
	constructor(octokit, { owner, repo, graphqlUrl, log, clock = systemClock }) {
		this.octokit = octokit;
		this.repository = { owner, repo };
		this.clock = clock;
		this.log = log;
		this.#graphqlUrl = graphqlUrl;
		octokit.hook.wrap("request", (send2, options) => {
			const isRead = options.method === "GET" || String(options.query).startsWith("query");
			const attempt = async () => {
				options.request.signal = clock.timeout(REQUEST_TIMEOUT);
				return wholeReply(async () => send2(options));
			};
			if (options.request.isSentOnce) return this.#paced(attempt);
			const mayRepeat = isRead || options.method === "DELETE" || options.method === "PUT";
			return this.#withRetries(mayRepeat, isRead ? attempt : () => this.#paced(attempt));
		});
	}
	get hasGraphql() {
		return this.#graphqlUrl !== void 0;
	}
	/** Nothing needs GraphQL, so any failure gives `undefined`. Its rate limit and refusals come as a 200 with errors. */
	async graphql(query, variables = {}) {
		if (this.#graphqlUrl === void 0) return void 0;
		const response = await optional(this.octokit.request({ method: "POST", url: this.#graphqlUrl, query, variables }));
		return response?.data?.errors ? void 0 : response?.data?.data ?? void 0;
	}
	/** Returns whether it waited. It does not for another kind of failure, or when the run has waited long enough. */
	async waitOutRateLimit(error, retries) {
		const wait = rateLimitWait(error, retries, this.clock.now());
		if (wait === void 0 || wait > this.#waitLeft || retries >= MAX_RATE_LIMIT_RETRIES) return false;
		this.#waitLeft -= wait;
		this.log(`GitHub's rate limit was reached. Waiting ${Math.ceil(wait / SECOND)} s.`);
		await this.clock.sleep(wait);
		return true;
	}
	async #withRetries(mayRepeat, send2) {
		for (let retries = 0; ; retries++) {
			try {
				return await send2();
			} catch (error) {
				if (await this.waitOutRateLimit(error, retries)) continue;
				if (!mayRepeat || statusOf(error) < 500 || retries >= MAX_SERVER_ERROR_RETRIES) throw error;
				await this.clock.sleep(SECOND * 2 ** retries);
			}
		}
	}
	async #paced(write) {
		const pause = this.#nextWriteAt - this.clock.now();
		if (pause > 0) await this.clock.sleep(pause);
		try {
			return await write();
		} finally {
			this.#nextWriteAt = this.clock.now() + PAUSE_BETWEEN_WRITES;
		}
	}
};

// src/output/github/client/code-scanning.ts
var MAX_GZIPPED_BYTES = 1e7;
var SECONDS_BEFORE_POLLS = [1, 2, 4, 8, 15, 30, 45, 45];
var MAX_FAILED_POLLS = 2;
var SECONDS_BEFORE_RESENDS = [2, 4];
async function send(connection, { sarif, ref, commit: commit2 }) {
	const { octokit, repository, clock } = connection;
	const body = { ...repository, ref, commit_sha: commit2, sarif, tool_name: "hunklint" };
	for (let resends = 0; ; resends++) {
		try {
			return (await octokit.request("POST /repos/{owner}/{repo}/code-scanning/sarifs", body)).data.id;
		} catch (error) {
			if (statusOf(error) < 500 || resends === SECONDS_BEFORE_RESENDS.length) throw error;
			await clock.sleep(SECONDS_BEFORE_RESENDS[resends] * 1e3);
		}
	}
}
async function poll({ octokit, repository, clock }, id) {
	let failures = 0;
	for (const seconds of SECONDS_BEFORE_POLLS) {
		await clock.sleep(seconds * 1e3);
		const route = "GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}";
		const state = (await optional(octokit.request(route, { ...repository, sarif_id: id })))?.data;
		if (state === void 0 && ++failures === MAX_FAILED_POLLS) break;
		if (state?.processing_status === "complete") return { kind: "processed" };
		if (state?.processing_status === "failed") {
			return { kind: "failed", reason: state.errors?.join("; ") ?? "GitHub gave no reason" };
		}
	}
	return { kind: "unconfirmed" };
}
async function uploadSarif(connection, upload) {
	const gzipped = (0, import_node_zlib.gzipSync)(upload.sarif);
	if (gzipped.length > MAX_GZIPPED_BYTES) return { kind: "failed", reason: "the file is over 10 MB when compressed" };
	try {
		const id = await send(connection, { ...upload, sarif: gzipped.toString("base64") });
		return id === void 0 ? { kind: "unconfirmed" } : await poll(connection, id);
	} catch (error) {
		const reason = (0, import_errors.messageOf)(error);
		if (isRateLimit(error)) return { kind: "rate-limited", reason };
		return { kind: isRefusal(error) ? "refused" : "failed", reason };
	}
}

// src/output/github/client/post-review.ts
var import_errors2 = __onFirstUse(() => import_errors2 = require("./errors.js"));

// src/output/github/review/fewer-comments.ts
var MAX_PARTS = 4;
function selectionsToTry(commentCount) {
	const all = Array.from({ length: commentCount }, (_, index) => index);
	const parts = Math.min(MAX_PARTS, commentCount);
	const allButPart = (part) => all.filter((index) => Math.floor(index * parts / commentCount) !== part);
	const selections = [
		...Array.from({ length: parts }, (_, step) => allButPart(parts - 1 - step)),
		...[1 / 2, 1 / 4, 0].map((share) => all.slice(0, commentCount * share))
	];
	const distinct = new Map(selections.map((selection) => [selection.join(), selection]));
	return [...distinct.values()].filter(({ length }) => length < commentCount);
}
function withFewerComments(plan, mentions, kept) {
	const moved = plan.comments.filter((_, index) => !kept.includes(index)).flatMap((remark) => {
		const news = remark.findings.filter((finding2) => !mentions.has(finding2));
		const unrepaired = news.filter((finding2) => remark.unrepaired?.includes(finding2));
		return [
			{ ...remark, findings: news.filter((finding2) => !unrepaired.includes(finding2)) },
			{ ...remark, findings: unrepaired, fixCommand: void 0 }
		];
	}).filter(({ findings }) => findings.length > 0);
	const comments = plan.comments.filter((_, index) => kept.includes(index));
	return { ...plan, comments, listed: moved.concat(plan.listed) };
}

// src/output/github/review/mentions.ts
var import_text5 = __onFirstUse(() => import_text5 = require("./text.js"));

// src/output/github/job.ts
var import_node_crypto = __onFirstUse(() => import_node_crypto = require("node:crypto"));
var import_node_path = __toESM(require("node:path"));
var import_report2 = __onFirstUse(() => import_report2 = require("./report.js"));
function directoryOf({ root, cwd }) {
	return import_node_path.default.relative(root, cwd).replaceAll(import_node_path.default.sep, "/") || ".";
}
function shortHash(...parts) {
	return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}
function jobKey({ directory, config = "", prettier, report }) {
	return shortHash(directory, config, report.scope, ...prettier ? ["prettier"] : []);
}
function ownedJobKeys(result) {
	return result.prettier ? [jobKey(result), jobKey({ ...result, prettier: false })] : [jobKey(result)];
}
function missingShards(result, results) {
	const total = result.shard?.count ?? 0;
	const key = jobKey(result);
	const siblings = results.filter((other) => other.shard?.count === total && jobKey(other) === key);
	const present = new Set(siblings.map(({ shard }) => shard?.index));
	const indexes = Array.from({ length: total }, (_, index) => index + 1);
	return indexes.filter((index) => !present.has(index)).map((index) => `${index}/${total}`);
}
function combinedReport(results) {
	const reports = results.map(({ report }) => report);
	return {
		...reports[0],
		scope: (reports.find(({ scope }) => import_report2.SCOPES[scope].files !== "all") ?? reports[0]).scope,
		files: reports.flatMap(({ files }) => files).sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path)),
		unchecked: reports.flatMap(({ unchecked }) => unchecked),
		rules: Object.fromEntries(reports.flatMap(({ rules }) => Object.entries(rules))),
		notices: [...new Set(reports.flatMap(({ notices }) => notices))]
	};
}

// src/output/github/review/comment.ts
var import_text4 = __onFirstUse(() => import_text4 = require("./text.js"));

// src/output/github/review/marker.ts
var VERSION_1 = /^<!-- hunklint:v1 job=([0-9a-f]{12}) findings=([0-9a-f,]*) -->$/;
function formatMarker({ job, findings }) {
	return `<!-- hunklint:v1 job=${job} findings=${findings.join(",")} -->`;
}
function parseMarker(body) {
	const line = body.split("\n").findLast((candidate) => candidate.startsWith("<!-- hunklint:"));
	const match = VERSION_1.exec(line?.trimEnd() ?? "");
	return match ? { job: match[1], findings: match[2].split(",").filter((key) => key.length === 12) } : void 0;
}

// src/output/github/review/comment.ts
var MAX_DESCRIPTION_LENGTH = 200;
var NEEDS_JUDGEMENT = "**Needs judgement:**";
var SUGGESTION_BLOCK = /^(`{3,})suggestion\n[^]*?^\1$/gm;
function describeFinding(finding2, rules) {
	const source = [finding2.tool, ruleLink(finding2.ruleId, rules)].filter(Boolean).join(": ");
	return `**${finding2.isFollowUp ? "Follow-up" : severityName(finding2)}:** ${problemOf(finding2)}${source && ` (${source})`}`;
}
function commentFor(remark, rules) {
	const { job, path: path3, findings, unrepaired, omitted, safeBlock, fixCommand: fixCommand2 } = remark;
	const alternatives = remark.alternatives();
	const { start, end } = alternatives.at(0)?.block ?? remark.anchor;
	const repaired = fixCommand2 ? findings.filter((finding2) => !unrepaired?.includes(finding2)) : [];
	const describe = (finding2) => {
		const isElsewhere = finding2.lines.start < start || finding2.lines.start > end;
		return describeFinding(finding2, rules) + (isElsewhere ? `, from line ${finding2.lines.start}` : "");
	};
	const paragraphs = repaired.map(describe);
	if (omitted > 0) paragraphs.push(`The same fix repairs ${(0, import_text4.count)(omitted, "more finding")}.`);
	if (safeBlock) {
		paragraphs.push(codeBlock("suggestion", safeBlock.lines));
	} else if (repaired.length > 0) {
		paragraphs.push(`GitHub cannot apply this fix as a suggestion. \`${fixCommand2}\` makes it.`);
	}
	const others = findings.filter((finding2) => !repaired.includes(finding2));
	if (paragraphs.length > 0 && others.length > 0) paragraphs.push("That fix does not repair what follows.");
	for (const finding2 of others) {
		paragraphs.push(describe(finding2));
		const { heldBack } = finding2;
		if (!heldBack || heldBack.code === "off") continue;
		const isOffered = alternatives.some(({ description }) => description.includes(heldBack.reason));
		if (!isOffered) paragraphs.push(`The rule's fix is held back: ${plain(heldBack.reason)}.`);
	}
	for (const { description, block } of alternatives) {
		const heading = `${NEEDS_JUDGEMENT} ${plain((0, import_text4.shorten)(description, MAX_DESCRIPTION_LENGTH))}`;
		paragraphs.push(heading, codeBlock("suggestion", block.lines));
	}
	paragraphs.push(formatMarker({ job, findings: findings.map(({ key }) => key) }));
	const range = start < end && { start_line: start, start_side: "RIGHT" };
	return { path: path3, ...range, line: end, side: "RIGHT", body: paragraphs.join("\n\n") };
}
function haveSameSuggestions(oneBody, otherBody) {
	const offerIn = (body) => JSON.stringify([body.replaceAll("\r\n", "\n").match(SUGGESTION_BLOCK), body.includes(`
${NEEDS_JUDGEMENT}`)]);
	return offerIn(oneBody) === offerIn(otherBody);
}

// src/output/github/review/history.ts
function isComment(mention) {
	return mention !== void 0 && "nodeId" in mention;
}

// src/output/github/review/mentions.ts
function upToDateTest(head) {
	const wanted = /* @__PURE__ */ new Map();
	return ({ marker, commit: commit2, line, startLine, body, isOutdated }, remark) => {
		if (isOutdated || !remark.anchor) return false;
		if (!marker.findings.every((key) => remark.findings.some((finding2) => finding2.key === key))) return false;
		const isBesideFix = marker.findings.every((key) => remark.unrepaired?.some((finding2) => finding2.key === key));
		const isOnItsLines = line === void 0 || remark.anchor.start <= line && line <= remark.anchor.end;
		if (isBesideFix && isOnItsLines && haveSameSuggestions(body, "")) return true;
		if (!wanted.has(remark)) wanted.set(remark, commentFor(remark, {}));
		const fresh = wanted.get(remark);
		const isOnOtherLines = commit2 === head && line !== void 0 && (line !== fresh.line || startLine !== fresh.start_line);
		return !isOnOtherLines && haveSameSuggestions(body, fresh.body);
	};
}
function findMentions(results, remarks, history) {
	const unpaired = /* @__PURE__ */ new Map();
	for (const comment of history.comments.filter(({ thread }) => thread?.closedBy !== "us")) {
		for (const key of comment.marker.findings) (0, import_text5.appendTo)(unpaired, key, comment);
	}
	for (const row of history.listed) (0, import_text5.appendTo)(unpaired, row.review.marker.findings[row.index], row);
	const mentions = /* @__PURE__ */ new Map();
	function pair(fits) {
		for (const remark of remarks) {
			for (const finding2 of remark.findings.filter((candidate) => !mentions.has(candidate))) {
				const waiting = unpaired.get(finding2.key) ?? [];
				const index = waiting.findIndex((mention) => fits(mention, remark));
				if (index !== -1) mentions.set(finding2, waiting.splice(index, 1)[0]);
			}
		}
	}
	const pairComments = (fits) => pair((mention, remark) => isComment(mention) && fits(mention, remark));
	const ownJobs = new Set(results.flatMap(ownedJobKeys));
	const isUpToDate = upToDateTest(results[0].report.head);
	const isOwnAndOpen = ({ marker, thread }) => ownJobs.has(marker.job) && !thread?.closedBy;
	const isOnSameLine = ({ line }, { anchor }) => line === anchor?.end;
	const isOurCurrent = (comment, remark) => isOwnAndOpen(comment) && isUpToDate(comment, remark);
	const isWhole = ({ marker }, { findings }) => marker.findings.length === findings.length;
	const isResolved = ({ thread }) => thread?.closedBy !== void 0;
	const isUsableFromOtherJob = ({ marker, isOutdated }) => !ownJobs.has(marker.job) && !isOutdated;
	pairComments((comment, remark) => isOnSameLine(comment, remark) && isResolved(comment));
	pairComments(
		(comment, remark) => isOnSameLine(comment, remark) && isWhole(comment, remark) && isOurCurrent(comment, remark)
	);
	pairComments((comment, remark) => isOnSameLine(comment, remark) && isOurCurrent(comment, remark));
	pairComments((comment, remark) => isOnSameLine(comment, remark) && isUsableFromOtherJob(comment));
	pairComments(isOurCurrent);
	pairComments((comment) => isResolved(comment) || isUsableFromOtherJob(comment));
	pairComments(({ mayBeResolved, isOutdated }) => mayBeResolved && !isOutdated);
	for (const { findings } of remarks.filter((remark) => !remark.findings.every((finding2) => mentions.has(finding2)))) {
		for (const finding2 of findings) {
			const mention = mentions.get(finding2);
			if (isComment(mention) && isOwnAndOpen(mention) && !mention.mayBeResolved) mentions.delete(finding2);
		}
	}
	pair((mention) => !isComment(mention));
	return mentions;
}

// src/output/github/review/plan.ts
var DEFAULT_MAX_COMMENTS = 30;
var MAX_LISTED = 30;
var isEmpty = ({ comments, listed }) => comments.length + listed.length === 0;
function planReview(remarks, mentions, maxComments) {
	function isResolved(finding2) {
		const mention = mentions.get(finding2);
		return isComment(mention) && mention.thread?.closedBy !== void 0;
	}
	const newsOf = ({ findings, anchor }) => findings.filter((finding2) => anchor ? !isComment(mentions.get(finding2)) : !mentions.has(finding2));
	const isOnlyFormatting = ({ findings }) => findings.every(({ ruleId }) => ruleId === "prettier");
	const ranked = remarks.filter(({ findings }) => !findings.every(isResolved)).map((remark) => ({ remark, news: newsOf(remark) })).sort(
		(a, b) => b.remark.findings[0].severity - a.remark.findings[0].severity || Math.sign(a.news.length) - Math.sign(b.news.length) || Number(isOnlyFormatting(a.remark)) - Number(isOnlyFormatting(b.remark))
	);
	const plan = { comments: [], listed: [], overflow: 0 };
	const room = { comments: maxComments, listed: MAX_LISTED };
	for (const { remark, news } of ranked) {
		const part = remark.anchor ? "comments" : "listed";
		const fits = room[part]-- > 0;
		if (news.length === 0) continue;
		if (fits) plan[part].push({ ...remark, findings: news });
		else plan.overflow += news.length + remark.omitted;
	}
	return plan;
}

// src/output/github/review/make-remarks.ts
var import_text9 = __onFirstUse(() => import_text9 = require("./text.js"));

// src/output/github/review/diff-view.ts
var import_text6 = __onFirstUse(() => import_text6 = require("./text.js"));
var CONTEXT_LINES = 3;
var NO_DIFF = { hunks: [], added: [], belowDeletion: [] };
function viewOfPatch(patch) {
	const view = { hunks: [], added: [], belowDeletion: [] };
	let hunk;
	for (const row of patch.split("\n")) {
		const header = /^@@ -\d+(?:,\d+)? \+(\d{1,9})(?:,\d+)? @@/.exec(row);
		if (header) {
			hunk = { start: Number(header[1]), end: Number(header[1]) - 1 };
			view.hunks.push(hunk);
		} else if (hunk && row.startsWith("-")) {
			view.belowDeletion.push(hunk.end + 1);
		} else if (hunk && (row.startsWith("+") || row.startsWith(" "))) {
			hunk.end++;
			if (row.startsWith("+")) view.added.push({ start: hunk.end, end: hunk.end });
		}
	}
	return { ...view, hunks: view.hunks.filter(({ start, end }) => start <= end) };
}
function viewOfHunks(hunks, lineCount) {
	const view = { hunks: [], added: [], belowDeletion: [] };
	for (const { oldCount, newStart, newCount } of hunks) {
		const lastAdded = newStart + newCount - 1;
		const start = Math.max(1, newStart - CONTEXT_LINES);
		const end = Math.min(lineCount, lastAdded + CONTEXT_LINES);
		const previous = view.hunks.at(-1);
		if (previous && start <= previous.end + 1) previous.end = end;
		else if (start <= end) view.hunks.push({ start, end });
		if (newCount > 0) view.added.push({ start: newStart, end: lastAdded });
		if (oldCount > 0) view.belowDeletion.push(newStart);
	}
	return view;
}
function firstOverlap(ranges, { start, end }) {
	const range = ranges[(0, import_text6.firstIndexWhere)(ranges.length, (index) => ranges[index].end >= start)];
	return range && range.start <= end ? range : void 0;
}
function isAdded(view, line) {
	return firstOverlap(view.added, { start: line, end: line }) !== void 0;
}
function takesSuggestion({ hunks, belowDeletion }, lines) {
	const hunk = firstOverlap(hunks, lines);
	const nextDeletion = (0, import_text6.firstIndexWhere)(belowDeletion.length, (index) => belowDeletion[index] > lines.start);
	const spansDeletion = nextDeletion < belowDeletion.length && belowDeletion[nextDeletion] <= lines.end;
	return hunk !== void 0 && hunk.start <= lines.start && lines.end <= hunk.end && !spansDeletion;
}
function commentLine(view, lines) {
	const displayed = firstOverlap(view.hunks, lines);
	if (!displayed) return void 0;
	return displayed.start <= lines.start ? lines.start : (firstOverlap(view.added, lines) ?? displayed).start;
}

// src/output/github/review/shared-comments.ts
var import_text7 = __onFirstUse(() => import_text7 = require("./text.js"));
var MAX_FINDINGS_PER_REMARK = 8;
var overlap = (one, other) => one.start <= other.end && other.start <= one.end;
function shareComments(remarks) {
	return [...(0, import_text7.groupBy)(remarks, ({ path: path3 }) => path3).values()].flatMap((ofFile) => {
		const groups = groupByLine(ofFile);
		let offers;
		return groups.map((group) => {
			const [first, ...joined] = group;
			const findings = group.flatMap((remark) => remark.findings).sort((a, b) => b.severity - a.severity);
			const unrepaired = joined.flatMap((remark) => remark.findings);
			return { ...first, findings, unrepaired, alternatives: () => (offers ??= chooseOffers(groups)).get(group) ?? [] };
		});
	});
}
function groupByLine(remarks) {
	const groups = new Map(remarks.map((remark) => [remark, [remark]]));
	const byLine = /* @__PURE__ */ new Map();
	const hasFix = ({ fixCommand: fixCommand2 }) => Number(fixCommand2 !== void 0);
	for (const remark of remarks.toSorted((a, b) => hasFix(b) - hasFix(a))) {
		const { job, anchor } = remark;
		if (!anchor) continue;
		const group = hasFix(remark) ? void 0 : byLine.get(`${job} ${anchor.start}`);
		if (group && group.flatMap(({ findings }) => findings).length < MAX_FINDINGS_PER_REMARK) {
			group.push(remark);
			groups.delete(remark);
		} else {
			for (let line = anchor.start; line <= anchor.end; line++) byLine.set(`${job} ${line}`, groups.get(remark));
		}
	}
	return [...groups.values()];
}
function chooseOffers(groups) {
	const taken = groups.flatMap(([{ safeBlock }]) => safeBlock ?? []);
	const offers = /* @__PURE__ */ new Map();
	for (const group of groups.filter(([{ anchor, safeBlock }]) => anchor && !safeBlock)) {
		const offer = group.toSorted((a, b) => b.findings[0].severity - a.findings[0].severity).map((remark) => remark.alternatives()).find(([first]) => first && !taken.some((range) => overlap(range, first.block)));
		if (!offer) continue;
		offers.set(group, offer);
		taken.push(offer[0].block);
	}
	return offers;
}

// src/output/github/review/suggestion-blocks.ts
var import_text8 = __onFirstUse(() => import_text8 = require("./text.js"));
var MAX_BLOCK_LENGTH = 16e3;
var MAX_ALTERNATIVES = 8;
var LOST_IN_MARKDOWN = new RegExp("[\\r\\0]|\\p{Surrogate}", "u");
var splitLines = (text2) => text2.split("\n").map((line) => line.endsWith("\r") ? line.slice(0, -1) : line);
var lengthOf = ({ lines }) => lines.reduce((sum, line) => sum + line.length + 1, 0);
var isOneEmptyLine = ({ lines }) => lines.length === 1 && lines[0] === "";
var SuggestionBlocks = class {
	/** With its BOM, which a block on line 1 must put back. */
	#text;
	#bomLength;
	#index;
	/** The last one is what follows the final LF: nothing, in most files. */
	#lines;
	#view;
	#isUtf8;
	constructor(bytes, view) {
		const { text: text2, hasBom, encoding } = (0, import_text8.decodeSource)(bytes);
		this.#bomLength = hasBom ? 1 : 0;
		this.#text = "\uFEFF".repeat(this.#bomLength) + text2;
		this.#index = new import_text8.LineIndex(this.#text, "git");
		this.#lines = splitLines(this.#text);
		this.#view = view;
		this.#isUtf8 = encoding === "utf-8";
	}
	/** No two of the blocks share a line, since GitHub commits only one suggestion a line in a batch. */
	forSafeFixes(groups) {
		const fixes = [];
		const unplaced = [];
		for (const group of groups) {
			let fix = { groups: [group], block: this.#blockFor(group.edits) };
			while (fix.block && fix.block.start <= (fixes.at(-1)?.block?.end ?? 0)) {
				const merged = fixes.pop().groups.concat(fix.groups);
				fix = { groups: merged, block: this.#blockFor(merged.flatMap(({ edits }) => edits)) };
			}
			(fix.block ? fixes : unplaced).push(fix);
		}
		return fixes.concat(unplaced);
	}
	/** The blocks all cover the same lines, because a comment has only one range. */
	forAlternatives(offers) {
		const placed = [];
		let range = { start: Infinity, end: 0 };
		for (const { description, edit: edit2 } of offers.slice(0, MAX_ALTERNATIVES)) {
			const block = this.#blockFor([edit2]);
			if (!block) continue;
			const wider = { start: Math.min(range.start, block.start), end: Math.max(range.end, block.end) };
			if (!takesSuggestion(this.#view, wider)) continue;
			range = wider;
			placed.push({ description, block });
		}
		let length = 0;
		return placed.map(({ description, block }) => ({ description, block: this.#widen(block, range) })).filter(({ block }) => this.#canApply(block) && (length += lengthOf(block)) <= MAX_BLOCK_LENGTH);
	}
	#blockFor(edits) {
		if (!this.#isUtf8) return void 0;
		const block = this.#differingLines(edits);
		const { start, end, lines } = block;
		if (end < start && lines.length === 0) return void 0;
		const deletesUnendedLine = lines.length === 0 && end === this.#lines.length;
		if (start <= end && !isOneEmptyLine(block) && !deletesUnendedLine) return this.#canApply(block) ? block : void 0;
		const withNeighbour = [
			{ start: start - 1, end },
			{ start, end: end + 1 }
		].filter((range) => range.start >= 1 && range.end <= this.#lines.length).map((range) => this.#widen(block, range)).filter((wider) => this.#canApply(wider));
		return withNeighbour.find((wider) => isAdded(this.#view, wider.start)) ?? withNeighbour.at(0);
	}
	/** For an insertion between two lines, `end` is the line above `start`. */
	#differingLines(edits) {
		const offsetOf = (offset) => Math.max(0, offset + this.#bomLength);
		const first = this.#index.lineAt(offsetOf(edits[0].range[0]));
		const last = this.#index.lineAt(offsetOf(edits[edits.length - 1].range[1]));
		const from = this.#index.startOf(first);
		const to = last < this.#index.lineCount ? this.#index.startOf(last + 1) - 1 : this.#text.length;
		const localEdits = edits.map(({ range, text: text2 }) => {
			return { range: [offsetOf(range[0]) - from, offsetOf(range[1]) - from], text: text2 };
		});
		const before = this.#lines.slice(first - 1, last);
		const after = splitLines((0, import_text8.applyEdits)(this.#text.slice(from, to), localEdits));
		const shared = Math.min(before.length, after.length);
		let sameAtEnd = 0;
		while (sameAtEnd < shared && before.at(-1 - sameAtEnd) === after.at(-1 - sameAtEnd)) sameAtEnd++;
		let sameAtStart = 0;
		while (sameAtStart + sameAtEnd < shared && before[sameAtStart] === after[sameAtStart]) sameAtStart++;
		const lines = after.slice(sameAtStart, after.length - sameAtEnd);
		return { start: first + sameAtStart, end: last - sameAtEnd, lines };
	}
	#widen(block, { start, end }) {
		const above = this.#lines.slice(start - 1, block.start - 1);
		return { start, end, lines: above.concat(block.lines, this.#lines.slice(block.end, end)) };
	}
	#canApply(block) {
		const survivesMarkdown = !isOneEmptyLine(block) && !block.lines.some((line) => LOST_IN_MARKDOWN.test(line));
		return takesSuggestion(this.#view, block) && lengthOf(block) <= MAX_BLOCK_LENGTH && survivesMarkdown;
	}
};

// src/output/github/review/make-remarks.ts
function findingPlacer({ path: path3, text: text2 }, places) {
	const lineHashes = /* @__PURE__ */ new Map();
	return (finding2) => {
		const lines = places.linesOf(finding2);
		let lineHash = lineHashes.get(lines.start);
		if (lineHash === void 0) {
			const line = text2.slice(places.gitLines.startOf(lines.start), places.gitLines.startOf(lines.start + 1));
			lineHashes.set(lines.start, lineHash = shortHash(line.replace(/\s+/g, "")));
		}
		const message = finding2.message.replace(/\b\d+\b/g, "0");
		return { ...finding2, lines, key: shortHash(path3, finding2.ruleId ?? "", message, lineHash) };
	};
}
function followUpOf({ edits, ruleIds }, { scriptLines }) {
	const message = "This is needed once the other fixes in this file are made.";
	return {
		ruleId: ruleIds.at(0) ?? null,
		severity: 1,
		message,
		line: scriptLines.lineAt(edits[0].range[0]),
		column: 1
	};
}
function offersOf({ fix, heldBack, suggestions = [] }) {
	const offers = suggestions.map(({ desc, fix: edit2 }) => ({ description: desc, edit: edit2 }));
	if (!fix || heldBack?.code !== "unsafe" || !heldBack.reason.includes("--unsafe-fixes")) return offers;
	return [{ description: `The rule's own fix, held back: ${heldBack.reason}.`, edit: fix }, ...offers];
}
function remarksOfFile(result, file2, displayed) {
	const job = jobKey(result);
	const fixCommand2 = `hunklint ${fixFlags(result)}`;
	const places = new import_text9.PlaceMap(file2.text);
	const lineCount = places.gitLines.lineAt(file2.text.length - 1);
	const view = displayed ?? (file2.hunks ? viewOfHunks(file2.hunks, lineCount) : NO_DIFF);
	const blocks = new SuggestionBlocks(file2.bytes, view);
	const place = findingPlacer(file2, places);
	const placed = file2.findings.map(place);
	function remarkOn(findings, rest) {
		const shown = findings.toSorted((a, b) => b.severity - a.severity).slice(0, MAX_FINDINGS_PER_REMARK);
		const line = shown.map(({ lines }) => commentLine(view, { start: Math.min(lines.start, lineCount), end: lines.end })).find((candidate) => candidate !== void 0);
		const anchor = rest.safeBlock ?? (line === void 0 ? void 0 : { start: line, end: line });
		return { job, path: file2.path, findings: shown, omitted: findings.length - shown.length, anchor, ...rest };
	}
	const repairedBy = (groups2) => groups2.flatMap(
		(group) => group.findings.length > 0 ? group.findings.map((index) => placed[index]) : [{ ...place(followUpOf(group, places)), isFollowUp: true }]
	);
	const groups = file2.fix?.groups ?? [];
	const repaired = new Set(repairedBy(groups));
	const fixable = blocks.forSafeFixes(groups).map((fix) => remarkOn(repairedBy(fix.groups), { fixCommand: fixCommand2, safeBlock: fix.block, alternatives: () => [] }));
	const others = placed.filter((finding2) => !repaired.has(finding2)).map((finding2) => remarkOn([finding2], { alternatives: () => blocks.forAlternatives(offersOf(finding2)) }));
	return fixable.concat(others).sort((a, b) => a.findings[0].lines.start - b.findings[0].lines.start);
}
function remarksOf(results, views) {
	const remarks = results.flatMap(
		(result) => result.report.files.filter(({ findings }) => findings.length > 0).flatMap((file2) => remarksOfFile(result, file2, views?.get(file2.path)))
	);
	const firstToSay = /* @__PURE__ */ new Map();
	const distinct = remarks.filter(({ job, findings }) => {
		const content = findings.map(({ key, line, column }) => `${key} ${line}:${column}`).join();
		if (!firstToSay.has(content)) firstToSay.set(content, job);
		return firstToSay.get(content) === job;
	});
	return shareComments(distinct);
}

// src/output/github/review/body.ts
var import_text10 = __onFirstUse(() => import_text10 = require("./text.js"));
var MAX_LIST_BYTES = 5e4;
var LIST_HEADING = "These could not be placed on the diff:";
var EMPTIED_LIST = "The findings that were listed here are gone, or have comments now.";
var isRow = (line) => line.startsWith("- ");
function reviewBody(plan, results, links) {
	const report = combinedReport(results);
	const listed = plan.listed.flatMap((remark) => remark.findings.map((finding2) => ({ remark, finding: finding2 })));
	const rows = linesWithin(
		listed.map(({ remark: { path: path3, fixCommand: fixCommand2 }, finding: finding2 }) => {
			const row = `- ${placeLink(path3, finding2.lines.start, links.blobUrl)} ${describeFinding(finding2, report.rules)}`;
			return fixCommand2 ? `${row}. \`${fixCommand2}\` repairs it.` : row;
		}),
		MAX_LIST_BYTES
	);
	const overflow = plan.overflow + listed.length - rows.length;
	const summary = link("job summary", links.runUrl);
	const base = report.base === void 0 ? "" : ` ${baseSentence(report.base, report.baseName)}`;
	const paragraphs = [`**hunklint** found ${totalsPhrase(report)}.${base}`, ...oldCountsByRule(report)];
	if (plan.comments.some(({ safeBlock }) => safeBlock)) {
		paragraphs.push("Suggestions are safe fixes unless marked otherwise, and can be committed as one batch.");
	}
	if (rows.length > 0) paragraphs.push(LIST_HEADING, rows.join("\n"));
	if (overflow > 0) paragraphs.push(`The ${summary} lists ${(0, import_text10.count)(overflow, "more finding")}.`);
	if (report.unchecked.length > 0) {
		paragraphs.push(`${(0, import_text10.count)(report.unchecked.length, "file")} could not be checked; the ${summary} says why.`);
	}
	const findings = listed.slice(0, rows.length).map(({ finding: finding2 }) => finding2.key);
	paragraphs.push(formatMarker({ job: jobKey(results[0]), findings }));
	return paragraphs.join("\n\n");
}
function listedPaths(body, { findings }) {
	const rows = body.split("\n").filter(isRow);
	if (rows.length !== findings.length) return [];
	return rows.map((row) => /^- \[?`([^`]+):\d+`/.exec(row)?.[1]);
}
function withoutListed(body, marker, indexes) {
	const findings = marker.findings.filter((_, index) => !indexes.includes(index));
	let lines = body.split(/\r?\n/);
	if (lines.filter(isRow).length === marker.findings.length) {
		let rowIndex = 0;
		lines = lines.filter((line) => !isRow(line) || !indexes.includes(rowIndex++));
		if (findings.length === 0) lines = lines.map((line) => line === LIST_HEADING ? EMPTIED_LIST : line);
	}
	return lines.join("\n").replace(formatMarker(marker), formatMarker({ ...marker, findings }));
}

// src/output/github/review/request.ts
function requestFor(plan, results, links) {
	const { head, rules } = combinedReport(results);
	return {
		...head !== void 0 && { commit_id: head },
		event: "COMMENT",
		body: reviewBody(plan, results, links),
		comments: plan.comments.map((remark) => commentFor(remark, rules))
	};
}
function reviewRequest(report) {
	const results = [{ directory: directoryOf(report), report }];
	return requestFor(planReview(remarksOf(results), /* @__PURE__ */ new Map(), DEFAULT_MAX_COMMENTS), results, {});
}

// src/output/github/review/stale.ts
function coverageOf(results) {
	const isChecked = /* @__PURE__ */ new Map();
	const partialJobs = /* @__PURE__ */ new Set();
	const jobsWithParseErrors = /* @__PURE__ */ new Set();
	for (const result of results) {
		const { files, unchecked } = result.report;
		for (const job of ownedJobKeys(result)) {
			if (missingShards(result, results).length > 0 || unchecked.length > 0) partialJobs.add(job);
			for (const { path: path3, findings } of files) {
				const parses = !findings.some(({ fatal }) => fatal);
				isChecked.set(job + path3, parses);
				if (!parses) jobsWithParseErrors.add(job);
			}
			for (const { path: path3 } of unchecked) isChecked.set(job + path3, false);
		}
	}
	const wholeJobs = new Set(results.flatMap(ownedJobKeys).filter((job) => !partialJobs.has(job)));
	return (job, path3) => path3 === void 0 ? wholeJobs.has(job) && !jobsWithParseErrors.has(job) : isChecked.get(job + path3) ?? wholeJobs.has(job);
}
function findStale(results, history, mentions) {
	const isCovered = coverageOf(results);
	const needed = new Set(mentions.values());
	return {
		comments: history.comments.filter(
			(comment) => !needed.has(comment) && !comment.thread?.closedBy && isCovered(comment.marker.job, comment.path)
		),
		listed: history.listed.filter((row) => !needed.has(row) && isCovered(row.review.marker.job, row.path))
	};
}
function findOutdated(results, { comments }) {
	const ownJobs = new Set(results.flatMap(ownedJobKeys));
	return {
		comments: comments.filter(
			({ marker, isOutdated, thread }) => ownJobs.has(marker.job) && isOutdated && !thread?.closedBy
		),
		listed: []
	};
}

// src/output/github/client/pull-requests.ts
var HEAD_OF_PULL = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) { headRefOid } }
}`;
async function pullRequestsFrom({ octokit, repository }, branch) {
	const query = { ...repository, head: branch, state: "open", per_page: 100 };
	const pulls = await octokit.paginate("GET /repos/{owner}/{repo}/pulls", query);
	return pulls.map(({ number, head, base }) => ({ number, head: head.sha, base: base?.sha }));
}
async function newestCommit(connection, number) {
	const { octokit, repository } = connection;
	try {
		const route = "GET /repos/{owner}/{repo}/pulls/{pull_number}";
		return (await octokit.request(route, { ...repository, pull_number: number })).data.head.sha;
	} catch (error) {
		const data = await connection.graphql(HEAD_OF_PULL, { ...repository, number });
		const head = data?.repository?.pullRequest?.headRefOid;
		if (head === void 0) throw error;
		return head;
	}
}
async function tipOfBranch({ octokit, repository }, ref) {
	const route = "GET /repos/{owner}/{repo}/git/ref/{ref}";
	return (await optional(octokit.request(route, { ...repository, ref: ref.slice("refs/".length) })))?.data.object.sha;
}
async function mergeBaseOnGitHub(connection, base, head) {
	const { octokit, repository } = connection;
	const route = "GET /repos/{owner}/{repo}/compare/{basehead}";
	const response = await optional(octokit.request(route, { ...repository, basehead: `${base}...${head}` }));
	return response?.data.merge_base_commit?.sha;
}
async function diffViews({ octokit, repository }, pullNumber, paths) {
	const views = new Map(paths.map((path3) => [path3, NO_DIFF]));
	const wanted = new Set(paths);
	if (wanted.size === 0) return views;
	const query = { ...repository, pull_number: pullNumber, per_page: 100 };
	for await (const page of octokit.paginate.iterator("GET /repos/{owner}/{repo}/pulls/{pull_number}/files", query)) {
		for (const { filename, patch } of page.data) {
			if (wanted.delete(filename) && patch) views.set(filename, viewOfPatch(patch));
		}
		if (wanted.size === 0) break;
	}
	return views;
}

// src/output/github/client/read-threads.ts
var THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id isResolved isOutdated resolvedBy { login }
          comments(first: 1) { nodes { fullDatabaseId isMinimized minimizedReason } }
        }
      }
    }
  }
}`;
function threadOf(node, { bot, hasReplies }) {
	const { id, isResolved, resolvedBy, comments } = node;
	const { isMinimized, minimizedReason } = comments.nodes?.[0] ?? {};
	if (!isResolved && !isMinimized) return { id };
	const isResolvedByUs = bot !== void 0 && [resolvedBy?.login, `${resolvedBy?.login}[bot]`].includes(bot) && isResolved;
	const isHiddenByUs = isMinimized && hasReplies && /^outdated$/i.test(minimizedReason ?? "outdated");
	return { id, closedBy: isResolvedByUs || isHiddenByUs ? "us" : "a person" };
}
async function readThreads(connection, number) {
	const threads = /* @__PURE__ */ new Map();
	if (!connection.hasGraphql) return threads;
	let after = null;
	do {
		const variables = { ...connection.repository, number, after };
		const data = await connection.graphql(THREADS, variables);
		const page = data?.repository?.pullRequest?.reviewThreads;
		if (!page) return void 0;
		for (const node of page.nodes ?? []) {
			const first = node?.comments.nodes?.[0];
			if (node && first) threads.set(String(first.fullDatabaseId), node);
		}
		after = page.pageInfo?.hasNextPage ? page.pageInfo.endCursor : null;
	} while (after);
	return threads;
}

// src/output/github/client/read-history.ts
var WORKFLOW_LOGIN = "github-actions[bot]";
var isBot = (login) => login.endsWith("[bot]");
async function ownLogins(connection, markedReviews) {
	const login = (await connection.graphql("query { viewer { login } }"))?.viewer?.login;
	if (login !== void 0) return [login, `${login}[bot]`];
	try {
		return [(await connection.octokit.request("GET /user")).data.login];
	} catch (error) {
		if (!isRefusal(error)) throw error;
		return [WORKFLOW_LOGIN, ...markedReviews.map(({ user }) => user?.login ?? "").filter(isBot)];
	}
}
function withMarkers(posts) {
	return posts.flatMap((post) => {
		const marker = parseMarker(post.body ?? "");
		return marker ? [{ ...post, marker }] : [];
	});
}
async function readHistory(connection, pullNumber) {
	const { octokit, repository } = connection;
	const query = { ...repository, pull_number: pullNumber, per_page: 100 };
	const allComments = await octokit.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/comments", query);
	const allReviews = await octokit.paginate("GET /repos/{owner}/{repo}/pulls/{pull_number}/reviews", query);
	const markedComments = withMarkers(allComments.filter((comment) => !comment.in_reply_to_id));
	const markedReviews = withMarkers(allReviews.filter(({ state }) => state !== "PENDING"));
	if (markedComments.length + markedReviews.length === 0) return { comments: [], reviews: [], listed: [] };
	const logins = await ownLogins(connection, markedReviews);
	const isOurs = ({ user }) => user !== null && logins.includes(user.login);
	const ownComments = markedComments.filter(isOurs);
	const threads = ownComments.length > 0 ? await readThreads(connection, pullNumber) : void 0;
	const repliedTo = new Set(allComments.map((comment) => comment.in_reply_to_id));
	const comments = ownComments.map(({ id, path: path3, body, marker, line, user, ...rest }) => {
		const node = threads?.get(String(id));
		const hasReplies = repliedTo.has(id);
		const isByBot = isBot(user.login);
		return {
			id,
			nodeId: rest.node_id,
			path: path3,
			body,
			marker,
			line: line ?? void 0,
			startLine: rest.start_line ?? void 0,
			commit: rest.commit_id,
			isOutdated: line === null || node?.isOutdated === true,
			isByBot,
			hasReplies,
			thread: node && threadOf(node, { bot: isByBot ? user.login : void 0, hasReplies }),
			mayBeResolved: threads === void 0
		};
	});
	const reviews = markedReviews.filter(isOurs).map(({ id, body, marker }) => ({ id, body, marker }));
	const listed = reviews.flatMap((review) => {
		const paths = listedPaths(review.body, review.marker);
		return review.marker.findings.map((_, index) => ({ review, index, path: paths[index] }));
	});
	return { comments, reviews, listed };
}

// src/output/github/client/remove-stale.ts
var import_text11 = __onFirstUse(() => import_text11 = require("./text.js"));
var RESOLVE = "mutation ($threadId: ID!) { resolveReviewThread(input: { threadId: $threadId }) { thread { id } } }";
var MINIMIZE = `mutation ($subjectId: ID!) {
  minimizeComment(input: { subjectId: $subjectId, classifier: OUTDATED }) { minimizedComment { isMinimized } }
}`;
var MAX_FAILURES = 3;
async function deleteComment({ octokit, repository }, id) {
	try {
		await octokit.request("DELETE /repos/{owner}/{repo}/pulls/comments/{comment_id}", {
			...repository,
			comment_id: id
		});
		return true;
	} catch (error) {
		return statusOf(error) === 404;
	}
}
async function closeComments(connection, comments) {
	let mayResolve = true;
	async function closeThread({ nodeId, thread, isByBot }) {
		if (thread && mayResolve && isByBot) {
			mayResolve = await connection.graphql(RESOLVE, { threadId: thread.id }) !== void 0;
			if (mayResolve) return true;
		}
		const isHidden = await connection.graphql(MINIMIZE, { subjectId: nodeId }) !== void 0;
		if (isHidden && thread && !isByBot) await connection.graphql(RESOLVE, { threadId: thread.id });
		return isHidden;
	}
	let closed = 0;
	let failed = 0;
	for (const comment of comments) {
		if (await (comment.hasReplies ? closeThread(comment) : deleteComment(connection, comment.id))) closed++;
		else if (++failed === MAX_FAILURES) break;
	}
	return closed;
}
async function unlist({ octokit, repository }, pullNumber, { listed }) {
	let unlisted = 0;
	for (const [review, rows] of (0, import_text11.groupBy)(listed, (row) => row.review)) {
		const indexes = rows.map(({ index }) => index);
		const body = withoutListed(review.body, review.marker, indexes);
		const route = "PUT /repos/{owner}/{repo}/pulls/{pull_number}/reviews/{review_id}";
		const request = { ...repository, pull_number: pullNumber, review_id: review.id, body };
		if (!await optional(octokit.request(route, request))) break;
		unlisted += rows.length;
	}
	return unlisted;
}
async function removeStale(connection, pullNumber, stale) {
	const closed = await closeComments(connection, stale.comments) + await unlist(connection, pullNumber, stale);
	return { closed, left: stale.comments.length + stale.listed.length - closed };
}

// src/output/github/client/post-review.ts
var MAX_SERVER_ERRORS = 3;
var TIME_TO_APPEAR = 2e3;
async function readPullRequest({ connection, pullNumber, results }) {
	const history = await readHistory(connection, pullNumber);
	const isOvertaken = await newestCommit(connection, pullNumber) !== results[0].report.head;
	return { history, isOvertaken };
}
function compare({ results, remarks, maxComments }, history, kept) {
	const mentions = findMentions(results, remarks, history);
	const plan = planReview(remarks, mentions, maxComments);
	return { plan: kept ? withFewerComments(plan, mentions, kept) : plan, stale: findStale(results, history, mentions) };
}
function sendReview(task, plan) {
	const { connection, pullNumber, results } = task;
	return connection.octokit.request("POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews", {
		...connection.repository,
		pull_number: pullNumber,
		...requestFor(plan, results, task),
		request: SEND_ONCE
	});
}
async function postNews(task) {
	const { connection } = task;
	let kept;
	let untried;
	let serverErrors = 0;
	let rateLimits = 0;
	let lastFailure;
	let reviewsAtFirst;
	for (; ; ) {
		const { history, isOvertaken } = await readPullRequest(task);
		if (isOvertaken) return void 0;
		const { plan, stale } = compare(task, history, kept);
		reviewsAtFirst ??= history.reviews.length;
		if (isEmpty(plan)) return { isPosted: history.reviews.length > reviewsAtFirst, stale };
		if (serverErrors === MAX_SERVER_ERRORS) throw lastFailure;
		try {
			await sendReview(task, plan);
		} catch (error) {
			lastFailure = error;
			connection.log(`The review met an error: ${(0, import_errors2.messageOf)(error)}`);
			if (statusOf(error) >= 500) {
				await connection.clock.sleep(TIME_TO_APPEAR * ++serverErrors);
			} else if (statusOf(error) === 422) {
				untried ??= selectionsToTry(plan.comments.length);
				kept = untried.shift();
				if (!kept) throw error;
			} else if (!await connection.waitOutRateLimit(error, rateLimits++)) {
				throw error;
			}
			continue;
		}
		return { isPosted: true, stale: await staleAfterPosting(task) ?? stale };
	}
}
async function staleAfterPosting(task) {
	const state = await optional(readPullRequest(task));
	if (!state) return void 0;
	if (state.isOvertaken) return findOutdated(task.results, state.history);
	const { plan, stale } = compare(task, state.history);
	return isEmpty(plan) ? stale : void 0;
}
async function postReview(connection, results, options) {
	const files = results.flatMap(({ report }) => report.files);
	const paths = files.filter(({ findings, untouched }) => findings.length > 0 && !untouched).map(({ path: path3 }) => path3);
	const views = await optional(diffViews(connection, options.pullNumber, paths));
	try {
		const news = await postNews({ ...options, connection, results, remarks: remarksOf(results, views) });
		if (!news) return { kind: "overtaken" };
		const counts = await removeStale(connection, options.pullNumber, news.stale);
		return { kind: news.isPosted ? "posted" : "nothing-new", ...counts };
	} catch (error) {
		if (isRefusal(error)) return { kind: "not-permitted" };
		return { kind: isRateLimit(error) ? "rate-limited" : "failed", reason: (0, import_errors2.messageOf)(error) };
	}
}

// src/output/github/saved-report.ts
var import_ajv = __onFirstUse(() => import_ajv = __toESM(require("./vendor/ajv.js")));
var import_report4 = __onFirstUse(() => import_report4 = require("./report.js"));
var import_errors3 = __onFirstUse(() => import_errors3 = require("./errors.js"));
var import_text12 = __onFirstUse(() => import_text12 = require("./text.js"));

// src/output/github/saved-report-schema.ts
var import_report3 = __onFirstUse(() => import_report3 = require("./report.js"));
var text = { type: "string" };
var integer = (minimum, maximum = 2 ** 31) => ({ type: "integer", minimum, maximum });
var list = (items, minItems = 0) => ({ type: "array", items, minItems });
var record = (required, optional2 = {}) => ({
	type: "object",
	required: Object.keys(required),
	properties: { ...required, ...optional2 },
	additionalProperties: false
});
var tool = { enum: import_report3.TOOL_NAMES };
var commit = { type: "string", pattern: "^[0-9a-f]{40}([0-9a-f]{24})?$" };
var path2 = { type: "string", minLength: 1, maxLength: 4096, not: { pattern: "^/|(^|/)\\.\\.(/|$)" } };
var position = integer(-(2 ** 31));
var edit = (offset) => record({ range: { ...list(offset, 2), maxItems: 2 }, text });
var finding = record(
	{ ruleId: { type: ["string", "null"] }, severity: { enum: [1, 2] }, message: text, line: position, column: position },
	{
		endLine: position,
		endColumn: position,
		messageId: text,
		fatal: { type: "boolean" },
		fix: edit(position),
		suggestions: list(record({ desc: text, fix: edit(position) })),
		tool,
		origin: { enum: ["changed-line", "elsewhere"] },
		causedBy: path2,
		heldBack: record({ code: text, reason: text })
	}
);
var file = record(
	{
		path: path2,
		content: text,
		findings: list(finding),
		fixes: list(record({ edits: list(edit(integer(0)), 1), findings: list(integer(0)), ruleIds: list(text) }))
	},
	{
		hunks: list(record({ oldStart: integer(0), oldCount: integer(0), newStart: integer(0), newCount: integer(0) })),
		oldFindingCount: integer(0),
		oldFindingsByRule: { type: "object", additionalProperties: integer(0) },
		repairedCount: integer(0),
		untouched: { const: true },
		isSuppressionsFile: { const: true }
	}
);
var SAVED_REPORT_SCHEMA = record(
	{
		format: text,
		version: { enum: [1, 2, 3] },
		directory: path2,
		scope: { enum: ["lines", "introduced", "affected", "files", "all"] },
		files: list(file),
		unchecked: list(record({ path: text, reason: text, remedy: text })),
		rules: { type: "object", additionalProperties: record({}, { description: text, url: text, type: text }) },
		notices: list(text)
	},
	{
		config: text,
		shard: record({ index: integer(1), count: integer(1, 1e4) }),
		prettier: { type: "boolean" },
		pullNumber: integer(1),
		base: commit,
		baseName: text,
		head: commit,
		tools: list(tool)
	}
);

// src/output/github/saved-report.ts
var FORMAT = "hunklint-report";
var VERSION = 3;
function saveFinding({ line, column, endLine, endColumn, suggestions, ...rest }) {
	const whole = (position2) => Number.isInteger(position2) ? position2 : void 0;
	return {
		...rest,
		line: whole(line) ?? 1,
		column: whole(column) ?? 1,
		endLine: whole(endLine),
		endColumn: whole(endColumn),
		suggestions: suggestions?.map(({ desc, fix }) => ({ desc, fix }))
	};
}
function saveFile(file2) {
	const { path: path3, bytes, hunks, untouched, isSuppressionsFile, findings, fix } = file2;
	const isClean = findings.length === 0;
	const content = isClean ? "" : Buffer.from(bytes).toString("base64");
	const fixes = isClean ? [] : fix?.groups ?? [];
	const counts = (0, import_report4.oldFindingCountsOf)(file2);
	return { path: path3, content, hunks, untouched, isSuppressionsFile, findings: findings.map(saveFinding), fixes, ...counts };
}
function serializeReport({ report, ...job }) {
	const { scope, base, baseName, head, tools, unchecked, rules, notices } = report;
	const files = report.files.map(saveFile);
	const saved = {
		format: FORMAT,
		version: VERSION,
		...job,
		scope,
		base,
		baseName,
		head,
		tools,
		files,
		unchecked,
		rules,
		notices
	};
	return `${JSON.stringify(saved)}
`;
}
function schemaFault(data) {
	const ajv = new import_ajv.default({ removeAdditional: true });
	return ajv.validate(SAVED_REPORT_SCHEMA, data) ? void 0 : ajv.errorsText(ajv.errors, { dataVar: "report" });
}
function isCoherent({ text: text2, findings, fix }) {
	const groups = fix?.groups ?? [];
	const rises = (offsets) => [...offsets, text2.length].every((at, index, all) => at >= (all[index - 1] ?? at));
	const safeOffsets = groups.flatMap(({ edits }) => edits.flatMap(({ range }) => range));
	const repaired = groups.flatMap((group) => group.findings);
	return rises([0, ...safeOffsets]) && repaired.every((index) => index < findings.length) && new Set(repaired).size === repaired.length;
}
function loadFile({ content, fixes, ...rest }) {
	const bytes = Buffer.from(content, "base64");
	const repaired = new Set(fixes.flatMap(({ findings }) => findings));
	const remaining = rest.findings.filter((_, index) => !repaired.has(index));
	return { ...rest, bytes, text: (0, import_text12.decodeSource)(bytes).text, suppressed: [], fix: { groups: fixes, remaining } };
}
function parseReport(json, { name: name2, root }) {
	const invalid = (fault2) => new import_errors3.UserError(`${name2} is not a report that hunklint saved: ${fault2}.`, {
		remedy: "Make `post-reports` match only the files that `report-file` wrote, and leave them as they are."
	});
	let data;
	try {
		data = JSON.parse(json.replace(/^\uFEFF/, ""));
	} catch (error) {
		throw invalid((0, import_errors3.messageOf)(error));
	}
	if (data?.format !== FORMAT) throw invalid(`its "format" is not "${FORMAT}"`);
	if (typeof data.version === "number" && data.version > VERSION) {
		throw new import_errors3.UserError(`${name2} has format version ${data.version}, and this release reads up to ${VERSION}.`, {
			remedy: "Use the same release of hunklint, or a later one, in the job that posts."
		});
	}
	const fault = schemaFault(data);
	if (fault) throw invalid(fault);
	const {
		format,
		version,
		directory,
		config,
		shard,
		prettier,
		pullNumber,
		files: saved,
		...rest
	} = data;
	if (shard && shard.index > shard.count) throw invalid(`there is no shard ${shard.index}/${shard.count}`);
	const files = saved.map(loadFile);
	const incoherent = files.find((file2) => !isCoherent(file2));
	if (incoherent) throw invalid(`the fixes of ${incoherent.path} do not fit its text`);
	return { directory, config, shard, prettier, pullNumber, report: { ...rest, root, cwd: root, files } };
}

// src/output/github/summary.ts
var import_report5 = __onFirstUse(() => import_report5 = require("./report.js"));
var import_text13 = __onFirstUse(() => import_text13 = require("./text.js"));
var MAX_TABLE_BYTES = 7e5;
var MAX_PATCH_BYTES = 6e4;
var MAX_LIST_BYTES2 = 4e4;
function* tableRows({ files, rules }, blobUrl) {
	for (const severity of [2, 1]) {
		for (const { path: path3, text: text2, findings, fix } of files) {
			if (!findings.some((finding2) => finding2.severity === severity)) continue;
			const places = new import_text13.PlaceMap(text2);
			const repaired = new Set(fix?.groups.flatMap((group) => group.findings));
			for (const [index, finding2] of findings.entries()) {
				if (finding2.severity !== severity) continue;
				const place = placeLink(path3, places.linesOf(finding2).start, blobUrl);
				const cells = [severityName(finding2), place, problemOf(finding2), ruleLink(finding2.ruleId, rules)];
				yield `| ${cells.join(" | ")} | ${repaired.has(index) ? "safe" : ""} |`;
			}
		}
	}
}
function bulletList(items) {
	const rows = linesWithin(
		items.map((item) => `- ${item}`),
		MAX_LIST_BYTES2
	);
	return rows.concat(rows.length < items.length ? `- and ${items.length - rows.length} more` : []).join("\n");
}
function shellWord(word) {
	return /^[\w./-]+$/.test(word) ? word : `'${(0, import_text13.printable)(word).replaceAll("'", "'\\''")}'`;
}
function fixCommand(result) {
	const { directory, config, report } = result;
	const words = ["hunklint"];
	if (report.base !== void 0 && import_report5.SCOPES[report.scope].files !== "all") words.push("--base", report.base);
	if (config !== void 0) words.push("--config", shellWord(config));
	const command = `${words.join(" ")} ${fixFlags(result)}`;
	return directory === "." ? command : `(cd ${shellWord(`./${directory}`)} && ${command})`;
}
function patchSection(patch) {
	if (Buffer.byteLength(patch) > MAX_PATCH_BYTES || /[^\P{Cc}\t\n]|\uFFFD/u.test(patch)) {
		return "The patch does not fit on this page. With `--format patch` in place of `--fix`, the command prints it.";
	}
	const diff = codeBlock("diff", patch.replace(/\n$/, "").split("\n"));
	return `<details><summary>The same fixes as a patch for <code>git apply</code></summary>

${diff}

</details>`;
}
function jobSummary(results, { blobUrl, notes, patch }) {
	const report = combinedReport(results);
	const totals = (0, import_report5.totalsOf)(report);
	const findingCount = totals.errors + totals.warnings;
	const sections = [`## hunklint found ${totalsPhrase(report)}`];
	if (report.base !== void 0) sections.push(baseSentence(report.base, report.baseName));
	sections.push(...oldCountsByRule(report));
	const remarks = notes.concat(report.notices);
	if (remarks.length > 0) sections.push(bulletList(remarks.map(plain)));
	if (report.unchecked.length > 0) {
		const items = report.unchecked.map(({ path: path3, reason, remedy }) => `${name(path3)}: ${plain(`${reason} ${remedy}`)}`);
		sections.push(`### ${(0, import_text13.count)(items.length, "file")} could not be checked`, bulletList(items));
	}
	if (totals.fixable > 0) {
		const commands = new Set(results.filter((result) => (0, import_report5.totalsOf)(result.report).fixable > 0).map(fixCommand));
		sections.push(
			`This command makes the safe fixes for ${(0, import_text13.count)(totals.fixable, "finding")}, in a checkout of the branch:`,
			codeBlock("sh", linesWithin(commands, MAX_LIST_BYTES2))
		);
		if (patch) sections.push(patchSection(patch));
	}
	if (findingCount > 0) {
		const rows = linesWithin(tableRows(report, blobUrl), MAX_TABLE_BYTES);
		sections.push(
			["| Level | Place | Problem | Rule | Fix |", "| --- | --- | --- | --- | --- |"].concat(rows).join("\n")
		);
		if (rows.length < findingCount) {
			sections.push(`The table shows the first ${rows.length} of ${findingCount} findings. The log has them all.`);
		}
	}
	return `${sections.join("\n\n")}
`;
}
function failureSummary(problem, remedy) {
	return `## hunklint could not do its job

${plain(problem)}

${plain(remedy)}
`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	ANNOTATIONS_PER_LEVEL,
	Connection,
	DEFAULT_MAX_COMMENTS,
	annotation,
	annotationsWithin,
	combinedReport,
	directoryOf,
	failureSummary,
	isRefusal,
	jobKey,
	jobSummary,
	mergeBaseOnGitHub,
	messageWithCause,
	missingShards,
	newestCommit,
	optional,
	parseReport,
	postReview,
	pullRequestsFrom,
	reviewRequest,
	serializeReport,
	tipOfBranch,
	uploadSarif
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}
