// The slowest refusal among the inputs past each limit.
const { CALLS_PAST } = require("../limits/cases");

const refusing =
  ([limit, make]) =>
  ({ load, time }) => {
    const [functions, [id, ...args]] = [load(), make()];
    return time(async () => {
      try {
        await functions[id](...args);
      } catch ({ message }) {
        if (message.includes(`limit of ${limit}`)) return;
      }
      throw new Error(`${id} did not name the limit of ${limit}, so the time means nothing.`);
    });
  };

const WORK = Object.fromEntries(Object.entries(CALLS_PAST).map(([name, call]) => [name, refusing(call)]));

function slowest(...times) {
  return { wall: Math.max(...times.map(({ wall }) => wall)), cpu: Math.max(...times.map(({ cpu }) => cpu)) };
}

const ROWS = [
  { name: "Refusing input past a limit, the slowest", unit: "ms", work: Object.keys(WORK), figures: slowest },
];

module.exports = { ROWS, WORK };
