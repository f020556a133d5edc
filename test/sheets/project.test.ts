import { openHeadless } from "../../src/hosts/univer/headless";
import { planRebuild, readForEdit } from "../../src/sheets/beam/edit";
import { beamSheet, inputCellOf } from "../../src/sheets/beam/sheet";
import { EXAMPLES } from "../../src/sheets/examples";
import { KEYS } from "../../src/sheets/project/row";
import { isProjectSummary, projectSheet } from "../../src/sheets/project/sheet";
import type { Area } from "../../src/sheets/spec";
import { asEntered } from "../../src/taskpane/wizard/entered";
import { newDraft, withCell } from "../../src/taskpane/wizard/edits";
import { readStored, storedRange } from "../promises/stored";

const named = (draft, Beam) => withCell(draft, { setting: "Beam" }, Beam);
const [SIMPLE, CANTILEVER] = EXAMPLES.map(({ draft }) => draft);
const HOSTILE = `=It's "{code}" <b>`;
const loaded = (draft, row) => withCell(draft, { block: "Loads", row, column: "Value" }, 5);
const METRIC = [0, 1].reduce(loaded, named(newDraft("SI"), HOSTILE));
const H = { block: "Spans", row: 0, column: "h" } as const;

describe("a project of three beams", () => {
  let book;
  let summary;
  const rows = () => book.values(summary).map((cells) => Object.fromEntries(KEYS.map((key, i) => [key, cells[i]])));
  const row = (sheet) => rows().find((each) => each.sheet === sheet);
  const overall = async () => book.value(summary, (await book.readSheet(summary)).names.ProjectVerdict);
  const typeDepth = (entry) => book.set("Simply supported", inputCellOf(beamSheet(SIMPLE), H), entry);

  beforeAll(async () => {
    book = await openHeadless();
    for (const draft of [SIMPLE, CANTILEVER, METRIC]) await book.addSheet(beamSheet(draft));
    summary = await book.addSheet(projectSheet(await book.readSheets()));
  });
  afterAll(() => book.dispose());

  test("lists each with its size, verdict, ratio and steel", async () => {
    const simple = row("Simply supported");
    expect(simple).toMatchObject({ code: "ACI 318-14", spans: 1, b: 12, h: 20, sizeUnit: "in", verdict: "NG" });
    expect(simple.length).toBeCloseTo(25, 6);
    // Creep and live load against L/240.
    expect(simple.ratio).toBeCloseTo(1.465 / 1.25, 2);
    expect(simple.concrete).toBeCloseTo((25 * 12 * 20) / 144, 6);
    // At least 3-#9 for the whole span, at 3.4 lb/ft.
    expect(simple.steel).toBeGreaterThan(3 * 25 * 3.4);
    expect(row(HOSTILE)).toMatchObject({ name: HOSTILE, b: 300, sizeUnit: "mm", steelUnit: "kg", verdict: "OK" });
    expect(await overall()).toBe("NG");
    expect((await book.readSheets()).filter(isProjectSummary).map(({ name }) => name)).toEqual([summary]);
  });

  /** The rows of the steel list for one sheet, without the empty cells of merges. */
  const steelOf = (sheet) =>
    book
      .values(summary)
      .filter(([name, span]) => name === sheet && /^Span/.test(span))
      .map((cells) => cells.filter((cell) => cell !== null && cell !== "").slice(1));

  test("lists each span's steel", () => {
    const [[size, bottom, ...rest]] = steelOf("Simply supported");
    expect([size, bottom]).toEqual(["Span 1: 12 × 20", "3-#9"]);
    expect(rest.at(-1)).toMatch(/^NG: see long-term deflection/);
    expect(steelOf("Cantilever")[0].slice(0, 3)).toEqual(["Span 1: 16 × 24", "None", "4-#9"]);
    expect(steelOf(HOSTILE)[0][0]).toBe("Span 1: 300 × 500");
  });

  test("totals each unit system apart", () => {
    expect(row("Total, US units").steel).toBeCloseTo(row("Simply supported").steel + row("Cantilever").steel, 6);
    expect(row("Total, US units").length).toBeCloseTo(25 + 100 / 12, 6);
    expect(row("Total, SI units").steel).toBeCloseTo(row(HOSTILE).steel, 6);
    expect(row("Total, SI units").concrete).toBeCloseTo(6 * 0.3 * 0.5, 6);
  });

  test("follows a yellow cell, and never reads a bad one as OK", async () => {
    await typeDepth("deep");
    expect(row("Simply supported")).toMatchObject({ verdict: "ERROR", steel: "", note: expect.stringMatching(/deep/) });
    expect(row("Total, US units").note).toMatch(/^INCOMPLETE/);
    expect(await overall()).toBe("ERROR");
    expect(steelOf("Simply supported")).toEqual([]);
    await typeDepth(24);
    expect(steelOf("Simply supported")[0][0]).toBe("Span 1: 12 × 24");
    expect(row("Simply supported")).toMatchObject({ verdict: "OK", h: 24 });
    expect(await overall()).toBe("OK");
  });

  test("follows a rename and a rebuild", async () => {
    book.book.getSheetByName("Cantilever").setName("Joe's C1");
    await book.calculated();
    expect(row("Joe's C1")).toMatchObject({ verdict: "OK", h: 24, address: expect.stringMatching(/^'Joe''s C1'!/) });

    const { source } = readForEdit(await book.readSheet("Joe's C1"));
    const wider = withCell(source.draft, { ...H, column: "b" }, 18);
    const Loads = [...wider.blocks.Loads, { Case: "D", Span: 1, Type: "Uniform", Value: 0.1 }];
    const draft = { ...wider, blocks: { ...wider.blocks, Loads } };
    const plan = planRebuild(await book.readSheets(), { source, draft, entered: asEntered(draft), everySpan: false });
    expect(plan.losses).toEqual([]);
    await book.replaceSheet(plan.name, plan.spec, plan.edits, plan.repoint);
    expect(row("Joe's C1")).toMatchObject({ verdict: "OK", b: 18, name: "Cantilever" });
    expect(steelOf("Joe's C1")[0][0]).toBe("Span 1: 18 × 24");
  });

  test("marks a deleted sheet", async () => {
    book.book.deleteSheet(book.book.getSheetByName("Joe's C1"));
    await book.calculated();
    expect(rows().find(({ source }) => source === "#REF!")).toMatchObject({
      verdict: "ERROR",
      steel: "",
      note: expect.stringMatching(/deleted/),
    });
    expect(await overall()).toBe("ERROR");
    expect(steelOf("Joe's C1")).toEqual([]);
  });
});

