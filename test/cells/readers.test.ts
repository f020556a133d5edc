import { readBarRange, readBars, readStirrups } from "../../src/cells/bars";
import { readCode } from "../../src/cells/code";
import { MEASURES } from "../../src/cells/measures";
import { readMonths, readShare, readSpanRatio } from "../../src/cells/number";
import { readQuantity } from "../../src/cells/quantity";
import { CODES } from "../../src/engine/standards/code";
import { describeBars } from "../../src/engine/bars";

const [US, SI] = [CODES["318-14"], CODES["318M-14"]];

test.each([
  [null, "318-14"],
  [" aci 318-19 ", "318-19"],
  ["SI", "318M-14"],
  ["318-19 SI", "318M-19"],
  ["ACI318m–14", "318M-14"],
])("the code %j is %s", (cell, name) => expect(readCode(cell).name).toBe(name));

test.each(["318-11", "318-25", "318", 318, "EC2", true])("the code %j is refused", (cell) => {
  expect(() => readCode(cell)).toThrow(/not a supported code/);
});

describe("quantities", () => {
  // The factors between the systems are those of NIST Special Publication 811.
  test.each([
    [`25'-6"`, "span", 306, 7772.4],
    ["8 ft 4 in", "span", 100, 2540],
    ["25’ 6 1/2”", "span", 306.5, 7785.1],
    ["0'-6", "span", 6, 152.4],
    ["2,5 m", "span", 98.4252, 2500],
    ["1,250 m", "span", 49.2126, 1250],
    ["1,250 mm", "span", 49.2126, 1250],
    [`1 1/2"`, "cover", 1.5, 38.1],
    ["1-1/2 in.", "cover", 1.5, 38.1],
    ["1½ in", "cover", 1.5, 38.1],
    ["¾ in", "cover", 0.75, 19.05],
    ["4 ksi", "fc", 4000, 27.57903],
    ["60,000 psi", "fy", 60000, 413.6854],
    ["28MPa", "fc", 4061.057, 28],
    ["28 N/mm²", "fc", 4061.057, 28],
    ["820 plf", "lineLoad", 68.33333, 11.967],
    ["−12 k", "force", -12000, -53378.66],
    ["3360 kip-in", "moment", 3.36e6, 3.79629e8],
    ["30 ft-k", "moment", 360000, 4.067454e7],
    ["2400 in-k", "moment", 2.4e6, 2.711636e8],
    ["30 kN-m", "moment", 265522.4, 3e7],
    ["1 kN·m/m", "lineTorque", 224.8089, 1000],
    ["150 pcf", "density", 150, 2402.769],
    ["0.24 in2/ft", "areaPerLength", 0.02, 0.508],
    ["1e9 mm^4", "inertia", 2402.51, 1e9],
    ["50 kN/mm", "spring", 285507.4, 50000],
    ["1 k-ft/rad", "rotationSpring", 12000, 1355818],
  ])("%s reads in both systems", (text, measure, us, si) => {
    expect(readQuantity(text, MEASURES[measure], US) / us).toBeCloseTo(1, 5);
    expect(readQuantity(text, MEASURES[measure], SI) / si).toBeCloseTo(1, 5);
  });

  test.each([
    [4, "fc", 4000],
    ["60", "fy", 60000],
    [3600, "Ec", 3.6e6],
    ["60,000", "fy", 60000],
  ])("a bare %j for %s is %d psi", (cell, measure, psi) => expect(readQuantity(cell, MEASURES[measure], US)).toBe(psi));

  test.each([
    ["1,250 kN", "force", /could be 1.25 or 1250/],
    ["12 kg", "force", /known unit/],
    ["12 in", "force", /unit of length/],
    ["4 psi", "fc", /outside/],
    ["5 ft 14 in", "span", /known unit/],
    ["1/0", "cover", /not a number/],
    ["1.5.2", "cover", /known unit/],
    ["12 24", "width", /known unit/],
    ["abc", "width", /not a number/],
    [true, "width", /not a number/],
    ["1".repeat(201), "width", /200 characters/],
  ])("%j is no %s", (cell, measure, message) =>
    expect(() => readQuantity(cell, MEASURES[measure], US)).toThrow(message),
  );

  test.each(["fc", "fy", "cover", "density", "aggregate"])("no bare %s fits both systems", (name) => {
    const { bounds, ksi } = MEASURES[name];
    for (const [least, greatest] of ksi ? [bounds.US, ksi] : [bounds.US]) {
      expect(greatest < bounds.SI[0] || least > bounds.SI[1]).toBe(true);
    }
  });
});

test.each([
  ["20%", 1, 0.2],
  [20, 1, 0.2],
  [0.2, 1, 0.2],
  [1, 1, 1],
  [1, 0.2, 0.01],
  ["0.5 %", 0.2, 0.005],
])("the share %j, of at most %d, is %d", (cell, most, share) => expect(readShare(cell, most)).toBe(share));

test("durations and deflection limits", () => {
  expect(readMonths("5 years")).toBe(60);
  expect(() => readMonths(2.9)).toThrow(/3 to/);
  expect(readSpanRatio("L/480")).toBe(480);
  expect(() => readSpanRatio(1 / 480)).toThrow(/outside/);
});

describe("bars", () => {
  test.each([
    [9, US, "1-#9"],
    ["No. 9", US, "1-#9"],
    ["3 # 9", US, "3-#9"],
    ["(3) #9 bars", US, "3-#9"],
    ["2 No. 9 + 2#8", US, "2-#9 + 2-#8"],
    ["none", US, "None"],
    ["3x#25", SI, "3-#25"],
    ["3Ø25", SI, "3-Ø25"],
    ["25 mm", SI, "1-Ø25"],
    ["3-25mm", SI, "3-Ø25"],
    ["12 φ 16", SI, "12-Ø16"],
  ])("%j reads", (cell, code, bars) => expect(describeBars(readBars(cell, code))).toBe(bars));

  test.each([
    ["3-#12", US],
    ["#25", US],
    ["#9", SI],
    [25, SI],
    ["0-#9", US],
    ["3-9", US],
    ["3-#9 +", US],
    [0, US],
    [46090, US],
  ])("%j is refused", (cell, code) =>
    expect(() => readBars(cell, code)).toThrow(expect.objectContaining({ name: "Refusal" })),
  );

  test.each([
    ["#5 to #7", US, "#5 #6 #7"],
    ["No. 8-No. 7", US, "#7 #8"],
    ["#8, #6", US, "#6 #8"],
    ["16 to 20 mm", SI, "Ø16 Ø18 Ø20"],
  ])("the range %s", (cell, code, names) =>
    expect(
      readBarRange(cell, code)
        .map(({ name }) => name)
        .join(" "),
    ).toBe(names),
  );

  test.each([
    ["#3 @ 8", US, "#3", 2, 8],
    ["4 legs #4 @ 6", US, "#4", 4, 6],
    [`No. 4 at 5 1/2" o.c.`, US, "#4", 2, 5.5],
    ["Ø10@15 cm", SI, "Ø10", 2, 150],
  ])("the stirrups %s", (cell, code, name, legs, spacing) => {
    expect(readStirrups(cell, code)).toMatchObject({ bar: { name }, legs, spacing });
  });
});
