// A pull request's diff as GitHub shows it, from a real repository. It shares no code with src/.

/** `rows` are the displayed lines of each hunk: `{ sign, line }`, where `line` counts on the new side. */
function parseHunks(patch) {
  const hunks = [];
  let line;
  for (const text of patch.split("\n")) {
    const header = /^@@ -\S+ \+(\d+)/.exec(text);
    if (header) {
      line = Number(header[1]);
      hunks.push([]);
    } else if (/^[-+ ]/.test(text)) {
      hunks.at(-1).push({ sign: text[0], line: text[0] === "-" ? undefined : line++ });
    }
  }
  return hunks;
}

const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed" };
const MAX_PATCH_BYTES = 500_000;

/** The entries of `GET /pulls/{n}/files`. */
export function changedFiles(repo, base, head) {
  const range = ["--find-renames", `${base}...${head}`];
  const fields = repo.git("diff", "--name-status", "-z", ...range).split("\0");
  const sections = repo.git("diff", ...range).split(/^(?=diff --git )/m);
  const files = [];
  while (fields.length > 1) {
    const status = STATUSES[fields.shift()[0]];
    const previous_filename = status === "renamed" ? fields.shift() : undefined;
    const text = /^@@[^]*(?=\n$)/m.exec(sections[files.length])?.[0] ?? "";
    const changes = text.match(/^[-+]/gm)?.length ?? 0;
    const patch = text !== "" && text.length <= MAX_PATCH_BYTES ? text : undefined;
    files.push({ filename: fields.shift(), previous_filename, status, changes, patch });
  }
  return files;
}

function locate(file, line) {
  for (const rows of parseHunks(file.patch)) {
    const index = rows.findIndex((row) => row.line === line);
    if (index !== -1) return { rows, index };
  }
}

/** GitHub's words for why it refuses a review comment, if it does. */
export function refusalOf(files, { path, body, line, side, start_line, start_side }) {
  const file = files.find(({ filename }) => filename === path);
  if (!file) return "Pull request review thread path is invalid";
  if (body.length > 65536) return "Body is too long (maximum is 65536 characters)";
  if (!file.patch) return "path diff too large";
  const end = side === "RIGHT" && locate(file, line);
  if (!end) return "Line could not be resolved";
  if (start_line === undefined) return undefined;
  if (start_line >= line) return "Pull request review thread start line must precede the end line.";
  if (start_side !== "RIGHT" || !end.rows.some((row) => row.line === start_line)) {
    return "Pull request review thread start line must be part of the same hunk as the line.";
  }
}

/** Such a comment posts, but its suggestion cannot be applied. */
export function spansDeletion(files, { path, line, start_line }) {
  const file = files.find(({ filename }) => filename === path);
  const { rows, index } = locate(file, line);
  return rows.slice(locate(file, start_line ?? line).index, index).some(({ sign }) => sign === "-");
}

const editsByPush = new Map();

function editsBetween(repo, from, to, path) {
  const key = [from, to, path].join(" ");
  if (!editsByPush.has(key)) {
    const diff = repo.git("--literal-pathspecs", "diff", "--unified=0", from, to, "--", path);
    const headers = [...diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))?/gm)];
    editsByPush.set(
      key,
      headers.map((header) => header.slice(1).map((part) => Number(part ?? 1))),
    );
  }
  return editsByPush.get(key);
}

/** Where a comment's lines are after later pushes. Nothing if one of them was edited, which makes it outdated. */
export function followLines(repo, { path, commit_id, line, start_line }, head) {
  const first = start_line ?? line;
  let shift = 0;
  for (const [start, removed, added] of commit_id === head ? [] : editsBetween(repo, commit_id, head, path)) {
    // With nothing removed, `start` is the line above the new ones.
    const isInside = removed === 0 ? first <= start && start < line : start <= line && first < start + removed;
    if (isInside) return undefined;
    if (start < first) shift += added - removed;
  }
  return { line: line + shift, start_line: start_line === undefined ? null : start_line + shift };
}
