import rule from "../../../src/lint/rules/no-async-promise-executor";
import { flagged, ruleTester } from "./support";

ruleTester.run("no-async-promise-executor", rule, {
  valid: [
    "new Promise((done) => done())",
    "new Promise()",
    "new Task(async () => {})",
    "class Promise {} new Promise(async () => {})",
  ],
  invalid: [
    flagged("new Promise(«async» (done) => done(await load()))", "asyncExecutor"),
    flagged("new Promise((«async» function run() {}))", "asyncExecutor"),
  ],
});
