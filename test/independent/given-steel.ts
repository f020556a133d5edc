/** Steel that a user gives, sound or not: a Bars block, or a Placed steel block. */
import { randomSource } from "../support/random-beam";
import { awkwardBeamOf } from "./beams";
import { max, type Draft, type Row } from "./model";
import { practicalBeamOf } from "./practical-beams";
import type { Product } from "./product";

type Random = ReturnType<typeof randomSource>;

/** The beam with its chosen steel typed in as a Bars block: bars, and if asked each zone's tightest stirrups. */
export function typedBack({ table }: Product, draft: Draft, withStirrups: boolean): Draft {
  const [flexure, runs, torsion] = ["RCBEAM.FLEXURE", "RCBEAM.STIRRUPS", "TORSION.DESIGN"].map((name) =>
    table(name, draft),
  );
  const perLong = draft.settings.Code.includes("M") ? 1000 : 12;
  const Bars = draft.blocks.Spans.map(({ Span, Length }, i) => {
    const row: Row = { Span };
    for (const { Face, Zone, Bars } of flexure.filter((one) => one.Span === Span)) {
      row[Face === "Top" ? `Top ${Zone.toLowerCase()}` : "Bottom"] = Bars;
    }
    const sides = torsion.find((one) => one.Span === Span)?.["Side bars"];
    if (sides && sides !== "None") row["Side bars"] = sides;
    if (!withStirrups) return row;
    const [left, right] = [i, i + 1].map((j) => (draft.blocks.Supports[j].c1 || 0) / 2 / perLong);
    const edges = [0, 0.35, 0.65, 1].map((part) => left + part * (Length - left - right));
    ["left", "mid", "right"].forEach((zone, k) => {
      const reaches = (run: Row) =>
        run.Start - run.Spacing / perLong < edges[k + 1] && run.End + run.Spacing / perLong > edges[k];
      const [run] = runs.filter((one) => one.Span === Span && reaches(one)).sort((a, b) => a.Spacing - b.Spacing);
      row[`Stirrups ${zone}`] = run ? `${run.Legs} legs ${run.Size} @ ${run.Spacing}` : "None";
    });
    return row;
  });
  return { ...draft, blocks: { ...draft.blocks, Bars } };
}

const SIZES = { us: [3, 4, 5, 6, 7, 8, 9, 10, 11], si: [10, 13, 16, 19, 22, 25, 29, 32, 36] };

