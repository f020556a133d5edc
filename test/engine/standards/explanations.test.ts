/** A sheet works some rules out from the numbers that they give, so those must be the numbers that they use. */
import { standardOf } from "../../../src/engine/standards";
import { CODES } from "../../../src/engine/standards/code";
import { explanationsOf } from "../../../src/engine/standards/explain";

describe.each(Object.values(CODES))("ACI $name", (code) => {
  const { anchorage, shear, torsion } = standardOf(code);
  const rules = explanationsOf(code);
  const [weak, strong] = code.system === "US" ? [3000, 7000] : [21, 48];
  const ldh = (changes) => {
    const bar = { db: 1.27 * code.inch, fc: strong, fy: code.grade80, lambda: 1, psiE: 1 };
    return anchorage.hookLength({ ...bar, covered: false, confined: false, ...changes });
  };

  test.each([
    ["hookCover", { covered: true }],
    ["hookConfinement", { confined: true }],
  ])("%s changes ldh by the factors that it shows", (rule, condition) => {
    const { met, unmet } = rules[rule].numbers;
    expect(ldh(condition) / ldh({})).toBeCloseTo(met / unmet, 12);
  });

  test("weaker concrete changes ldh by √f'c and by the factor that is shown, if any", () => {
    const numbers = rules.hookConcrete?.numbers;
    const factor = numbers ? weak / numbers.divisor + numbers.base : 1;
    expect(ldh({ fc: weak }) / ldh({})).toBeCloseTo(factor * Math.sqrt(strong / weak), 12);
  });

  test("φVc is what its equation says", () => {
    const [, reduction, multiple] = /^([\d.]+) × ([\d.]+) λ √f'c b d$/.exec(rules.concreteShear.equation).map(Number);
    const phiVc = shear.concreteStrength({ b: 12, d: 20, fc: weak, lambda: 1, axialStress: 0 });
    expect(phiVc).toBeCloseTo(reduction * multiple * Math.sqrt(weak) * 12 * 20, 8);
    expect(rules.concreteShear.numbers.reduction).toBe(reduction);
  });

  test("At/s is Tu/(2 φ Ao fyt), with the φ and the Ao that are shown", () => {
    const Ao = rules.shearFlowArea.numbers.share * 200;
    const expected = 5e5 / (2 * rules.concreteShear.numbers.reduction * Ao * code.grade60);
    expect(torsion.stirrupsFor(5e5, { Aoh: 200 }, code.grade60)).toBeCloseTo(expected, 10);
  });
});
