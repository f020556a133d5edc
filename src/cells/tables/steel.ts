/** The stirrup list, the bar list and the quantities. */
import type { BeamDesign, Quantities } from "../../engine/report/result";
import type { BarRun } from "../../engine/report/result";
import { sum } from "../../engine/numbers";
import { describeBars } from "../../engine/bars";
import { toCellUnits, UNITS, type QuantityKind } from "../units";
import { bySpan, SPAN, unlessZero } from "./rows";
import { defineTable, type TableDefinition } from "./table";

/** The largest sizes of the two lists leave out Placed steel, hung loads and short stock, which can make them longer. */
export const STIRRUPS = defineTable(
  (design: BeamDesign) => bySpan(design, ({ stirrups }) => stirrups),
  [
    SPAN,
    ["Start", "length", ({ item }) => item.start],
    ["End", "length", ({ item }) => item.end],
    ["Size", "text", ({ item }) => item.bar.name],
    ["Legs", "whole", ({ item }) => item.legs],
    ["Count", "whole", ({ item }) => item.count],
    ["Spacing", "dimension", ({ item }) => item.spacing],
    ["Closed", "text", ({ item }) => (item.closed ? "Yes" : "No")],
  ],
  (spans) => 7 * spans,
);

/** Which ends of some bars have a hook, or a head. */
export function describeEnds({ start, end }: BarRun, kind: "hooked" | "headed"): string {
  if (start[kind]) return end[kind] ? "Both" : "Left";
  return end[kind] ? "Right" : "None";
}

const BARS = defineTable(
  ({ bars }) => bars,
  [
    ["Mark", "text", ({ mark }) => mark],
    ["Face", "text", ({ face }) => face],
    ["Layer", "whole", ({ layer }) => layer],
    ["Bars", "text", (run) => describeBars([run])],
    ["Start", "length", ({ start }) => start.at],
    ["End", "length", ({ end }) => end.at],
    ["Length", "length", ({ length }) => length],
    ["ld", "dimension", ({ ld }) => unlessZero(ld)],
    ["Hooks", "text", (run) => describeEnds(run, "hooked")],
    ["Lap", "dimension", ({ lap }) => unlessZero(lap)],
    ["Weight", "weight", ({ weight }) => weight],
  ],
  (spans) => 16 * spans + 4,
);

/** Heads get a column only in a beam that has some, so that the table keeps to its room in saved workbooks. */
export const REBAR: TableDefinition = {
  ...BARS,
  write(design) {
    const table = BARS.write(design);
    const heads = ["Heads", ...design.bars.map((run) => describeEnds(run, "headed"))];
    return heads.slice(1).every((ends) => ends === "None") ? table : table.map((row, i) => [...row, heads[i]]);
  },
};

const ITEMS: readonly (readonly [item: string, key: keyof Quantities, kind: QuantityKind])[] = [
  ["Top bars", "top", "weight"],
  ["Bottom bars", "bottom", "weight"],
  ["Side bars", "side", "weight"],
  ["Stirrups", "stirrups", "weight"],
  ["Total steel", "steel", "weight"],
  ["Concrete", "concrete", "volume"],
  ["Formwork", "formwork", "surface"],
];

export const TAKEOFF = defineTable(
  ({ beam, quantities }: BeamDesign) => {
    const { system } = beam.code;
    const length = toCellUnits(
      sum(beam.spans, (span) => span.length),
      "length",
      system,
    );
    return ITEMS.map(([item, key, kind]) => {
      const quantity = toCellUnits(quantities[key], kind, system);
      return { item, quantity, unit: UNITS[kind][system].label, perLength: quantity / length };
    });
  },
  [
    ["Item", "text", ({ item }) => item],
    ["Quantity", "number", ({ quantity }) => quantity],
    ["Unit", "text", ({ unit }) => unit],
    ["Per length", "number", ({ perLength }) => perLength],
  ],
  () => ITEMS.length,
);
