/** `RCBEAM.SHEAR` shows the φVc that its φVn uses. Worked by hand from 22.5.5.1. */
import { rangeOf } from "../../../support/beams";
import { tableHas } from "../figures";

// 12 × 24 in with 3-#8 has d = 21.625 in. With stirrups, and in 318-14, φVc = 0.75 × 2 √4000 × 12 × 21.625 = 24.62 kip.
// Without them 318-19 has λs = √(2/3.1625) = 0.7952 and ρw = 2.37/259.5, so φVc = 24.62 × 4 λs ∛ρw = 16.37 kip.
describe.each([
  ["318-14", "None", "24.62", "24.62"],
  ["318-19", "None", "16.37", "16.37"],
  // φVs = 0.75 × 0.22 × 60 × 21.625/10 = 21.41 kip.
  ["318-19", "#3 @ 10", "24.62", "46.03"],
  // 0.22/24 is under the minimum of 50 × 12/60,000, so the size effect stays. φVs = 8.92 kip.
  ["318-19", "#3 @ 24", "16.37", "25.29"],
])("under %s with stirrups %s", (Code, stirrups, phiVc, phiVn) => {
  const range = rangeOf({
    settings: { Code, Stirrup: "#3" },
    lengths: [20],
    loads: [{ Value: 0.5 }],
    bars: [
      { Span: 1, Bottom: "3-#8", "Stirrups left": stirrups, "Stirrups mid": stirrups, "Stirrups right": stirrups },
    ],
  });
  const cells = { "phi Vc": phiVc, "phi Vn": phiVn };
  tableHas("RCBEAM.SHEAR", [range], [{ End: "Left" }, cells], [{ End: "Right" }, cells]);
});
