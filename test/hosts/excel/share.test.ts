import { VERSION } from "../../../src/engine/version";
import { excelWorkbook } from "../../../src/hosts/excel/workbook";
import { readForEdit } from "../../../src/sheets/beam/edit";
import { EXAMPLES } from "../../../src/sheets/examples";
import { YELLOW } from "../../../src/sheets/layout";
import { isBeamSheet } from "../../../src/sheets/project/beams";
import { adviceFor } from "../../../src/sheets/share/self-test";
import { repair, selfTest, takeSnapshot } from "../../../src/taskpane/share/actions";
import { loadOffice, type OfficePage } from "../../support/stand-in/jsdom";
import { addressOf, emptySheet, formatAt, placeOf } from "../../support/stand-in/model";
import { headerPng } from "../../support/stand-in/png";
import { StandIn } from "../../support/stand-in/stand-in";
import { expectPublished } from "./published";

const DAY = new Date(2026, 2, 4);
let office: OfficePage;
let excel: StandIn;
beforeAll(async () => (office = await loadOffice()));
afterAll(() => office.close());
beforeEach(() => (excel = office.open()));

const snapshot = () => takeSnapshot(excelWorkbook(), DAY);
const STALE = "has results that do not yet follow from its inputs";

describe("a snapshot", () => {
  test("of a beam has its figures, charts, drawings and notes, and nothing live", async () => {
    const workbook = excelWorkbook(headerPng);
    const spec = EXAMPLES[0].sheet();
    const live = excel.sheet(await workbook.addSheet(spec));
    live.cells.AC2 = { value: "=my note" };
    const before = structuredClone(live);
    const results = await excel.results(live);
    // As Excel may say for good of a sheet with charts.
    excel.calculationState = "Pending";
    await snapshot();

    const copy = excel.sheet("Simply supported 2026-03-04");
    expect(live).toEqual(before);
    expect(excel.book.activeId).toBe(copy.id);
    expect(Object.values(copy.cells).filter((cell) => "formula" in cell)).toEqual([]);
    const values = results.map((line, r) =>
      line.map((_, c) => Object.values(copy.cells[addressOf(r, c)] ?? {})[0] ?? null),
    );
    expectPublished("simply-supported", values);
    const changed = values.flatMap((line, r) => line.filter((value, c) => (value ?? "") !== (results[r][c] ?? "")));
    expect(changed).toEqual([
      expect.stringContaining(`Snapshot taken on 2026-03-04 with RC Beam ${VERSION}.`),
      expect.stringMatching(/^Inputs\. This copy holds values only/),
    ]);
    expect(values.flat().filter((value) => /add-in|yellow|\bpane\b/i.test(String(value)))).toEqual([]);
    expect(copy).toMatchObject({ charts: live.charts, shapes: live.shapes, cells: { AC2: { value: "=my note" } } });
    expect(copy.validations).toEqual([]);
    const yellow = spec.styles.filter(({ style }) => style.fill === YELLOW).map(({ area }) => area);
    expect(yellow.some(({ row, column }) => formatAt(live, row, column)["fill.color"] === YELLOW)).toBe(true);
    expect(yellow.filter(({ row, column }) => formatAt(copy, row, column)["fill.color"])).toEqual([]);
    const read = await workbook.readSheet();
    expect(isBeamSheet(read)).toBe(false);
    expect(() => readForEdit(read)).toThrow("is not a beam sheet");

    // The drawings of the beam as it was.
    await excel.show(live.name);
    excel.book.sheets.pop();
    const [depth] = Object.entries(live.cells).find(
      ([address, cell]) => placeOf(address).row > live.names.Beam.row && "value" in cell && cell.value === 20,
    )!;
    const finishCalculating = await excel.holdResults();
    live.cells[depth] = { value: 24 };
    excel.calculationState = "Done";
    await expect(snapshot()).rejects.toThrow(STALE);
    finishCalculating();
    await expect(snapshot()).rejects.toThrow("out of date. Choose Redraw pictures");
    expect(excel.book.sheets).toHaveLength(2);
  }, 120_000);

  test("keeps text as text, spilled or not, and stamps a sheet of the user's own under its last row", async () => {
    excel.sheet("Sheet1").cells = { A1: { formula: '={"=1+1","1-3";"007","\'a"}' }, C1: { value: "#N/A" } };
    await snapshot();
    expect(excel.sheet("Sheet1 2026-03-04").cells).toEqual({
      ...{ A1: { value: "=1+1" }, B1: { value: "1-3" }, C1: { value: "#N/A" } },
      ...{ A2: { value: "007" }, B2: { value: "'a" }, A4: { value: expect.stringContaining("Snapshot taken") } },
    });
  });

  describe("leaves the workbook as it was", () => {
    beforeEach(() => {
      excel.calculates = false;
      excel.sheet("Sheet1").cells = { A1: { value: 12 }, B1: { formula: "=DEFL.IG(A1,20)" } };
      excel.answer = () => 8000;
    });

    test.each<[string, () => unknown]>([
      ["still calculating. Wait until it has finished.", () => (excel.answer = () => "#BUSY!")],
      ["Excel is still calculating", () => (excel.calculationState = "Calculating")],
      ["Press F9", () => Object.assign(excel, { calculationState: "Pending", calculationMode: "Manual" })],
      [`${STALE}, in B1`, () => (excel.sheet("Sheet1").cells.A1 = { value: 14 })],
      [`${STALE}, in B1`, () => (excel.sheet("Sheet1").cells.A1 = { value: "wide" })],
      ["an error in B1. Try Repair", () => (excel.answer = () => "#NAME?")],
      ["an error in B1. Mend", () => (excel.answer = () => "#DIV/0!")],
      ["shows ERROR in B1", () => (excel.answer = () => "ERROR")],
      ["is empty", () => (excel.sheet("Sheet1").cells = {})],
      ["protected", () => (excel.sheet("Sheet1").protected = true)],
    ])("and says: %s", async (message, arrange) => {
      arrange();
      const before = structuredClone(excel.book);
      await expect(snapshot()).rejects.toThrow(message);
      expect(excel.book).toEqual(before);
    });

    test("wherever Excel fails, unless it is only in clearing the validation", async () => {
      const workbook = excelWorkbook();
      // The first snapshot also asks for the list separator.
      await takeSnapshot(workbook);
      await excel.show("Sheet1");
      excel.book.sheets.pop();
      excel.syncs.length = 0;
      const before = structuredClone(excel.book);
      let clearing = 0;
      excel.refuses = (member) => void (member === "DataValidation.clear" && (clearing = excel.syncs.length));
      await takeSnapshot(workbook);
      for (const [i, { actions }] of excel.syncs.entries()) {
        for (let after = 0; after <= actions; after++) {
          const failing = office.open();
          Object.assign(failing.book, structuredClone(before));
          Object.assign(failing, { calculates: false, answer: excel.answer });
          failing.failures.push({ sync: i + 1, after });
          if (i + 1 === clearing) {
            expect((await takeSnapshot(workbook)).skipped).toEqual([expect.stringMatching(/^Validation/)]);
          } else {
            await expect(takeSnapshot(workbook)).rejects.toThrow("The workbook is unchanged.");
            expect(failing.book).toEqual(before);
          }
        }
      }
    }, 60_000);

    test.each(["=B2!A2", "=Stiffness*2"])(
      "if %s reads a result that is out of date on another sheet",
      async (formula) => {
        const cells = { A1: { value: 14 }, A2: { formula: "=DEFL.IG(A1,20)" } };
        excel.book.sheets.push({ ...emptySheet("B2"), cells });
        excel.book.names.Stiffness = "='B2'!$A$2";
        await snapshot();
        await excel.show("Sheet1");
        excel.sheet("Sheet1").cells.C1 = { formula };
        await expect(snapshot()).rejects.toThrow(`“B2” ${STALE}, in A2`);
        expect(excel.book.sheets).toHaveLength(3);
      },
    );

    test("if a co-author changes an input between the reading and the copying", async () => {
      excel.refuses = (member) => void (member === "Worksheet.copy" && (excel.sheet("Sheet1").cells.A1 = { value: 2 }));
      await expect(snapshot()).rejects.toThrow("changed while it was being copied");
      expect(excel.book.sheets).toHaveLength(1);
    });
  });
});

