import { CURRENT, redrawn, STALE } from "../../../src/sheets/beam/pictures";
import { beamSheet, inputCellOf } from "../../../src/sheets/beam/sheet";
import { EXAMPLES } from "../../../src/sheets/examples";
import { errorsIn, openBeam } from "./page";

const SIMPLE = EXAMPLES[0].draft;
const withSpans = (count) => ({
  settings: { "f'c": 4000, fy: 60000, Cover: 1.5, "Self-weight": "No" },
  blocks: {
    ...SIMPLE.blocks,
    Spans: Array(count).fill({ Length: 20, b: 12, h: 24 }),
    Supports: [],
    Loads: ["D", "L"].map((Case) => ({ Case, Span: "All", Type: "Uniform", Value: 1 })),
  },
});
let page;
afterEach(() => {
  page?.close();
  page = undefined;
});

test("a user's formula stands in its yellow cell, and the drawings say when they are out of date", async () => {
  const h = { block: "Spans", row: 0, column: "h" } as const;
  page = await openBeam(SIMPLE, { formulas: [{ ...h, formula: "=SUM({12,8})" }] });
  const { row, column } = inputCellOf(page.spec, h);
  expect(page.spec.cells).toContainEqual({ row, column, formula: "=SUM({12,8})" });
  await page.type("Project", "A name changes no drawing");
  expect(page.cells()).toContain(CURRENT);
  await page.set(row, column, 24);
  expect(page.cells()).toContain(STALE);
  expect(page.cells()).not.toContain(CURRENT);

  const moved = { ...page.spec.names.Sections_1, row: 999 };
  const { pictures, cells } = redrawn(page.range(), { ...page.spec.names, Sections_1: moved });
  expect(pictures[1]).toMatchObject({ area: moved, svg: expect.stringContaining("12 × 24 in") });
  for (const cell of cells) await page.set(cell.row, cell.column, cell["value"]);
  expect(page.cells()).not.toContain(STALE);
});

test("two equal spans, written out in full, give the closed forms in the working and the hand checks", async () => {
  page = await openBeam(withSpans(2), { everySpan: true });
  const support = (2.8 * 20 ** 2) / 8;
  expect(errorsIn(page)).toEqual([]);
  expect(page.cells()).not.toContain("Span to show");
  expect(page.line("Analysis", "Least moment at the right end", 1).value).toBeCloseTo(-support, 6);
  expect(page.line("Analysis", "Least moment at the left end", 2).value).toBeCloseTo(-support, 6);
  expect([1, 2].map((span) => page.line("Flexure, top", "Zone that governs", span).value)).toEqual(["Right", "Left"]);

  const patterns = page.under("This span's moments");
  const rightCentre = (name) => patterns.find(([cell]) => String(cell) === name)[5];
  expect(rightCentre("All")).toBeCloseTo(-support, 6);
  expect(rightCentre("1")).toBeCloseTo(-(1.2 / 8 + 1.6 / 16) * 20 ** 2, 6);

  const cross = page.under("Span and end");
  expect(cross[2].slice(0, 2)).toEqual(["FEM", expect.closeTo((2.8 * 20 ** 2) / 12, 6)]);
  expect(cross[10].slice(0, 4)).toEqual(["Final", ...[0, -support, support].map((each) => expect.closeTo(each, 3))]);
  expect(cross.slice(2, 10).reduce((sum, row) => sum + Number(row[2]), 0)).toBeCloseTo(-support, 3);
});

test("a list that outgrows its printed room says so", async () => {
  page = await openBeam(withSpans(1));
  const many = "2-#4 + 1-#5 + 1-#6";
  await page.typeIn("Spans", 1, "b", 30);
  const given = {
    "Top left": many,
    "Top mid": "2-#3",
    "Top right": "2-#7 + 1-#8 + 1-#9",
    Bottom: `${many} + 1-#7`,
    "Side bars": "2-#4 + 2-#5",
  };
  for (const [header, bars] of Object.entries(given)) await page.typeIn("Bars", 1, header, bars);
  const more = page.table("RCBEAM.REBAR").length - 12;
  expect(more).toBeGreaterThan(0);
  expect(page.cells()).toContainEqual(expect.stringMatching(`^INCOMPLETE: ${more} more`));
});

test("what cannot be written is refused, and a mistake only leaves the drawings out", () => {
  expect(() => beamSheet(SIMPLE, { formulas: [{ setting: "Covr", formula: "=1" }] })).toThrow(/^Covr/);
  expect(() => beamSheet(withSpans(21), { everySpan: true })).toThrow(/at most 20 spans/);
  const spec = beamSheet({ ...SIMPLE, settings: { ...SIMPLE.settings, Cover: "thick" } });
  expect([spec.pictures.length, spec.charts.length]).toEqual([0, 4]);
});

test.each([1, 4, 10, 13])("on %i spans no chart or picture covers a cell or crosses a page break", (count) => {
  const { charts, pictures, cells, pageBreaks, printArea } = beamSheet(withSpans(count));
  expect(pictures).toHaveLength(Math.ceil(count / 3) + Math.ceil(count / 2));
  for (const { area } of [...charts, ...pictures]) {
    expect(cells.filter(({ row }) => row >= area.row && row < area.row + area.rows)).toEqual([]);
    expect(pageBreaks.filter((row) => row > area.row && row < area.row + area.rows)).toEqual([]);
    expect(area.row + area.rows).toBeLessThanOrEqual(printArea.rows);
  }
});
