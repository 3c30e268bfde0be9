// tsx is taken off again before the plugin loads, because it would rewrite the plugin's ES modules.
const unregister = require("tsx/cjs/api").register();
const { checkPlugin } = require("./check-plugin");
unregister();

const [name, verdictFile] = process.argv.slice(2);
require("node:fs").writeFileSync(verdictFile, JSON.stringify(checkPlugin(name, process.cwd())));
// A plugin's worker may still be running.
process.exit();
