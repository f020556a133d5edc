// One run of one piece of work, in a process of its own: `node --expose-gc fresh.js DIST SUITE WORK` prints its figures.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

/** The functions of a build's functions.js by id, loaded as Excel loads them. */
function load(dist) {
  const file = path.join(dist, "functions.js");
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

/** The wall and CPU time of `run`, in ms. If it makes several calls, the times are for each. */
async function time(run, calls = 1) {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  await run();
  const { user, system } = process.cpuUsage(cpu);
  return { wall: (performance.now() - wall) / calls, cpu: (user + system) / 1000 / calls };
}

async function main([dist, suite, work]) {
  const figures = await require(`./${suite}`).WORK[work]({ dist, load: () => load(dist), time });
  console.log(JSON.stringify(figures));
}

main(process.argv.slice(2));
