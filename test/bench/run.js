// Measures the production bundle from a fresh runtime. docs/performance.md has the options and the method.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { median } = require("./figures");

/**
 * Each module exports `WORK` and `ROWS`. A piece of work runs in a new process, and gives `{ wall, cpu }` in ms or a
 * `{ size }`. A row has a `name` and a `unit`, and may have:
 * - `work`, the names of several pieces, and `figures`, which makes the row's figures from their medians. Without
 *   them, the row is the work that has its name;
 * - `atMost`, a limit on a size or a ratio, or `timesOther`, a limit on its ratio to the other build's;
 * - `quick`, to be among the rows of `--quick`, and `once`, where more runs would add nothing.
 */
const SUITES = ["beams", "schedule", "limits", "memory", "preview", "sizes"];

const USAGE = "Usage: npm run bench -- [--quick] [--against DIR] [--runs N] [part of a row's name]";
const DIST = path.resolve(process.env.RCBEAM_DIST ?? path.join(__dirname, "../../dist"));

function readOptions() {
  const { values, positionals } = parseArgs({
    options: { quick: { type: "boolean" }, against: { type: "string" }, runs: { type: "string", default: "7" } },
    allowPositionals: true,
  });
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a whole number above 0, not "${values.runs}".`);
  const builds = values.against === undefined ? [DIST] : [DIST, path.resolve(values.against)];
  const unbuilt = builds.find((dist) => !fs.existsSync(path.join(dist, "functions.js")));
  if (unbuilt) throw new Error(`${unbuilt} holds no functions.js: give the dist folder of a build.`);
  const part = positionals.join(" ");
  const rows = SUITES.flatMap((suite) => require(`./${suite}`).ROWS.map((row) => ({ ...row, suite }))).filter(
    ({ name, quick }) => name.includes(part) && (quick || !values.quick),
  );
  if (rows.length === 0) throw new Error(`No row's name holds "${part}".`);
  return { rows, builds, runs: Number(values.runs) };
}

function runFresh(dist, suite, work) {
  const args = ["--expose-gc", path.join(__dirname, "fresh.js"), dist, suite, work];
  try {
    return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" }));
  } catch ({ stderr, message }) {
    throw new Error(`"${work}" failed in ${dist}: ${/^\w*Error: (.*)/m.exec(stderr)?.[1] ?? message}`);
  }
}

/** A row's figures for each build. Builds and pieces of work take turns, so that a busy spell slows all alike. */
function measure({ suite, name, work = [name], figures = (only) => only, once }, builds, runs) {
  const samples = builds.map(() => work.map(() => []));
  for (let run = 0; run < (once ? 1 : runs); run++) {
    work.forEach((piece, i) => builds.forEach((dist, build) => samples[build][i].push(runFresh(dist, suite, piece))));
  }
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))]));
  return samples.map((ofBuild) => figures(...ofBuild.map(medians)));
}

/** What a row is judged by. Other programs lengthen the wall time far more than the CPU time. */
const judged = ({ size, cpu }) => size ?? cpu;

function shown(value, unit) {
  return value === undefined ? "" : `${value.toFixed(Math.abs(value) < 10 ? 2 : 1)} ${unit}`;
}

function printRow(name, ...cells) {
  console.log((name.padEnd(52) + cells.map((text) => text.padStart(12)).join("")).trimEnd());
}

/** Undefined for a row with no limit. */
function verdictOf({ atMost, timesOther, unit }, ours, other) {
  if (atMost !== undefined) return { limit: `${atMost} ${unit}`, met: judged(ours) <= atMost };
  if (other) return { limit: `${timesOther} ×`, met: judged(ours) <= timesOther * judged(other) };
  return undefined;
}

function main() {
  const { rows, builds, runs } = readOptions();
  const isCompared = builds.length > 1;
  console.log(
    `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}, median of ${runs}\n`,
  );
  printRow(
    "From a fresh runtime",
    "Wall",
    "CPU or size",
    ...(isCompared ? ["Other wall", "Other CPU", "CPU ratio"] : []),
    "Limit",
  );
  for (const row of rows) {
    const [ours, other] = measure(row, row.timesOther ? builds : [DIST], runs);
    const cellsOf = (figures) => [shown(figures.wall, row.unit), shown(judged(figures), row.unit)];
    const beside = other ? [...cellsOf(other), shown(judged(ours) / judged(other), "×")] : ["", "", ""];
    const verdict = verdictOf(row, ours, other);
    const outcome = verdict ? [verdict.limit, verdict.met ? "met" : "MISSED"] : [];
    printRow(row.name, ...cellsOf(ours), ...(isCompared ? beside : []), ...outcome);
    if (verdict && !verdict.met) process.exitCode = 1;
  }
}

try {
  main();
} catch ({ message }) {
  console.error(`${message}\n${USAGE}`);
  process.exitCode = 2;
}
