/** The checker fails the steel that release 1.0.0 wrongly passed. The figures were worked by hand. */
import { expectFigure } from "../support/call";
import { breaches } from "./check";
import { modelOf } from "./model";
import { WRONGLY_PASSED } from "./release-1";
import { steelOf } from "./steel";

const KIP_FT = 12_000;

function breachOf(name: keyof typeof WRONGLY_PASSED, rule: string, span: number) {
  const { draft, lists } = WRONGLY_PASSED[name];
  return breaches(draft, lists).find((breach) => breach.rule === rule && breach.span === span)!;
}

test("57 kip-ft sags over a support whose centre the bottom bars pass by 0.65 in", () => {
  const { x, demand, capacity } = breachOf("sagging over a step", "moment, Bottom", 2);
  expect(x).toBeCloseTo(50, 0);
  expect(Math.round(demand / KIP_FT)).toBe(57);
  expect(capacity / KIP_FT).toBeGreaterThan(4);
  expect(capacity / KIP_FT).toBeLessThan(15);
});

test("3-#10 and 4-#6, touching in pairs, need 10.62 in and have 8.25", () => {
  const { demand, capacity } = breachOf("a crowded lap", "room across", 2);
  expect(demand).toBeCloseTo(3 * 1.27 + 4 * 0.75 + 3 * 1.27, 6);
  expect(capacity).toBeCloseTo(8.25, 6);
});

test("six bars lie where four are tabled, and reach a strain of 0.0038 against 0.0051", () => {
  const { demand, capacity } = breachOf("bars that run on", "ductility", 2);
  expect(demand).toBeCloseTo(0.0051, 4);
  expectFigure(capacity, "0.0038");
});

test("1194 mm² pass a point of inflection, where a third of 19-#19 must", () => {
  const { demand, capacity } = breachOf("a short third", "top bars past inflection", 3);
  expect([Math.round(demand), capacity]).toEqual([1799, 1194]);
});

test("the second layer's hooks have 18.1 in of the 19.6 that they need, and so count for nothing", () => {
  const { draft, lists } = WRONGLY_PASSED["nested hooks"];
  const inner = steelOf(modelOf(draft), lists.rebar, lists.stirrups).bars.find(({ layer }) => layer === 2)!;
  const face = 11;
  expect(face - inner.anchors[0]).toBeCloseTo(18.125, 3);
  expect(inner.needs[0]).toBeCloseTo(19.6, 1);
  expect(breachOf("nested hooks", "anchorage, Top", 1)).toBeDefined();
});
