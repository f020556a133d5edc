/** Supports that plain hooks do not fit. Figures are worked by hand, at 4000 psi and Grade 60. */
import { deadAndLive, rangeOf, rowOf, rowsOf, type Sketch } from "../../support/beams";
import { call } from "../../support/call";

const development = (sketch: Sketch) => rowOf(call("RCBEAM.SUMMARY", rangeOf(sketch)), { Check: "Development" });
const steelOf = (sketch: Sketch) => rowsOf(call("RCBEAM.PLACED", rangeOf(sketch)));
const typedIn = (sketch: Sketch, keep = (_row) => true): Sketch => ({
  ...sketch,
  bars: [],
  placed: steelOf(sketch).filter(keep),
});
const withoutTies = ({ Face }) => Face !== "Hook ties";

const onColumns = (c1: number, settings = {}): Sketch => ({
  settings: { "Top bar": "#8", "Bottom bar": "#5", ...settings },
  lengths: [24],
  section: { b: 16 },
  supports: Array(2).fill({ Type: "Column", c1, c2: 20, Above: 12, Below: 12 }),
  loads: deadAndLive(1.5, 1),
});

const onGirders = (settings = {}, support = {}): Sketch => ({
  settings,
  lengths: [24],
  supports: Array(2).fill({ Type: "Pin", c1: 14, ...support }),
  loads: deadAndLive(1.1, 0.6),
  bars: [{ Span: 1, Bottom: "3-#8" }],
});

// Under 318-14 a #8 hook needs 0.7 × 18.97 = 13.3 in, and 10.6 in ties. A 15 in column has 13.
describe("top bars whose hooks fit only inside ties", () => {
  test("get ties at 3 db from within 2 db of the bend, which no list of stirrups shows", () => {
    const beam = onColumns(15);
    const [left] = steelOf(beam).filter(({ Face }) => Face === "Hook ties");
    expect(development(beam)).toMatchObject({ Verdict: "OK", Note: expect.stringMatching(/Ties go round/) });
    expect(development(beam).Demand).toBeCloseTo(10.63, 1);
    expect(left).toMatchObject({
      Bars: "#3 @ 3",
      Start: expect.closeTo(-3.5 / 12, 6),
      End: expect.closeTo(2.5 / 12, 6),
    });
    expect(Math.min(...rowsOf(call("RCBEAM.STIRRUPS", rangeOf(beam))).map(({ Start }) => Start))).toBeGreaterThan(
      7.5 / 12,
    );
  });

  test("pass as Placed steel with those ties, and are CHECK without them", () => {
    expect(development(typedIn(onColumns(15))).Verdict).toBe("OK");
    expect(development(typedIn(onColumns(15), withoutTies)).Verdict).toBe("CHECK");
  });

  test("get ties of 0.4 of their area under 318-19", () => {
    const beam = { ...onColumns(18, { Code: "318-19" }), bars: [{ Span: 1, "Top left": "4-#8", "Top right": "4-#8" }] };
    const [{ Bars, Start, End }] = steelOf({ ...beam, loads: deadAndLive(2.5, 1.5) }).filter(
      ({ Face }) => Face === "Hook ties",
    );
    const [, size, spacing] = /#(\d) @ (.+)/.exec(Bars)!.map(Number);
    const legs = 2 * (1 + (12 * (End - Start)) / spacing);
    expect(legs * { 3: 0.11, 4: 0.2, 5: 0.31 }[size]!).toBeGreaterThanOrEqual(0.4 * 4 * 0.79);
  });
});

