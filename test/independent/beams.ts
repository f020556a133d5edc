/** Random beams, pushed towards the cases that ordinary ones seldom reach. */
import { randomDraft, randomSource } from "../support/random-beam";
import type { Draft, Row } from "./model";

export const KINDS = ["ordinary", "heavy", "twisted", "uplift", "wild"] as const;

export function beamOf(seed: number): Draft {
  const kind = KINDS[seed % KINDS.length];
  const { settings, blocks }: Draft = randomDraft(seed, { maxSpans: 4, mode: kind === "wild" ? "wild" : "realistic" });
  const random = randomSource(-seed);
  const si = settings.Code.includes("M");
  const [klf, inch] = si ? [14.3, 25] : [1, 1];
  const rounded = (value: number) => Math.round(value * 100) / 100;
  const everySpan = (load: Row) => blocks.Spans.map(({ Span }) => ({ Span, Type: "Uniform", ...load }));
  const extra = {
    heavy: everySpan({ Case: random.pick(["D", "L"]), Value: rounded(klf * random.between(2, 9)) }),
    twisted: everySpan({
      Case: random.pick(["D", "L"]),
      Value: rounded(klf * random.between(0.5, 2)),
      Eccentricity: inch * random.whole(6, 24),
    }),
    uplift: everySpan({ Case: "W", Value: rounded(-klf * random.between(1.5, 4)) }),
  }[kind as string];
  // Deflection would fail many of these beams before their steel was ever tried.
  const limits = kind === "ordinary" ? {} : { "Live limit": 100, "Long-term limit": 100 };
  return { settings: { ...settings, ...limits }, blocks: { ...blocks, Loads: [...blocks.Loads, ...(extra ?? [])] } };
}

type Random = ReturnType<typeof randomSource>;
/** Each change is drawn in inches, feet and kips. These give the like in the beam's own units. */
type Units = Record<"inch" | "foot" | "kip" | "klf", number>;
type Blocks = Record<"Spans" | "Supports" | "Loads", Row[]>;
type Change = (blocks: Blocks, random: Random, units: Units) => void;

const round = (value: number) => Math.round(value * 1000) / 1000;

/** A length of a span that starts near a face: within d of it, across the critical section, or just beyond. */
function nearSupport({ Spans, Supports }: Blocks, random: Random, { inch, foot }: Units, depths: number[]) {
  const { Span, Length, h } = random.pick(Spans);
  const side = random.whole(0, 1);
  const asLength = (dimension: number) => (dimension / inch / 12) * foot;
  const near = asLength((Supports[Span - 1 + side].c1 || 0) / 2 + h * random.between(0, 1));
  const far = near + asLength(h * random.between(depths[0], depths[1]));
  const [Start, End] = (side ? [Length - far, Length - near] : [near, far]).map(round);
  return Start > 0 && End < Length ? [{ Span, Start, End, Case: random.pick(["D", "L"]) }] : [];
}

const CHANGES: Record<string, Change> = {
  // Most are longer than h, as a shorter one makes a deep beam, and that is never OK.
  "short heavy load"(blocks, random, units) {
    for (const place of nearSupport(blocks, random, units, random.chance(0.25) ? [0.1, 1] : [1.05, 2])) {
      const Value = round(units.klf * random.between(3, 15));
      const shape = random.chance(0.3) ? { Type: "Linear", "End value": round(Value * random.between(0.05, 2)) } : {};
      blocks.Loads.push({ ...place, Type: "Uniform", Value, ...shape });
    }
  },
  "short line torque"(blocks, random, units) {
    for (const place of nearSupport(blocks, random, units, [0.1, 1.5])) {
      blocks.Loads.push({ ...place, Type: "Line torque", Value: round(units.kip * random.between(2, 15)) });
    }
  },
  "roof live load"({ Spans, Loads }, random, { klf }) {
    const Value = round(klf * random.between(0.5, 2));
    Loads.push(...Spans.map(({ Span }) => ({ Case: "Lr", Span, Type: "Uniform", Value })));
  },
  "steps in depth"({ Spans }, random, { inch }) {
    for (const span of Spans) span.h += inch * random.pick([0, 0, 2, 4, 8, 14]);
  },
  "steps in width"({ Spans }, random, { inch }) {
    for (const span of Spans.filter(({ Shape }) => Shape === "Rect")) {
      span.b = Math.max(10 * inch, span.b + inch * random.pick([0, -6, -4, 4, 10]));
    }
  },
  "narrow web"({ Spans }, random, { inch }) {
    const b = inch * random.whole(10, 13);
    for (const span of Spans.filter(({ Shape }) => Shape !== "Box")) span.b = Math.min(span.b, b);
  },
  "short span"({ Spans, Loads }, random) {
    const [span, share] = [random.pick(Spans), random.between(0.45, 0.7)];
    span.Length = round(span.Length * share);
    for (const load of Loads.filter(({ Span }) => Span === span.Span)) {
      for (const key of ["Start", "End"]) if (load[key]) load[key] = round(load[key] * share);
    }
  },
  uplift({ Spans, Loads }, random, { klf }) {
    const lifted = Spans.filter(() => random.chance(0.7));
    const Value = round(-klf * random.between(1.5, 4));
    Loads.push(...lifted.map(({ Span }) => ({ Case: "W", Span, Type: "Uniform", Value })));
  },
  cantilever({ Spans, Supports, Loads }, random, { foot, klf, kip }) {
    if (Supports[Spans.length].Type === "Free") return;
    const [Span, Length] = [Spans.length + 1, round(foot * random.between(7, 13))];
    Spans.push({ ...Spans[Span - 2], Span, Length });
    Supports.push({ Support: Span + 1, Type: "Free" });
    Loads.push(
      ...["D", "L"].map((Case) => ({ Case, Span, Type: "Uniform", Value: round(klf * random.between(0.3, 1.5)) })),
    );
    if (random.chance(0.4))
      Loads.push({ Case: "D", Span, Type: "Point", Value: round(kip * random.between(1, 8)), Start: Length });
  },
  redistribution({ Supports }) {
    for (const support of Supports.filter(({ Type }) => Type !== "Free")) {
      support["Redistribute left"] = support["Redistribute right"] = "20%";
    }
  },
  "deep section"({ Spans }, random, { inch }) {
    const h = inch * random.whole(37, 48);
    for (const span of Spans) span.h = Math.max(span.h, h);
  },
};

/** The beam of `beamOf`, with up to three of the changes above. */
export function awkwardBeamOf(seed: number): Draft {
  const { settings, blocks } = beamOf(seed);
  const random = randomSource(seed + 2 ** 30);
  const units = settings.Code.includes("M")
    ? { inch: 25, foot: 0.3, kip: 4.3, klf: 14.3 }
    : { inch: 1, foot: 1, kip: 1, klf: 1 };
  const [Spans, Supports, Loads] = [blocks.Spans, blocks.Supports, blocks.Loads].map((rows) =>
    rows.map((row) => ({ ...row })),
  );
  const names = new Set(Array.from({ length: random.whole(0, 3) }, () => random.pick(Object.keys(CHANGES))));
  for (const name of names) CHANGES[name]({ Spans, Supports, Loads }, random, units);
  return {
    settings: { ...settings, Beam: [settings.Beam, ...names].join("; ") },
    blocks: { ...blocks, Spans, Supports, Loads },
  };
}
