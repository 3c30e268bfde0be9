// Imported before anything else, so that an old Node gets this message and not a crash on a method that it lacks.
const { node } = process.versions;
if (Number.parseInt(node, 10) < 20) {
  process.stderr.write(
    `hunklint: This is Node.js ${node}, and hunklint needs Node.js 20.19 or later.\n` +
      `Install a later one, and put it on the PATH before ${process.execPath}.\n`,
  );
  process.exit(2);
}

export {};
