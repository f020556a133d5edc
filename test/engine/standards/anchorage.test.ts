import { standardOf } from "../../../src/engine/standards";
import { CODES } from "../../../src/engine/standards/code";

const [ACI_14, ACI_19] = [standardOf(CODES["318-14"]).anchorage, standardOf(CODES["318-19"]).anchorage];
const GRADE_60 = { fc: 4000, fy: 60_000, lambda: 1, epoxy: false };
const roomy = (db: number) => ({ db, cover: 3, sideCover: 3, spacing: 8, inColumn: true });

describe("headed bars", () => {
  test("McCormac and Brown, Example 7.9: an epoxy #9 at 4000 psi needs 20.54 in", () => {
    expect(ACI_14.headLength({ ...GRADE_60, epoxy: true }, roomy(1.128))).toBeCloseTo(20.54, 1);
  });

  test("McCormac and Brown, Problem 7.39: a plain #8 at 5000 psi needs 13.6 in", () => {
    expect(ACI_14.headLength({ ...GRADE_60, fc: 5000 }, roomy(1))).toBeCloseTo(13.6, 1);
  });

  test("318-14 counts f'c up to 6000 psi", () => {
    expect(ACI_14.headLength({ ...GRADE_60, fc: 9000 }, roomy(1))).toBeCloseTo(960 / Math.sqrt(6000), 6);
  });

  test("318-19 takes ψc, then 1.6 for close bars and 1.25 outside a column", () => {
    const plain = (60_000 * (4000 / 15_000 + 0.6)) / (75 * Math.sqrt(4000));
    expect(ACI_19.headLength(GRADE_60, roomy(1))).toBeCloseTo(plain, 6);
    expect(ACI_19.headLength(GRADE_60, { ...roomy(1), spacing: 4, inColumn: false })).toBeCloseTo(2 * plain, 6);
  });

  test.each([
    ["above #11", GRADE_60, { ...roomy(1.693), cover: 4, spacing: 12 }],
    ["in lightweight concrete", { ...GRADE_60, lambda: 0.75 }, roomy(1)],
    ["under 2 db of cover", GRADE_60, { ...roomy(1), cover: 1.875 }],
    ["at under 3 db centres", GRADE_60, { ...roomy(1), spacing: 2.9 }],
  ])("are not allowed %s", (_, materials, place) => {
    expect([ACI_14, ACI_19].map((rules) => rules.headLength(materials, place))).toEqual([undefined, undefined]);
  });

  test.each([
    ["Grade 80", { ...GRADE_60, fy: 80_000 }, roomy(1)],
    ["under 4 db clear", GRADE_60, { ...roomy(1), spacing: 4.9 }],
  ])("only 318-19 allows them with %s", (_, materials, place) => {
    expect(ACI_14.headLength(materials, place)).toBeUndefined();
    expect(ACI_19.headLength(materials, place)).toBeGreaterThan(0);
  });
});

describe("ties round the hooks of 3-#8, along an ldh of 15 in", () => {
  const ties = (places: number[], area = 0.22) => ({ db: 1, ldh: 15, places, Ath: places.length * area, Ahs: 2.37 });

  test.each([
    [[2, 5, 8, 11, 14], true],
    [[2.5, 5, 8, 11, 14], false],
    [[2, 5.5, 8, 11, 14], false],
    [[2, 5, 8, 11], false],
  ])("at %j in confine them under 318-14: %s", (places, confine) => {
    expect(ACI_14.tiesConfine(ties(places))).toBe(confine);
  });

  // 0.4 × 2.37 = 0.948 in² of legs.
  test.each([
    [[2, 5, 8, 11, 14], 0.22, true],
    [[2, 6, 10, 14], 0.22, false],
    [[4, 12], 0.62, true],
    [[3, 12], 0.62, false],
    [[6], 1.24, false],
  ])("at %j in, of %s in² each, confine them under 318-19: %s", (places, area, confine) => {
    expect(ACI_19.tiesConfine(ties(places, area))).toBe(confine);
  });
});

test("hooks add the lengths of ACI 315-99, Table 1", () => {
  const diameters = [0.375, 0.5, 0.625, 0.75, 0.875, 1, 1.128, 1.27, 1.41, 1.693, 2.257];
  expect(diameters.map((db) => ACI_14.hookAllowance(db, 90))).toEqual([6, 8, 10, 12, 14, 16, 19, 22, 24, 31, 41]);
  expect([0.625, 0.875, 1, 1.128, 1.27, 1.41].map((db) => ACI_14.hookAllowance(db, 180))).toEqual([
    7, 10, 11, 15, 17, 19,
  ]);
  expect(diameters.slice(0, 6).map((db) => ACI_14.stirrupHookAllowance(db))).toEqual([4.25, 4.5, 5.5, 8, 9, 10.5]);
});
