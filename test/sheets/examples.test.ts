import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readDraft } from "../../src/cells/beam";
import { EXAMPLES } from "../../src/sheets/examples";
import { expectFigure } from "../support/call";
import { errorsIn, openBeam } from "./beam/page";

jest.setTimeout(120_000);

const BEAMS = EXAMPLES.filter(({ draft }) => draft);
const draftOf = (id) => EXAMPLES.find((example) => example.id === id).draft;
let page;
afterEach(() => page?.close());

async function expectLines(id, lines) {
  page = await openBeam(draftOf(id), {}, { withRules: true });
  expect(errorsIn(page)).toEqual([]);
  for (const [part, label, printed] of lines) {
    const { value } = page.line(part, label);
    if (Number.isNaN(Number(printed))) expect(value).toBe(printed);
    else expectFigure(value, printed);
  }
}

test.each(BEAMS)("$id is the same beam as its CSV file", ({ id, draft }) => {
  page = undefined;
  const lines = readFileSync(join(__dirname, "../../assets/examples", `${id}.csv`), "utf8").split(/\r?\n/);
  const range = lines.map((line) => line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)));
  expect(readDraft(range)).toEqual(draft);
});

test("StructurePoint's simply supported beam fails long-term deflection until h is 24", async () => {
  await expectLines("simply-supported", [
    ["Loads", "wu", "2.584"],
    ["Flexure, bottom", "Mu", "201.9"],
    ["Flexure, bottom", "As req", "2.872"],
    ["Flexure, bottom", "As min", "0.702"],
    ["Flexure, bottom", "Bars", "3-#9"],
    ["Flexure, bottom", "φMn", "209.62"],
    ["Flexure, top", "Mu", "n/a"],
    ["Shear", "Vu", "28.52"],
    ["Shear", "φVc", "20.85"],
    ["Deflection", "ΔD", "0.416"],
    ["Deflection", "ΔL", "0.634"],
    ["Deflection", "ΔLT", "1.881"],
  ]);
  expect(page.line("Deflection", "Long-term limit").verdict).toBe("NG");
  expect(page.verdict()).toBe("NG");
  await page.typeIn("Spans", 1, "h", 24);
  expect(page.verdict()).toBe("OK");
  expect(page.cells()).not.toContain("NG");
});

test("StructurePoint's cantilever", async () => {
  await expectLines("cantilever", [
    ["Loads", "Pu", "33.60"],
    ["Flexure, top", "Mu", "280.00"],
    ["Flexure, top", "As req", "3.159"],
    ["Flexure, top", "Bars", "4-#9"],
    ["Flexure, top", "φMn", "346.14"],
    ["Shear", "Vu", "33.60"],
    ["Shear", "Av/s min", "0.0133"],
    ["Deflection", "Icr", "8120"],
    ["Deflection", "ΔLT", "0.448"],
  ]);
  expect(page.verdict()).toBe("OK");
});

test("StructurePoint's equilibrium torsion", async () => {
  await expectLines("torsion-cantilever", [
    ["Flexure, top", "Mu", "228.25"],
    ["Flexure, top", "Bars", "4-#8"],
    ["Torsion", "Tu", "28.00"],
    ["Torsion", "φTth", "5.87"],
    ["Torsion", "v", "325.55"],
    ["Torsion", "v max", "474.34"],
    ["Torsion", "At/s", "0.0204"],
    ["Torsion", "(Av+2At)/s", "0.0704"],
    ["Torsion", "Al", "1.265"],
    ["Torsion", "Al min", "0.506"],
  ]);
  expect(page.verdict()).toBe("CHECK");
});

test("StructurePoint's three spans have a live redistribution table", async () => {
  await expectLines("three-span", [
    ["Flexure, bottom", "Mu", "69.82"],
    ["Flexure, top", "Mu", "83.10"],
  ]);
  const leftOfSecondSupport = () => {
    const titles = page.rows().findIndex((cells) => cells.includes("Side") && cells.includes("Iterations"));
    const applied = page.rows()[titles].findIndex((title) => String(title).startsWith("Applied"));
    return page
      .rows()
      .slice(titles)
      .find((cells) => cells[0] === 2 && cells.includes("Left"))[applied];
  };
  expectFigure(leftOfSecondSupport(), "15.26");
  await page.typeIn("Supports", 2, "Redistribute left", "10%");
  expectFigure(leftOfSecondSupport(), "10.00");
  expect(page.verdict()).toBe("OK");
});
