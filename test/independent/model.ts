/**
 * A beam's inputs as plain numbers, in lb and in or in N and mm. The checker in this folder shares no code with the
 * product: keep it so, or it will repeat the product's mistakes.
 */

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- cells hold numbers or text
export type Row = Record<string, any>;
export type Draft = { settings: Row; blocks: Record<string, readonly Row[]> };

export type Face = "Top" | "Bottom";
export const FACES: Face[] = ["Top", "Bottom"];
export const opposite = (face: Face): Face => (face === "Top" ? "Bottom" : "Top");

/** Whatever has two ends lists the left one first. */
export const [LEFT, RIGHT] = [0, 1];
export const SIDES = [LEFT, RIGHT];
/** The direction along the beam that leads out of a span, or off the end of a bar, on this side. */
export const outward = (side: number) => (side === LEFT ? -1 : 1);

/** Jest makes each look-up of a global slow, and these run in the inner loops. */
export const { abs, max, min, sqrt } = Math;
export const clamp = (value: number, low: number, high: number) => min(max(value, low), high);
export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
export const most = (values: number[]) => max(0, ...values);
const share = (percent: string | undefined) => (percent ? parseFloat(percent) / 100 : 1);

/** Rectangles as [width, top, bottom], from the top face down. */
function strips({ Shape, b, h, hf }: Row, bf: number): number[][] {
  if (Shape === "Box")
    return [
      [bf, 0, hf],
      [b, hf, h - hf],
      [bf, h - hf, h],
    ];
  return Shape === "T" || Shape === "L"
    ? [
        [bf, 0, hf],
        [b, hf, h],
      ]
    : [[b, 0, h]];
}

const areaOf = (parts: number[][]) => sum(parts.map(([width, top, bottom]) => width * (bottom - top)));

function inertiaOf(parts: number[][]) {
  const about = (power: number) => sum(parts.map(([w, top, bottom]) => (w * (bottom ** power - top ** power)) / power));
  return about(3) - about(2) ** 2 / about(1);
}