describe("bottom bars on 14 in girders", () => {
  test("need no anchorage once the stirrups are closed all along the span", () => {
    const stirrups = steelOf(onGirders()).filter(({ Face }) => Face === "Stirrups");
    expect(development(onGirders())).toMatchObject({ Verdict: "OK", Note: expect.stringMatching(/Closed stirrups/) });
    expect(stirrups).toMatchObject([{ Closed: "Yes", Start: 0.75, End: 23.25 }]);
  });

  test("fail with open stirrups, and the note says that closed ones would do", () => {
    const open = typedIn(onGirders());
    open.placed = open.placed!.map((row) => ({ ...row, Closed: "" }));
    expect(development(open)).toMatchObject({ Verdict: "NG", Note: expect.stringMatching(/closed stirrups/) });
  });

  // A quarter of 2.37 in² is 0.59. Of the 12 in that there are, a #7 hook needs 0.7 × 16.6 = 11.6.
  const perimeter = onGirders({ "Perimeter beam": "Yes" }, { c1: 12, c2: 40 });

  test("in a perimeter beam are lapped to two smaller hooked bars", () => {
    const bottom = steelOf(perimeter).filter(({ Face }) => Face === "Bottom");
    expect(development(perimeter)).toMatchObject({ Verdict: "OK", Note: expect.stringMatching(/Smaller hooked bars/) });
    expect(bottom.map(({ Bars, Hooks }) => `${Bars} ${Hooks}`)).toEqual(["2-#6 Left", "3-#8 None", "2-#6 Right"]);
  });

  test.each(["Left", "Right"])("fail if the %s hooked bars are lapped too short", (Hooks) => {
    const spoiled = typedIn(perimeter);
    expect(development(spoiled).Verdict).toBe("OK");
    const shortened = Hooks === "Left" ? { End: 2 } : { Start: 22 };
    spoiled.placed = spoiled.placed!.map((row) =>
      row.Face === "Bottom" && row.Hooks === Hooks ? { ...row, ...shortened } : row,
    );
    expect(development(spoiled).Verdict).toBe("NG");
  });
});

// Under 318-19 a #8 in a column needs 15.0 in hooked, and 11.0 with a head. A 14 in column has 12.
describe("heads", () => {
  const beam = (settings = {}) => ({
    ...onColumns(14, { Code: "318-19", ...settings }),
    section: { b: 18 },
    supports: Array(2).fill({ Type: "Column", c1: 14, c2: 24, Above: 12, Below: 12 }),
  });
  const heads = (sketch: Sketch) => steelOf(sketch).filter(({ Heads }) => Heads && Heads !== "None");

  test("are used only where they are allowed", () => {
    expect(heads(beam())).toEqual([]);
    expect(heads(beam({ "Headed bars": "Yes" })).map(({ Face }) => Face)).toContain("Top");
    expect(development(beam({ "Headed bars": "Yes" }))).toMatchObject({
      Verdict: "OK",
      Note: expect.stringMatching(/have heads/),
    });
  });

  test("get a column in the bar list", () => {
    expect(call("RCBEAM.REBAR", rangeOf(beam()))[0].at(-1)).toMatch(/^Weight/);
    expect(call("RCBEAM.REBAR", rangeOf(beam({ "Headed bars": "Yes" })))[0].at(-1)).toBe("Heads");
  });

  test("count for nothing in lightweight concrete", () => {
    const headed = typedIn(beam({ "Headed bars": "Yes" }));
    expect(development(headed).Verdict).toBe("OK");
    expect(development({ ...headed, settings: { ...headed.settings, lambda: 0.85 } }).Verdict).toBe("NG");
  });
});

describe("hooks at a cantilever's tip, under 1.9 in of cover", () => {
  const cantilever = (Start: number): Sketch => ({
    settings: { "Top bar": "#9" },
    lengths: [6],
    section: { b: 14 },
    supports: [{ Type: "Fixed", c1: 0 }, "Free"],
    loads: [{ Type: "Point", Value: 40, Start }],
  });
  const ties = (sketch: Sketch) => steelOf(sketch).filter(({ Face }) => Face === "Hook ties");

  test("get no ties where a straight bar would do", () => {
    expect(ties({ ...cantilever(6), loads: [{ Value: 3 }] })).toEqual([]);
  });

  // 2-#9 give 181 kip-ft. Straight, they would have 36 in of their ld of 48.3: 135, where Mu is 168.
  test("get ties where the hook is needed, and fail without them", () => {
    const beam = { ...cantilever(3), lengths: [3] };
    expect(ties(beam)).toMatchObject([{ Bars: "#3 @ 3" }]);
    expect(development(typedIn(beam)).Verdict).toBe("OK");
    expect(development(typedIn(beam, withoutTies))).toMatchObject({
      Verdict: "NG",
      Note: expect.stringMatching(/add Hook ties/),
    });
  });
});
