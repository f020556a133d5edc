import { EXAMPLES } from "../../../src/sheets/examples";
import { area } from "../../../src/sheets/layout";
import { draftToRange } from "../../../src/cells/beam";
import { explainCell } from "../../../src/sheets/share/explain";
import { Unsure } from "../../../src/sheets/share/recompute/built-in";
import { evaluate } from "../../../src/sheets/share/recompute/evaluate";
import { parse } from "../../../src/sheets/share/recompute/parse";
import { ALONE } from "../../../src/sheets/share/recompute/scope";
import { staleCells } from "../../../src/sheets/share/stale";
import { placeOf } from "../../support/stand-in/model";

/** A cell is a value, or a formula and what it shows. */
function sheetOf(cells: Record<string, unknown>, name = "Sheet1", names = {}) {
  const shown = Object.entries(cells).map(([address, held]) => {
    const [formula, value] = Array.isArray(held) ? held : [undefined, held];
    const spilled = Array.isArray(held) && formula === undefined;
    return { ...placeOf(address), formula, value, spilled, error: Array.isArray(held) && /^#/.test(value) };
  });
  return { name, cells: shown, names };
}

describe("a formula in the pane", () => {
  const sheet = sheetOf({ A1: 12, A2: "ksi", A3: true }, "Sheet1", { Width: area(0, 0) });
  const surroundings = {
    sheets: [sheetOf({ B2: 20 }, "Bob's B1")],
    names: { Depth: "='Bob''s B1'!$B$2", Left: "=A1" },
  };
  const worked = (formula: string) =>
    evaluate(parse(formula), { sheet, surroundings, empty: null, deadline: Infinity });

  test.each<[string, unknown]>([
    ["=1+2*3^2", 19],
    ["=-2^2", 4],
    ["=2^3^2", 64],
    ["=10-4-3", 3],
    ["=(1+.5E1)/50%", 12],
    ['=4&" "&A2&Z9', "4 ksi"],
    ['="a""b"="A""B"', true],
    ['=AND(Z9="",Z9=0,0.1+0.2=0.3,A1<>"12")', true],
    ["=IF(A3, MAX(1,N(A2),ABS(-3)), NOSUCH())", 3],
    ["=IF(NOT(A3),1)", false],
    // b h³ / 12
    ["=defl.ig(width,'Bob''s B1'!B2)", 8000],
    ["=DEFL.IG($A$1,Depth,)", 8000],
    ['=IFERROR(DEFL.IG(-1,20),"none")', "none"],
  ])("%s is %s", (formula, result) => {
    const [[value]] = worked(formula);
    expect(value).toEqual(typeof result === "number" ? expect.closeTo(result, 6) : result);
  });

  test("a size search is given up once its time has passed", () => {
    const rows = draftToRange(EXAMPLES[0].draft);
    const search = {
      kind: "call",
      name: "RCBEAM.SIZE",
      args: [rows, [[12, 14]], [[20, 24]]].map((cells) => ({ kind: "constant", cells })),
    };
    expect(() => evaluate(search, { sheet, surroundings, empty: null, deadline: 0 })).toThrow(Unsure);
  });

  test("an array keeps its shape", () => {
    expect(worked('={1,-2;"x",TRUE}')).toEqual([
      [1, -2],
      ["x", true],
    ]);
  });

  test.each([
    '="1,5"+1',
    '=1.5&""',
    "=VLOOKUP(1,A1:A3,1)",
    "=A1:A3*2",
    "=MIN(Z9,1)",
    "=1/0",
    "=Left",
    "=Gone!A1",
    "=A:A",
  ])("%s is not guessed at", (formula) => expect(() => worked(formula)).toThrow(Unsure));

  test.each(["=Table1[b]", "=[Book.xlsx]Sheet1!A1", "=A1#", "=@A1:A3", "=(1", "=1 2", '="a', "={A1}", "="])(
    "%s is not read",
    (formula) => expect(parse(formula)).toBeUndefined(),
  );
});

describe("explaining a cell", () => {
  const explain = (cells, surroundings = ALONE) => {
    const { title, lines } = explainCell({ sheet: sheetOf(cells), surroundings, row: 0, column: 0 });
    return [title, ...lines].join(" | ");
  };
  const REFUSED = ["=TORSION.AT_S(28,C1,60000)", "#VALUE!"];

  test.each<[RegExp, object]>([
    [/^A1 shows #VALUE! \| TORSION.AT_S says: Aoh/, { A1: REFUSED, C1: -1 }],
    [/TORSION.AT_S says: Aoh/, { A1: ["=ROUND(2*TORSION.AT_S(28,-C1,60000),3)", "#VALUE!"], C1: 200 }],
    [
      /It reads B1, which shows #VALUE! \| TORSION.AT_S says: Aoh/,
      { A1: ["=SUM(B1:B2)", "#VALUE!"], B1: REFUSED, C1: -1 },
    ],
    [/^A1 hides an error \| DEFL.IG says: b/, { A1: ['=IFERROR(DEFL.IG(-1,20),"")', ""] }],
    [/takes at most/, { A1: ["=DEFL.IG(1,2,3,4,5,6,7,8,9,10,11,12)", "#VALUE!"] }],
    [/nothing wrong with these arguments now/, { A1: REFUSED, C1: 215 }],
    [/cannot work this formula out/, { A1: ["=DEFL.IG(VLOOKUP(1,B1:C2,2),20)", "#VALUE!"] }],
    [/Excel's own/, { A1: ["=SQRT(-1)", "#NUM!"] }],
    [/Repair formulas/, { A1: ["=_xldudf_DEFL_IG(12,20)", "#NAME?"] }],
    [/no room/, { A1: ["=RCBEAM.SUMMARY(B1:C9)", "#SPILL!"] }],
    [/not answered yet/, { A1: ["=DEFL.IG(12,20)", "#BUSY!"] }],
    [/It reads B1.*It reads A1/, { A1: ["=B1", "#VALUE!"], B1: ["=A1", "#VALUE!"] }],
    [/^A1 shows no error \| DEFL.IG: /, { A1: ["=IF(TRUE,DEFL.IG(12,20),DEFL.IG(-1,20))", 8000] }],
    [/^A1 shows no error \| It holds a value/, { A1: "#N/A" }],
    [/^A1 is empty/, {}],
  ])("says %s", (said, cells) => expect(explain(cells)).toMatch(said));

  test("follows an error to another sheet", () => {
    const sheets = [sheetOf({ B1: REFUSED, C1: -1 }, "Loads")];
    expect(explain({ A1: ["=Loads!B1", "#VALUE!"] }, { sheets, names: {} })).toMatch(/B1 on “Loads”.*says: Aoh/);
  });

  test("finds the bad input behind a beam sheet's ERROR", () => {
    const { draft } = EXAMPLES[0];
    const rows = draftToRange({
      ...draft,
      blocks: { ...draft.blocks, Spans: [{ ...draft.blocks.Spans[0], h: "deep" }] },
    });
    const inputs = rows.flatMap((line, r) => line.map((value, column) => ({ row: r + 1, column, value: value ?? "" })));
    const cells = [{ row: 0, column: 0, formula: "=Z1", value: "ERROR" }, ...inputs];
    const sheet = { name: "B1", cells, names: { Beam: area(1, 0, rows.length, 20) } };
    const { title, lines } = explainCell({ sheet, surroundings: ALONE, row: 0, column: 0 });
    expect([title, ...lines]).toEqual([expect.stringMatching(/shows ERROR$/), expect.stringMatching(/Spans.*h.*deep/)]);
  });
});

describe("a result that is out of date", () => {
  const stale = (cells) => staleCells(sheetOf(cells), ALONE).length;
  const TABLE = "=IF(DEFL.IG(12,20)>0,{1,2;3,4})";
  const spilled = (value: number) => [undefined, value];

  test("is found in any cell of a table", () => {
    const table = { A1: [TABLE, 1], B1: spilled(2), A2: spilled(3) };
    expect([stale({ ...table, B2: spilled(4) }), stale({ ...table, B2: spilled(5) }), stale(table)]).toEqual([0, 1, 1]);
  });

  test("is not seen in an array formula, nor in one that the pane cannot work out", () => {
    expect(stale({ A1: [TABLE, 1], B1: [TABLE, 2], C1: ["=ROUND(DEFL.IG(12,20),-4)", 10_000] })).toBe(0);
  });
});