export function modelOf({ settings, blocks }: Draft) {
  const code: string = settings.Code || "318-14";
  const [si, is19] = [code.includes("M"), code.endsWith("19")];
  const pick = (us: number, metric: number) => (si ? metric : us);
  const long = pick(12, 1000);
  const [fc, fy]: number[] = [settings["f'c"], settings.fy];
  const wc: number = settings.wc || pick(150, 2400);
  const pcf = wc / pick(1, 16.0185);
  const Ec = pick(33, 0.043) * wc ** 1.5 * sqrt(fc);
  const supports = blocks.Supports.map((row) => {
    const stiffness = (height: number) =>
      height ? ((row["Far ends"] === "Pinned" ? 3 : 4) * Ec * row.c2 * row.c1 ** 3) / 12 / (height * long) : 0;
    const rotational = (row["Rotation spring"] || 0) * 1000 * long + stiffness(row.Above) + stiffness(row.Below);
    return {
      type: row.Type as string,
      builtIn: row.Type === "Column" || row.Type === "Fixed",
      freeToTurn: row.Type !== "Fixed" && rotational === 0,
      redistribution: ["left", "right"].map((side) => parseFloat(row[`Redistribute ${side}`] || 0) / 100),
      /** Whether its concrete goes on over the beam, and under it. */
      goesOn: { Top: row.Type === "Fixed" || row.Above > 0, Bottom: row.Type === "Fixed" || row.Below > 0 },
      c1: (row.c1 || 0) as number,
      c2: (row.c2 || 0) as number,
      vertical: (row.Spring || 0) * 1000,
      rotational,
    };
  });
  let reached = 0;
  const spans = blocks.Spans.map((row, i) => {
    const { b, h, hf = 0, bf = b, Shape = "Rect" } = row;
    const [L, start] = [row.Length * long, reached];
    reached += L;
    const ends = [supports[i], supports[i + 1]];
    const faces = [start + ends[0].c1 / 2, reached - ends[1].c1 / 2];
    const ln = faces[1] - faces[0];
    const overhangs = { T: 2 * min(8 * hf, ln / 8), L: min(6 * hf, ln / 12) }[Shape as string] ?? Infinity;
    const flange = min(bf, b + overhangs);
    const parts = strips(row, flange);
    return {
      i,
      L,
      start,
      end: reached,
      ends,
      /** Whether the beam stops at each end of this span. */
      outer: [i === 0, i === blocks.Spans.length - 1],
      faces,
      ln,
      flange,
      parts,
      b: b as number,
      h: h as number,
      hf: hf as number,
      bf: bf as number,
      wall: (row.Wall || b / 2) as number,
      /** The width that the stirrups go round. */
      width: (Shape === "Box" ? bf : b) as number,
      shape: Shape as string,
      cantilever: ends.some(({ type }) => type === "Free"),
      area: areaOf(strips(row, bf)),
      EI: Ec * inertiaOf(parts),
    };
  });
  return {
    si,
    is19,
    /** A constant of the code: its value in inch-pound units, then 318M's. */
    pick,
    /** Inches in a foot, or millimetres in a metre. */
    long,
    fc,
    fy,
    supports,
    spans,
    fyt: min(settings.fyt || fy, pick(60_000, 420)),
    Es: pick(29e6, 2e5),
    root: sqrt(fc),
    cappedRoot: min(sqrt(fc), pick(100, 8.3)),
    lambda: is19 ? min(1, max(0.75, 0.0075 * pcf)) : pcf >= 135 ? 1 : 0.75,
    /** Clear to the stirrup. */
    cover: { Top: settings["Top cover"] || settings.Cover, Bottom: settings.Cover } as Record<Face, number>,
    exposure: (settings.Exposure || undefined) as string | undefined,
    sideCover: (settings["Side cover"] || settings.Cover) as number,
    aggregate: (settings.Aggregate || pick(0.75, 20)) as number,
    /** Whether the steel is the user's Placed steel, and not a design. */
    isPlaced: blocks["Placed steel"]?.length > 0,
    epoxy: settings.Epoxy === "Yes",
    perimeter: settings["Perimeter beam"] === "Yes",
    compatibility: settings.Torsion === "Compatibility",
    countsCompression: settings["Count compression bars"] === "Yes",
    unitWeight: settings["Self-weight"] === "No" ? 0 : wc * pick(1 / 1728, 9.80665e-9),
    patterns: (settings.Patterns || "Exact") as string,
    patternRatio: share(settings["Pattern ratio"]),
    loads: blocks.Loads.flatMap((row): Row[] =>
      row.Span === "All" ? spans.map(({ i }) => ({ ...row, Span: i + 1 })) : [row],
    ),
    combinations: blocks.Combinations ?? [],
  };
}

export type Model = ReturnType<typeof modelOf>;
export type Span = Model["spans"][number];

/** The depth of a span, less its top and bottom cover. */
export const insideCover = ({ cover }: Model, h: number) => h - cover.Top - cover.Bottom;
export const inClearSpan = ({ faces }: Span, x: number) => x >= faces[LEFT] && x <= faces[RIGHT];
export const intoClearSpan = ({ faces }: Span, x: number) => clamp(x, faces[LEFT], faces[RIGHT]);
export const spanAt = ({ spans }: Model, x: number) => spans.find(({ end }) => x <= end) ?? spans[spans.length - 1];
export const centreOf = (span: Span, side: number) => (side === LEFT ? span.start : span.end);

/** An end of the beam that rests on a support and is free to turn. */
export const isSimpleEnd = ({ outer, ends }: Span, side: number) =>
  outer[side] && ends[side].freeToTurn && ends[side].type !== "Free";

/** A distance too small to matter, which tells one side of a point from the other. */
export const HAIR = 1e-4;
/** Room for rounded constants, such as 0.083 for 1/12. */
export const TOLERANCE = 1.002;
export const meets = (demand: number, capacity: number) => demand <= capacity * TOLERANCE;
