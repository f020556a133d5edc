import fc from "fast-check";
import { beamFromDraft, BLOCKS, draftToRange, mistakesIn, readBeam, readDraft, SETTINGS } from "../../src/cells/beam";
import { hangerBarOf, isPractical, targetRatioOf } from "../../src/engine/practice";
import { Refusal } from "../../src/engine/refusal";

const HEAD = "f'c|4000 \n fy|60000 \n Cover|1.5";
const SPANS = "Spans \n Span|Length|b|h \n 1|20|12|24 \n 2|10|12|24";
const BASE = `${HEAD} \n ${SPANS}`;
const span = (columns, cells) => `${HEAD} \n Spans \n Length|b|h|${columns} \n 20|${cells}`;
const supports = (columns, middle) => `${BASE} \n Supports \n Type|${columns} \n Pin \n ${middle} \n Pin`;
const load = (row) => `${BASE} \n Loads \n Case|Span|Type|Value|Start|End|End value|Eccentricity \n ${row}`;

const FULL = `Second floor, grid B
  |
  |Beam:|B-12
  |CODE =|ACI 318-19
  |F’c (ksi)|5
  |fy|60,000|PSI|From the specification
  |Clear cover, mm|38.1
  |Side cover [mm]|2|in
  |wc||pcf
  |Top bars|#6 to #8
  |self weight|no
  |Sustained live|25|%
  |Duration|2|years
  |Long term limit|L/480
  |Epoxy|Yes||Exposed
  |
  |LOADS
  |type|case|span|value||start (in)|end|end value|Notes
  |UDL|Dead|all|820|plf||||Slab
  |
  |Point|LL|2|12||100
  |Linear|S|1|||2 ft|10|1.2
  |||||||||Spare
  |Spans
  |Span|Depth|Width|Length|Shape|bf|hf|Wall
  |2|24|12|8.33333|Box|30||5
  |1|24|1 ft|25'-6"|T|60|5
  |Supports
  |Type|c1|c2|Below (ft)|Redistribute right|Spring (kN/mm)
  |Column|16|18|10|0.15
  |Roller||||1|50
  |Free
  |Combinations
  |Name|Dead|L|S
  ||1.2|1.6|0.5
  |Bars
  |Span|Bottom|Top mid|Stirrups left (mm)|Stirrups mid
  |1|2-#9 + 1-#8|None|4 legs #4 @ 127|None`;

