/** `Detailing, Practical`, and the settings that came with it. */
import { deadAndLive, rangeOf, rowOf, rowsOf, UNFACTORED, type Sketch } from "../../support/beams";
import { call } from "../../support/call";

const table = (name: string, sketch: Sketch, where = {}) => rowsOf(call(name, rangeOf(sketch)), where);
const checkOf = (sketch: Sketch, Check: string) => rowOf(call("RCBEAM.SUMMARY", rangeOf(sketch)), { Check });
const withSettings = (sketch: Sketch, more = {}): Sketch => ({ ...sketch, settings: { ...sketch.settings, ...more } });

const COLUMN = { Type: "Column", c1: 22, c2: 22, Above: 12, Below: 12 };
const FIVE_SPANS: Sketch = {
  settings: { Detailing: "Practical" },
  lengths: [26, 28, 22, 28, 26],
  section: { b: 16 },
  supports: Array(6).fill(COLUMN),
  loads: deadAndLive(1.5, 1.1),
};
const SIMPLE: Sketch = { lengths: [24], section: { b: 16 }, loads: deadAndLive(1.2, 1) };
const CENTRES = [0, 26, 54, 76, 104, 130];

describe("five symmetric spans", () => {
  const bars = table("RCBEAM.REBAR", FIVE_SPANS);
  const isNear = (a: number, b: number) => Math.abs(a - b) < 1e-6;

  test("are OK with one size in each face", () => {
    const sizesIn = (face: string) =>
      new Set(bars.filter(({ Face }) => Face === face).map(({ Bars }) => Bars.split("-")[1]));
    expect(checkOf(FIVE_SPANS, "Overall").Verdict).toBe("OK");
    expect([sizesIn("Top").size, sizesIn("Bottom").size]).toEqual([1, 1]);
  });

  test("have symmetric bars, and a bar and its mirror image share a mark", () => {
    for (const { Mark, Bars, Start, End } of bars) {
      expect(bars.filter((other) => isNear(other.Start, 130 - End) && isNear(other.End, 130 - Start))).toMatchObject([
        { Mark, Bars },
      ]);
    }
  });

  test("have two bars at least in each face, all along", () => {
    for (let x = 0; x <= 130; x += 0.5) {
      for (const face of ["Top", "Bottom"]) {
        const here = bars.filter(({ Face, Start, End }) => Face === face && Start <= x && x <= End);
        expect(here.reduce((count, { Bars }) => count + parseInt(Bars), 0)).toBeGreaterThanOrEqual(2);
      }
    }
  });

  test.each([60, 40])("are cut from %i ft stock in steps of 3 in", (stock) => {
    const lengths = table("RCBEAM.REBAR", withSettings(FIVE_SPANS, { "Stock length": stock })).map(
      ({ Length }) => Length,
    );
    expect(Math.max(...lengths)).toBeLessThanOrEqual(stock);
    expect(lengths.filter((length) => !isNear(4 * length, Math.round(4 * length)))).toEqual([]);
  });

  test.each([
    ["Bottom", CENTRES],
    ["Top", [13, 40, 65, 90, 117]],
  ])("have their %s laps over the proper places", (face, places) => {
    const long = bars.filter(({ Face, Length }) => Face === face && Length > 20);
    const laps = long.flatMap((left) =>
      long
        .filter(
          (right) =>
            left.Start < right.Start && right.Start < left.End && left.End < right.End && left.End - right.Start < 10,
        )
        .map((right) => [right.Start, left.End]),
    );
    expect(laps.length).toBeGreaterThanOrEqual(2);
    for (const [from, to] of laps) expect(places.filter((x) => from < x && x < to)).toHaveLength(1);
  });

  test("have stirrups throughout, at whole inches, in three runs a span at most", () => {
    for (let Span = 1; Span <= 5; Span++) {
      const runs = table("RCBEAM.STIRRUPS", FIVE_SPANS, { Span });
      expect(runs.length).toBeLessThanOrEqual(3);
      expect(runs.every(({ Spacing }) => Number.isInteger(Spacing))).toBe(true);
      runs
        .slice(1)
        .forEach((run, i) =>
          expect(12 * (run.Start - runs[i].End)).toBeLessThanOrEqual(Math.max(run.Spacing, runs[i].Spacing) + 1e-6),
        );
    }
  });

  test("refuse a stock length that is too short to lap, by name", () => {
    const beam = withSettings(FIVE_SPANS, { "Stock length": 10, "Top bar": "#9" });
    expect(() => checkOf(beam, "Overall")).toThrow(/Stock length: it is too short to lap the #9 bars/);
  });
});

// Mu = 209 kip-ft needs 2.32 in². 3-#8 give the least, 2.37, and 2-#10 give 7 % more.
test("the fewest bars within a tenth of the least area are chosen", () => {
  const beam = {
    settings: { Detailing: "Practical" },
    lengths: [24],
    section: { b: 14 },
    loads: [{ Value: 2.9 }],
    combinations: UNFACTORED,
  };
  expect(table("RCBEAM.FLEXURE", beam, { Face: "Bottom" })).toMatchObject([{ Bars: "2-#10" }]);
});

test.each([
  [{}, "2-#4"],
  [{ "Top bar": "#9" }, "2-#4"],
  [{ "Hanger bar": "#5" }, "2-#5"],
  [{ "Top bar": "Ø20", "Bottom bar": "Ø20" }, "2-Ø12"],
])("with %j the hangers are %s", (settings, hangers) => {
  expect(
    new Set(table("RCBEAM.REBAR", withSettings(SIMPLE, settings), { Face: "Top" }).map(({ Bars }) => Bars)),
  ).toEqual(new Set([hangers]));
});

describe("Stirrup step", () => {
  test("rounds spacings down to it", () => {
    const spacings = table("RCBEAM.STIRRUPS", withSettings(SIMPLE, { "Stirrup step": 3 })).map(
      ({ Spacing }) => Spacing,
    );
    expect(new Set(spacings)).toEqual(new Set([9]));
  });

  test("is refused where stirrups must stand closer than one step", () => {
    const heavy = { lengths: [12], loads: [{ Value: 14 }], settings: { "Stirrup step": 4, Stirrup: "#3" } };
    expect(() => checkOf(heavy, "Overall")).toThrow(/Stirrup step: some stirrups must stand/);
  });
});

test("Stirrups throughout fills the middle of a span", () => {
  const runs = (flag: string) => table("RCBEAM.STIRRUPS", withSettings(SIMPLE, { "Stirrups throughout": flag }));
  expect([runs("No").length, runs("Yes").length]).toEqual([2, 1]);
});

describe("Target ratio", () => {
  const twisted = {
    ...SIMPLE,
    loads: [...deadAndLive(2, 1.5), { Type: "Line torque", Value: 1.2 }],
    section: { b: 18, h: 28 },
  };

  test("keeps flexure, shear and torsion under it", () => {
    const ratios = (target: string) =>
      ["Flexure", "Shear", "Torsion"].map(
        (check) => checkOf(withSettings(twisted, { "Target ratio": target }), check).Ratio,
      );
    expect(Math.max(...ratios("100%"))).toBeGreaterThan(0.8);
    expect(Math.max(...ratios("80%"))).toBeLessThanOrEqual(0.8);
  });

  test("is given up, with a note, before the beam is failed", () => {
    const beam = { settings: { "Target ratio": "50%" }, lengths: [16], section: { h: 20 }, loads: deadAndLive(3, 2.5) };
    expect(checkOf(beam, "Overall")).toMatchObject({
      Verdict: "OK",
      Note: expect.stringMatching(/Target ratio is not met/),
    });
  });
});

test("Top cover lowers the top bars alone", () => {
  const beam = {
    settings: { "Top cover": 3, "Top bar": "#8", "Bottom bar": "#8" },
    lengths: [20, 20],
    loads: [{ Value: 2 }],
  };
  const depthOf = (Face: string, Zone: string) => table("RCBEAM.FLEXURE", beam, { Span: 1, Face, Zone })[0].d;
  expect([depthOf("Top", "Right"), depthOf("Bottom", "Span")]).toEqual([24 - 3 - 0.375 - 0.5, 24 - 1.5 - 0.375 - 0.5]);
});

// A #3 stirrup under 1.5 in of cover leaves 1.875 in to the bars.
test.each([
  [{ Exposure: "Interior" }, "OK"],
  [{ Exposure: "Interior", "Side cover": 1.25 }, "NG"],
  [{ Exposure: "Interior", "Top cover": 1 }, "NG"],
  [{ Exposure: "Weather", "Bottom bar": "#8" }, "NG"],
  [{ Exposure: "Weather", "Bottom bar": "#8", Cover: 1.625 }, "OK"],
  [{ Exposure: "Weather", "Bottom bar": "#5" }, "OK"],
  [{ Exposure: "Earth", Cover: 2 }, "NG"],
  [{ Exposure: "Earth", Cover: 3 }, "OK"],
  [{ Cover: 0.75 }, "OK"],
])("cover with %j is %s", (settings, verdict) => {
  const beam = { ...SIMPLE, settings, lengths: [20, 6], supports: [{ Type: "Pin", c1: 16 }, "Pin", "Free"] };
  expect(checkOf(beam, "Bar spacing").Verdict).toBe(verdict);
});

describe("a hung load", () => {
  const beam = (Hung: string): Sketch => ({
    lengths: [24],
    section: { b: 16, h: 28 },
    loads: deadAndLive(20, 15, { Type: "Point", Start: 10, Hung }),
  });
  const areaNear = (sketch: Sketch) =>
    table("RCBEAM.STIRRUPS", sketch).reduce((area, { Start, End, Count, Legs }) => {
      const places = Array.from(
        { length: Count },
        (_, i) => 12 * (Start + ((End - Start) * i) / Math.max(1, Count - 1)),
      );
      return area + 0.11 * Legs * places.filter((x) => Math.abs(x - 120) <= 14.001).length;
    }, 0);

  // Pu = 48 kip needs 48/(0.75 × 60) = 1.07 in². The concrete carries the shear of 28 kip by itself.
  test("gets stirrups for all of it within h/2 each side", () => {
    expect(areaNear(beam("No"))).toBeLessThan(1.06);
    expect(areaNear(beam("Yes"))).toBeGreaterThanOrEqual(1.067);
    expect(checkOf(beam("Yes"), "Overall").Verdict).toBe("OK");
  });

  test("fails steel that was placed without it in mind", () => {
    const placed = table("RCBEAM.PLACED", beam("No"));
    expect(checkOf({ ...beam("Yes"), placed }, "Shear")).toMatchObject({
      Verdict: "NG",
      Demand: expect.closeTo(1.067, 3),
    });
  });

  test("must be a point load", () => {
    expect(() => checkOf({ ...SIMPLE, loads: [{ Value: 1, Hung: "Yes" }] }, "Shear")).toThrow(/Loads row 1, Hung/);
  });
});

test.each([
  [4, "CHECK", /2h or less/],
  [7, "OK", /more strictly/],
  [9, "OK", /^$/],
])("a cantilever of %i ft, 24 in deep, is %s as a deep beam", (length, Verdict, note) => {
  const beam = { lengths: [length], supports: ["Fixed", "Free"], loads: [{ Value: 2 }] };
  expect(checkOf(beam, "Deep beam")).toMatchObject({ Verdict, Note: expect.stringMatching(note) });
});

test.each([
  ["Bottom", 12, "CHECK"],
  ["Bottom", 4, "OK"],
  ["Top", 3, "CHECK"],
  ["Top", 12, "OK"],
])("a perimeter beam's %s bars lapped %i ft along a 24 ft span are %s", (lapped, at, verdict) => {
  const inFace = (Face: string) =>
    Face === lapped
      ? [
          { Face, Bars: "2-#6", Start: -0.8, End: at + 1.5, Hooks: "Left" },
          { Face, Bars: "2-#6", Start: at - 1.5, End: 24.8, Hooks: "Right" },
        ]
      : [{ Face, Bars: "2-#6", Start: -0.8, End: 24.8, Hooks: "Both" }];
  const beam = {
    settings: { "Perimeter beam": "Yes" },
    lengths: [24],
    supports: Array(2).fill({ Type: "Pin", c1: 24, c2: 24 }),
    loads: [{ Value: 0.5 }],
    placed: [
      ...inFace("Top"),
      ...inFace("Bottom"),
      { Face: "Stirrups", Bars: "#3 @ 10", Start: 1.1667, End: 22.8333, Closed: "Yes" },
    ],
  };
  expect(checkOf(beam, "Development").Verdict).toBe(verdict);
});
