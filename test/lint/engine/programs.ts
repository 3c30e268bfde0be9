// Random programs that are dense in control flow, one token group a line so that every node has a place of its own.

export function randomProgram(random, size = 4) {
  const pick = (choices) => choices[random(choices.length)];
  const maybe = (make) => (random(3) > 0 ? make() : "");
  let labelCount = 0;

  function expression(depth, where) {
    if (depth <= 0) return pick(["a", "b", "true", "0", "1", "f()", "a.b", "null"]);
    const sub = () => `(${expression(depth - 1 - random(2), where)})`;
    const body = () => block(depth - 1, { labels: [] });
    return pick([
      () => `${sub()} ${pick(["&&", "||", "??", "+", ","])} ${sub()}`,
      () => `${sub()} ${pick(["&&", "||", "??"])} ${sub()}`,
      () => `a ${pick(["&&=", "||=", "??=", "="])} ${sub()}`,
      () => `${sub()} ? ${sub()} : ${sub()}`,
      () => `${sub()}${pick(["?.b", "?.b.c", "?.b?.c", "?.()", "?.().c", ".b?.()"])}`,
      () => `${sub()}${pick(["?.(", "?.b(", "("])}${sub()}, ${sub()})`,
      () => `a?.[${sub()}]`,
      () => `${pick(["!", "new ", "import"])}${sub()}`,
      () => `[a = ${sub()}, { b = ${sub()}, c: d, ...e }] = ${sub()}`,
      () => `({ a, [b]: ${sub()}, c: 1 })`,
      () => (where.yields ? `yield ${maybe(sub)}` : "a"),
      () => pick([`(x = 1) => ${body()}`, `function named() ${body()}`, "() => a || b"]),
      () => `class { x = a || b; y = () => a; static { if (a) b; } m() ${body()} }`,
    ])();
  }

  function statement(depth, where) {
    const value = () => expression(random(3), where);
    const jumps = [
      () => `${value().replace(/^(?=function|class)/, "0,")};`,
      () => `var v = (${value()});`,
      () => `return ${maybe(value)};`,
      () => `throw ${value()};`,
      () => (where.breaks ? "break;" : ";"),
      () => (where.loops ? "continue;" : "a;"),
      () => (where.labels.length > 0 ? `break ${pick(where.labels).name};` : "b;"),
      () => where.labels.flatMap(({ name, isLoop }) => (isLoop ? `continue ${name};` : []))[0] ?? "f();",
    ];
    if (depth <= 0) return pick(jumps)();
    const inner = (changes = {}) => block(depth - 1, { ...where, ...changes });
    const loop = (labels = where.labels) => {
      const body = inner({ breaks: true, loops: true, labels });
      return pick([
        () => `while (${value()}) ${body}`,
        () => `do ${body} while (${value()});`,
        () => `for (${maybe(value)}; ${maybe(value)}; ${maybe(value)}) ${body}`,
        () => `for (${pick(["a", "const j", "var [k = a || b]"])} ${pick(["in", "of"])} (${value()})) ${body}`,
      ])();
    };
    const cases = () => {
      const count = random(4);
      const defaultAt = random(count + 2);
      const body = () => maybe(() => statements(depth - 1, { ...where, breaks: true }));
      return Array.from(
        { length: count },
        (_, at) => `${at === defaultAt ? "default" : `case (${value()})`}: ${body()}`,
      );
    };
    const labelled = (isLoop) => {
      const name = `l${labelCount++}`;
      const labels = [...where.labels, { name, isLoop }];
      return `${name}: ${isLoop ? loop(labels) : inner({ labels })}`;
    };
    return pick([
      pick(jumps),
      pick(jumps),
      loop,
      () => labelled(random(2) > 0),
      () => `if (${value()}) ${inner()} ${maybe(() => `else ${inner()}`)}`,
      () => `switch (${value()}) {\n${cases().join("\n")}\n}`,
      () => `try ${inner()} catch ${maybe(() => "(error)")} ${inner()} ${maybe(() => `finally ${inner()}`)}`,
      () => `try ${inner()} finally ${inner()}`,
    ])();
  }

  const statements = (depth, where) => Array.from({ length: random(3) }, () => statement(depth, where)).join("\n");
  const block = (depth, where) => `{\n${statements(depth, where)}\n}`;
  return `function* main() {\n${statement(size, { labels: [], yields: true })}\n${statement(0, { labels: [] })}\n}\n`;
}
