import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { openHeadless, type HeadlessWorkbook } from "../../../src/hosts/univer/headless";
import { beamSheet } from "../../../src/sheets/beam/sheet";
import { EXAMPLES } from "../../../src/sheets/examples";
import { a1 } from "../../../src/sheets/layout/address";
import { projectSheet } from "../../../src/sheets/project/sheet";
import { calculate } from "../../support/stand-in/calculate";
import { loadOffice, type OfficePage } from "../../support/stand-in/jsdom";
import { headerPng } from "../../support/stand-in/png";
import { expectPublished } from "./published";

let office: OfficePage;
const opened: HeadlessWorkbook[] = [];
beforeAll(async () => (office = await loadOffice()));
afterEach(() => opened.splice(0).forEach((workbook) => workbook.dispose()));
afterAll(() => office.close());

async function buildInExcel(id: string) {
  const excel = office.open();
  const spec = EXAMPLES.find((example) => example.id === id)!.sheet();
  const name = await excelWorkbook(headerPng).addSheet(spec);
  const results = await calculate(excel.book);
  opened.push(results);
  return { excel, spec, name, results };
}

function filledCells(workbook: HeadlessWorkbook, name: string) {
  const cells = workbook.values(name).flatMap((cells, row) => cells.map((value, column) => ({ row, column, value })));
  return cells.filter(({ value }) => value !== null);
}

