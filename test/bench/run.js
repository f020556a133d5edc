// `npm run bench [-- part of a name]`: times the production bundle, from range in to table out. docs/performance.md has the method.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const vm = require("node:vm");

/** Each module exports `(tools) => [{ name, unit, target, measure }]`. A row passes at or under its target. */
const SUITES = [
  require("./beams"),
  require("./schedule"),
  require("./limits"),
  require("./preview"),
  require("./sizes"),
];

const DIST = path.resolve(process.env.RCBEAM_DIST ?? path.join(__dirname, "../../dist"));
const WARM_UPS = 3;
const RUNS = 7;

/** The functions of dist/functions.js by id, loaded as Excel loads them. */
function load() {
  const file = path.join(DIST, "functions.js");
  const functions = {};
  const CustomFunctions = {
    associate: (id, run) => (functions[id] = run),
    ErrorCode: { invalidValue: "#VALUE!" },
    Error: class extends Error {
      constructor(_code, message) {
        super(message);
      }
    },
  };
  vm.compileFunction(fs.readFileSync(file, "utf8"), ["CustomFunctions"], { filename: file })(CustomFunctions);
  return functions;
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median wall and CPU time of `run`, in ms. It is given a new number each time, with which to defeat a cache. */
async function time(run) {
  const samples = [];
  for (let i = 0; i < WARM_UPS + RUNS; i++) {
    const [cpu, wall] = [process.cpuUsage(), performance.now()];
    await run(i);
    const { user, system } = process.cpuUsage(cpu);
    if (i >= WARM_UPS) samples.push({ wall: performance.now() - wall, cpu: (user + system) / 1000 });
  }
  return { wall: median(samples.map(({ wall }) => wall)), cpu: median(samples.map(({ cpu }) => cpu)) };
}

const figure = (value) => value.toFixed(Math.abs(value) < 10 ? 2 : 1);

function printRow(name, ...figures) {
  console.log(name.padEnd(56) + figures.map((text) => text.padStart(10)).join(""));
}

async function main() {
  const tools = { dist: DIST, functions: load(), time, median };
  console.log(`${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}\n`);
  printRow("Measurement", "Wall", "CPU", "Target", "");
  for (const { name, unit, target, measure } of SUITES.flatMap((suite) => suite(tools))) {
    if (!name.includes(process.argv[2] ?? "")) continue;
    const { wall, cpu } = await measure();
    // Other programs lengthen the wall time, and the collector's threads the CPU time: neither can be too short.
    const met = Math.min(wall, cpu) <= target;
    printRow(name, `${figure(wall)} ${unit}`, `${figure(cpu)} ${unit}`, `${target} ${unit}`, met ? "met" : "MISSED");
    if (!met) process.exitCode = 1;
  }
}

main();