describe("repair", () => {
  const BROKEN = { formula: "=_xldudf_DEFL_IG(12,20)" };
  beforeEach(() => {
    excel.calculates = false;
    excel.book.sheets.push({ ...emptySheet("B2"), cells: { C3: { ...BROKEN } } });
    excel.sheet("Sheet1").cells = { A1: { ...BROKEN } };
  });

  test("mends every sheet, and touches nothing else", async () => {
    const others = { A2: { value: BROKEN.formula }, A3: { formula: "=_xldudf_CONTOSO_ADD(1)" } };
    Object.assign(excel.sheet("Sheet1").cells, structuredClone(others));
    expect(await repair(excelWorkbook())).toBe("Re-entered 1 formula on “Sheet1”, 1 formula on “B2”.");
    expect(excel.sheet("Sheet1").cells).toEqual({ A1: { formula: "=DEFL.IG(12,20)" }, ...others });
    expect(excel.sheet("B2").cells).toEqual({ C3: { formula: "=DEFL.IG(12,20)" } });
    expect(await repair(excelWorkbook())).toContain("Nothing was changed");
  });

  test("goes on past a protected sheet, and says what still shows #NAME?", async () => {
    excel.sheet("Sheet1").protected = true;
    excel.answer = () => "#NAME?";
    await expect(repair(excelWorkbook())).rejects.toThrow(/on “B2”\. “Sheet1” was not .*protected.*“B2” still .* C3/);
  });

  test("does not write over what a co-author has just typed", async () => {
    excel.beforeSync = (sync) => sync === 4 && (excel.sheet("Sheet1").cells.A1 = { value: 5 });
    await repair(excelWorkbook());
    expect(excel.sheet("Sheet1").cells).toEqual({ A1: { value: 5 } });
  });
});

