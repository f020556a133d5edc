/** The whole beam for a drafter: its title and verdict, its elevation and its sections, in inches or millimetres. */
import { coverOn } from "../engine/layout/member";
import type { BeamDesign } from "../engine/report/result";
import type { UnitSystem } from "../engine/standards/code";
import { VERSION } from "../engine/version";
import { cellWidth, sectionShapes } from "./cross-section";
import { elevationShapes, extentOf, MARGIN } from "./elevation";
import { paragraphs } from "./labels";
import { measured, type Look } from "./look";
import { scaled, type Drawn, type Figure } from "./shapes";
import { CAPITAL, FONT_SIZE } from "./svg";

/** The scale at which the lettering plots at a drawing office's usual height: 3/32 in, or 2.5 mm. */
const PLOT: Readonly<Record<UnitSystem, { scale: number; lettering: number }>> = {
  US: { scale: 24, lettering: 3 / 32 },
  SI: { scale: 25, lettering: 2.5 },
};
/** In pixels: room for the title over a short beam, and the space between the drawing's parts. */
const LEAST_WIDTH = 820;
const SPACE = 16;
const TITLE_SIZE = 1.6;

function verdictOf({ verdict, summary }: BeamDesign): string[] {
  if (verdict === "OK") return ["Verdict: OK"];
  const faults = summary.filter((row) => row.check !== "Overall" && row.verdict !== "OK");
  return [
    `Verdict: ${verdict}. NOT FOR CONSTRUCTION`,
    ...faults.map((row) => `${row.check}: ${row.verdict}. ${row.note}`),
  ];
}

function notesOf({ beam }: BeamDesign, look: Look): string[] {
  const [fc, fy, fyt] = [beam.fc, beam.fy, beam.fyt].map((stress) => measured(stress, "stress", look));
  const [top, bottom, sides] = [coverOn(beam, "Top"), coverOn(beam, "Bottom"), beam.sideCover].map((cover) =>
    measured(cover, "dimension", look),
  );
  return [
    ...(beam.project ? [`Project: ${beam.project}`] : []),
    `ACI ${beam.code.name}. f'c ${fc}, fy ${fy}, fyt ${fyt}${beam.epoxy ? ", epoxy-coated bars" : ""}. ` +
      `Cover to stirrups: top ${top}, bottom ${bottom}, sides ${sides}.`,
    `Full size (${look.unit("dimension").label}), lettered for 1:${PLOT[beam.code.system].scale}. ` +
      `Marks are those of the bending schedule. RC Beam ${VERSION}.`,
  ];
}

function titleOf(design: BeamDesign, look: Look): Drawn {
  const [verdict, ...faults] = verdictOf(design);
  const tint = design.verdict === "OK" ? "ink" : "live";
  const name = paragraphs([design.beam.name || "Beam"], [2, 4], look.width, { bold: true, size: TITLE_SIZE });
  const stamp = paragraphs([verdict], [2, name.bottom], look.width, { bold: true, size: TITLE_SIZE, tint });
  const reasons = paragraphs(faults, [2, stamp.bottom + 2], look.width, { tint });
  const notes = paragraphs(notesOf(design, look), [2, reasons.bottom], look.width, {});
  return { shapes: [name, stamp, reasons, notes].flatMap(({ shapes }) => shapes), bottom: notes.bottom };
}

export function fullSizeFigure(design: BeamDesign, style: Omit<Look, "width">): Figure {
  const plot = PLOT[design.beam.code.system];
  const pixel = (plot.scale * plot.lettering) / (CAPITAL * FONT_SIZE);
  const [range, scale] = [{ first: 0, last: design.spans.length - 1 }, 1 / pixel];
  const [low, high] = extentOf(design, range);
  const forSections = 3 * design.spans.length * cellWidth(design.spans, scale);
  const look = { ...style, width: Math.max(LEAST_WIDTH, (high - low) * scale + 2 * MARGIN, forSections) };
  const title = titleOf(design, look);
  const elevation = elevationShapes(design, range, { scale, stretch: 1, setsOut: true }, look, title.bottom + SPACE);
  const sections = sectionShapes(design, design.spans, scale, look, elevation.bottom + SPACE);
  return {
    shapes: [title, elevation, sections].flatMap(({ shapes }) => shapes).map((shape) => scaled(shape, pixel)),
    width: look.width * pixel,
    height: (sections.bottom + SPACE) * pixel,
    pixel,
    description: `Elevation and sections of ${design.beam.name || "the beam"}. Verdict: ${design.verdict}.`,
  };
}
