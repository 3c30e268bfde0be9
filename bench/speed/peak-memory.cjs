// Runs Node with these arguments, and prints the most memory in kB that it and its children held together.
const { execFileSync, spawn } = require("node:child_process");

const child = spawn(process.execPath, process.argv.slice(2), { stdio: "ignore" });
let peak = 0;
const timer = setInterval(() => {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" });
  const rows = table.trim().split("\n");
  const family = rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter((row) => row.slice(0, 2).includes(child.pid));
  peak = Math.max(
    peak,
    family.reduce((sum, [, , kilobytes]) => sum + kilobytes, 0),
  );
}, 10);
child.on("exit", () => {
  clearInterval(timer);
  console.log(peak);
});
