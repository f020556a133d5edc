import { beamFromDraft, draftToRange, mistakesIn, readBeam, readDraft } from "../../src/cells/beam";
import { describeStirrups, designOf } from "../../src/cells/tables";
import { draftOf, rangeOf, rowsOf } from "../support/beams";
import { call } from "../support/call";
import { randomDraft, seeds } from "../support/random-beam";

const PIN = { Type: "Pin", c1: 24 };
const BEAM = { lengths: [24, 10], supports: [PIN, PIN, "Free"], loads: [{ Value: 1 }] };
const BARS = { Face: "Bottom", Bars: "3-#8", Start: 1, End: 20 };
const STIRRUPS = { Face: "Stirrups", Bars: "#3 @ 10", Start: 1, End: 20 };

const placedOf = (placed, more = {}) => readBeam(rangeOf({ ...BEAM, placed, ...more })).placed;
const withBlock = (...rows) => [...rangeOf(BEAM), ...rows];
const named = (list) => list.map(({ bar, ...rest }) => ({ bar: bar.name, ...rest }));

test("bars and stirrups come in inches from the centre of support 1, a group for each size", () => {
  const { bars, stirrups } = placedOf([
    { Face: "Top", Bars: "2-#9 + 1-#8", Start: -0.75, End: `33'-9"`, Layer: 2, Hooks: "Left" },
    { Face: "Stirrups", Bars: "4 legs #4 @ 6", Start: 1.5, End: 10, Closed: "Yes" },
    { Face: "Side", Bars: "4-#4", Start: -2, End: 5, Span: 2, Hooks: "Both" },
    { Face: "Stirrups", Bars: "#3 @ 8", Start: 12, End: 12 },
  ]);
  const top = { face: "top", start: -9, end: 405, layer: 2, hookLeft: true, hookRight: false };
  expect(named(bars)).toMatchObject([
    { ...top, bar: "#9", count: 2 },
    { ...top, bar: "#8", count: 1 },
    { face: "side", bar: "#4", count: 4, start: 264, end: 348, layer: 1, hookLeft: true, hookRight: true },
  ]);
  expect(named(stirrups)).toEqual([
    { bar: "#4", legs: 4, spacing: 6, start: 18, end: 120, closed: true },
    { bar: "#3", legs: 2, spacing: 8, start: 144, end: 144, closed: false },
  ]);
});

test.each([0, "", null])("an empty cell may be %j, and an empty Start is the centre of support 1", (empty) => {
  const header = ["Face", "Bars", "Start", "End", "Layer", "Hooks", "Closed", "Span", "Mark"];
  const row = (...cells) => header.map((_, i) => cells[i] ?? empty);
  const block = [row("Placed steel"), header];
  const filled = [row("Top", "2-#5", empty, 9), row(), row("Stirrups", "#3 @ 9", empty, 9)];
  expect(readBeam(withBlock(...block, ...filled)).placed).toMatchObject({
    bars: [{ start: 0, end: 108, layer: 1, hookLeft: false, hookRight: false }],
    stirrups: [{ start: 0, end: 108, closed: false }],
  });
  expect(readBeam(withBlock(...block, row(), row()))).toStrictEqual(readBeam(rangeOf(BEAM)));
});

test("synonyms, any order of columns, and units in headers", () => {
  const { placed } = readBeam(
    withBlock(
      ["PLACED BARS:"],
      ["location", "To (m)", "From [in]", "Steel (mm)", "hook"],
      ["top bars", 2.54, -6, "2 No. 5", "right"],
      ["stirrup", "8 ft", 2, "#3 @ 254"],
      ["bot", 2.54, 0, "2-Ø20"],
    ),
  );
  expect(placed.bars).toMatchObject([
    { face: "top", count: 2, start: -6, end: expect.closeTo(100, 9), hookRight: true },
    { face: "bottom", bar: { name: "Ø20" } },
  ]);
  expect(placed.stirrups).toMatchObject([{ start: 2, end: 96, spacing: expect.closeTo(10, 9) }]);
});

