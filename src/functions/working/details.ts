/** The table of `RCBEAM.DETAILS`. */
import type { Shown, Table } from "../../cells/cell";
import { governingCombination } from "../../cells/tables";
import { toCellUnits, UNITS, type QuantityKind } from "../../cells/units";
import { selfWeight } from "../../engine/analysis/model";
import type { AnchoredHook } from "../../engine/check/anchorage";
import { coverOn } from "../../engine/layout/member";
import type { BeamDesign, FlexureResult } from "../../engine/report/result";
import type { Face } from "../../engine/places";
import type { SectionForces } from "../../engine/standards/standard";
import { fingerprintOf } from "./fingerprint";
import { bareStretch, combinationOf, factored, hookOf, loadsOf, runOf, shearOf, torsionOf, zoneOf } from "./subject";
import type { Subject } from "./subject";

/** A value that does not exist is undefined, and shows as `""`. */
type Item = readonly [name: string, value: (subject: Subject) => Shown | undefined, kind?: QuantityKind];

function faceItems(face: Face): Item[] {
  const zone = (name: string, key: keyof FlexureResult, kind?: QuantityKind): Item => [
    `${face} ${name}`,
    (subject) => zoneOf(subject, face)[key] as Shown,
    kind,
  ];
  return [
    zone("zone", "zone"),
    zone("bf", "bf", "dimension"),
    zone("hf", "hf", "dimension"),
    zone("dt", "dt", "dimension"),
    zone("layers", "layers"),
    zone("As torsion", "AsTorsion", "area"),
    zone("Asp", "Asp", "area"),
    zone("dp", "dp", "dimension"),
    zone("c", "c", "dimension"),
    zone("a", "a", "dimension"),
    zone("spacing min", "spacingMin", "dimension"),
    zone("spacing max", "spacingMax", "dimension"),
    [`${face} mark`, (subject) => runOf(subject, face)?.mark],
  ];
}

function forceItems(face: Face): Item[] {
  const item = (name: string, key: keyof SectionForces, kind: QuantityKind): Item => [
    `${face} ${name}`,
    (subject) => zoneOf(subject, face).forces()[key],
    kind,
  ];
  return [
    [`${face} As min width`, (subject) => zoneOf(subject, face).minSteelWidth, "dimension"],
    item("fs", "fs", "stress"),
    item("fsp", "fsp", "stress"),
    item("T", "T", "force"),
    item("T depth", "dT", "dimension"),
    item("Cs", "Cs", "force"),
    item("Cs depth", "dC", "dimension"),
    item("af", "a", "dimension"),
    item("block centroid", "y", "dimension"),
  ];
}

function hookItem(name: string, valueOf: (hook: AnchoredHook) => Shown | undefined, kind?: QuantityKind): Item {
  const value = (subject: Subject): Shown | undefined => {
    const hook = hookOf(subject);
    return hook && valueOf(hook);
  };
  return [`Hook ${name}`, value, kind];
}

/** Counted from 1. Several rows may share a mark. */
function rowInBarList(subject: Subject, face: Face): number | undefined {
  const run = runOf(subject, face);
  return run && subject.design.bars.indexOf(run) + 1;
}

const yesOrNo = (isSo: boolean): string => (isSo ? "Yes" : "No");

