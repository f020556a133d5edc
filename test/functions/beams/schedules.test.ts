import { describeCut } from "../../../src/cells/tables/bending-schedule";
import { deadAndLive, rangeOf, rowOf, rowsOf } from "../../support/beams";
import { call } from "../../support/call";
import { randomBeam, seeds } from "../../support/random-beam";

const PIN = { Type: "Pin", c1: 24 };
const placedBeam = (placed, more = {}) =>
  rangeOf({ lengths: [24], supports: [PIN, PIN], loads: deadAndLive(0.8, 0.6), placed, ...more });
const BARS = [
  { Face: "Top", Bars: "2-#4", Start: -0.75, End: 24.75 },
  { Face: "Bottom", Bars: "3-#8", Start: -0.75, End: 24.75, Hooks: "Both" },
];
const stirrups = (Bars, Start, End, Closed = "Yes") => ({ Face: "Stirrups", Bars, Start, End, Closed });

describe("RCBEAM.BBS", () => {
  test("a schedule worked by hand", () => {
    const range = placedBeam([...BARS, stirrups("#3 @ 6", 1.5, 5.5), stirrups("3 legs #3 @ 9", 6, 22.5, "No")]);
    const rows = rowsOf(call("RCBEAM.BBS", range));
    // Bars run 25.5 ft, and a #8 hook adds 16 in. Stirrups are 9 × 21 in out to out, and each #3 hook adds 4¼ in.
    expect(rows.map(({ Mark, Use, Size, Count, A, B, C, Cut }) => [Mark, Use, Size, Count, A, B, C, Cut])).toEqual([
      ["T1", "Top", "#4", 2, 306, "", "", `25'-6"`],
      ["B1", "Bottom", "#8", 3, 306, 16, 16, `28'-2"`],
      ["ST1", "Stirrup", "#3", 9, 9, 21, 4.25, `5'-8 1/2"`],
      ["ST2", "Stirrup", "#3", 23, 9, 21, 4.25, `4'-11 1/2"`],
      ["CT1", "Cross tie", "#3", 23, 21, 4.25, 4.25, `2'-5 1/2"`],
    ]);
    // In inches, and in lb/ft by ASTM A615.
    const [lengths, weights] = [
      [306, 338, 68.5, 59.5, 29.5],
      [0.668, 2.67, 0.376, 0.376, 0.376],
    ];
    rows.forEach(({ Length, Weight, Count }, i) => {
      expect(Length).toBeCloseTo(lengths[i] / 12, 8);
      expect(Weight).toBeCloseTo((Count * weights[i] * lengths[i]) / 12, 6);
    });
  });

  test.each([
    [297, "US", `24'-9"`],
    [297 + 1e-10, "US", `24'-9"`],
    [297.01, "US", `24'-9 1/4"`],
    [299.8, "US", `25'-0"`],
    [8.6, "US", `0'-8 3/4"`],
    [12_000, "SI", "12000 mm"],
    [1543.2, "SI", "1544 mm"],
  ] as const)("%d is cut in %s as %s", (length, system, cut) => expect(describeCut(length, system)).toBe(cut));

  test.each(seeds(18))("its weight is that of RCBEAM.TAKEOFF, item by item: beam %d", (seed) => {
    const settings = { Detailing: seed % 2 ? "Practical" : "Least steel" };
    const range = randomBeam(seed, { mode: seed % 3 ? "realistic" : "wild", settings });
    const pieces = rowsOf(call("RCBEAM.BBS", range));
    const weightOf = (uses) => pieces.reduce((sum, { Use, Weight }) => sum + (uses.test(Use) ? Weight : 0), 0);
    const taken = (Item) => rowOf(call("RCBEAM.TAKEOFF", range), { Item }).Quantity;
    expect(weightOf(/./)).toBeCloseTo(taken("Total steel"), 4);
    expect(weightOf(/Stirrup|tie/)).toBeCloseTo(taken("Stirrups"), 4);
    expect(weightOf(/Side/)).toBeCloseTo(taken("Side bars"), 4);
    expect(new Set(pieces.map(({ Mark }) => Mark)).size).toBe(pieces.length);
  });
});

describe("RCBEAM.STEEL", () => {
  const steelOf = (range, Span = 1) => rowOf(call("RCBEAM.STEEL", range), { Span });

  test("names the steel as it is placed", () => {
    const runs = [stirrups("#3 @ 6", 1.25, 5.25), stirrups("#3 @ 10", 6, 18.5), stirrups("4 legs #3 @ 6", 19, 23)];
    expect(steelOf(placedBeam([...BARS, ...runs]))).toMatchObject({
      Size: "12 × 24",
      Bottom: "3-#8",
      "Top left": "2-#4",
      "Top mid": "2-#4",
      "Top right": "2-#4",
      Stirrups: "9-#3 @ 6, 16-#3 @ 10, 9-#3 @ 6 (4 legs), closed",
      "Side bars": "None",
    });
  });

  test("shows a length without stirrups, and which runs are closed", () => {
    const range = placedBeam([...BARS, stirrups("#3 @ 6", 1.25, 5.25), stirrups("#3 @ 6", 18.75, 22.75, "No")]);
    expect(steelOf(range).Stirrups).toBe("9-#3 @ 6 closed, none, 9-#3 @ 6");
  });

  test("names top bars that are lapped at midspan", () => {
    const lapped = [-0.75, 11].map((Start) => ({ Face: "Top", Bars: "2-#4", Start, End: Start + 13.75 }));
    expect(steelOf(placedBeam([...lapped, BARS[1], stirrups("#3 @ 10", 1.1667, 22.8333)]))["Top mid"]).toBe("2-#4");
  });

  test("gives the verdict of the span that fails, and of no other", () => {
    const range = rangeOf({ lengths: [20, 20], loads: deadAndLive(1, 1), bars: [{ Span: 2, Bottom: "2-#5" }] });
    expect(steelOf(range, 1).Note).not.toMatch(/NG|CHECK/);
    expect(steelOf(range, 2).Note).toMatch(/^NG: see flexure/);
  });

  test("a doubt about the loads is one about the span", () => {
    const range = rangeOf({ lengths: [20], loads: [{ Value: 1 }, { Type: "Point", Value: 5 }] });
    expect(steelOf(range).Note).toMatch(/^CHECK: see loads\./);
  });

  test("notes layers, hangers and ties", () => {
    const designed = rangeOf({ lengths: [20], loads: deadAndLive(2, 2), bars: [{ Bottom: "6-#8" }] });
    expect(steelOf(designed).Note).toBe("Bottom bars in 2 layers. 2-#4 hangers in the top.");
    const ties = { Face: "Hook ties", Bars: "#3 @ 3", Start: 23.625, End: 24.625 };
    const tied = placedBeam([...BARS, stirrups("#3 @ 10", 1.1667, 22.8333), ties]);
    expect(steelOf(tied).Note).toContain("Ties round the hooks at the right: 5-#3 @ 3.");
  });
});