test("in SI, positions are metres and spacings millimetres", () => {
  const metric = { settings: { Code: "318M-19", "f'c": 28, fy: 420, Cover: 40 }, section: { b: 300, h: 600 } };
  const placed = [{ ...STIRRUPS, Bars: "Ø10 @ 200", Start: "0,25", End: 5 }];
  expect(placedOf(placed, { ...metric, supports: [] }).stirrups).toMatchObject([
    { start: 250, end: 5000, spacing: 200 },
  ]);
});

test("steel may reach a support's far side, a free end, or a hook's length past a support of no size", () => {
  expect(placedOf([{ ...BARS, Start: -1.01, End: 34.01 }]).bars).toMatchObject([{ start: -12, end: 408 }]);
  expect(placedOf([{ ...BARS, Start: -2, End: 36 }], { supports: [] }).bars).toMatchObject([{ start: -24, end: 432 }]);
  expect(() => placedOf([{ ...BARS, Start: -11 }], { supports: [] })).toThrow(
    /row 1, Start: -11 ft .* outside the beam/,
  );
});

test.each([
  [{ ...BARS, Start: -1.1 }, /^Start: -1.1 ft from the centre of support 1 is outside .* from -1 ft to 34 ft/],
  [{ ...BARS, End: 34.1 }, /^End: 34.1 ft .* outside the beam/],
  [{ ...STIRRUPS, End: 11, Span: 2 }, /^End: 35 ft .* outside the beam/],
  [{ ...BARS, Start: 21 }, /^End: .*End must be past Start/],
  [{ ...BARS, Start: 20 }, /^End: these bars have no length/],
  [{ ...BARS, End: "" }, /^End: it is empty or 0/],
  [{ ...BARS, Face: "" }, /^Face: an empty cell .* Top, Bottom, Side, Stirrups or Hook ties/],
  [{ ...BARS, Bars: "" }, /^Bars: an empty cell is not a count and size/],
  [{ ...BARS, Bars: "#8" }, /^Bars: "#8" is not a count and size/],
  [{ ...BARS, Bars: "#3 @ 8" }, /^Bars: "#3 @ 8" is not a count and size/],
  [{ ...BARS, Bars: "None" }, /^Bars: where there is no steel, give no row/],
  [{ ...STIRRUPS, Bars: "3-#8" }, /^Bars: "3-#8" does not describe stirrups/],
  [{ ...BARS, Layer: 1.5 }, /^Layer: 1.5 is not a whole number/],
  [{ ...BARS, Face: "Side", Layer: 2 }, /^Layer: side bars have no layers/],
  [{ ...STIRRUPS, Layer: 2 }, /^Layer: stirrups have no layers/],
  [{ ...BARS, Hooks: "Yes" }, /^Hooks: "Yes" .* None, Left, Right or Both/],
  [{ ...STIRRUPS, Hooks: "Both" }, /^Hooks: .*use Closed/],
  [{ ...BARS, Closed: "Yes" }, /^Closed: only stirrups are closed/],
  [{ ...BARS, Span: 3 }, /^Span: there is no span 3/],
  [{ ...BARS, Span: "All" }, /^Span: "All" names several spans/],
])("%j is refused once, by its row and column", (row, problem) => {
  const mistakes = mistakesIn(readDraft(rangeOf({ ...BEAM, placed: [BARS, row] })));
  expect(mistakes.map(({ message }) => message.split("Placed steel row 2, ")[1])).toEqual([
    expect.stringMatching(problem),
  ]);
});

test("a misspelt title or header, and a setting under the block, are refused", () => {
  const [header, row] = [Object.keys(BARS), Object.values(BARS)];
  expect(() => readBeam(withBlock(["Placed stel"], header, row))).toThrow(/nearest is Placed steel/);
  expect(() => readBeam(withBlock(["Placed steel"], [...header, "Layr"], row))).toThrow(/header: "Layr".*Layer/);
  expect(() => readBeam(withBlock(["Placed steel"], header, row, ["Epoxy", "Yes"]))).toThrow(/is a setting/);
  expect(() => readBeam(withBlock(["Placed steel"], header, row, ["Stirrup", "#4"]))).toThrow(/row 2, Bars/);
});