/** The rows of `RCBEAM.DETAILS`. Workbooks look them up by name: add at the end, and rename none. */
const ITEMS: readonly Item[] = [
  ["f'c", ({ beam }) => beam.fc, "stress"],
  ["fy", ({ beam }) => beam.fy, "stress"],
  ["fyt", ({ beam }) => beam.fyt, "stress"],
  ["wc", ({ beam }) => beam.wc, "density"],
  ["lambda", ({ beam }) => beam.lambda],
  ["Ec", ({ beam }) => beam.Ec, "stress"],
  ["Cover", ({ beam }) => beam.cover, "dimension"],
  ["Duration", ({ beam }) => beam.duration],
  ["Live limit", ({ beam }) => beam.liveLimit],
  ["Long-term limit", ({ beam }) => beam.longTermLimit],
  ["Length", ({ geometry }) => geometry.span.length, "length"],
  ["Clear span", ({ geometry: { clear } }) => clear.to - clear.from, "length"],
  ["Continuity", ({ geometry }) => geometry.continuity],
  ["Shape", ({ geometry }) => geometry.span.shape],
  ["b", ({ geometry }) => geometry.span.b, "dimension"],
  ["h", ({ geometry }) => geometry.span.h, "dimension"],
  ["Wall", ({ geometry }) => geometry.span.wall, "dimension"],
  ["Ag", ({ geometry }) => geometry.area, "area"],
  ["Stirrup", ({ stirrup }) => stirrup.name],
  ["Self-weight", ({ beam, geometry }) => (beam.selfWeight ? selfWeight(beam, geometry) : 0), "lineLoad"],
  ["Uniform D", (subject) => loadsOf(subject, "D").uniform, "lineLoad"],
  ["Uniform L", (subject) => loadsOf(subject, "L").uniform, "lineLoad"],
  ["Other D", (subject) => loadsOf(subject, "D").other, "force"],
  ["Other L", (subject) => loadsOf(subject, "L").other, "force"],
  ["Combinations", ({ design }) => design.analysis.model.combinations.length],
  ["Combination", (subject) => combinationOf(subject)?.name],
  ["Uniform factored", (subject) => factored(subject, "uniform"), "lineLoad"],
  ["Other factored", (subject) => factored(subject, "other"), "force"],
  ...faceItems("Bottom"),
  ...faceItems("Top"),
  ["Shear end", (subject) => shearOf(subject).end],
  ["Vu without stirrups", (subject) => shearOf(subject).VuWithoutStirrups, "force"],
  ["Stirrup spacing", (subject) => shearOf(subject).stirrups?.spacing, "dimension"],
  ["No stirrups from", (subject) => bareStretch(subject)?.from, "length"],
  ["No stirrups to", (subject) => bareStretch(subject)?.to, "length"],
  ["Torsion end", (subject) => torsionOf(subject).end],
  ["Acp", (subject) => torsionOf(subject).Acp, "area"],
  ["pcp", (subject) => torsionOf(subject).pcp, "dimension"],
  ["Aoh", (subject) => torsionOf(subject).Aoh, "area"],
  ["ph", (subject) => torsionOf(subject).ph, "dimension"],
  [
    "Stiffness zone",
    ({ deflection }) => deflection.stiffness.Total.zones.toSorted((a, b) => b.weight - a.weight)[0].zone,
  ],
  ["Sustained deflection", ({ deflection }) => deflection.sustained, "dimension"],
  ["rho'", ({ deflection }) => deflection.rhoPrime],
  ["Governing combination", ({ design }) => governingCombination(design).name],
  ["Fingerprint", ({ design }) => fingerprintOf(design)],
  ...(["Bottom", "Top"] as const).flatMap((face): Item[] => [
    [`${face} db`, (subject) => runOf(subject, face)?.bond?.db, "dimension"],
    [`${face} casting factor`, (subject) => runOf(subject, face)?.bond?.psiT],
    [`${face} coating factor`, (subject) => runOf(subject, face)?.bond?.psiE],
    [`${face} cb`, (subject) => runOf(subject, face)?.bond?.cb, "dimension"],
  ]),
  ["bf", ({ geometry }) => geometry.span.bf, "dimension"],
  ["hf", ({ geometry }) => geometry.span.hf, "dimension"],
  ["Span Al", ({ Al }) => Al, "area"],
  ...forceItems("Bottom"),
  ...forceItems("Top"),
  hookItem("face", ({ face }) => face),
  hookItem("support", ({ support }) => support + 1),
  hookItem("db", ({ bar }) => bar.db, "dimension"),
  hookItem("coating factor", ({ bar }) => bar.psiE),
  hookItem("covered", ({ bar }) => yesOrNo(bar.covered)),
  hookItem("confined", ({ bar }) => yesOrNo(bar.confined)),
  hookItem("ldh", ({ ldh }) => ldh, "dimension"),
  hookItem("ldh tied", ({ tied, verdict }) => (verdict === "OK" ? undefined : tied), "dimension"),
  hookItem("room", ({ room }) => room, "dimension"),
  hookItem("verdict", ({ verdict }) => verdict),
  ["Highest shear ratio", (subject) => shearOf(subject).highestRatio],
  ["Top cover", ({ beam }) => coverOn(beam, "Top"), "dimension"],
  ...(["Bottom", "Top"] as const).map((face): Item => [`${face} bar row`, (subject) => rowInBarList(subject, face)]),
];

export const DETAIL_ITEMS: readonly string[] = ITEMS.map(([name]) => name);

export function details(design: BeamDesign, span: number): Table {
  const subject = { ...design.spans[span], beam: design.beam, design };
  const { system } = design.beam.code;
  const rows = ITEMS.map(([name, valueOf, kind]): Shown[] => {
    const value = valueOf(subject) ?? "";
    if (!kind || typeof value !== "number") return [name, value, ""];
    return [name, toCellUnits(value, kind, system), UNITS[kind][system].label];
  });
  return [["Item", "Value", "Unit"], ...rows];
}
