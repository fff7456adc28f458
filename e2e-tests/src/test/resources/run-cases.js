// Runs a file of reference cases in the page. The README beside those files gives the rules.
async ([text, backend]) => {
  const engine = await Antinode.load({ wasm: backend === "wasm" ? "antinode.wasm" : "" });
  const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

  function collect(result, path) {
    let found = [result];
    for (const step of path.match(/[^.[\]]+/g)) {
      found = step === "*" ? found.flatMap((list) => [...list]) : found.map((parent) => parent[step]);
    }
    return found.flatMap((value) => (isList(value) ? [...value] : [value]));
  }

  function verify(result, { path, values, contains, anySign, rel = 0, abs = 0, ofPeak = 0 }) {
    const actual = collect(result, path);
    const wanted = [values].flat();
    if (actual.length !== wanted.length) throw new Error(`${path} has ${actual.length} values, not ${wanted.length}`);
    const floor = abs + ofPeak * Math.max(...wanted.map(Math.abs));
    const sign = anySign && wanted.reduce((sum, value, i) => sum + value * actual[i], 0) < 0 ? -1 : 1;
    wanted.forEach((value, i) => {
      const holds =
        typeof value === "number"
          ? typeof actual[i] === "number" && Math.abs(sign * actual[i] - value) <= floor + rel * Math.abs(value)
          : contains ? actual[i].toLowerCase().includes(value) : actual[i] === value;
      if (!holds) throw new Error(`${path}[${i}] is ${actual[i]}, not ${value}`);
    });
  }

  function run({ call, args, expect, refuse }) {
    if (!refuse) {
      const result = engine[call](...args);
      return expect.forEach((expectation) => verify(result, expectation));
    }
    try {
      engine[call](...args);
    } catch (error) {
      const saysAll = (refuse.mentions ?? []).every((word) => error.message.toLowerCase().includes(word));
      if (error.name === "InputError" && error.path.startsWith(refuse.path) && saysAll) return;
      throw error;
    }
    throw new Error("was not refused");
  }

  const cases = JSON.parse(text);
  const failures = [];
  for (const each of cases) {
    try {
      run(each);
    } catch (error) {
      failures.push(`${each.name}: ${error.message}`);
    }
  }
  return { backend: engine.backend, passed: cases.length - failures.length, failures };
}
