/** Given steel is held to the rules that chosen steel meets by construction, in the Bars block and as Placed steel. */
import { rangeOf, rowOf, type Sketch } from "../../../support/beams";
import { call } from "../../../support/call";

function expectVerdict(sketch: Sketch, verdict: string, note: RegExp = /governs/): void {
  const overall = rowOf(call("RCBEAM.SUMMARY", rangeOf(sketch)), { Check: "Overall" });
  expect(overall).toMatchObject({ Verdict: verdict, Note: expect.stringMatching(note) });
}

const PIN = { Type: "Pin", c1: 40, c2: 24 };

/** Each gives a 24 ft span 4-#9 in the bottom and 2-#6 in the top, with these stirrups and side bars. */
const BLOCKS = {
  Bars: (stirrups, side) => ({
    bars: [
      {
        Span: 1,
        Bottom: "4-#9",
        ...Object.fromEntries(["left", "mid", "right"].map((zone) => [`Top ${zone}`, "2-#6"])),
        ...Object.fromEntries(["left", "mid", "right"].map((zone) => [`Stirrups ${zone}`, stirrups])),
        "Side bars": side,
      },
    ],
  }),
  "Placed steel": (stirrups, side) => {
    const along = (Face, Bars) => ({ Face, Bars, Start: -1.5, End: 25.5, Hooks: "Both" });
    const run = { Face: "Stirrups", Bars: stirrups, Start: 1.75, End: 22.25, Closed: "Yes" };
    return {
      placed: [along("Bottom", "4-#9"), along("Top", "2-#6"), run, ...(side === "None" ? [] : [along("Side", side)])],
    };
  },
};

describe.each(["318-14", "318-19"].flatMap((Code) => Object.keys(BLOCKS).map((block) => [Code, block])))(
  "under %s, in the %s block",
  (Code, block) => {
    const beam = (h, stirrups, side, ...loads): Sketch => ({
      settings: { Code },
      lengths: [24],
      section: { b: 14, h },
      supports: [PIN, PIN],
      loads: [{ Value: 1 }, { Case: "L", Value: 1 }, ...loads],
      ...BLOCKS[block](stirrups, side),
    });

    // Skin bars are needed above h = 36 in (9.7.2.3), at 15 − 2.5 × 1.875 = 10.3 in or less (24.3.2). At h = 60 in
    // the corner bars are some 55 in apart: five bars a side stand at 9.2 in, and three cover one half alone.
    test.each([
      [36, "None", "OK", undefined],
      [37, "None", "NG", /skin bars/],
      [60, "None", "NG", /skin bars/],
      [60, "4-#4", "NG", /skin bars/],
      [60, "6-#4", "CHECK", /all lie in the bottom half/],
      [60, "10-#4", "OK", undefined],
    ])("h = %i in with side bars %s is %s", (h, side, verdict, note) => {
      expectVerdict(beam(h, "#3 @ 10", side), verdict, note);
    });

    // Bars need 1 in clear (25.2.1), so #3 stand at 1.375 in or more. The outer legs are 14 − 3 − 0.375 = 10.625 in
    // apart: eight legs stand at 1.52 in, and nine at 1.33.
    test.each([
      ["#3 @ 1.5", "OK", undefined],
      ["#3 @ 1.25", "NG", /too close together/],
      ["8 legs #3 @ 6", "OK", undefined],
      ["9 legs #3 @ 6", "NG", /legs do not fit/],
    ])("stirrups %s are %s", (stirrups, verdict, note) => expectVerdict(beam(30, stirrups, "None"), verdict, note));

    // The corner bars are 30 − 2.25 − 2.44 = 25.3 in apart, and #4 need 1.5: 15 a side stand at 1.58 in, 16 at 1.49.
    test.each([
      ["30-#4", "OK", undefined],
      ["32-#4", "NG", /side bars do not fit/],
    ])("side bars %s are %s", (side, verdict, note) => expectVerdict(beam(30, "#3 @ 10", side), verdict, note));

    // Torsion bars stand at 12 in or less (9.7.5.1), so 25 in takes two a side.
    test.each([
      ["4-#5", "OK", undefined],
      ["3-#6", "NG", /more side bars/],
      ["None", "NG", /more side bars/],
    ])("in torsion, side bars %s are %s", (side, verdict, note) => {
      expectVerdict(beam(30, "#4 @ 6", side, { Type: "Line torque", Value: 2 }), verdict, note);
    });
  },
);

describe.each(["318M-14", "318M-19"])("a cantilever under %s", (Code) => {
  const beam = (h, bars): Sketch => ({
    settings: { Code, "f'c": 28, fy: 420, Cover: 40 },
    lengths: [5],
    section: { b: 350, h },
    supports: [{ Type: "Fixed", c1: 900 }, "Free"],
    loads: [{ Value: 15 }],
    bars: [{ Span: 1, ...bars }],
  });

  test("needs skin bars above h = 900 mm", () => {
    expectVerdict(beam(900, { "Side bars": "None" }), "OK");
    expectVerdict(beam(950, { "Side bars": "None" }), "NG", /skin bars/);
  });

  test("needs room between its stirrups", () => {
    // 4/3 of 20 mm aggregate is 26.7 mm clear, so Ø10 stand at 36.7 mm or more.
    expectVerdict(beam(900, { "Stirrups left": "Ø10 @ 40" }), "OK");
    expectVerdict(beam(900, { "Stirrups left": "Ø10 @ 35" }), "NG", /too close together/);
  });
});
