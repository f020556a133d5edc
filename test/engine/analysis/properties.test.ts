import { arrangementOf, redistribute, type Analysis } from "../../../src/engine/analysis/analysis";
import { extremeAt, momentAt, peakMoment, shearAt, type Arrangement } from "../../../src/engine/analysis/arrangement";
import { distributeMoments } from "../../../src/engine/analysis/moment-distribution";
import { extremeReaction, reactionUnder } from "../../../src/engine/analysis/reactions";
import { stationsOf, torqueSize } from "../../../src/engine/analysis/stations";
import { mirrored, randomDraft, randomSource, seeds } from "../../support/random-beam";
import { agree, allPatterns, analyse, analyseBeam, factoredLoads, resultantOf } from "./helpers";

const SENSES = [1, -1] as const;
const FORCES = { M: momentAt, V: shearAt, T: torqueSize };
const COUNT = 40;

/** Any shares will do here: which ones the code allows is the design's concern. */
function withRandomShares(elastic: Analysis, seed: number): Analysis {
  const random = randomSource(seed);
  return redistribute(
    elastic,
    elastic.shares.map(() => random.pick([0, 0.1, 0.2])),
  );
}

function scaleOf({ model: { beam, combinations } }: Analysis): number {
  return Math.max(
    ...combinations.map(
      (each) =>
        resultantOf(
          beam,
          factoredLoads(beam, each, () => true),
        ).scale,
    ),
  );
}

test.each(seeds(COUNT))("reactions balance the loads, before and after redistribution: beam %d", (seed) => {
  const elastic = analyse(randomDraft(seed, { mode: "wild", maxSpans: 8 }));
  const { beam, combinations, geometry } = elastic.model;
  const random = randomSource(seed);
  for (const analysis of [elastic, withRandomShares(elastic, seed)]) {
    for (const combination of combinations) {
      const loaded = beam.spans.map(() => random.chance(0.6));
      const left = resultantOf(
        beam,
        factoredLoads(beam, combination, (span) => loaded[span]),
      );
      beam.supports.forEach(({ type, rotationSpring }, i) => {
        const { R, M, T } = reactionUnder(analysis, i, combination, (span) => loaded[span]);
        left.force -= R;
        left.moment -= M + R * (geometry[i]?.offset ?? left.length);
        left.torque -= T;
        if (analysis !== elastic) return;
        if (type === "Free") agree(Math.abs(R) * left.length + Math.abs(T), 0, 1e-8 * left.scale, "a free end's force");
        if (type !== "Fixed" && type !== "Column" && !rotationSpring)
          agree(M, 0, 1e-8 * left.scale, "a hinge's moment");
      });
      expect(Math.abs(left.force * left.length) + Math.abs(left.moment) + Math.abs(left.torque)).toBeLessThan(
        1e-10 * left.scale,
      );
    }
  }
});

test.each(seeds(COUNT))("a mirrored beam has the mirrored envelope: beam %d", (seed) => {
  const draft = randomDraft(seed, { mode: "wild" });
  const analysis = withRandomShares(analyse(draft), seed);
  const turned = redistribute(analyse(mirrored(draft)), [...analysis.shares].reverse());
  const slack = 1e-8 * scaleOf(analysis);
  analysis.spans.forEach((own, span) => {
    const other = turned.spans[analysis.spans.length - 1 - span];
    const { length } = own[0].loading;
    for (const x of [0, 0.123457, 0.500013, 0.876541].map((share) => share * length)) {
      for (const sense of SENSES) {
        for (const [name, force] of Object.entries(FORCES)) {
          const opposite = extremeAt(other, force, name === "V" ? (-sense as 1 | -1) : sense, length - x, true).value;
          expect(Math.abs(extremeAt(own, force, sense, x, false).value - opposite)).toBeLessThan(
            name === "V" ? slack / length : slack,
          );
        }
      }
    }
  });
});