test.each(EXAMPLES)("$title gives its published figures, and in every cell the playground's", async ({ id }) => {
  const { excel, spec, name, results } = await buildInExcel(id);
  // The first asks for the list separator.
  expect(excel.syncs).toHaveLength(spec.charts ? 4 : 3);
  expectPublished(id, results.values(name));

  const playground = await openHeadless();
  opened.push(playground);
  const cells = filledCells(results, name);
  expect(cells).toEqual(filledCells(playground, await playground.addSheet(spec)));
  expect(cells.filter(({ value }) => /^#[A-Z]/.test(String(value)))).toEqual([]);
});

test("the simply supported beam is NG, and OK once 24 is typed into its h cell", async () => {
  const { excel, name, results } = await buildInExcel("simply-supported");
  const { Beam, Verdict } = excel.sheet(name).names;
  expect(results.value(name, Verdict)).toBe("NG");

  const inputs = results.values(name, Beam);
  const header = inputs.findIndex((cells) => cells.includes("h (in)"));
  const [row, column] = [Beam.row + header + 1, Beam.column + inputs[header].indexOf("h (in)")];
  await Excel.run(async ({ workbook }) => {
    workbook.worksheets.getItem(name).getRangeByIndexes(row, column, 1, 1).values = [["24"]];
  });
  const edited = await calculate(excel.book);
  opened.push(edited);
  expect(edited.value(name, Verdict)).toBe("OK");
});

const THREE_SPAN = EXAMPLES.find(({ id }) => id === "three-span")!.draft!;

test("a project summary of 100 beams, with the steel of their spans, is built in a few syncs", async () => {
  const excel = office.open();
  const beam = beamSheet(THREE_SPAN);
  const spec = projectSheet(Array.from({ length: 100 }, (_, i) => ({ ...beam, name: `B${i + 1}` })));
  const name = await excelWorkbook(headerPng).addSheet(spec);
  expect(excel.syncs.length).toBeLessThanOrEqual(6);
  const cells = Object.values<{ formula?: string }>(excel.sheet(name).cells);
  expect(cells.filter(({ formula }) => formula?.includes("RCBEAM.STEEL("))).toHaveLength(100);
});

test("the three-span sheet is written whole, in under 3,000 actions", async () => {
  const excel = office.open();
  const spec = beamSheet(THREE_SPAN);
  const sheet = excel.sheet(await excelWorkbook(headerPng).addSheet(spec));
  expect(excel.syncs.reduce((sum, { actions }) => sum + actions, 0)).toBeLessThan(3000);
  expect(sheet.charts).toMatchObject(
    spec.charts!.map(({ name, area, series }) => ({ name, area, series: series.map(({ x, y }) => ({ x, y })) })),
  );
  expect(sheet.shapes.map(({ name }) => name)).toEqual(spec.pictures!.map(({ name }) => name));
  for (const part of ["validations", "conditionalFormats"] as const) {
    expect(sheet[part].map(({ area }) => area)).toEqual(spec[part].map(({ area }) => area));
  }
  expect(sheet.merges.map(a1).sort()).toEqual(spec.merges.map(a1).sort());
  expect([sheet.page.printArea, sheet.pageBreaks]).toEqual([spec.printArea, spec.pageBreaks]);
});

test.each([
  [100, false],
  [20, true],
])("%i spans build and rebuild in six syncs (every span written out: %s)", async (count, everySpan) => {
  const Spans = Array.from({ length: count }, (_, i) => ({ Span: i + 1, Length: 20, b: 12, h: 20 }));
  const Supports = Array.from({ length: count + 1 }, (_, i) => ({ Support: i + 1, Type: "Pin" }));
  const spec = beamSheet({ ...THREE_SPAN, blocks: { ...THREE_SPAN.blocks, Spans, Supports } }, { everySpan });
  const excel = office.open();
  // As heavy as the largest drawings are from a browser.
  const workbook = excelWorkbook(async (svg) => Buffer.concat([await headerPng(svg)], 100_000));
  const name = await workbook.addSheet(spec);
  expect(excel.syncs.splice(0).length).toBeLessThanOrEqual(6);
  await workbook.replaceSheet(name, spec, []);
  expect(excel.syncs.length).toBeLessThanOrEqual(6);
  expect(excel.sheet(name).shapes).toHaveLength(spec.pictures!.length);
});

test("100 spans build where every range must go alone", async () => {
  const Spans = Array.from({ length: 100 }, (_, i) => ({ Span: i + 1, Length: 20, b: 12, h: 20 }));
  const Supports = Array.from({ length: 101 }, (_, i) => ({ Support: i + 1, Type: "Pin" }));
  const spec = { ...beamSheet({ ...THREE_SPAN, blocks: { ...THREE_SPAN.blocks, Spans, Supports } }), pictures: [] };
  const excel = Object.assign(office.open(), { listSeparator: "|" });
  const skipped = jest.fn();
  const sheet = excel.sheet(await excelWorkbook().addSheet(spec, skipped));
  expect(Object.values(sheet.columnWidths)).toEqual(spec.columnWidths);
  expect(skipped).not.toHaveBeenCalled();
});

test.each([
  ['=HYPERLINK("x")', '=HYPERLINK("x")'],
  ["<img src=x onerror=alert(1)>", "<img src=x onerror=alert(1)>"],
  ["A/B:[1]", "A B 1"],
])("a beam named %s stays text through a build, a rebuild and a reading", async (Beam, sheetName) => {
  const excel = office.open();
  excel.calculates = false;
  const workbook = excelWorkbook(headerPng);
  const spec = beamSheet({ ...THREE_SPAN, settings: { ...THREE_SPAN.settings, Beam } });
  expect(await workbook.addSheet(spec)).toBe(sheetName);
  const formula = `='${sheetName}'!Verdict`;
  excel.sheet("Sheet1").cells.A1 = { formula };
  await workbook.replaceSheet(sheetName, spec, [{ sheet: "Sheet1", row: 0, column: 0, formula }]);

  const [other, { cells, names }] = await workbook.readSheets();
  expect(other.cells).toMatchObject([{ formula }]);
  expect(names).toEqual(spec.names);
  expect(cells.filter(({ value }) => value === Beam).map((cell) => cell.formula)).toEqual([undefined]);
  expect(cells.filter((cell) => cell.formula?.includes(Beam))).toEqual([]);
});