test("a block under another name is told by its headers", () => {
  expect(() => readBeam(withBlock(["Existing steel"], Object.keys(BARS), Object.values(BARS)))).toThrow(
    '"Existing steel" is not a known block; the headers under it are those of Placed steel.',
  );
  expect(() => readBeam(withBlock(["Factors"], ["Name", "D", "L"], ["U", 1.2, 1.6]))).toThrow(/those of Combinations/);
});

test("a position that would fit in inches or millimetres is refused with that hint", () => {
  const metric = { settings: { Code: "318M-19", "f'c": 28, fy: 420, Cover: 40 }, section: { b: 300, h: 600 } };
  const inMillimetres = [{ ...BARS, Bars: "3-Ø25", End: 8150 }];
  expect(() => placedOf(inMillimetres, { ...metric, supports: [] })).toThrow(
    /End: .* If it is in millimetres, type its unit/,
  );
  expect(() => placedOf([{ ...BARS, End: 240 }])).toThrow(/End: 240 ft .* If it is in inches, type its unit/);
  expect(() => placedOf([{ ...BARS, End: 900 }])).toThrow(/to 34 ft\.$/);
});

test("it is refused beside a Bars block that gives any steel", () => {
  expect(() => placedOf([BARS], { bars: [{ Span: 2, "Top mid": "None" }] })).toThrow(/^Placed steel: .*Bars block/);
  expect(placedOf([BARS], { bars: [{ Span: 2 }] }).bars).toHaveLength(1);
});

test("it has limits, and a run of stirrups counts in each span that it reaches", () => {
  expect(placedOf([...Array(80).fill(BARS), ...Array(40).fill(STIRRUPS)]).bars).toHaveLength(80);
  expect(() => placedOf(Array(81).fill(BARS))).toThrow("81 groups of bars are past the limit of 80");
  expect(() => placedOf(Array(21).fill({ ...STIRRUPS, End: 30 }))).toThrow("42 runs of stirrups are past the limit");
  expect(() => placedOf(Array(2501).fill(BARS))).toThrow("2501 rows are past the limit of 2500");
});

test("a draft goes to a range and back whole", () => {
  const draft = draftOf({ ...BEAM, placed: [{ ...BARS, Mark: "B1", Notes: "as found" }, STIRRUPS] });
  expect(readDraft(draftToRange(draft))).toEqual(draft);
});

test.each(seeds(25))("the lists of designed beam %d type back in as the same steel", (seed) => {
  const draft = randomDraft(seed, { mode: seed % 2 ? "wild" : "realistic", maxSpans: 3 });
  const range = draftToRange(draft);
  const [titles, ...barRows] = call("RCBEAM.REBAR", range);
  const header = [...titles, "Span", "Closed"];
  const stirrupRows = rowsOf(call("RCBEAM.STIRRUPS", range)).map(({ Size, Legs, Spacing, ...row }) => {
    const Bars = describeStirrups({ bar: { name: Size } as never, legs: Legs, spacing: Spacing });
    return header.map((title) => ({ ...row, Face: "Stirrups", Bars })[title.split(" (")[0]] ?? "");
  });
  const { placed } = readBeam([...range, ["Placed steel"], header, ...barRows, ...stirrupRows]);

  const design = designOf(range);
  const near = (x) => expect.closeTo(x, 5);
  expect(placed.bars).toMatchObject(
    design.bars.map(({ face, bar, count, layer, start, end }) => ({
      ...{ face: face.toLowerCase(), bar, count, layer, start: near(start.at), end: near(end.at) },
      ...{ hookLeft: start.hooked, hookRight: end.hooked },
    })),
  );
  const { spans } = beamFromDraft(draft);
  expect(placed.stirrups).toEqual(
    design.spans.flatMap(({ stirrups }, i) => {
      const origin = spans.slice(0, i).reduce((total, { length }) => total + length, 0);
      return stirrups.map(({ bar, legs, spacing, start, end, closed }) => ({
        ...{ bar, legs, closed, spacing: near(spacing) },
        ...{ start: near(origin + start), end: near(origin + end) },
      }));
    }),
  );
});
