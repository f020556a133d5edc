import type { Cell } from "../../../src/cells/cell";

/** A line of the working, by its description or symbol, and its figure as printed or its text. */
type Figure = readonly [line: string, printed: string];

/** For each example, figures from the publication that it names as its source. */
const PUBLISHED: Record<string, readonly Figure[]> = {
  "simply-supported": [
    ["Factored moment", "201.9"],
    ["Steel for strength", "2.872"],
    ["Bars", "3-#9"],
    ["Factored shear", "28.52"],
    ["Long-term deflection", "1.881"],
  ],
  cantilever: [
    ["Factored moment", "280.00"],
    ["Steel for strength", "3.159"],
    ["Bars", "4-#9"],
    ["Factored shear", "33.60"],
    ["Long-term deflection", "0.448"],
  ],
  "torsion-cantilever": [
    ["Factored moment", "228.25"],
    ["Steel for strength", "2.550"],
    ["Bars", "4-#8"],
    ["Factored shear", "57.14"],
    ["Factored torque", "28.00"],
    ["φTth", "5.87"],
    ["At/s", "0.0204"],
    ["Al", "1.265"],
  ],
  "three-span": [
    ["Factored moment", "69.82"],
    ["Steel for strength", "1.182"],
    ["Bars", "2-#8"],
    ["Factored shear", "22.99"],
  ],
  // By hand: the T has 664 in², so wu = 1.2 (1.2 + 0.692) + 1.6 × 1.
  "floor-beam": [["wu", "3.870"]],
  "section-si": [["Al", "637"]],
  section: [
    ["Acp", "416"],
    ["φTth", "8.144"],
    ["Aoh", "281.25"],
    ["Vc", "47.56"],
    ["Stress from shear and torsion", "246"],
    ["At/s", "0.0167"],
    ["Av/s", "0.0230"],
    ["(Av + 2At)/s", "0.0565"],
    ["Spacing for that area", "7.08"],
    ["Al", "1.17"],
    ["Al,min", "1.02"],
  ],
};

/** The value on the first line of the working that has this description or symbol, and applies. */
function valueOn(sheet: Cell[][], line: string): Cell | undefined {
  const titles = sheet.findIndex((row) => row[0] === "Description" && row.includes("Equation"));
  const [symbol, value] = ["Symbol", "Value"].map((title) => sheet[titles].indexOf(title));
  const lines = sheet.slice(titles).filter((row) => row[0] === line || row[symbol] === line);
  return lines.map((row) => row[value]).find((cell) => cell !== "n/a");
}

/** Numbers must agree to one unit of the last digit printed. */
export function expectPublished(id: string, sheet: Cell[][]): void {
  const found = PUBLISHED[id].map(([line, printed]) => {
    const value = valueOn(sheet, line);
    const unit = 10 ** -(printed.split(".")[1]?.length ?? 0);
    return [line, typeof value === "number" && Math.abs(value - Number(printed)) <= unit ? printed : value];
  });
  expect(found).toEqual(PUBLISHED[id]);
}
