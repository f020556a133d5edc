/** Which zones crack, and how much each counts. Worked by hand. */
import { deadAndLive, rangeOf, rowOf, rowsOf, type Sketch } from "../../../support/beams";
import { call, expectFigure } from "../../../support/call";
import { tableHas } from "../figures";

// Two 10 ft overhangs hold up a 14 ft span, all 14 × 26 in and weighing 0.379 kip/ft. With 7.3 kip near each tip the
// middle hogs by 7.3 × 9.5 + 0.379 × (10²/2 − 14²/8) = 79.02 kip-ft. Ig = 20,505 in⁴ and Mcr = 62.35 kip-ft.
// 3-#7 at d = 23.69 in with n = 8: 7 c² = 14.4 (23.69 − c) gives c = 6.027, and Icr = 1,022 + 4,491 = 5,513 in⁴.
describe.each([
  // 5,513 + (62.35/79.02)³ × (20,505 − 5,513).
  ["318-14", "12878"],
  // 5,513 / (1 − (2/3 × 62.35/79.02)² × (1 − 5,513/20,505)).
  ["318-19", "6911"],
])("a span that hogs throughout, under %s", (Code, Ie) => {
  const pin = { Type: "Pin", c1: 16 };
  const range = rangeOf({
    settings: { Code, Ec: 3_625_000, Stirrup: "#3", "Self-weight": "Yes" },
    lengths: [10, 14, 10],
    section: { b: 14, h: 26 },
    supports: ["Free", pin, pin, "Free"],
    loads: [
      ...deadAndLive(6.3, 1, { Span: 1, Type: "Point", Start: 0.5 }),
      ...deadAndLive(6.3, 1, { Span: 3, Type: "Point", Start: 9.5 }),
    ],
    bars: [{ Span: 2, "Top left": "3-#7", "Top mid": "3-#7", "Top right": "3-#7" }],
  });
  tableHas(
    "DEFL.STIFFNESS",
    [range],
    [
      { Span: 2, Level: "Total", Zone: "Mid" },
      { Ma: "79.02", Mcr: "62.35", Icr: "5513", Ie },
    ],
  );
});

describe("an end column", () => {
  const column = { Type: "Column", c1: 18, c2: 18, Below: 12 };
  const beam = (supports: Sketch["supports"]) => rangeOf({ lengths: [24, 24], supports, loads: deadAndLive(1, 1) });
  const weights = (range, Span) =>
    rowsOf(call("DEFL.STIFFNESS", range), { Span, Level: "Total" })
      .filter(({ Zone }) => Zone !== "Span")
      .map(({ Zone, Weight }) => `${Zone} ${Weight}`);

  test("is a continuous end for Ie, and a pin is not", () => {
    const both = ["Left 0.15", "Mid 0.7", "Right 0.15"];
    const [left, right] = [beam([column, column, "Pin"]), beam(["Pin", column, column])];
    expect([weights(left, 1), weights(left, 2)]).toEqual([both, ["Left 0.15", "Mid 0.85"]]);
    expect([weights(right, 1), weights(right, 2)]).toEqual([["Mid 0.85", "Right 0.15"], both]);
  });

  test("is not one for h min", () => {
    // 24 × 12/18.5, with one end continuous (Table 9.3.1.1).
    expectFigure(rowOf(call("DEFL.BEAM", beam([column, column, column])), { Span: 1 })["h min"], "15.57");
  });
});
