import { gzipSync } from "node:zlib";
import { messageOf } from "../../../shared/errors";
import { isRateLimit, isRefusal, optional, statusOf, type Connection } from "./connection";

const MAX_GZIPPED_BYTES = 10_000_000;
const SECONDS_BEFORE_POLLS = [1, 2, 4, 8, 15, 30, 45, 45];
const MAX_FAILED_POLLS = 2;
const SECONDS_BEFORE_RESENDS = [2, 4];

export interface SarifUpload {
  sarif: string;
  /** A full ref, and the commit that was checked. */
  ref: string;
  commit: string;
}

export type UploadOutcome =
  { kind: "processed" | "unconfirmed" } | { kind: "refused" | "rate-limited" | "failed"; reason: string };

/** Resending after a 5xx is harmless here: an upload replaces the one before it. */
async function send(connection: Connection, { sarif, ref, commit }: SarifUpload): Promise<string | undefined> {
  const { octokit, repository, clock } = connection;
  const body = { ...repository, ref, commit_sha: commit, sarif, tool_name: "hunklint" };
  for (let resends = 0; ; resends++) {
    try {
      return (await octokit.request("POST /repos/{owner}/{repo}/code-scanning/sarifs", body)).data.id;
    } catch (error) {
      if (statusOf(error) < 500 || resends === SECONDS_BEFORE_RESENDS.length) throw error;
      await clock.sleep(SECONDS_BEFORE_RESENDS[resends] * 1000);
    }
  }
}

async function poll({ octokit, repository, clock }: Connection, id: string): Promise<UploadOutcome> {
  let failures = 0;
  for (const seconds of SECONDS_BEFORE_POLLS) {
    await clock.sleep(seconds * 1000);
    const route = "GET /repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}";
    const state = (await optional(octokit.request(route, { ...repository, sarif_id: id })))?.data;
    if (state === undefined && ++failures === MAX_FAILED_POLLS) break;
    if (state?.processing_status === "complete") return { kind: "processed" };
    if (state?.processing_status === "failed") {
      return { kind: "failed", reason: state.errors?.join("; ") ?? "GitHub gave no reason" };
    }
  }
  return { kind: "unconfirmed" };
}

/** Uploads, then waits for the verdict, because GitHub answers 202 before it has read the file. */
export async function uploadSarif(connection: Connection, upload: SarifUpload): Promise<UploadOutcome> {
  const gzipped = gzipSync(upload.sarif);
  if (gzipped.length > MAX_GZIPPED_BYTES) return { kind: "failed", reason: "the file is over 10 MB when compressed" };
  try {
    const id = await send(connection, { ...upload, sarif: gzipped.toString("base64") });
    return id === undefined ? { kind: "unconfirmed" } : await poll(connection, id);
  } catch (error) {
    const reason = messageOf(error);
    if (isRateLimit(error)) return { kind: "rate-limited", reason };
    return { kind: isRefusal(error) ? "refused" : "failed", reason };
  }
}
