// `node calls.js functions.js`: makes every call of cases.js, and prints what each gave as JSON.
const fs = require("node:fs");
const vm = require("node:vm");
const { CALLS_AT, CALLS_PAST } = require("./cases");

const functions = {};
vm.compileFunction(fs.readFileSync(process.argv[2], "utf8"), ["CustomFunctions"])({
  associate: (id, run) => (functions[id] = run),
  ErrorCode: { invalidValue: "#VALUE!" },
  Error: class {
    constructor(code, message) {
      Object.assign(this, { code, message });
    }
  },
});

async function outcomeOf([id, ...args]) {
  try {
    const [header, ...rows] = await functions[id](...args);
    return { rows: rows.length, verdicts: [...new Set(rows.map((row) => row[header.indexOf("Verdict")]))] };
  } catch ({ code, message }) {
    return { code, message };
  }
}

const calls = [...Object.entries(CALLS_AT), ...Object.entries(CALLS_PAST).map(([name, [, make]]) => [name, make])];

async function main() {
  const outcomes = {};
  for (const [name, make] of calls) outcomes[name] = await outcomeOf(make());
  console.log(JSON.stringify(outcomes));
}

main();
