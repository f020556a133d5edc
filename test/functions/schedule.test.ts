import { call, expectFigure } from "../support/call";

const SIMPLE = { Name: "S", b: 12, h: 20, fc: 4350, fy: 60_000, Cover: 1.5, Bar: "#9", Stirrup: "#3" };
const BASE = { ...SIMPLE, Mu: 201.88, Vu: 28.52 };
const [HEADER, ROW] = [Object.keys(BASE), Object.values(BASE)];

function schedule(table, code?) {
  const [titles, ...rows] = call("RCBEAM.SCHEDULE", table, code);
  return rows.map((row) => Object.fromEntries(titles.map((title, i) => [title.replace(/ \(.*/, ""), row[i]])));
}

function one(changes, code?) {
  const given = { ...BASE, ...changes };
  return schedule([Object.keys(given), Object.values(given)], code)[0];
}

test("the titles are the contract's", () => {
  expect(call("RCBEAM.SCHEDULE", [HEADER], "SI")[0].join("|")).toBe(
    "Name|d (mm)|As req (mm²)|As comp (mm²)|Bars|phi Mn (kN·m)|Av+2At/s (mm²/mm)|Stirrups|Al (mm²)|Ratio|Verdict|Note",
  );
});

test("StructurePoint's simply supported beam", () => {
  const row = one({});
  expectFigure(row["As req"], "2.872");
  expect(row).toMatchObject({ d: 17.561, Bars: "3-#9", "Av+2At/s": 0.01, Stirrups: "#3 @ 8.5", Al: 0, Verdict: "OK" });
});

test("StructurePoint's equilibrium torsion", () => {
  const row = one({ b: 14, h: 24, fc: 4000, Bar: "#8", Stirrup: "#4", Mu: -228.25, Vu: 57.14, Tu: 28 });
  expectFigure(row["Av+2At/s"], "0.0704");
  expectFigure(row.Al, "1.265");
  expect(row).toMatchObject({ Bars: "4-#8", Stirrups: "#4 @ 5.5", Verdict: "OK" });
  expect(row.Note).toMatch(/2-#8 at the bottom.*1-#8 on each side.*Closed/);
});

test("Al comes on top of the flexural steel", () => {
  // As = 2.83 in²; Al,min = 0.81 in², of which a third makes 3.10.
  expect([0, 15].map((Tu) => one({ b: 14, Stirrup: "#4", Tu }).Bars)).toEqual(["3-#9", "4-#9"]);
});

test("hogging uses the web alone", () => {
  expect(one({ Mu: -201.88, bf: 60, hf: 5 })["As req"]).toBe(one({})["As req"]);
  expect(one({ bf: 60, hf: 5 })["As req"]).toBeCloseTo(call("RCBEAM.AS_REQ", 201.88, 60, 17.561, 4350, 60_000), 8);
});

test("318-19 asks for stirrups in a deep, lightly reinforced web that 318-14 leaves bare", () => {
  // d = 69.6 in, ρ = 0.0019: φVc/2 = 41.3 kip, but 0.75 × 8 × 0.501 × 0.124 × 65.95 × 835.5 = 20.5 kip.
  const given = { h: 72, Bar: "#8", Mu: 50, Vu: 30 };
  expect(one(given).Stirrups).toBe("None");
  expect(one(given, "318-19").Stirrups).toBe("#3 @ 22");
});

test.each<[object, string, RegExp]>([
  [{ Vu: 110 }, "NG", /Too small for Vu,/],
  [{ Tu: 40 }, "NG", /Vu with Tu/],
  [{ b: 7, Mu: 50, Vu: 5 }, "NG", /two bars/],
  [{ Bar: "#4", Mu: 240 }, "NG", /do not fit/],
  [{ Mu: 900 }, "NG", /do not fit/],
  [{ Cover: 6, b: 30, h: 30 }, "NG", /cracking/],
  [{ b: 16, Bar: "#11", Mu: 420 }, "NG", /tie/],
  // 6-#9 are 1.95 in² more than As,max, which takes 2.3 in² at a net 51 ksi.
  [{ Mu: 300 }, "OK", /2 layers.*3-#9 at the top.*compression/],
  [{ Mu: 20 }, "OK", /Minimum steel/],
  [{ Tu: 1 }, "OK", /threshold/],
  [{ Nu: -10 }, "CHECK", /axial/],
  [{ Nu: 104.4 }, "CHECK", /axial/],
  [{ Nu: 104 }, "OK", /^$/],
  [{ Nu: -1, Vu: 110 }, "NG", /Too small/],
  [{ M2: 20, V3: 0 }, "CHECK", /both axes/],
  [{ M2: 1e-9, V3: -1e-9 }, "OK", /^$/],
  [{ h: "" }, "ERROR", /^h: it is empty/],
  [{ fc: 28 }, "ERROR", /^f'c: .*SI/],
  [{ bf: 60 }, "ERROR", /^hf: /],
  [{ Cover: 5 }, "ERROR", /^Cover: /],
  [{ Nu: 5000 }, "ERROR", /^Nu: /],
  [{ Tu: "#DIV/0!" }, "ERROR", /^Tu: .*#DIV\/0!/],
  [{ Mu: { code: "#N/A" } }, "ERROR", /^Mu: .*#N\/A/],
  [{ Vu: NaN }, "ERROR", /^Vu: /],
])("%j is %s", (changes, Verdict, note) => {
  expect(one(changes)).toMatchObject({ Name: "S", Verdict, Note: expect.stringMatching(note) });
});

test.each([0, "", null])("rows keep their places, with empty cells as %j", (empty) => {
  const blank = ROW.map(() => empty);
  const rows = schedule([HEADER, ROW.with(2, empty), blank, ROW, blank]);
  expect(rows.map(({ Verdict }) => Verdict)).toEqual(["ERROR", "", "OK"]);
  expect(rows[2]).toEqual(one({}));
});

describe("an export", () => {
  const header = ["Story", "Beam", "L", "V2", "M3", "b", "h", "f'c", "fy", "Cover", "Bar", "Stirrup"];
  const units = (...forces) => ["Text", "", "ft", ...forces, "in", "in", "ksi", "ksi", "in", "", ""];
  const row = (V, M) => ["Roof", "S", 25, V, M, 12, 20, 4.35, 60, 1.5, "#9", "#3"];

  test("may have a title, a units row and other columns", () => {
    const table = [["TABLE: Beam Forces", ""], [], header, units("lb", "(kip-in)"), row(-28_520, 2422.56)];
    expect(schedule(table)).toEqual([one({})]);
  });

  test("may be followed by another in other units", () => {
    const table = [header, row(28.52, 201.88), header, units("kip", "kip-in"), row(28.52, 2422.56)];
    expect(schedule(table).at(-1)).toEqual(one({}));
  });
});

test.each(["P", "P (kip)", "Axial", "Axial force", "Torsoin", "Tu max", "lamda", "Wall", "M"])(
  "a column %s is refused",
  (title) => expect(() => one({ [title]: 1 })).toThrow(/^table: .*column/),
);

test("what would be lost or guessed is refused", () => {
  expect(() => schedule([HEADER.slice(0, -1), ROW.slice(0, -1)])).toThrow(/lacks Vu/);
  expect(() => schedule([ROW])).toThrow(/header/);
  expect(() => schedule([["Code", "318-19"], HEADER, ROW])).toThrow(/above the header/);
});

test("50,000 rows are the limit, not counting empty ones at the end", () => {
  const table = [HEADER, ...Array(50_000).fill(ROW)];
  expect(call("RCBEAM.SCHEDULE", [...table, [""]])).toHaveLength(50_001);
  expect(() => schedule([...table, ROW])).toThrow(/limit of 50,000/);
});
