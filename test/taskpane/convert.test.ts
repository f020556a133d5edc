import fc from "fast-check";
import { beamFromDraft } from "../../src/cells/beam";
import { CODES } from "../../src/engine/standards/code";
import { convertDraft, restarted } from "../../src/taskpane/wizard/convert";
import { newDraft, withCell } from "../../src/taskpane/wizard/edits";

const [US, SI] = [CODES["318-14"], CODES["318M-14"]];
const [KIP, FOOT] = [4448.2216, 304.8];

const draft = {
  settings: {
    Code: "318-14",
    "f'c": 4,
    fy: "60,000",
    Cover: "1 1/2",
    wc: 145,
    "Top bar": "#10",
    "Bottom bar": "6 to 9",
    Stirrup: "#3, #5",
  },
  blocks: {
    Spans: [{ Length: `25'-6"`, b: 12, h: 20 }],
    Supports: [
      { Type: "Spring", Spring: 100, "Rotation spring": 5000 },
      { Type: "Column", c1: 16, c2: 16, Below: 10, "Redistribute left": 20 },
    ],
    Loads: [
      { Case: "D", Span: 1, Type: "Linear", Value: 1, "End value": 2 },
      { Case: "L", Span: 1, Type: "Point", Value: 12, Start: 25.5, Eccentricity: 6 },
      { Case: "L", Span: 1, Type: "Moment", Value: 30, Start: 5 },
      { Case: "L", Span: 1, Type: "Line torque", Value: 2 },
    ],
    Combinations: [{ D: 1.2, L: 1.6 }],
    Bars: [{ Span: 1, Bottom: "2-#10 + 2-Ø25", "Top mid": "None", "Stirrups left": "4 legs #4 @ 6" }],
  },
};

test("converting to SI keeps the same beam", () => {
  const beam = beamFromDraft(convertDraft(draft, US, SI));
  const [linear, point, moment, torque] = beam.loads;
  const pairs = [
    [beam.fc, 27.57903],
    [beam.fy, 413.6854],
    [beam.cover, 38.1],
    [beam.wc, 145 * 16.018463],
    [beam.spans[0].length, 25.5 * FOOT],
    [beam.spans[0].h, 508],
    [beam.supports[0].spring, (100 * KIP) / 25.4],
    [beam.supports[0].rotationSpring, 5000 * KIP * FOOT],
    [beam.supports[1].below, 10 * FOOT],
    [beam.supports[1].redistributeLeft, 0.2],
    [linear.value, KIP / FOOT],
    [linear.endValue, (2 * KIP) / FOOT],
    [point.value, 12 * KIP],
    [point.eccentricity, 152.4],
    [moment.value, 30 * KIP * FOOT],
    [torque.value, 2 * KIP],
  ];
  for (const [actual, expected] of pairs) expect(actual / expected).toBeCloseTo(1, 5);
  expect(point.start).toBe(beam.spans[0].length);
});

test("bars take their soft-metric names: #10 is not the same bar in both systems", () => {
  const { settings, blocks } = convertDraft(draft, US, SI);
  expect(settings).toMatchObject({ "Top bar": "#32", "Bottom bar": "#19 to #29", Stirrup: "#10, #16" });
  expect(blocks.Bars).toEqual([
    { Span: 1, Bottom: "2-#32 + 2-Ø25", "Top mid": "None", "Stirrups left": "4 legs #13 @ 152.4" },
  ]);
});

test("converting there and back gives the numbers typed", () => {
  const typed = fc.integer({ min: 1, max: 9999 }).map((n) => n / 100);
  const isKept = (value, Type, [from, to]) => {
    const blocks = { ...newDraft().blocks, Spans: [{ Length: value, b: value }], Loads: [{ Type, Value: value }] };
    const before = { settings: { Code: from.name }, blocks };
    expect(convertDraft(convertDraft(before, from, to), to, from)).toEqual(before);
  };
  const ways = fc.constantFrom([US, SI], [SI, US]);
  fc.assert(fc.property(typed, fc.constantFrom("Uniform", "Point", "Moment"), ways, isKept), { seed: 318 });
});

test("what cannot be read stays as typed", () => {
  const settings = { Code: "318-14", fy: "sixty", "Top bar": "#99", Cover: "1".repeat(300) };
  expect(convertDraft({ ...draft, settings }, US, SI).settings).toEqual({ ...settings, Code: "318M-14" });
});

test("only an untouched new beam starts afresh, and it keeps its name", () => {
  const named = withCell(newDraft(), { setting: "Beam" }, "Roof");
  expect(restarted(named, US, CODES["318M-19"]).settings).toMatchObject({ Beam: "Roof", Code: "318M-19", "f'c": 28 });
  expect(restarted(withCell(named, { block: "Spans", row: 0, column: "h" }, "24"), US, SI)).toBeUndefined();
});