describe.each([0, "", null])("with empty cells as %j", (empty) => {
  function range(text) {
    const rows = text.split("\n").map((line) => line.trim().split("|"));
    const width = Math.max(...rows.map((row) => row.length));
    return rows.map((row) =>
      Array.from({ length: width }, (_, i) => (!row[i] ? empty : isNaN(row[i]) ? row[i] : Number(row[i]))),
    );
  }
  const near = (value) => expect.closeTo(value, 4);

  test("fills in the defaults", () => {
    const beam = readBeam(range(BASE));
    expect(beam).toMatchObject({
      code: { name: "318-14" },
      fyt: 60000,
      wc: 150,
      lambda: 1,
      Ec: expect.closeTo(3_834_254, 0),
      aggregate: 0.75,
      sideCover: 1.5,
      firstStirrup: 2,
      selfWeight: true,
      patterns: "Exact",
      patternRatio: 1,
      duration: 60,
      liveLimit: 360,
      longTermLimit: 240,
      loads: [],
      combinations: [],
      spans: [{ length: 240, shape: "Rect", bf: 12, hf: 0 }, { length: 120 }],
      supports: [{ type: "Pin" }, { type: "Pin" }, { type: "Pin" }],
    });
    expect(beam.stirrupBars.map(({ name }) => name)).toEqual(["#3", "#4", "#5"]);
  });

  test("reads SI in N and mm", () => {
    const beam = readBeam(
      range(
        "Code|SI \n fc|30 \n fy|420 \n Cover|40 \n Spans \n Length (m)|b|h \n 7.5|400|600 \n Loads \n Case|Span|Type|Value (kN/m, kN)|Start \n D|1|Uniform|20 \n L|1|Point|50|2",
      ),
    );
    expect(beam).toMatchObject({
      wc: 2400,
      aggregate: 20,
      firstStirrup: 50,
      loads: [
        { value: 20, end: 7500 },
        { value: 50_000, start: 2000 },
      ],
    });
    expect(beam.topBars[0].name).toBe("#16");
  });

  test("reads a beam as people type it", () => {
    expect(readBeam(range(FULL))).toMatchObject({
      name: "B-12",
      code: { name: "318-19" },
      fc: 5000,
      fy: 60000,
      cover: near(1.5),
      sideCover: 2,
      wc: 150,
      selfWeight: false,
      sustainedLive: 0.25,
      duration: 24,
      longTermLimit: 480,
      epoxy: true,
      spans: [
        {
          length: 306,
          shape: "T",
          b: 12,
          bf: 60,
          hf: 5,
          given: {
            bottom: [{ count: 2 }, { count: 1 }],
            topMid: [],
            stirrupsLeft: { legs: 4, spacing: near(5) },
            stirrupsMid: null,
          },
        },
        { shape: "Box", bf: 30, hf: 5, wall: 5, given: {} },
      ],
      supports: [
        { type: "Column", c1: 16, c2Above: 18, below: 120, above: 0, redistributeRight: 0.15 },
        { type: "Pin", redistributeRight: 0.01, spring: expect.closeTo(285_507, 0) },
        { type: "Free" },
      ],
      loads: [
        { loadCase: "D", span: 0, value: near(820 / 12), start: 0, end: 306, row: 1 },
        { span: 1, row: 1 },
        { loadCase: "L", type: "Point", value: 12000, start: 8.33333 * 12, end: 8.33333 * 12, row: 2 },
        { loadCase: "S", value: 0, endValue: near(100), start: 24, end: 120 },
      ],
      combinations: [{ name: "1.2D + 1.6L + 0.5S", factors: { D: 1.2, L: 1.6, S: 0.5 } }],
    });
  });

  test("a Unit column serves both values of a load, and is passed over in a spare row", () => {
    const loads = "Loads \n Case|Span|Type|Value|Unit|End value \n D|1|Linear|120|plf|60 \n ||||kip";
    expect(readBeam(range(`${BASE} \n ${loads}`)).loads).toMatchObject([{ value: near(10), endValue: near(5) }]);
  });

  test("a draft keeps units and notes, and survives being written", () => {
    const draft = readDraft(range(FULL));
    expect(draft.settings).toMatchObject({ "f'c": "5 ksi", fy: "60,000", "Side cover": 2 });
    expect(draft.blocks.Loads[0]).toEqual({ Type: "UDL", Case: "Dead", Span: "all", Value: "820 plf", Notes: "Slab" });
    expect(readDraft(draftToRange(draft))).toEqual(draft);
  });

  test.each([
    [`Covr|2 \n ${BASE}`, /"Covr" .* nearest is Cover/],
    [`Epoxi \n ${BASE}`, /nearest is Epoxy/],
    [`${HEAD} \n Colour|red \n ${SPANS}`, /"Colour" is not a known setting/],
    [`fc|5000 \n ${BASE}`, /f'c is given twice/],
    [`Epoxy||Yes \n ${BASE}`, /^Epoxy: .*beside the label/],
    [`fyt|60|ksii \n ${BASE}`, /^fyt: .*known unit/],
    [`Novelty|1 \n Format|2 \n ${BASE}`, /update the add-in/],
    [`Code|SI \n ${BASE}`, /^f'c: .*psi/],
    [`Duration|2 \n ${BASE}`, /^Duration: /],
    [`Top bar|46150 \n ${BASE}`, /^Top bar: .*date/],
    [BASE.replace("4000", "2000"), /^f'c: /],
    [BASE.replace("60000", "100000"), /^fy: /],
    [BASE.replace("Cover|1.5", ""), /^Cover: it is empty/],
    [HEAD, /^Spans: /],
    [`${BASE} \n ${SPANS}`, /Spans block is given twice/],
    [`${BASE} \n Epoxy|Yes`, /^Spans row 3: "Epoxy" is a setting/],
    [`${BASE} \n Suports`, /nearest is Supports/],
    [`${BASE} \n 2|10|12|24`, /^Spans row 3, Span: .*twice/],
    [`${BASE} \n 3|10|12|24|60`, /^Spans row 3: 60 stands under no header/],
    [BASE.replace("Length", "Lenght"), /^Spans header: .*nearest is Length/],
    [span("bf|hf", "12|24|60|5"), /^Spans row 1, bf: a Rect/],
    [span("Shape|bf", "12|24|T|60"), /^Spans row 1, hf: /],
    [span("Shape|bf|hf", "12|24|Box|12|5"), /^Spans row 1, bf: .*void/],
    [span("Shape", "4|24"), /^Spans row 1, b: .*no room/],
    [supports("c1", "Free"), /^Supports row 2, Type: /],
    [supports("c1", ""), /^Supports: 2 spans need 3 supports/],
    [supports("Above", "Pin|10"), /^Supports row 2, Above: /],
    [supports("c1|c2", "Column|16|16"), /^Supports row 2, Below: /],
    [supports("c1", "Spring"), /^Supports row 2, Spring: /],
    [supports("Rotation spring", "Fixed|100"), /^Supports row 2, Rotation spring: /],
    [supports("Redistribute left", "Pin|25%"), /^Supports row 2, Redistribute left: /],
    [load("D|2|Point|5|12"), "Loads row 1, Start: 12 ft is past the end of span 2 (10 ft)."],
    [load("D|All|Uniform|1||15"), /^Loads row 1, End: .*span 2/],
    [load("D|1|Uniform|1|8|4"), /^Loads row 1, End: /],
    [load("D|1|Point|1|4|8"), /^Loads row 1, End: /],
    [load("D|1|Uniform|1|||2"), /^Loads row 1, End value: /],
    [load("D|1|Torque|1|4|||6"), /^Loads row 1, Eccentricity: /],
    [load("D|1|Point|1 klf|4"), /^Loads row 1, Value: /],
    [load("D|3|Uniform|1"), /^Loads row 1, Span: there is no span 3/],
    [load("D|46025|Uniform|1"), /^Loads row 1, Span: .*date/],
    [load("|1|Uniform|1"), /^Loads row 1, Case: /],
    [load("S|1|Uniform|1 \n Combinations \n Name|D \n U|1.4"), /^Combinations: .* S load/],
    [`${BASE} \n Combinations \n Name|D \n U|1.4 \n U|1.2`, /^Combinations row 2, Name: /],
    [`${BASE} \n Bars \n Span|Bottom \n All|2-#9 \n 2|3-#9`, /^Bars row 2, Span: span 2 already/],
    [`${BASE} \n Bars \n Span|Bottom \n 1|3`, /^Bars row 1, Bottom: /],
    [`${BASE} \n${"|10|12|24 \n".repeat(99)}`, /limit of 100 spans/],
    [load("D|All|Uniform|1 \n".repeat(1001)), /limit of 2000 loads/],
    [`${BASE} \n Combinations \n D \n${"1.4 \n".repeat(101)}`, /limit of 100 combinations/],
    [`${BASE}${"\n".repeat(62_500)}`, /limit of 250,000/],
  ])("refuses mistake %#", (text, message) => expect(() => readBeam(range(text))).toThrow(message));

  test("lists every mistake once, with its place", () => {
    const draft = readDraft(
      range(load("D|1|Point|5|25 \n X|1|Uniform|1").replace("4000", "28").replace("10|12", "10|")),
    );
    expect(mistakesIn(draft)).toMatchObject([
      { setting: "f'c" },
      { block: "Spans", row: 1, column: "b" },
      { block: "Loads", row: 0, column: "Start", problem: "25 ft is past the end of span 1 (20 ft)." },
      { block: "Loads", row: 1, column: "Case" },
    ]);
  });

  test("any cell changed to anything gives a finite beam or a refusal, and mistakesIn agrees", () => {
    const cells = range(FULL);
    const value = fc.oneof(fc.double(), fc.string(), fc.boolean(), fc.constantFrom(...cells.flat()));
    const changes = fc.array(fc.tuple(fc.nat(cells.length - 1), fc.nat(cells[0].length - 1), value), { maxLength: 2 });
    const property = fc.property(changes, (changed) => {
      const edited = cells.map((row) => [...row]);
      for (const [row, column, cell] of changed) edited[row][column] = cell;
      let draft;
      try {
        draft = readDraft(edited);
        JSON.stringify(beamFromDraft(draft), (_, part) => {
          if (typeof part === "number" && !Number.isFinite(part))
            throw new Error("the beam holds a number that is not finite");
          return part;
        });
        expect(mistakesIn(draft)).toEqual([]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (draft) expect(mistakesIn(draft)[0].message).toBe(error.message);
      }
    });
    fc.assert(property, { seed: 318, numRuns: 200 });
  });
});

describe("the schema", () => {
  const BY_DETAILING = ["Stirrup step", "Stirrups throughout", "Stock length"];
  const blocks = { Spans: [{ Length: 20, b: 12, h: 24 }], Supports: [], Loads: [], Combinations: [], Bars: [] };

  test.each([
    ["US", { "f'c": 4000, fy: 60000, Cover: 1.5 }, blocks],
    ["SI", { Code: "SI", "f'c": 28, fy: 420, Cover: 40 }, { ...blocks, Spans: [{ Length: 6, b: 300, h: 600 }] }],
  ])("shows the %s defaults that the reader takes", (system, settings, given) => {
    const derived = ["fyt", "lambda", "Ec", "Side cover", "Top cover", "Exposure", ...BY_DETAILING];
    const shown = SETTINGS.filter((field) => field.default && !derived.includes(field.label));
    const typed = Object.fromEntries(shown.map((field) => [field.label, field.default?.[system]]));
    // The reader leaves an empty detailing setting to the engine.
    const resolved = (beam) => ({
      ...beam,
      detailing: isPractical(beam),
      hangerBar: hangerBarOf(beam),
      targetRatio: targetRatioOf(beam),
      headedBars: Boolean(beam.headedBars),
    });
    expect(resolved(beamFromDraft({ settings: { ...typed, ...settings }, blocks: given }))).toEqual(
      resolved(beamFromDraft({ settings, blocks: given })),
    );
  });

  test("has no synonym that hides another label", () => {
    for (const { label, synonyms } of SETTINGS) {
      for (const name of [label, ...synonyms]) expect(readDraft([[name, "x"]]).settings).toEqual({ [label]: "x" });
    }
    for (const [block, columns] of Object.entries(BLOCKS)) {
      for (const { label, synonyms } of columns) {
        for (const name of [label, ...synonyms]) {
          expect(readDraft([[block], [name, "Notes"], ["x"]]).blocks[block]).toEqual([{ [label]: "x" }]);
        }
      }
    }
  });
});
