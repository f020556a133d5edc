/** A beam's drawing as a file for a drafter. Only the command and the playground load this, and so the DXF library. */
import { UNITS } from "../../cells/units";
import { fullSizeFigure } from "../../drawing/full-size";
import { PALETTES } from "../../drawing/look";
import { figureSvg } from "../../drawing/shapes-svg";
import type { BeamDesign } from "../../engine/report/result";
import { figureDxf } from "./dxf";

/** Each format's media type. */
export const DRAWING_TYPES = { dxf: "image/vnd.dxf", svg: "image/svg+xml" } as const;
export type DrawingFormat = keyof typeof DRAWING_TYPES;

const ON_WHITE = { ...PALETTES.light, paper: "#ffffff", concrete: "#e8e8e8" };

export function drawingFile(design: BeamDesign, format: DrawingFormat): string {
  const { system } = design.beam.code;
  const figure = fullSizeFigure(design, { palette: ON_WHITE, unit: (quantity) => UNITS[quantity][system] });
  if (format === "dxf") return figureDxf(figure, system);
  return `${figureSvg(figure, ON_WHITE, { style: `background: ${ON_WHITE.paper}` })}\n`;
}
