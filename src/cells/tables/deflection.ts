/** The tables of stiffness and deflection. */
import { stationsOf } from "../../engine/analysis/stations";
import { LEVELS, type BeamDesign, type Level, type SpanDesign, type ZoneStiffness } from "../../engine/report/result";
import { bySpan, DISTANCE, JUDGEMENT, SPAN, X } from "./rows";
import { defineTable } from "./table";

interface StiffnessLine extends Partial<Omit<ZoneStiffness, "zone">> {
  readonly level: Level;
  readonly zone: string;
}

function stiffnessLines({ deflection }: SpanDesign): StiffnessLine[] {
  return LEVELS.flatMap((level) => {
    const { zones, Ie } = deflection.stiffness[level];
    return [...zones.map((zone) => ({ level, ...zone })), { level, zone: "Span", Ie }];
  });
}

export const STIFFNESS = defineTable(
  (design: BeamDesign) => bySpan(design, stiffnessLines),
  [
    SPAN,
    ["Level", "text", ({ item }) => item.level],
    ["Zone", "text", ({ item }) => item.zone],
    ["Weight", "ratio", ({ item }) => item.weight],
    ["Ma", "moment", ({ item }) => item.Ma],
    ["Ig", "inertia", ({ item }) => item.Ig],
    ["Icr", "inertia", ({ item }) => item.Icr],
    ["Mcr", "moment", ({ item }) => item.Mcr],
    ["Ie", "inertia", ({ item }) => item.Ie],
  ],
  (spans) => 4 * LEVELS.length * spans,
);

export const DEFLECTION = defineTable(
  (design: BeamDesign) => bySpan(design, ({ deflection }) => [deflection]),
  [
    SPAN,
    X,
    ["h min", "dimension", ({ item }) => item.hMin],
    ["Dead", "dimension", ({ item }) => item.dead],
    ["Live", "dimension", ({ item }) => item.total - item.dead],
    ["Total", "dimension", ({ item }) => item.total],
    ["Creep", "dimension", ({ item }) => item.creep],
    ["Creep + live", "dimension", ({ item }) => item.creep + item.total - item.dead],
    ["Long-term", "dimension", ({ item }) => item.total + item.creep],
    ["Live sustained", "dimension", ({ item }) => item.sustained - item.dead],
    ["Live unsustained", "dimension", ({ item }) => item.total - item.sustained],
    ["Creep + unsustained", "dimension", ({ item }) => item.creep + item.total - item.sustained],
    ["Upward", "dimension", ({ item }) => item.upward],
    ["Live limit", "dimension", ({ item }) => item.liveLimit],
    ["Long-term limit", "dimension", ({ item }) => item.longTermLimit],
    ...JUDGEMENT,
  ],
  (spans) => spans,
);

/** Deflection does not jump, so one side of each station will do. */
export const CURVE = defineTable(
  (design: BeamDesign) =>
    bySpan(design, ({ geometry, deflection }) => {
      const stations = stationsOf(design.analysis.model, geometry.index, [], [deflection.x]);
      return [...new Set(stations.map(({ x }) => x))].map((x) => ({ x, ...deflection.at(x) }));
    }),
  [
    SPAN,
    X,
    DISTANCE,
    ["Dead", "dimension", ({ item }) => item.dead],
    ["Total", "dimension", ({ item }) => item.total],
    ["Long-term", "dimension", ({ item }) => item.total + item.creep],
  ],
);
