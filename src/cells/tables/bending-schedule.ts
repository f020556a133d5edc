/** The bending schedule: a row for each distinct piece of steel. */
import { roundUp } from "../../engine/numbers";
import type { BeamDesign } from "../../engine/report/result";
import type { UnitSystem } from "../../engine/standards/code";
import { UNITS } from "../units";
import { unlessZero } from "./rows";
import { defineTable } from "./table";

const QUARTERS = ["", " 1/4", " 1/2", " 3/4"];

/** Rounded up to a quarter of an inch or a millimetre: `24'-9"`, `5'-4 1/2"` or `7550 mm`. */
export function describeCut(length: number, system: UnitSystem): string {
  if (system === "SI") return `${roundUp(length, 1)} mm`;
  const inches = roundUp(length, 1 / QUARTERS.length);
  const foot = UNITS.length.US.size;
  return `${Math.floor(inches / foot)}'-${Math.floor(inches % foot)}${QUARTERS[(inches % 1) * QUARTERS.length]}"`;
}

export const BENDING_SCHEDULE = defineTable(
  ({ beam, schedule }: BeamDesign) =>
    schedule.pieces.map((piece) => ({ ...piece, cut: describeCut(piece.length, beam.code.system) })),
  [
    ["Mark", "text", ({ mark }) => mark],
    ["Use", "text", ({ use }) => use],
    ["Size", "text", ({ bar }) => bar.name],
    ["Count", "whole", ({ count }) => count],
    ["Shape", "text", ({ shape }) => shape],
    ["A", "dimension", ({ A }) => unlessZero(A)],
    ["B", "dimension", ({ B }) => unlessZero(B)],
    ["C", "dimension", ({ C }) => unlessZero(C)],
    ["Length", "length", ({ length }) => length],
    ["Cut", "text", ({ cut }) => cut],
    ["Weight", "weight", ({ weight }) => weight],
  ],
);
