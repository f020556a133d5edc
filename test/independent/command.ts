/** `npm run check:random`: runs the checker over many random beams, or shows one of them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { compileFunction } from "node:vm";
import { asPlaced, withPlacedSteel } from "../support/placed-steel";
import { breaches } from "./check";
import { tampered, trialBeamOf } from "./given-steel";
import type { Draft, Row } from "./model";
import { product as source, productOf, toRange, type Product } from "./product";
import { brokenPromises } from "./promises";

const USAGE = `npm run check:random -- FIRST COUNT   Checks the beams of COUNT seeds, and counts wrong OKs by rule
npm run check:random -- SEED          Prints one beam as CSV, with its steel and all findings
  --practical    Draws beams with the detailing settings, most of them Practical, and checks its promises too
  --round-trip   Also gives each beam its own RCBEAM.PLACED as Placed steel, and compares the verdicts
  --tamper       Types each design back in as Placed steel, changes one row, and checks that beam instead
  --dist FOLDER  Checks the functions.js of a build, and not the source`;
const SEEDS_SHOWN = 8;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    practical: { type: "boolean" },
    "round-trip": { type: "boolean" },
    tamper: { type: "boolean" },
    dist: { type: "string" },
  },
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
const placed = (draft: Draft) => withPlacedSteel(draft, product.table("RCBEAM.PLACED", draft));

function beamFor(seed: number) {
  const draft = trialBeamOf(product, seed, options.practical);
  return options.tamper ? tampered(asPlaced(draft, product.listsOf(draft), true), seed) : draft;
}

/** A refusal stands in for the verdict. Its figures are left out, so that like refusals are counted together. */
const refusalOf = (error: unknown) => `Refused: ${(error as Error).message.replace(/[\d.]*\d/g, "N").slice(0, 110)}`;

function verdictOf(draft: Draft) {
  try {
    return product.verdict(draft);
  } catch (error) {
    return refusalOf(error);
  }
}

function runMany(first: number, count: number) {
  const [verdicts, faults, promises] = Array.from({ length: 3 }, () => new Map<string, number[]>());
  const note = (tally: Map<string, number[]>, key: string, seed: number) =>
    (tally.get(key) ?? tally.set(key, []).get(key)!).push(seed);
  const started = Date.now();
  for (let seed = first; seed < first + count; seed++) {
    let draft: Draft;
    try {
      draft = beamFor(seed);
    } catch (error) {
      // Given steel starts from a design, and the product may refuse to make one.
      note(verdicts, refusalOf(error), seed);
      continue;
    }
    try {
      const verdict = verdictOf(draft);
      note(verdicts, verdict, seed);
      if (verdict === "OK") {
        const lists = product.listsOf(draft);
        for (const promise of brokenPromises(draft, lists)) note(promises, promise, seed);
        const rules = new Set(breaches(draft, lists).map(({ rule }) => rule));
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
    ["Broken promises", promises],
  ] as const) {
    console.log(`\n${title}${tally.size === 0 ? ": none" : ""}`);
    for (const [key, seeds] of [...tally].sort((a, b) => b[1].length - a[1].length)) {
      console.log(`${String(seeds.length).padStart(7)}  ${key.padEnd(30)}  ${seeds.slice(0, SEEDS_SHOWN).join(" ")}`);
    }
  }
  return faults.size + promises.size === 0;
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
  printRows("Hook ties", lists.ties ?? []);
  if (options["round-trip"]) {
    console.log("\nTyped back in");
    printBeam(placed(draft));
    printRows("Its RCBEAM.SUMMARY", product.table("RCBEAM.SUMMARY", placed(draft)));
  }
  const broken = brokenPromises(draft, lists);
  console.log(`\nBroken promises: ${broken.join("; ") || "none"}`);
  const found = breaches(draft, lists);
  printRows("The checker's findings (x in ft or m from support 1; the rest in lb and in, or N and mm)", found);
  return found.length + broken.length === 0 || product.verdict(draft) !== "OK";
}

const [first, count] = positionals.map(Number);
if (positionals.length === 0 || positionals.length > 2 || !positionals.every((text) => /^\d+$/.test(text))) {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  process.exitCode = (count === undefined ? runOne(first) : runMany(first, count)) ? 0 : 1;
}
