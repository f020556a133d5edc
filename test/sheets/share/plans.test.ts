import { repairsOf } from "../../../src/sheets/share/repair";
import { planSnapshot } from "../../../src/sheets/share/snapshot";
import { EXAMPLES } from "../../../src/sheets/examples";
import { projectSheet } from "../../../src/sheets/project/sheet";

const repaired = (formula: string, value = "#NAME?") => repairsOf([{ row: 0, column: 0, formula, value }])[0]?.formula;

test.each([
  ["=_xldudf_RCBEAM_AS_REQ(1)+_XLDUDF_torsion_at_s(2)", "=RCBEAM.AS_REQ(1)+TORSION.AT_S(2)"],
  ["=_xldudf_RCBEAM_RCBEAM_EC(1)+_xldudf_TORSION_TORSION_AT_S(2)", "=RCBEAM.EC(1)+TORSION.AT_S(2)"],
  ["=_xldudf_DEFL_DEFL_IG(1,2)", "=DEFL.IG(1,2)"],
  ["=rcbeam.ec(4000)", "=rcbeam.ec(4000)"],
  ['=_xldudf_DEFL_IG(1,2)&"a""_xldudf_DEFL_IG("', '=DEFL.IG(1,2)&"a""_xldudf_DEFL_IG("'],
  ["=_xldudf_CONTOSO_ADD(_xldudf_DEFL_IG(1,2))", "=_xldudf_CONTOSO_ADD(DEFL.IG(1,2))"],
  ["=T[5'\" bar]+_xldudf_DEFL_IG('6\" slab'!A1,2)", "=T[5'\" bar]+DEFL.IG('6\" slab'!A1,2)"],
])("repair enters %s as %s", (was, formula) => expect(repaired(was)).toBe(formula));

test.each([
  "=_xldudf_CONTOSO_ADD(1)",
  "=_xldudf_RCBEAM_ECHO(1)",
  "=_xldudf_CONTOSO_RCBEAM_EC(1)",
  "=MY.RCBEAM.EC(1)",
  '=NOPE("RCBEAM.EC(1)")',
  "='_xldudf_RCBEAM_EC(1)'!A1",
  "=T[RCBEAM.EC(psi)]",
  "=Other.xlsx!RCBEAM.EC(1)",
  "=A1+1",
])("repair leaves %s", (formula) => expect(repaired(formula)).toBeUndefined());

test("repair finds a stored name whose error is caught, and leaves other errors", () => {
  expect(repaired('=IFERROR(_xldudf_RCBEAM_CODE(B1),"")', "")).toBe('=IFERROR(RCBEAM.CODE(B1),"")');
  expect(repaired("=RCBEAM.EC(-1)", "#VALUE!")).toBeUndefined();
});

test("the snapshot of a section sheet or a project summary is stamped at the top, and never says it is live", () => {
  const section = EXAMPLES.find(({ id }) => id === "section")!.sheet();
  for (const spec of [section, projectSheet([EXAMPLES[0].sheet()])]) {
    const texts = spec.cells.flatMap((cell) => ("value" in cell ? [cell] : []));
    const { cells } = planSnapshot({ ...spec, cells: texts }, new Date(2026, 2, 4));
    const left = texts.filter(({ row, column }) => !cells.some((cell) => cell.row === row && cell.column === column));
    expect([...left, ...cells].filter(({ value }) => /add-in|yellow|\bpane\b/i.test(String(value)))).toEqual([]);
    expect(cells[0]).toMatchObject({ row: 1, value: expect.stringMatching(/^Snapshot taken on 2026-03-04/) });
  }
});
