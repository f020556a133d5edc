import { mapReferences, readdressed, shapeOf } from "../../../../src/sheets/beam/edit/references";

const found = (formula) => {
  const all: string[] = [];
  mapReferences(formula, ({ sheet, target }) => String(all.push(`${sheet ?? ""}|${target}`)));
  return all;
};

test.each([
  ['=LOG10(A1)+1E5+2.5E-3&"B2 ""C3"""', ["|A1"]],
  ["='It''s B1'!$C$5:D9+Träger!e7", ["It's B1|$C$5:D9", "Träger|e7"]],
  ["=SUM(B:B,'B1'!3:4)+'B1'!Verdict", ["|B:B", "B1|3:4", "B1|Verdict"]],
  ["=[1]Loads!A1+SUM(One:Two!B2)+Table1[[#This Row],[A1]]+#REF!", ["[1]Loads|A1", "One:Two|B2"]],
  ["=RCBEAM.MU(Beam,A1#)", ["|Beam", "|A1"]],
])("the references of %s", (formula, expected) => expect(found(formula)).toEqual(expected));

test("a new address keeps its dollar signs", () => {
  expect(readdressed("$B2:C$3", { row: 9, column: 26, rows: 4, columns: 2 })).toBe("$AA10:AB$13");
});

test("a formula's shape ignores addresses and spelling, but not numbers or text", () => {
  expect(shapeOf('=_xldudf_RCBEAM_MU($A$1, 1e-9,"a b")')).toBe(shapeOf('=rcbeam.mu(C7,0.000000001,"a b")'));
  expect(shapeOf("=_xldudf_RCBEAM_RCBEAM_MU(A1)")).toBe(shapeOf("=RCBEAM.MU(A1)"));
  expect(shapeOf("=0.75*A1")).not.toBe(shapeOf("=0.85*A1"));
  expect(shapeOf('="a b"')).not.toBe(shapeOf('="ab"'));
});
