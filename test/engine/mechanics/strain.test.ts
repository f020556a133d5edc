import { neutralAxis, resistingMoment } from "../../../src/engine/mechanics/strain";

describe("a stress block that is not ACI's, in a rectangle with one layer of steel", () => {
  const [b, d] = [300, 500];
  const outline = { b, bf: b, hf: 0 };
  const materials = { crushingStrain: 0.0035, blockStress: 16, beta1: 0.9, Es: 170_000, fy: 340 };
  const { crushingStrain, blockStress, beta1, Es, fy } = materials;

  test("steel that yields gives As fy (d − a/2)", () => {
    const layers = [{ area: 1500, depth: d }];
    const a = (1500 * fy) / (blockStress * b);
    const c = neutralAxis(outline, materials, layers);
    expect(c).toBeCloseTo(a / beta1, 9);
    expect(resistingMoment(outline, materials, layers, c)).toBeCloseTo(1500 * fy * (d - a / 2), 3);
  });

  test("steel that stays elastic balances the block at its own strain", () => {
    const c = 0.8 * d;
    const force = blockStress * b * beta1 * c;
    const layers = [{ area: force / ((Es * crushingStrain * (d - c)) / c), depth: d }];
    expect(neutralAxis(outline, materials, layers)).toBeCloseTo(c, 9);
    expect(resistingMoment(outline, materials, layers, c)).toBeCloseTo(force * (d - (beta1 * c) / 2), 3);
  });
});
