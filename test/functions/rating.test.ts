import { draftToRange } from "../../src/cells/beam";
import { deadAndLive, draftOf, rowOf, rowsOf } from "../support/beams";
import { call } from "../support/call";
import { randomDraft, seeds } from "../support/random-beam";

const PIN = { Type: "Pin", c1: 24 };
const PLACED = [
  { Face: "Top", Bars: "2-#4", Start: -0.75, End: 24.75 },
  { Face: "Bottom", Bars: "3-#8", Start: -0.75, End: 24.75, Hooks: "Both" },
  { Face: "Stirrups", Bars: "#3 @ 10", Start: 1.1667, End: 22.8333, Closed: "Yes" },
];
const NO_TOP = { "Top left": "None", "Top mid": "None", "Top right": "None" };
const STIRRUPS = { "Stirrups left": "#3 @ 8", "Stirrups mid": "#3 @ 8", "Stirrups right": "#3 @ 8" };

const beamOf = (more = {}) =>
  draftOf({ lengths: [24], supports: [PIN, PIN], loads: deadAndLive(1.1, 0.6), placed: PLACED, ...more });
const withBars = (bars, more = {}) => beamOf({ placed: undefined, bars, ...more });
const tableOf = (name, draft) => call(name, draftToRange(draft));
const rated = (draft, Check = "Overall") => rowOf(tableOf("RCBEAM.RATING", draft), { Check });

describe("3-#8 in a 12 × 24 beam of 24 ft", () => {
  // d = 21.625 in and a = 3.485 in, so φMn = 212.05 kip-ft, which carries wu = 8 φMn/L² = 2.945 kip/ft.
  const FLEXURE = (2.9451 - 1.2 * 1.1) / (1.6 * 0.6);

  test("is limited by flexure, where its untied top bars would have to count", () => {
    expect(rated(beamOf(), "Flexure").Factor).toBeCloseTo(FLEXURE, 3);
    expect(rated(beamOf())).toMatchObject({
      Factor: expect.closeTo(FLEXURE, 3),
      Note: expect.stringMatching(/^Flexure/),
    });
    expect(rated(beamOf(), "Development")).toMatchObject({
      Factor: "",
      Note: expect.stringMatching(/as far as flexure/),
    });
    expect(rated(beamOf(), "Torsion")).toMatchObject({
      Factor: "",
      Span: "",
      Note: expect.stringMatching(/^No live load/),
    });
  });

  test("rates the same from a Bars block, and says what that leaves out", () => {
    expect(rated(withBars([{ ...NO_TOP, ...STIRRUPS, Bottom: "3-#8" }]))).toMatchObject({
      Factor: expect.closeTo(FLEXURE, 3),
      Span: 1,
      x: expect.closeTo(12, 6),
      Note: expect.stringMatching(/gives no lengths/),
    });
  });

  test("a small live load has a large factor", () => {
    expect(rated(beamOf({ loads: deadAndLive(1.1, 0.0006) })).Factor / 1000).toBeCloseTo(FLEXURE, 3);
  });

  test("roof live load is scaled too", () => {
    expect(rated(beamOf({ loads: [{ Value: 1.1 }, { Case: "Lr", Value: 0.6 }] })).Factor).toBeCloseTo(FLEXURE, 3);
  });

  test("has a factor of 0 where 1.4 D is too much", () => {
    expect(rated(beamOf({ loads: deadAndLive(2.3, 0.6) }), "Flexure")).toMatchObject({
      Factor: 0,
      Note: expect.stringMatching(/^NG with no live load/),
    });
  });

  test("says that a live load near a support makes it a deep beam, and still rates the rest", () => {
    const draft = beamOf({ loads: [...deadAndLive(1.1, 0.6), { Case: "L", Type: "Point", Value: 0.001, Start: 3 }] });
    expect(rated(draft)).toMatchObject({
      Factor: expect.closeTo(FLEXURE, 2),
      Note: expect.stringMatching(/^Deep beam is CHECK whatever the live load.*strut-and-tie/),
    });
    expect(rated(draft, "Deep beam").Factor).toBe("");
  });
});

test.each([
  ["no steel", withBars([]), /span 1 .*Placed steel.*Top left, Top mid, Top right, Bottom, Stirrups left/],
  ["one cell left to design", withBars([{ ...NO_TOP, ...STIRRUPS }]), /give Bottom \(/],
  [
    "no side bars in a deep section",
    withBars([{ ...NO_TOP, ...STIRRUPS, Bottom: "3-#8" }], { section: { h: 42 } }),
    /give Side bars \(/,
  ],
  ["no live load", beamOf({ loads: [{ Value: 1 }] }), /no live load/],
])("a beam with %s is refused", (_, draft, message) => expect(() => rated(draft)).toThrow(message));

describe("a hair under the factor is OK, and a hair over is not", () => {
  const HAIR = 0.001;
  const withBlocks = ({ settings, blocks }, more) => ({ settings, blocks: { ...blocks, ...more } });

  function verdictUnder(draft, factor) {
    const scaled = (load, key) => (key in load ? { [key]: factor * load[key] } : {});
    const Loads = draft.blocks.Loads.map((load) =>
      load.Case.startsWith("L") ? { ...load, ...scaled(load, "Value"), ...scaled(load, "End value") } : load,
    );
    return rowOf(tableOf("RCBEAM.SUMMARY", withBlocks(draft, { Loads })), { Check: "Overall" }).Verdict;
  }

  const asPlaced = (draft) => withBlocks(draft, { "Placed steel": rowsOf(tableOf("RCBEAM.PLACED", draft)) });

  /** The designed bars of each zone, and the span's closest stirrups throughout. */
  function asBarsBlock(draft) {
    const Bars = rowsOf(tableOf("RCBEAM.STEEL", draft)).map(({ Size: _, Note: __, Stirrups: ___, ...bars }) => {
      const runs = rowsOf(tableOf("RCBEAM.STIRRUPS", draft), { Span: bars.Span }).sort((a, b) => a.Spacing - b.Spacing);
      const set = runs.length > 0 ? `${runs[0].Legs} legs ${runs[0].Size} @ ${runs[0].Spacing}` : "None";
      return { ...bars, "Stirrups left": set, "Stirrups mid": set, "Stirrups right": set };
    });
    return withBlocks(draft, { Bars });
  }

  test.each([
    ["Placed steel", asPlaced],
    ["a Bars block", asBarsBlock],
  ])("%s", (_, given) => {
    let tried = 0;
    for (const seed of seeds(Number(process.env.RCBEAM_FUZZ ?? 1) * 10)) {
      const draft = given(randomDraft(seed, { maxSpans: 3, settings: { Detailing: seed % 2 ? "Practical" : "" } }));
      if (verdictUnder(draft, 1) !== "OK") continue;
      const { Factor, Note } = rated(draft);
      const [, past] = /governs: (NG|CHECK)/.exec(Note);
      const verdicts = [1 - HAIR, 1 + HAIR].map((share) => verdictUnder(draft, share * Factor));
      expect({ seed, Note, Factor, verdicts }).toEqual({
        seed,
        Note,
        Factor,
        verdicts: [Factor > 0 ? "OK" : past, past],
      });
      tried++;
    }
    expect(tried).toBeGreaterThan(5);
  });
});
