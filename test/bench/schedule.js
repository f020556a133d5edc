// RCBEAM.SCHEDULE on seeded sections: a third with torsion, a quarter flanged, some that fail, and 1 % bad rows.
const { ratio } = require("./figures");

const HEADER =
  "Name|b (in)|h (in)|f'c (psi)|fy (psi)|Cover (in)|Bar|Stirrup|Mu (kip-ft)|Vu (kip)|Tu (kip-ft)|bf (in)|hf (in)";

function sections(count) {
  let seed = 318;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const rows = Array.from({ length: count }, (_, i) => {
    const [b, h] = [pick(12, 14, 16, 18, 24), pick(18, 20, 24, 30, 40)];
    const Mu = ((2 * random() - 1) * 800 * b * h * h) / 12_000;
    const Vu = (random() * 350 * b * h) / 1000;
    const Tu = pick(0, 0, (random() * 80 * b * b * h) / 12_000);
    const flange = pick(["", ""], ["", ""], ["", ""], [4 * b, 5]);
    const materials = [pick(4000, 5000, 6000), 60_000, 1.5, pick("#7", "#8", "#9", "#10"), pick("#3", "#4")];
    return [`B${i}`, b, i % 100 === 99 ? "" : h, ...materials, Mu, Vu, Tu, ...flange];
  });
  return [HEADER.split("|"), ...rows];
}

/** The same numbers as text, each with its unit. */
function asText([header, ...rows]) {
  const units = header.map((title) => /\((.*)\)/.exec(title)?.[1]);
  const typed = (cell, i) => (typeof cell === "number" ? `${Number(cell.toFixed(2))} ${units[i]}` : cell);
  return [header, ...rows.map((row) => row.map(typed))];
}

const scheduling =
  (count, code, written = (table) => table) =>
  async ({ load, time }) => {
    const [functions, table] = [load(), written(sections(count))];
    let results;
    const times = await time(async () => (results = await functions.RCBEAM_SCHEDULE(table, code)));
    const passed = results.filter((row) => row[10] === "OK").length;
    if (passed < count / 2) throw new Error(`Only ${passed} sections were designed, so the time means nothing.`);
    return times;
  };

const TEN_THOUSAND = {
  "SCHEDULE, 10,000 sections, 318-14": scheduling(10_000, "318-14"),
  "SCHEDULE, 10,000 sections, 318-19": scheduling(10_000, "318-19"),
  "SCHEDULE, 10,000 sections, as text with units": scheduling(10_000, "318-14", asText),
};

const WORK = { ...TEN_THOUSAND, "5,000": scheduling(5000, "318-14"), "50,000": scheduling(50_000, "318-14") };

const ROWS = [
  ...Object.keys(TEN_THOUSAND).map((name) => ({ name, unit: "ms", timesOther: 1.5 })),
  { name: "SCHEDULE, 50,000 rows against 5,000", unit: "×", atMost: 12, work: ["50,000", "5,000"], figures: ratio },
];

module.exports = { ROWS, WORK };
