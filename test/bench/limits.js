// The slowest refusal among the inputs past each limit.
const { CALLS_PAST } = require("../limits/cases");

module.exports = ({ functions, time }) => {
  function timeRefusal([limit, make]) {
    const [id, ...args] = make();
    return time(async (i) => {
      // Another strength each time, so that the cache cannot answer.
      if (args[0][0][0] === "f'c") args[0][0][1] = 4000 + i;
      try {
        await functions[id](...args);
      } catch ({ message }) {
        if (message.includes(`limit of ${limit}`)) return;
      }
      throw new Error(`${id} did not name the limit of ${limit}, so the time means nothing.`);
    });
  }
  return [
    {
      name: "Refusing input past a limit, the slowest",
      unit: "ms",
      target: 1000,
      async measure() {
        const times = [];
        for (const call of Object.values(CALLS_PAST)) times.push(await timeRefusal(call));
        return { wall: Math.max(...times.map(({ wall }) => wall)), cpu: Math.max(...times.map(({ cpu }) => cpu)) };
      },
    },
  ];
};