/** Other bars than `text`: more or fewer, larger or smaller, or of two sizes. */
function otherBars(text: string, random: Random, sizes: number[]) {
  const [, count = 2, size = sizes[2]] = (/^(\d+)-#(\d+)/.exec(text) ?? []).map(Number);
  const sizeBy = (step: number) => sizes[max(1, sizes.indexOf(size) + step)] ?? size;
  return random.pick([
    `${count + 1}-#${size}`,
    `${2 * count}-#${size}`,
    `${max(1, count - 1)}-#${size}`,
    `${count}-#${sizeBy(1)}`,
    `${count}-#${sizeBy(-1)}`,
    `${max(2, Math.ceil(count / 2))}-#${sizeBy(3)}`,
    `2-#${sizeBy(2)} + ${max(1, count - 2)}-#${size}`,
  ]);
}

/** Other stirrups than `text`: closer or wider, with more legs, larger, or too crowded to place. */
function otherStirrups(text: string, random: Random, sizes: number[]) {
  const inch = sizes === SIZES.si ? 25 : 1;
  const [, legs = 2, size = sizes[0], spacing = 10 * inch] = (/^(\d+) legs #(\d+) @ (.+)/.exec(text) ?? []).map(Number);
  const spaced = (times: number) => `${legs} legs #${size} @ ${+(spacing * times).toFixed(1)}`;
  return random.pick([
    spaced(0.5),
    spaced(0.8),
    spaced(1.15),
    spaced(1.6),
    `${legs + 2} legs #${size} @ ${spacing}`,
    `${legs} legs #${sizes[2]} @ ${spacing}`,
    `${random.whole(2, 10)} legs #${sizes[2]} @ ${inch * random.pick([1, 1.5, 2])}`,
  ]);
}

/** The beam with its own design as a Bars block, in which some cells are changed, set to None, or left to be designed. */
function withBarsBlock(product: Product, draft: Draft, random: Random): Draft {
  const sizes = draft.settings.Code.includes("M") ? SIZES.si : SIZES.us;
  const typed = typedBack(product, draft, random.chance(0.6));
  const rows = typed.blocks.Bars.map((row) => ({ ...row }));
  const columns = [
    "Top left",
    "Top mid",
    "Top right",
    "Bottom",
    "Stirrups left",
    "Stirrups mid",
    "Stirrups right",
    "Side bars",
  ];
  for (let changes = random.whole(0, 3); changes > 0; changes--) {
    const [row, column] = [random.pick(rows), random.pick(columns)];
    if (random.chance(0.25)) row[column] = random.pick(["None", ""]);
    else if (column === "Side bars") row[column] = `${random.pick([2, 2, 4, 6, 10, 40])}-#${sizes[random.whole(0, 4)]}`;
    else row[column] = (column.startsWith("Stirrups") ? otherStirrups : otherBars)(row[column] ?? "", random, sizes);
  }
  // Few spans need side bars, so those that do are given too few more often.
  for (const row of rows.filter((one) => one["Side bars"] && random.chance(0.15))) {
    row["Side bars"] = random.pick(["None", `2-#${sizes[0]}`, `4-#${sizes[0]}`]);
  }
  return { ...typed, blocks: { ...typed.blocks, Bars: rows } };
}

/** The beam that the checker is run on for a seed. Some have a Bars block, so `product` must design it first. */
export function trialBeamOf(product: Product, seed: number, practical = false): Draft {
  const draft = practical ? practicalBeamOf(seed) : awkwardBeamOf(seed);
  const random = randomSource(seed + 2 ** 29);
  return random.chance(practical ? 0.1 : 0.25) ? withBarsBlock(product, draft, random) : draft;
}

/**
 * The product checks a typed run at the spacing that it states, and the checker at the spacing that its count gives.
 * This makes the two the same.
 */
function atTrueSpacing(row: Row, si: boolean): Row {
  if (!row.Bars.includes("@")) return row;
  const [stirrup, spacing] = row.Bars.split(" @ ");
  const length = (row.End - row.Start) * (si ? 1000 : 12);
  const spaces = Math.round(length / Number(spacing));
  return spaces > 0 ? { ...row, Bars: `${stirrup} @ ${+(length / spaces).toFixed(6)}` } : row;
}

/** A beam whose Placed steel has one row changed at random, which may or may not harm it. */
export function tampered(placed: Draft, seed: number): Draft {
  const random = randomSource(seed + 2 ** 28);
  const si = placed.settings.Code.includes("M");
  const rows = placed.blocks["Placed steel"];
  // Ties and heads are few among the rows, so they are picked more often than their share.
  const anchors = rows.filter(({ Face, Heads }) => Face === "Hook ties" || (Heads && Heads !== "None"));
  const row = random.pick(anchors.length > 0 && random.chance(0.5) ? anchors : rows);
  const [length, foot] = [row.End - row.Start, si ? 0.3 : 1];
  const cut = Math.min(0.4 * length, foot * random.pick([0.25, 0.5, 1, 2, 4]));
  const [at, lap] = [
    row.Start + length * random.between(0.3, 0.7),
    Math.min(0.5 * length, foot * random.between(1, 6)),
  ];
  const less = (ends: string, end: string) =>
    ends === "Both" ? (end === "Left" ? "Right" : "Left") : ends === end ? "None" : ends;
  const plainAt = (end: string) => ({ Hooks: less(row.Hooks, end), Heads: less(row.Heads, end) });
  const either: Row[][] = [[], [{ Start: row.Start + cut }], [{ End: row.End - cut }]];
  const ofStirrups = () => [[{ Closed: "No" }], [{ Bars: otherStirrups(row.Bars, random, si ? SIZES.si : SIZES.us) }]];
  const ofBars = () => [
    [{ Bars: otherBars(row.Bars, random, si ? SIZES.si : SIZES.us) }],
    [{ Hooks: "None", Heads: "None" }],
    [{ Hooks: row.Heads, Heads: row.Hooks }],
    [
      { End: at + lap / 2, ...plainAt("Right") },
      { Start: at - lap / 2, ...plainAt("Left") },
    ],
  ];
  const ofTies = () => {
    const [size, spacing] = row.Bars.split(" @ ");
    return [[{ Bars: `${size} @ ${spacing * random.pick([1.3, 2])}` }], [{ Bars: `#${si ? 10 : 3} @ ${spacing}` }]];
  };
  const ofItsKind = row.Face === "Stirrups" ? ofStirrups : row.Face === "Hook ties" ? ofTies : ofBars;
  const changes = random.pick([...either, ...ofItsKind()]);
  const changed = rows.flatMap((one) =>
    one === row ? changes.map((change) => atTrueSpacing({ ...row, ...change }, si)) : [one],
  );
  return { ...placed, blocks: { ...placed.blocks, "Placed steel": changed } };
}
