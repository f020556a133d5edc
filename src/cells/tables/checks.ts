/** The tables of strength checks. */
import type { StirrupSet } from "../../engine/beam";
import { CHECKS } from "../../engine/check/finding";
import type { BeamDesign, SummaryRow } from "../../engine/report/result";
import { describeBars } from "../../engine/bars";
import { figure } from "../text";
import { UNITS } from "../units";
import { bySpan, GOVERNING, JUDGEMENT, SPAN, unlessInfinite, unlessZero, X } from "./rows";
import { defineTable } from "./table";

/** As the Bars block takes it: `#3 @ 8`, `4 legs #4 @ 6` or `None`. */
export function describeStirrups(stirrups: StirrupSet | null | undefined): string {
  if (!stirrups) return "None";
  const { bar, legs, spacing } = stirrups;
  return `${legs === 2 ? "" : `${legs} legs `}${bar.name} @ ${figure(spacing)}`;
}

interface SummaryLine extends Pick<SummaryRow, "check" | "verdict" | "note"> {
  readonly clause: string;
  /** Left out for a check that has nothing to compare. */
  readonly place?: Pick<SummaryRow, "span" | "x">;
  readonly figures?: Pick<SummaryRow, "demand" | "capacity" | "ratio"> & { readonly unit: string };
}

function summaryLines({ summary, beam: { code } }: BeamDesign): SummaryLine[] {
  return summary.map((row) => {
    const { check, verdict, note, kind, demand, capacity, ratio } = row;
    const clause = code.clause[row.provision];
    if (kind === "none") return { check, verdict, note, clause, place: verdict === "OK" ? undefined : row };
    const { label, size } = kind === "number" ? { label: "", size: 1 } : UNITS[kind][code.system];
    const figures = { demand: demand / size, capacity: capacity / size, ratio, unit: label };
    return { check, verdict, note, clause, place: row, figures };
  });
}

export const SUMMARY = defineTable(
  summaryLines,
  [
    ["Check", "text", ({ check }) => check],
    ["Span", "whole", ({ place }) => place && place.span + 1],
    ["x", "length", ({ place }) => place?.x],
    ["Demand", "number", ({ figures }) => figures?.demand],
    ["Capacity", "number", ({ figures }) => figures && unlessInfinite(figures.capacity)],
    ["Unit", "text", ({ figures }) => figures?.unit],
    ["Ratio", "ratio", ({ figures }) => figures?.ratio],
    ["Verdict", "verdict", ({ verdict }) => verdict],
    ["Clause", "text", ({ clause }) => clause],
    ["Note", "note", ({ note }) => note],
  ],
  () => 1 + CHECKS.length,
);

export const FLEXURE = defineTable(
  (design: BeamDesign) => bySpan(design, ({ flexure }) => flexure),
  [
    SPAN,
    ["Face", "text", ({ item }) => item.face],
    ["Zone", "text", ({ item }) => item.zone],
    X,
    ["Mu elastic", "moment", ({ item }) => item.MuElastic],
    ["Mu", "moment", ({ item }) => item.Mu],
    ...GOVERNING,
    ["d", "dimension", ({ item }) => item.d],
    ["As req", "area", ({ item }) => item.AsReq],
    ["As min", "area", ({ item }) => item.AsMin],
    ["As max", "area", ({ item }) => item.AsMax],
    ["As comp", "area", ({ item }) => item.AsComp],
    ["Bars", "text", ({ item }) => describeBars(item.bars)],
    ["As prov", "area", ({ item }) => item.AsProv],
    ["Spacing", "dimension", ({ item }) => unlessZero(item.spacing)],
    ["eps t", "strain", ({ item }) => unlessInfinite(item.epsT)],
    ["phi Mn", "moment", ({ item }) => item.phiMn],
    ...JUDGEMENT,
  ],
  (spans) => 4 * spans,
);

export const SHEAR = defineTable(
  (design: BeamDesign) => bySpan(design, ({ shear }) => shear),
  [
    SPAN,
    ["End", "text", ({ item }) => item.end],
    X,
    ["Vu", "force", ({ item }) => item.Vu],
    ...GOVERNING,
    ["d", "dimension", ({ item }) => item.d],
    ["phi Vc", "force", ({ item }) => item.phiVc],
    ["Av/s", "areaPerLength", ({ item }) => item.AvS],
    ["Av/s min", "areaPerLength", ({ item }) => item.AvSMin],
    ["s max", "dimension", ({ item }) => item.sMax],
    ["Stirrups", "text", ({ item }) => describeStirrups(item.stirrups)],
    ["phi Vn", "force", ({ item }) => item.phiVn],
    ...JUDGEMENT,
  ],
  (spans) => 2 * spans,
);

export const TORSION = defineTable(
  (design: BeamDesign) => bySpan(design, ({ torsion }) => torsion),
  [
    SPAN,
    ["End", "text", ({ item }) => item.end],
    X,
    ["Tu", "moment", ({ item }) => item.Tu],
    ["Vu", "force", ({ item }) => item.Vu],
    ["phi Tth", "moment", ({ item }) => item.phiTth],
    ["phi Tcr", "moment", ({ item }) => item.phiTcr],
    ["Tu design", "moment", ({ item }) => item.TuDesign],
    ["Stress", "stress", ({ item }) => item.stress],
    ["Stress max", "stress", ({ item }) => item.stressMax],
    ["At/s", "areaPerLength", ({ item }) => item.AtS],
    ["Av+2At/s", "areaPerLength", ({ item }) => item.combined],
    ["s max", "dimension", ({ item }) => unlessZero(item.sMax)],
    ["Al", "area", ({ item }) => item.Al],
    ["Al min", "area", ({ item }) => item.AlMin],
    ["Side bars", "text", ({ item }) => describeBars(item.sideBars)],
    ...JUDGEMENT,
  ],
  (spans) => 2 * spans,
);
