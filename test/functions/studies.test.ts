import { draftToRange } from "../../src/cells/beam";
import { deadAndLive, rangeOf, rowOf, rowsOf } from "../support/beams";
import { call, expectFigure } from "../support/call";
import { SIMPLE_SKETCH, SIMPLY_SUPPORTED } from "../support/published-beams";
import { randomDraft, seeds } from "../support/random-beam";

const counting = (count, from, step) => [Array.from({ length: count }, (_, i) => from + i * step)];

describe("RCBEAM.SIZE", () => {
  /** One size typed into the range, and costed from its take-off; undefined unless it passes. */
  function separately({ settings, blocks }, b, h) {
    const range = draftToRange({
      settings,
      blocks: { ...blocks, Spans: blocks.Spans.map((span) => ({ ...span, b, h })) },
    });
    try {
      if (rowOf(call("RCBEAM.SUMMARY", range), { Check: "Overall" }).Verdict !== "OK") return undefined;
    } catch {
      return undefined;
    }
    const amount = (Item) => rowOf(call("RCBEAM.TAKEOFF", range), { Item }).Quantity;
    return { b, h, cost: 3 * amount("Concrete") + 2 * amount("Total steel") + amount("Formwork") };
  }

  test("its first row is the cheapest of the sizes that pass when each is designed separately", () => {
    let found = 0;
    for (const seed of seeds(16)) {
      const draft = randomDraft(seed);
      const inch = String(draft.settings.Code).includes("M") ? 25 : 1;
      const [widths, depths] = [counting(3, 12 * inch, 5 * inch), counting(3, 18 * inch, 7 * inch)];
      const passing = widths[0].flatMap((b) => depths[0].map((h) => separately(draft, b, h))).filter(Boolean);
      const rows = rowsOf(call("RCBEAM.SIZE", draftToRange(draft), widths, depths, 3, 2, 1));
      expect(rows.map(({ Verdict }) => Verdict === "OK")).toEqual(rows.map((_, i) => i < passing.length));
      if (passing.length === 0) continue;
      const [best] = passing.sort((a, b) => a.cost - b.cost);
      expect(rows[0]).toMatchObject({ b: best.b, h: best.h, Cost: expect.closeTo(best.cost, 4) });
      found++;
    }
    expect(found).toBeGreaterThan(7);
  });

  test("StructurePoint's simple span fails at 20 in for long-term deflection, and passes at 24", () => {
    expect(rowsOf(call("RCBEAM.SIZE", SIMPLY_SUPPORTED, 12, [["20 in"], [""], ["2 ft"], [24]]))).toMatchObject([
      { h: 24, Verdict: "OK" },
      { h: 20, Verdict: "NG", Governs: "Long-term deflection", Ratio: expect.closeTo(1.465 / 1.25, 2) },
    ]);
  });

  test("one rate leaves the others at 0", () => {
    expectFigure(rowOf(call("RCBEAM.SIZE", SIMPLY_SUPPORTED, 12, 24, 10)).Cost, "500.0");
  });

  test("a size that the beam cannot take comes last, with the reason", () => {
    const tee = rangeOf({ lengths: [20], section: { Shape: "T", bf: 30, hf: 4 }, loads: deadAndLive(1, 1) });
    expect(rowsOf(call("RCBEAM.SIZE", tee, [[36, 12]], 24))[1]).toMatchObject({
      b: 36,
      Verdict: "NG",
      Governs: expect.stringMatching(/bf/),
      Cost: "",
    });
  });

  test("takes 400 sizes and refuses more, none, or metric ones", () => {
    expect(call("RCBEAM.SIZE", SIMPLY_SUPPORTED, counting(20, 12, 1), counting(20, 20, 1))).toHaveLength(401);
    expect(() => call("RCBEAM.SIZE", SIMPLY_SUPPORTED, counting(20, 12, 1), counting(21, 20, 1))).toThrow(
      /limit of 400/,
    );
    expect(() => call("RCBEAM.SIZE", SIMPLY_SUPPORTED, [[""]], 20)).toThrow(/widths: it is empty/);
    expect(() => call("RCBEAM.SIZE", SIMPLY_SUPPORTED, 12, 600)).toThrow(/depths: .*SI/);
  });
});

describe("RCBEAM.COMPARE", () => {
  const under = (Code, more = {}) =>
    rangeOf({ ...SIMPLE_SKETCH, settings: { ...SIMPLE_SKETCH.settings, Code, ...more } });

  test("each column is that edition's summary and take-off, whichever the beam names", () => {
    const table = call("RCBEAM.COMPARE", under("318-19"));
    expect(table[0]).toEqual(["Check", "318-14", "318-19", "Change"]);
    ["318-14", "318-19"].forEach((code, i) => {
      const summary = rowsOf(call("RCBEAM.SUMMARY", under(code))).map(({ Ratio, Verdict }) =>
        Ratio === "" ? Verdict : Ratio,
      );
      const steel = rowOf(call("RCBEAM.TAKEOFF", under(code)), { Item: "Total steel" }).Quantity;
      expect(table.slice(1).map((row) => row[i + 1])).toEqual([...summary, steel]);
    });
  });

  test("318-19 raises the least strain from 0.004 to fy/Es + 0.003", () => {
    const [, before, after, change] = call("RCBEAM.COMPARE", SIMPLY_SUPPORTED).find(([check]) => check === "Ductility");
    expectFigure(after / before, ((60 / 29_000 + 0.003) / 0.004).toFixed(4));
    expect(change).toBeCloseTo(after - before, 9);
  });

  test("says when the verdict changes: 318-19 limits the spacing of legs across a wide beam", () => {
    const stirrups = { "Stirrups left": "#4 @ 8", "Stirrups mid": "#4 @ 8", "Stirrups right": "#4 @ 8" };
    const beam = rangeOf({
      lengths: [20],
      section: { b: 30, h: 20 },
      loads: [{ Value: 5 }],
      bars: [{ Span: 1, ...stirrups }],
    });
    expect(rowOf(call("RCBEAM.COMPARE", beam), { Check: "Shear" }).Change).toBe("OK to NG");
  });

  test("names the edition that cannot take the beam", () => {
    expect(() => call("RCBEAM.COMPARE", under("318-19", { fy: 100_000 }))).toThrow(/Under 318-14.*fy/);
  });
});
