import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "../../../src/entry/linter";
import { seeded } from "../../support/random";
import { createFolder } from "../../support/repo";
import { randomProgram } from "./programs";

const SEGMENT_EVENTS = ["CodePathSegmentStart", "CodePathSegmentEnd"].flatMap((end) => [
  `on${end}`,
  `onUnreachable${end}`,
]);
const EDGES = ["prevSegments", "nextSegments", "allPrevSegments", "allNextSegments"];

/** All that a rule can see of code paths, with segments numbered as they first appear. */
function observe(linter, code) {
  const log = [];
  const numbers = new Map();
  const name = (segment) => numbers.get(segment) ?? numbers.set(segment, `#${numbers.size}`).get(segment);
  const names = (segments) => `[${segments.map(name)}]`;
  const at = (node) => `${node.type}@${node.range}`;
  const edgesOf = (segment) => `${name(segment)} ${EDGES.map((edge) => names(segment[edge])).join(" ")}`;
  const listeners = {
    "*": (node) => log.push(at(node)),
    "*:exit": (node) => log.push(`${at(node)} exit`),
    onCodePathStart: (path, node) => log.push(`start ${path.id} ${path.origin} in ${path.upper?.id} ${at(node)}`),
    onCodePathSegmentLoop: (from, to, node) => log.push(`loop ${name(from)} ${edgesOf(to)} ${at(node)}`),
    onCodePathEnd(path, node) {
      log.push(`end ${at(node)} ${[path.finalSegments, path.returnedSegments, path.thrownSegments].map(names)}`);
      path.traverseSegments((segment) => {
        log.push(
          `${edgesOf(segment)} ${names(segment.prevSegments.filter((each) => segment.isLoopedPrevSegment(each)))}`,
        );
      });
    },
    ...Object.fromEntries(
      SEGMENT_EVENTS.map((event) => [event, (segment, node) => log.push(`${event} ${edgesOf(segment)} ${at(node)}`)]),
    ),
  };
  const config = { plugins: { test: { rules: { log: { create: () => listeners } } } }, rules: { "test/log": 2 } };
  assert.deepEqual(linter.verify(code, config), [], code);
  return log;
}

for (const release of ["eslint", "eslint-v9", "eslint-v8"]) {
  test(`code paths of random programs equal those of ${release}`, (t) => {
    const project = createFolder(t);
    project.link(release, "eslint");
    const ours = new Linter({ cwd: project.dir });
    const theirs = new (require(release).Linter)({ configType: "flat" });
    const count = Number(process.env.FUZZ_RUNS ?? 150);
    for (let seed = 0; seed < count; seed++) {
      const code = randomProgram(seeded(seed * 7919), 1 + Math.floor((4 * seed) / count));
      const [actual, expected] = [observe(ours, code), observe(theirs, code)];
      const first = expected.findIndex((line, index) => line !== actual[index]);
      const around = (log) => (first === -1 ? log.length : log.slice(Math.max(0, first - 3), first + 3));
      assert.deepEqual({ code, log: around(actual) }, { code, log: around(expected) });
    }
  });
}
