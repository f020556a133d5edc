/** Shapes as an AutoCAD 2007 DXF file, which is in UTF-8. */
import {
  Colors,
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  Units,
  type vec3_t,
} from "@tarikjabiri/dxf";
import { LAYERS, type Figure, type Layer, type Shape } from "../../drawing/shapes";
import { DASHES } from "../../drawing/shapes-svg";
import { CAPITAL, FONT_SIZE, type Point } from "../../drawing/svg";
import type { UnitSystem } from "../../engine/standards/code";

/** AutoCAD's colour numbers. White plots as black, and these others read on a black screen and on a white one. */
const [GREY, ORANGE, TEAL, AZURE] = [8, 30, 132, 150];
const COLORS: Readonly<Record<Layer, number>> = {
  Outline: Colors.White,
  Supports: GREY,
  Hidden: GREY,
  Stirrups: TEAL,
  Ties: Colors.Magenta,
  Hangers: ORANGE,
  "Side bars": ORANGE,
  "Bottom bars": AZURE,
  "Top bars": Colors.Red,
  Dimensions: GREY,
  Text: Colors.White,
};

function nameOf(layer: Layer): string {
  return layer.toUpperCase().replace(" ", "-");
}

/**
 * A line break would end the value, and DXF writes a plain caret with a space after it. CAD reads `%%c` as a symbol,
 * and `\U+0041` or `\M+` as a character's number. Programs differ on how to escape those, so a space parts them.
 */
function literal(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, " ")
    .replaceAll("^", "^ ")
    .replace(/%(?=%)|\\(?=[UM]\+)/gi, "$& ");
}

/** To a ten-thousandth, so that no figure is written with an exponent. */
function rounded(value: number): number {
  return Number(value.toFixed(4));
}

function addShape(writer: DxfWriter, shape: Shape, { height, pixel }: Figure): void {
  const layerName = nameOf(shape.layer);
  // In CAD, y runs up.
  const place = ([x, y]: Point): vec3_t => point3d(rounded(x), rounded(height - y));
  if (shape.kind === "line") {
    const vertices = shape.points.map((point) => ({ point: place(point) }));
    writer.addLWPolyline(vertices, { layerName, flags: shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None });
  } else if (shape.kind === "circle") {
    writer.addCircle(place(shape.centre), rounded(shape.radius), { layerName });
  } else {
    const at = place(shape.at);
    const centring = shape.centred && { horizontalAlignment: TextHorizontalAlignment.Center, secondAlignmentPoint: at };
    const lettering = rounded((shape.size ?? 1) * CAPITAL * FONT_SIZE * pixel);
    writer.addText(at, lettering, literal(shape.text), { layerName, ...centring });
  }
}

export function figureDxf(figure: Figure, system: UnitSystem): string {
  const writer = new DxfWriter();
  writer.setUnits(system === "US" ? Units.Inches : Units.Millimeters);
  writer.setVariable("$MEASUREMENT", { 70: system === "US" ? 0 : 1 });
  writer.setVariable("$EXTMIN", { 10: 0, 20: 0, 30: 0 });
  writer.setVariable("$EXTMAX", { 10: rounded(figure.width), 20: rounded(figure.height), 30: 0 });
  // CAD's own stroke font has no Ø, × or □.
  writer.document.styleStandard.fontFileName = "arial.ttf";
  const [dash, gap] = DASHES.map((length) => rounded(length * figure.pixel));
  writer.addLType("DASHED", "Dashed", [dash, -gap]);
  for (const layer of Object.keys(LAYERS) as Layer[]) {
    writer.addLayer(nameOf(layer), COLORS[layer], LAYERS[layer].dashed ? "DASHED" : "Continuous");
  }
  for (const shape of figure.shapes) addShape(writer, shape, figure);
  return `${writer.stringify()}\n`;
}
