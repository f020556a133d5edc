/** Each promise can be broken, by steel that was laid out by hand. */
import { beam, listed, pin, uniform, withSettings } from "./layouts";
import { brokenPromises } from "./promises";

describe("the promises of a practical design", () => {
  const practical = beam([[24, 12, 24]], [pin(24), pin(24)], uniform({ D: 0.8, L: 0.6 }), { Detailing: "Practical" });
  const AT_10 = "1 2-#3 1.1667 22.8333 27";
  const BARS = "T 2-#4 -0.75 24.75; B 3-#8 -0.75 24.75";
  const FIVE_RUNS = "1 2-#3 1.5 2.5 4; 1 2-#3 3 5 5; 1 2-#3 5.75 18.25 16; 1 2-#3 19 21 5; 1 2-#3 21.5 22.5 4";

  // prettier-ignore
  test.each([
    [[], BARS, AT_10, {}],
    [[], `${BARS}; B 1-#8 3 21`, AT_10, { "Stock length": 25.5 }],
    [[], BARS, "1 2-#3 1.1667 7 8; 1 2-#3 17 22.8333 8", { "Stirrups throughout": "No" }],
    [["no piece over stock"], BARS, AT_10, { "Stock length": 25 }],
    [["round lengths"], `${BARS}; B 1-#8 3.1 20.9`, AT_10, {}],
    [["stirrups throughout"], BARS, "1 2-#3 1.1667 7 8; 1 2-#3 17 22.8333 8", {}],
    [["spacings in whole steps"], BARS, "1 2-#3 1.1667 22.8333 28", {}],
    [["two spacings from each end"], BARS, FIVE_RUNS, { "Stirrups throughout": "No" }],
    [["symmetric bars"], `${BARS}; B 1-#8 3 21.25`, AT_10, {}],
    [["symmetric stirrups"], BARS, "1 2-#3 1.0833 22.75 27", {}],
  ])("finds %j broken (%#)", (broken, bars, stirrups, settings) => {
    expect(brokenPromises(withSettings(practical, settings), listed(bars, stirrups))).toEqual(broken);
  });
});
