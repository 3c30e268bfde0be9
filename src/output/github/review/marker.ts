// The hidden line by which a later run knows a comment or a review. Every release must read every version of it.

export interface Marker {
  job: string;
  /** One key for each finding that the comment is about, or that the review lists in its body. */
  findings: string[];
}

const VERSION_1 = /^<!-- hunklint:v1 job=([0-9a-f]{12}) findings=([0-9a-f,]*) -->$/;

export function formatMarker({ job, findings }: Marker): string {
  return `<!-- hunklint:v1 job=${job} findings=${findings.join(",")} -->`;
}

/** Only the last marker counts: code quoted above it may hold another. */
export function parseMarker(body: string): Marker | undefined {
  const line = body.split("\n").findLast((candidate) => candidate.startsWith("<!-- hunklint:"));
  const match = VERSION_1.exec(line?.trimEnd() ?? "");
  return match ? { job: match[1], findings: match[2].split(",").filter((key) => key.length === 12) } : undefined;
}
