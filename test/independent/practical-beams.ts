/** Random beams with the settings of a detailer: everyday ones on tight supports, and awkward ones. */
import { randomSource } from "../support/random-beam";
import { awkwardBeamOf } from "./beams";
import type { Draft, Row } from "./model";

type Random = ReturnType<typeof randomSource>;

const round = (value: number) => Math.round(value * 1000) / 1000;

/** A beam of a building, under uniform loads. Half of them are symmetric. */
function everydayBeam(random: Random): Draft {
  const Code = random.pick(["318-14", "318-19", "318M-14", "318M-19"]);
  const si = Code.includes("M");
  const [inch, foot, klf] = si ? [25, 0.3, 14.3] : [1, 1, 1];
  const [count, typical, symmetric] = [random.whole(1, 5), random.whole(16, 32), random.chance(0.5)];
  const h = 2 * Math.ceil(typical * random.between(0.42, 0.55));
  const b = Math.max(12, 2 * Math.round(h * random.between(0.22, 0.38)));
  const flange = random.chance(0.4) && { Shape: random.pick(["T", "L"]), bf: inch * (b + 36), hf: inch * 5 };
  const onColumns = random.chance(0.5);
  const above = random.chance(0.6) && { Above: foot * 12 };
  const support = (): Row => {
    const c1 = inch * random.pick([12, 14, 16, 18, 20, 24]);
    if (onColumns) return { Type: "Column", c1, c2: Math.max(c1, inch * b), Below: foot * 12, ...above };
    return { Type: "Pin", c1, ...(random.chance(0.3) && { c2: inch * 60 }) };
  };
  const balanced = <T>(items: T[]) =>
    items.map((item, i) => (symmetric ? items[Math.min(i, items.length - 1 - i)] : item));
  const feet = balanced(Array.from({ length: count }, () => Math.round(typical * random.between(0.8, 1.1))));
  const supports = balanced(Array.from({ length: count + 1 }, support));
  if (random.chance(0.25)) {
    const overhang = Math.round(typical * random.between(0.22, 0.35));
    feet.push(overhang);
    supports.push({ Type: "Free" });
    if (symmetric) {
      feet.unshift(overhang);
      supports.unshift({ Type: "Free" });
    }
  }
  const loads = Object.entries({ D: random.between(0.5, 2.2), L: random.between(0.4, 1.5) });
  return {
    settings: {
      Beam: "Everyday",
      Code,
      "f'c": random.pick(si ? [25, 28, 35] : [3000, 4000, 5000]),
      fy: si ? 420 : 60_000,
      Cover: si ? 40 : 1.5,
      "Perimeter beam": random.chance(0.3) ? "Yes" : "",
    },
    blocks: {
      Spans: feet.map((length, i) => ({
        Span: i + 1,
        Length: round(foot * length),
        b: inch * b,
        h: inch * h,
        ...flange,
      })),
      Supports: supports.map((row, i) => ({ Support: i + 1, ...row })),
      Loads: loads.map(([Case, value]) => ({ Case, Span: "All", Type: "Uniform", Value: round(klf * value) })),
    },
  };
}

function detailingSettings({ Code, Cover }: Row, random: Random): Row {
  const si = Code.includes("M");
  const sometimes = (share: number, us: unknown[], metric = us) =>
    random.chance(share) ? random.pick(si ? metric : us) : "";
  const Exposure = sometimes(0.25, ["Interior", "Weather", "Weather", "Earth"]);
  const enoughCover = { Weather: si ? 50 : 2, Earth: si ? 75 : 3 }[Exposure as string];
  const bars = sometimes(0.3, ["#6 to #9", "#7 to #10", "#8"], ["#19 to #29", "#22 to #32", "#25"]);
  return {
    Detailing: random.chance(0.85) ? "Practical" : "Least steel",
    "Stirrup step": sometimes(0.15, [0.5, 1, 2], [10, 25, 50]),
    "Stirrups throughout": sometimes(0.15, ["Yes", "No"]),
    "Stock length": sometimes(0.25, [30, 40], [9, 12, 15]),
    "Hanger bar": sometimes(0.15, ["#3", "#5"], ["#10", "#16"]),
    "Target ratio": sometimes(0.15, ["85%", "95%"]),
    "Headed bars": sometimes(0.35, ["Yes"]),
    "Top cover": sometimes(0.2, [0.75, 2, 2.5, 3], [20, 50, 65, 75]),
    Exposure,
    Cover: (random.chance(0.7) && enoughCover) || Cover,
    "Top bar": bars,
    "Bottom bar": bars,
  };
}

/** A beam that frames into the side of one span, near its middle, and now and then a second close beside it. */
function hungLoads({ settings, blocks: { Spans } }: Draft, random: Random): Row[] {
  const { Span, Length } = random.pick(Spans);
  const kip = settings.Code.includes("M") ? 4.3 : 1;
  const first = random.pick([0.5, random.between(0.35, 0.65)]);
  return [first, ...(random.chance(0.25) ? [first + random.between(0.02, 0.1)] : [])].flatMap((part) =>
    ["D", "L"].map((Case) => {
      const Value = round(kip * random.between(2, 14));
      return { Case, Span, Type: "Point", Value, Start: round(part * Length), Hung: "Yes" };
    }),
  );
}

/** Most have `Detailing, Practical`. The rest try the other settings under `Least steel`. */
export function practicalBeamOf(seed: number): Draft {
  const random = randomSource(seed + 2 ** 27);
  const draft = random.chance(0.5) ? everydayBeam(random) : awkwardBeamOf(seed);
  const Loads = [...draft.blocks.Loads, ...(random.chance(0.25) ? hungLoads(draft, random) : [])];
  return {
    settings: { ...draft.settings, ...detailingSettings(draft.settings, random) },
    blocks: { ...draft.blocks, Loads },
  };
}