describe.each(["elastic", "redistributed"])("the exact %s envelope is the worst of all patterns", (kind) => {
  test.each(seeds(COUNT))("beam %d", (seed) => {
    const elastic = analyse(randomDraft(seed, { mode: "wild", maxSpans: 6, settings: { Patterns: "Exact" } }));
    const analysis = kind === "elastic" ? elastic : withRandomShares(elastic, seed);
    const { beam, combinations } = analysis.model;
    // Each arrangement is solved afresh as a beam with one load case, so nothing rests on superposition.
    const trials = combinations.flatMap((combination) =>
      allPatterns(beam, combination).map((loaded) => {
        const loads = factoredLoads(beam, combination, loaded);
        const alone = { ...beam, loads, selfWeight: false, combinations: [{ name: "U", factors: { D: 1 } }] };
        return redistribute(analyseBeam(alone), analysis.shares);
      }),
    );
    expect(trials.length).toBeGreaterThanOrEqual(combinations.length);
    const slack = 1e-9 * scaleOf(analysis);
    for (const sense of SENSES) {
      analysis.spans.forEach((own, span) => {
        const every = trials.map(({ spans }) => spans[span][0]);
        for (const { x, before } of stationsOf(analysis.model, span, [own])) {
          for (const [name, force] of Object.entries(FORCES)) {
            if (name === "T" && sense < 0) continue;
            const worst = Math.max(...every.map((one) => sense * force(one, x, before)));
            const allowed = name === "V" ? slack / beam.spans[span].length : slack;
            agree(
              extremeAt(own, force, sense, x, before).value,
              worst,
              allowed,
              `${sense} ${name} in span ${span} at ${x}`,
            );
          }
        }
      });
      beam.supports.forEach((_, support) => {
        const every = trials.map((trial) => reactionUnder(trial, support, trial.model.combinations[0], () => true));
        for (const part of ["R", "M", "T"] as const) {
          const worst = Math.max(...every.map((one) => sense * one[part]));
          const allowed = part === "R" ? slack / beam.spans[0].length : slack;
          agree(
            sense * extremeReaction(analysis, support, part, sense),
            worst,
            allowed,
            `${sense} ${part} at support ${support}`,
          );
        }
      });
    }
  });
});

test.each(seeds(COUNT))("no point of a fine grid exceeds the stations or the exact peak: beam %d", (seed) => {
  const { model, spans } = analyse(randomDraft(seed, { mode: "wild", maxSpans: 3 }));
  spans.forEach((own: readonly Arrangement[], span) => {
    const { length } = own[0].loading;
    const stations = stationsOf(model, span, [own]);
    expect(stations.map(({ x }) => x)).toEqual(stations.map(({ x }) => x).sort((a, b) => a - b));
    const grid = Array.from({ length: 200 }, (_, i) => ({ x: ((i + 0.5) * length) / 200, before: false }));
    for (const sense of SENSES) {
      for (const [name, force] of Object.entries(FORCES)) {
        if (name === "T" && sense < 0) continue;
        const [found, sampled] = [stations, grid].map((points) =>
          Math.max(...points.map(({ x, before }) => extremeAt(own, force, sense, x, before).value)),
        );
        const slack = 1e-9 * Math.abs(found) + 1e-4;
        expect(found).toBeGreaterThanOrEqual(sampled - slack);
        if (name === "M") agree(peakMoment(own, { from: 0, to: length }, sense).value, found, slack, "the peak");
      }
    }
  });
});

test.each(seeds(2 * COUNT))("Hardy Cross ends at the solver's moments: beam %d", (seed) => {
  const analysis = analyse(randomDraft(seed, { mode: "wild", maxSpans: 8, springs: false }));
  const random = randomSource(seed);
  const combination = random.pick(analysis.model.combinations);
  const loaded = analysis.spans.map(() => random.chance(0.6));
  const pattern = (span: number) => loaded[span];
  const { final, fixed } = distributeMoments(analysis.model, combination, pattern);
  const slack = 1e-6 * fixed.reduce((total, moment) => total + Math.abs(moment), 1);
  analysis.spans.forEach((_, span) => {
    const { left, right } = arrangementOf(analysis, span, combination, pattern);
    expect(Math.abs(final[2 * span] + left)).toBeLessThan(slack);
    expect(Math.abs(final[2 * span + 1] - right)).toBeLessThan(slack);
  });
});
