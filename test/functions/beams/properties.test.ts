import { draftToRange } from "../../../src/cells/beam";
import { designOf } from "../../../src/cells/tables/design-of";
import { momentAt } from "../../../src/engine/analysis/arrangement";
import { caseReaction, reactionUnder } from "../../../src/engine/analysis/reactions";
import { agree, analyseBeam, factoredLoads, resultantOf } from "../../engine/analysis/helpers";
import { rangeOf, rowOf, rowsOf } from "../../support/beams";
import { call } from "../../support/call";
import { mirrored, randomBeam, randomDraft, randomSource, seeds } from "../../support/random-beam";

const modeOf = (seed: number) => (seed % 2 === 0 ? "wild" : "realistic");

test("most realistic beams pass", () => {
  expect(seeds(100).filter((seed) => designOf(randomBeam(seed)).verdict === "OK").length).toBeGreaterThan(50);
});

test.each(seeds(60))("the design's redistribution asks no support for what it cannot give: beam %d", (seed) => {
  const { beam, analysis } = designOf(randomBeam(seed, { mode: modeOf(seed) }));
  const random = randomSource(seed);
  for (const combination of analysis.model.combinations) {
    const loaded = beam.spans.map(() => random.chance(0.6));
    const { force, length, scale } = resultantOf(
      beam,
      factoredLoads(beam, combination, (span) => loaded[span]),
    );
    let total = 0;
    beam.supports.forEach(({ type, rotationSpring }, i) => {
      const { R, M } = reactionUnder(analysis, i, combination, (span) => loaded[span]);
      total += R;
      if (type === "Free") agree(R * length, 0, 1e-8 * scale, `R at free end ${i}`);
      if (type !== "Fixed" && type !== "Column" && !rotationSpring) agree(M, 0, 1e-8 * scale, `M at hinge ${i}`);
    });
    expect(Math.abs(total - force) * length).toBeLessThan(1e-9 * scale);
  }
});

test.each(seeds(40))("a mirrored beam has the mirrored design: beam %d", (seed) => {
  const draft = randomDraft(seed, { mode: modeOf(seed) });
  const ranges = [draft, mirrored(draft)].map(draftToRange);
  const other = (word: string) => ({ Left: "Right", Right: "Left" })[word] ?? word;
  const compare = (name: string, place: string | undefined, columns: string[]) => {
    const [own, turned] = ranges.map((range) => call(name, range));
    for (const row of rowsOf(own)) {
      const twin = rowOf(turned, {
        Span: draft.blocks.Spans.length + 1 - row.Span,
        ...(place && { [place]: other(row[place]) }),
      });
      for (const column of columns) {
        if (typeof row[column] === "string")
          expect([name, row.Span, twin[column]]).toEqual([name, row.Span, row[column]]);
        else
          agree(twin[column], row[column], 1e-4 * Math.abs(row[column]) + 1e-6, `${name} ${column}, span ${row.Span}`);
      }
    }
  };
  const [own, turned] = ranges.map((range) => rowsOf(call("RCBEAM.SUMMARY", range)));
  expect(turned[0].Verdict).toBe(own[0].Verdict);
  compare("RCBEAM.FLEXURE", "Zone", ["Mu elastic"]);
  // Where no bars can be placed, the search for them ends on one of several that fail alike.
  if (own.some(({ Check, Verdict }) => Check === "Bar spacing" && Verdict === "NG")) return;
  compare("RCBEAM.FLEXURE", "Zone", ["Mu", "As req", "Bars", "phi Mn"]);
  compare("RCBEAM.SHEAR", "End", ["Vu", "phi Vc", "Av/s"]);
  compare("TORSION.DESIGN", "End", ["Av+2At/s", "Al"]);
  compare("DEFL.BEAM", undefined, ["Ratio"]);
});

describe("an uncracked beam", () => {
  const [L, EI] = [240, 4e6 * 24 ** 3];
  const [w, P] = [50 / 12, 500];
  test.each([
    ["simple, uniform", [], { Value: 0.05 }, (5 * w * L ** 4) / 384],
    ["simple, point", [], { Type: "Point", Value: 0.5, Start: 10 }, (P * L ** 3) / 48],
    [
      "simple, point off centre",
      [],
      { Type: "Point", Value: 0.5, Start: 14 },
      (P * 72 * (L ** 2 - 72 ** 2) ** 1.5) / (9 * Math.sqrt(3) * L),
    ],
    ["fixed, uniform", ["Fixed", "Fixed"], { Value: 0.05 }, (w * L ** 4) / 384],
    ["propped, uniform", ["Fixed", "Pin"], { Value: 0.05 }, ((39 + 55 * Math.sqrt(33)) * w * L ** 4) / 65_536],
    ["cantilever, uniform", ["Fixed", "Free"], { Value: 0.05 }, (w * L ** 4) / 8],
    ["cantilever to the left, point", ["Free", "Fixed"], { Type: "Point", Value: 0.5 }, (P * L ** 3) / 3],
  ])("%s, deflects by the closed form", (_, supports, load, product) => {
    const beam = rangeOf({ settings: { Ec: 4e6 }, lengths: [20], supports, loads: [load] });
    expect((rowOf(call("DEFL.BEAM", beam)).Dead * EI) / product).toBeCloseTo(1, 5);
  });

  test.each(seeds(30))("has the curvature M/EI and rests on its supports: beam %d", (seed) => {
    const { settings, blocks } = randomDraft(seed, { settings: { "Self-weight": "No" } });
    const Spans = blocks.Spans.map(({ Span, Length, b, h }) => ({ Span, Length, b, h }));
    const light = (value: unknown) => Number(value ?? 0) / 1000;
    const Loads = blocks.Loads.map((load) => ({
      ...load,
      Case: "D",
      Value: light(load.Value),
      "End value": light(load["End value"]),
    }));
    const { beam, spans } = designOf(draftToRange({ settings, blocks: { ...blocks, Spans, Loads } }));
    const elastic = analyseBeam({ ...beam, combinations: [{ name: "D", factors: { D: 1 } }] });
    spans.forEach(({ deflection }, span) => {
      const { length, b, h } = beam.spans[span];
      const [start, middle, end] = [0, 0.5, 1].map((share) => deflection.at(share * length).dead);
      // Virtual work, with a unit load at midspan.
      let [work, size] = [0, 0];
      for (let i = 0; i < 4000; i++) {
        const x = ((i + 0.5) * length) / 4000;
        const part =
          (momentAt(elastic.spans[span][0], x) * Math.min(x, length - x) * (length / 8000)) /
          ((beam.Ec * b * h ** 3) / 12);
        [work, size] = [work + part, size + Math.abs(part)];
      }
      expect(Math.abs(middle - (start + end) / 2 - work)).toBeLessThan(1e-3 * size);
      [start, end].forEach((settlement, side) => {
        const { type, spring } = beam.supports[span + side];
        const expected = spring ? caseReaction(elastic.model, span + side, 0).R / spring : 0;
        if (type !== "Free") agree(settlement, expected, 1e-6 * size, `support ${span + side}`);
      });
    });
  });
});
