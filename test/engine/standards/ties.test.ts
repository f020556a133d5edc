import { rangeOf, rowsOf, UNFACTORED } from "../../support/beams";
import { call } from "../../support/call";

describe("compression bars of No. 36 need ties of No. 13, which is 12.7 mm (318M, 9.7.6.4.2)", () => {
  const stirrupsFrom = (Stirrup) => {
    const beam = rangeOf({
      settings: { Code: "318M-14", "f'c": 28, fy: 420, Cover: 40, "Top bar": "Ø36", "Bottom bar": "Ø36", Stirrup },
      lengths: [10],
      section: { b: 450, h: 600 },
      loads: [{ Value: 72 }],
      combinations: UNFACTORED,
    });
    return [...new Set(rowsOf(call("RCBEAM.STIRRUPS", beam)).map((run) => run.Size))];
  };

  test.each([
    ["Ø10 to Ø16", "Ø14"],
    ["#10 to #16", "#13"],
  ])("from %s, design takes %s", (range, size) => {
    expect(stirrupsFrom(range)).toEqual([size]);
  });
});
