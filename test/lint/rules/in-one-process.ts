// scripts/test.ts runs this file in place of the tests in this folder, and lists them in RULE_TESTS.
import path from "node:path";

for (const file of JSON.parse(process.env.RULE_TESTS)) require(path.resolve(file));