test("it lists the steel of a sheet from release 1.0.0, and says when a beam has gained a span", async () => {
  const book = await openHeadless();
  try {
    const stored = readStored("format-1-three-span");
    const { Beam, ...others } = stored.names;
    // The range and the named results are enough, so they are stood in by their values.
    const inputs = storedRange(stored).flatMap((cells, row) =>
      cells.flatMap((value, column) => (value === "" ? [] : { row: Beam.row + row, column, value })),
    );
    const results = Object.entries<Area>(others).map(([name, at]) => ({ ...at, value: name === "Verdict" ? "OK" : 1 }));
    const sheet = { ...beamSheet(SIMPLE), name: stored.name, names: stored.names, cells: [...inputs, ...results] };
    await book.addSheet({ ...sheet, merges: [], charts: [], pictures: [], validations: [], conditionalFormats: [] });
    const textOf = async (listed) =>
      book
        .values(await book.addSheet(projectSheet([listed])))
        .flat()
        .join("|");
    expect(await textOf(stored)).toMatch(/Span 1: 12 × 16\|2-#8.*Span 2: .*Span 3: 12 × 16\|2-#8/);
    const cells = stored.cells.map((cell) => ({
      ...cell,
      formula: cell.formula?.replace("for 3 spans", "for 2 spans"),
    }));
    expect(await textOf({ ...stored, cells })).toMatch(/Span 2: .*INCOMPLETE: it has more spans now/);
  } finally {
    book.dispose();
  }
});

test("a copy that holds values only is left out", () => {
  const spec = beamSheet(SIMPLE);
  const snapshot = { ...spec, cells: spec.cells.map(({ row, column }) => ({ row, column, value: "OK" })) };
  expect(() => projectSheet([snapshot])).toThrow(/no live beam sheet/);
});

test("a beam sheet that has lost a name is listed as ERROR", () => {
  const spec = beamSheet(SIMPLE);
  const values = projectSheet([{ ...spec, names: { Beam: spec.names.Beam } }]).cells.map(({ value }) => value);
  expect(values).toEqual(expect.arrayContaining(["Simply supported", "ERROR"]));
});
