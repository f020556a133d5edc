/** Shapes as SVG, with a group for each layer. */
import type { Palette } from "./look";
import { LAYERS, type Figure, type Layer, type Shape } from "./shapes";
import { element, escapeXml, FONT_SIZE, picture, type Attributes } from "./svg";

/** A dash and the gap after it, in pixels. */
export const DASHES = [5, 3] as const;

/** To a tenth of a pixel in a picture, and to a thousandth of an inch or a millimetre at full size. */
function written(value: number, pixel: number): string {
  return String(Number(value.toFixed(pixel === 1 ? 1 : 3)));
}

function shapeSvg(shape: Shape, palette: Palette, pixel: number): string {
  const number = (value: number): string => written(value, pixel);
  const color = palette[LAYERS[shape.layer].color];
  switch (shape.kind) {
    case "line": {
      const path = shape.points.map(([x, y], i) => `${i ? "L" : "M"}${number(x)} ${number(y)}`).join("");
      return element("path", {
        d: shape.closed ? `${path}Z` : path,
        fill: shape.fill && palette[shape.fill],
        "stroke-width": shape.width && number(shape.width * pixel),
      });
    }
    case "circle": {
      const [cx, cy, r] = [...shape.centre, shape.radius].map(number);
      const paint = shape.solid ? { fill: color, stroke: "none" } : { "stroke-width": number(pixel) };
      return element("circle", { cx, cy, r, ...paint });
    }
    case "words": {
      const [x, y] = shape.at.map(number);
      const style = {
        fill: shape.tint ? palette[shape.tint] : color,
        stroke: "none",
        "text-anchor": shape.centred ? "middle" : undefined,
        "font-weight": shape.bold ? "bold" : undefined,
        "font-size": shape.size && number(shape.size * FONT_SIZE * pixel),
      };
      return element("text", { x, y, ...style }, escapeXml(shape.text));
    }
  }
}

export function layersSvg(shapes: readonly Shape[], palette: Palette, pixel = 1): string[] {
  return (Object.keys(LAYERS) as Layer[]).flatMap((layer) => {
    const { color, width, dashed } = LAYERS[layer];
    const markup = shapes.filter((shape) => shape.layer === layer).map((shape) => shapeSvg(shape, palette, pixel));
    const pen = {
      // A picture may be one of several in a page, where an id must not come twice.
      id: pixel === 1 ? undefined : layer.replace(" ", "-"),
      fill: "none",
      stroke: palette[color],
      "stroke-width": written(width * pixel, pixel),
      "stroke-linejoin": "round",
      "stroke-dasharray": dashed ? DASHES.map((length) => written(length * pixel, pixel)).join(" ") : undefined,
    };
    return markup.length > 0 ? [element("g", pen, markup.join(""))] : [];
  });
}

/** It is shown at its size in pixels, whatever the units of its shapes. */
export function figureSvg(figure: Figure, palette: Palette, attributes: Attributes = {}): string {
  const { shapes, width, height, pixel, description } = figure;
  return picture(width, height, description, layersSvg(shapes, palette, pixel), {
    width: width / pixel,
    height: height / pixel,
    "font-size": written(FONT_SIZE * pixel, pixel),
    ...attributes,
  });
}