describe("the self-test", () => {
  const run = async (limit = 30_000) => {
    const before = structuredClone(excel.book);
    try {
      return await selfTest(excelWorkbook(), limit);
    } finally {
      expect(excel.book).toEqual(before);
    }
  };

  test("passes once the functions have answered", async () => {
    excel.answer = () => (excel.syncs.length < 4 ? "#BUSY!" : undefined);
    const results = await run();
    expect(results).toEqual(["RCBEAM", "TORSION", "DEFL"].map((prefix) => ({ prefix, text: "works" })));
    expect(adviceFor(results)).toEqual([]);
  });

  test.each([
    [8001, "wrong", "Do not rely"],
    ["#VALUE!", "wrong", "Do not rely"],
    ["#NAME?", "unknown", "--split"],
    ["#BUSY!", "silent", "connection"],
  ])("fails where one prefix gives %s", async (answer, fault, advice) => {
    excel.answer = (formula) => (formula.startsWith("=DEFL") ? answer : undefined);
    const results = await run(300);
    expect(results.map((result) => result.fault)).toEqual([undefined, undefined, fault]);
    expect(adviceFor(results).join()).toMatch(new RegExp(`(?=.*${advice}).*Reload.*cache`));
  });

  test.each([1, 2])("cleans up when sync %i fails", async (sync) => {
    excel.failures.push({ sync, after: Infinity, message: "The connection was lost." });
    await expect(run()).rejects.toThrow("The connection was lost.");
  });

  test("gives up on an Excel that does not answer, and cleans up once it does", async () => {
    excel.calculates = false;
    const [workbook, endEdit] = [excelWorkbook(), excel.editCell()];
    await expect(selfTest(workbook, 10, 10)).rejects.toThrow("Excel is not answering");
    endEdit();
    expect(await workbook.readSheets()).toHaveLength(1);
  });
});
