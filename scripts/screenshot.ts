// Draws docs/output.svg from what the built command really prints, in colour, on a small change.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { configWith, createRepo, PROJECT_ROOT } from "../test/support/repo";

const BEFORE = `export function total(items) {
  var sum = 0;
  for (const item of items) sum += item.price;
  return sum;
}
`;
const AFTER = `${BEFORE}
export function receipt(items, coupon) {
  let amount = total(items);
  if (amount == 0) return "Nothing to pay";
  return \`To pay: \${amount}\`;
}
`;
const RULES = { eqeqeq: "warn", "no-unused-vars": "error", "no-var": "error", "prefer-const": "error" };

const [FONT_SIZE, CELL_WIDTH, LINE_HEIGHT, MARGIN] = [14, 8.43, 20, 20];
const STYLES: Record<string, string> = {
  1: 'font-weight="bold" fill="#ffffff"',
  2: 'fill="#8b949e"',
  31: 'fill="#ff7b72"',
  32: 'fill="#56d364"',
  33: 'fill="#e3b341"',
  36: 'fill="#76e3ea"',
};

function transcript(): string {
  const cleanUps: (() => void)[] = [];
  const files = { "eslint.config.mjs": configWith(RULES), "src/cart.js": BEFORE };
  const repo = createRepo({ after: (cleanUp: () => void) => cleanUps.push(cleanUp) }, files);
  try {
    repo.write({ "src/cart.js": AFTER });
    const { status, stdout, stderr } = repo.hunklint([], { env: { FORCE_COLOR: "1", NO_COLOR: "" } });
    if (status !== 1) throw new Error(`Expected findings, but hunklint exited with ${status}:\n${stderr}`);
    return `\x1b[2m$\x1b[0m \x1b[1mnpx hunklint\x1b[0m\n${stdout.trimEnd()}`;
  } finally {
    cleanUps.forEach((cleanUp) => cleanUp());
  }
}

/** Each run of one colour is given its place and width, so that columns line up in any font. */
function drawLine(line: string, row: number): { svg: string; columns: number } {
  let columns = 0;
  let svg = "";
  for (const part of `0m${line}`.split("\x1b")) {
    const [, code, text] = /^\[?(\d+)m(.*)/.exec(part)!;
    const words = text.trim();
    const x = MARGIN + (columns + text.indexOf(words)) * CELL_WIDTH;
    const place = `x="${x.toFixed(1)}" y="${MARGIN + FONT_SIZE + row * LINE_HEIGHT}"`;
    const attributes = [place, `textLength="${(words.length * CELL_WIDTH).toFixed(1)}"`, STYLES[code] ?? []].flat();
    const escaped = words.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    if (words !== "") svg += `<text ${attributes.join(" ")}>${escaped}</text>`;
    columns += text.length;
  }
  return { svg, columns };
}

const lines = transcript().split("\n").map(drawLine);
const width = Math.ceil(2 * MARGIN + Math.max(...lines.map(({ columns }) => columns)) * CELL_WIDTH);
const height = 2 * MARGIN + lines.length * LINE_HEIGHT;
writeFileSync(
  path.join(PROJECT_ROOT, "docs/output.svg"),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>What hunklint prints for a small change</title>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
<g font-family="ui-monospace, Menlo, Consolas, monospace" font-size="${FONT_SIZE}" fill="#d1d7e0" xml:space="preserve">
${lines.flatMap(({ svg }) => svg || []).join("\n")}
</g>
</svg>
`,
);
