/** Everyday beams as their drawings give them, typed in as Placed steel. */
import { deadAndLive, rangeOf, type Sketch } from "../../support/beams";
import { call } from "../../support/call";

function summaryOf(sketch: Sketch) {
  const [titles, ...rows] = call("RCBEAM.SUMMARY", rangeOf({ ...sketch, settings: { "Self-weight": "Yes" } }));
  const cell = (row: unknown[], title: string) => row[titles.indexOf(title)];
  return Object.fromEntries(rows.map((row) => [row[0], { verdict: cell(row, "Verdict"), note: cell(row, "Note") }]));
}

const steel = (Face: string, Bars: string, Start: number, End: number, more = {}) => ({
  Face,
  Bars,
  Start,
  End,
  ...more,
});
const closed = (Bars: string, Start: number, End: number) => steel("Stirrups", Bars, Start, End, { Closed: "Yes" });
const pin = { Type: "Pin", c1: 12 };
const loads = deadAndLive(1, 0.8);

describe("a cantilever's top bars", () => {
  const endingAt = (End: number) =>
    summaryOf({
      lengths: [8],
      section: { h: 20 },
      supports: [{ Type: "Fixed", c1: 24 }, "Free"],
      loads,
      placed: [
        steel("Top", "3-#6", -0.83, End, { Hooks: "Left" }),
        steel("Bottom", "2-#4", -0.5, 7.833),
        steel("Stirrups", "#3 @ 8", 1.167, 7.833),
      ],
    }).Overall.verdict;

  test("may stop 2 in from the tip, under a cover of 1.5 in", () => expect(endingAt(7.833)).toBe("OK"));
  test("may not stop a foot from it", () => expect(endingAt(7)).toBe("NG"));
});

describe("a lap of 3-#8 at midspan", () => {
  const lapped = (inches: number, Layer = 1, h = 20) =>
    summaryOf({
      lengths: [20],
      section: { b: 14, h },
      supports: [pin, pin],
      loads,
      placed: [
        steel("Top", "2-#4", -0.33, 20.33),
        steel("Bottom", "3-#8", -0.33, 10 + inches / 24, { Hooks: "Left" }),
        steel("Bottom", "3-#8", 10 - inches / 24, 20.33, { Hooks: "Right", Layer }),
        closed("#3 @ 8", 0.667, 19.333),
      ],
    });

  // The bars are 4.5625 in apart, so pairs leave cb = 3.5625/2, and 1.3 × 71.15/1.781 = 52 in.
  test("says how long it must be if the bars lie side by side", () => {
    expect(lapped(41).Development).toEqual({ verdict: "OK", note: expect.stringMatching(/side by side they need 52/) });
    expect(lapped(54).Development.note).not.toMatch(/side by side/);
  });

  test("is named when it is too short", () => {
    expect(lapped(36).Development).toEqual({ verdict: "NG", note: expect.stringMatching(/lengthen the lap/) });
  });

  test("fails between layers that are 8 in apart, where 25.5.1.3 allows 6", () => {
    expect(lapped(72, 2, 30).Development.verdict).toBe("OK");
    expect(lapped(72, 5, 30).Development.verdict).toBe("NG");
  });

  test("of no length fails, but takes no more width than its bars", () => {
    expect([lapped(0).Development.verdict, lapped(0)["Bar spacing"].verdict]).toEqual(["NG", "OK"]);
  });
});

// Over the middle support 4-#8 + 2-#4 and five gaps of 1 in take 10 in of the 10.1 that there are.
test("two small bars along the top fail neither the main bars that they overlap, nor the width", () => {
  const column = { Type: "Column", c1: 18, c2: 18, Above: 12, Below: 12 };
  const { Overall } = summaryOf({
    lengths: [24, 24],
    section: { b: 14 },
    supports: [column, column, column],
    loads: deadAndLive(1.4, 1),
    placed: [
      steel("Top", "3-#7", -0.58, 6.5, { Hooks: "Left" }),
      steel("Top", "3-#7", 41.5, 48.58, { Hooks: "Right" }),
      steel("Top", "4-#8", 15.75, 32.25),
      steel("Top", "2-#4", -0.5, 48.5),
      steel("Bottom", "3-#7", -0.58, 24.5, { Hooks: "Left" }),
      steel("Bottom", "3-#7", 23.5, 48.58, { Hooks: "Right" }),
      closed("#3 @ 9", 0.917, 23.083),
      closed("#3 @ 9", 24.917, 47.083),
    ],
  });
  expect(Overall.verdict).toBe("OK");
});

test.each([
  [0.6, "OK"],
  [2, "NG"],
])("skin bars that start %s ft from the centre of a 12 in support are %s", (start, verdict) => {
  const summary = summaryOf({
    lengths: [30],
    section: { b: 16, h: 42 },
    supports: [pin, pin],
    loads,
    placed: [
      steel("Top", "2-#5", -0.33, 30.33),
      steel("Bottom", "4-#8", -0.33, 30.33),
      steel("Side", "6-#4", start, 30 - start),
      closed("#4 @ 12", 0.667, 29.333),
    ],
  });
  expect(summary["Bar spacing"].verdict).toBe(verdict);
});

test("bottom bars that cross a step are said not to count in the deeper span", () => {
  const range = rangeOf({
    lengths: [24, 16],
    loads,
    placed: [steel("Top", "4-#8", 0, 40), steel("Bottom", "3-#8", 0, 40), closed("#3 @ 8", 0.5, 39.5)],
  });
  range.find((row) => row[0] === 2 && row[1] === 16)![3] = 18;
  expect(call("RCBEAM.SUMMARY", range).find(([check]) => check === "Flexure")).toContainEqual(
    expect.stringMatching(/cross a step/),
  );
});
