/** `npm run check:random`: runs the checker over many random beams, or shows one of them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compileFunction } from "node:vm";
import { asPlaced } from "../support/placed-steel";
import { breaches } from "./check";
import { tampered, trialBeamOf } from "./given-steel";
import type { Draft, Row } from "./model";
import { product as source, productOf, toRange, type Product } from "./product";

const USAGE = `npm run check:random -- FIRST COUNT   Checks the beams of COUNT seeds, and counts wrong OKs by rule
npm run check:random -- SEED          Prints one beam as CSV, with its steel and all findings
  --round-trip   Also types each design back in as Placed steel, and compares the verdicts
  --tamper       Types each design back in as Placed steel, changes one row, and checks that beam instead
  --dist FOLDER  Checks the functions.js of a build, and not the source`;
const SEEDS_SHOWN = 8;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { "round-trip": { type: "boolean" }, tamper: { type: "boolean" }, dist: { type: "string" } },
});

/** Loads a build's functions as Excel does. */
function productBuiltIn(folder: string): Product {
  const { functions } = JSON.parse(readFileSync(join(folder, "functions.json"), "utf8"));
  const byId = new Map();
  class CellError extends Error {
    constructor(_code: string, message: string) {
      super(message);
    }
  }
  const host = { associate: byId.set.bind(byId), Error: CellError, ErrorCode: {} };
  const script = readFileSync(join(folder, "functions.js"), "utf8");
  compileFunction(script, ["CustomFunctions", "self"])(host, globalThis);
  return productOf((name, range) => byId.get(functions.find((entry: Row) => entry.name === name).id)(range));
}

const product = options.dist ? productBuiltIn(options.dist) : source;
const placed = (draft: Draft) => asPlaced(draft, product.listsOf(draft), options.tamper);

function beamFor(seed: number) {
  const draft = trialBeamOf(product, seed);
  return options.tamper ? tampered(placed(draft), seed) : draft;
}

/** A refusal stands in for the verdict. Its figures are left out, so that like refusals are counted together. */
function verdictOf(draft: Draft) {
  try {
    return product.verdict(draft);
  } catch (error) {
    return `Refused: ${(error as Error).message.replace(/[\d.]*\d/g, "N").slice(0, 110)}`;
  }
}

function runMany(first: number, count: number) {
  const [verdicts, faults] = [new Map<string, number[]>(), new Map<string, number[]>()];
  const note = (tally: Map<string, number[]>, key: string, seed: number) =>
    (tally.get(key) ?? tally.set(key, []).get(key)!).push(seed);
  const started = Date.now();
  for (let seed = first; seed < first + count; seed++) {
    try {
      const draft = beamFor(seed);
      const verdict = verdictOf(draft);
      note(verdicts, verdict, seed);
      if (verdict === "OK") {
        const rules = new Set(breaches(draft, product.listsOf(draft)).map(({ rule }) => rule));
        if (rules.size > 0) note(faults, "WRONG OK, by any rule", seed);
        for (const rule of rules) note(faults, rule, seed);
      }
      if (!options["round-trip"] || verdict.startsWith("Refused")) continue;
      const again = verdictOf(placed(draft));
      if (again !== verdict) note(faults, `Round trip: ${verdict} became ${again}`, seed);
    } catch (error) {
      note(faults, `Threw: ${(error as Error).message.slice(0, 110)}`, seed);
    }
  }
  console.log(`${count} beams from seed ${first}, in ${((Date.now() - started) / 1000).toFixed(1)} s`);
  for (const [title, tally] of [
    ["Verdicts", verdicts],
    ["Faults", faults],
  ] as const) {
    console.log(`\n${title}${tally.size === 0 ? ": none" : ""}`);
    for (const [key, seeds] of [...tally].sort((a, b) => b[1].length - a[1].length)) {
      console.log(`${String(seeds.length).padStart(7)}  ${key.padEnd(30)}  ${seeds.slice(0, SEEDS_SHOWN).join(" ")}`);
    }
  }
  return faults.size === 0;
}

function printRows(title: string, rows: Row[]) {
  const shown = (cell: unknown) => (typeof cell === "number" ? +cell.toPrecision(6) : cell);
  console.log(`\n${title}${rows.length === 0 ? ": none" : `\n${Object.keys(rows[0]).join(" | ")}`}`);
  for (const row of rows) console.log(Object.values(row).map(shown).join(" | "));
}

function runOne(seed: number) {
  const draft = beamFor(seed);
  const printBeam = (beam: Draft) => toRange(beam).forEach((row) => console.log(row.join(",").replace(/,+$/, "")));
  printBeam(draft);
  const lists = product.listsOf(draft);
  printRows("RCBEAM.SUMMARY", product.table("RCBEAM.SUMMARY", draft));
  printRows("RCBEAM.REBAR", lists.rebar);
  printRows("RCBEAM.STIRRUPS", lists.stirrups);
  if (options["round-trip"]) {
    console.log("\nTyped back in");
    printBeam(placed(draft));
    printRows("Its RCBEAM.SUMMARY", product.table("RCBEAM.SUMMARY", placed(draft)));
  }
  const found = breaches(draft, lists);
  printRows("The checker's findings (x in ft or m from support 1; the rest in lb and in, or N and mm)", found);
  return found.length === 0 || product.verdict(draft) !== "OK";
}

const [first, count] = positionals.map(Number);
if (positionals.length === 0 || positionals.length > 2 || !positionals.every((text) => /^\d+$/.test(text))) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  process.exitCode = (count === undefined ? runOne(first) : runMany(first, count)) ? 0 : 1;
}
