/** The steel drawings as plain shapes on layers, which SVG and DXF are both written from. */
import type { Palette } from "./look";
import type { Point } from "./svg";

interface Pen {
  readonly color: keyof Palette;
  /** In pixels. */
  readonly width: number;
  readonly dashed?: boolean;
}

const PENS = {
  Outline: { color: "ink", width: 1 },
  Supports: { color: "ink", width: 1 },
  Hidden: { color: "faint", width: 0.6, dashed: true },
  Stirrups: { color: "shear", width: 0.7 },
  Ties: { color: "deflection", width: 0.9 },
  Hangers: { color: "live", width: 0.8 },
  "Side bars": { color: "live", width: 1.1 },
  "Bottom bars": { color: "live", width: 1.5 },
  "Top bars": { color: "live", width: 1.5 },
  Dimensions: { color: "faint", width: 0.8 },
  Text: { color: "ink", width: 1 },
} as const satisfies Record<string, Pen>;

export type Layer = keyof typeof PENS;

/** In the order in which they are painted. */
export const LAYERS: Readonly<Record<Layer, Pen>> = PENS;

/** Fills, tints, bold and a line's own width are for SVG. In DXF each shape looks as its layer does. */
export interface Line {
  readonly kind: "line";
  readonly layer: Layer;
  readonly points: readonly Point[];
  readonly closed?: boolean;
  readonly fill?: keyof Palette;
  /** In pixels. */
  readonly width?: number;
}

export interface Circle {
  readonly kind: "circle";
  readonly layer: Layer;
  readonly centre: Point;
  readonly radius: number;
  readonly solid: boolean;
}

export interface Words {
  readonly kind: "words";
  readonly layer: Layer;
  /** On the baseline: at its start, or at its middle if it is `centred`. */
  readonly at: Point;
  readonly text: string;
  readonly centred?: boolean;
  readonly bold?: boolean;
  readonly tint?: keyof Palette;
  /** As a multiple of the usual size. */
  readonly size?: number;
}

export type Shape = Line | Circle | Words;

/** Some shapes, and the place down the page where they end. */
export interface Drawn {
  readonly shapes: readonly Shape[];
  readonly bottom: number;
}

/** A whole drawing, from its top left corner, with y running down. */
export interface Figure {
  readonly shapes: readonly Shape[];
  readonly width: number;
  readonly height: number;
  /** The size of a pixel in the shapes' units, which sets that of lines and lettering. */
  readonly pixel: number;
  /** What a screen reader gives in its place. */
  readonly description: string;
}

export function line(layer: Layer, ...points: readonly Point[]): Line {
  return { kind: "line", layer, points };
}

export function polygon(layer: Layer, points: readonly Point[], fill?: keyof Palette): Line {
  return { kind: "line", layer, points, closed: true, fill };
}

export function box(layer: Layer, [left, top]: Point, [right, bottom]: Point, fill?: keyof Palette): Line {
  return polygon(
    layer,
    [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ],
    fill,
  );
}

export function circle(layer: Layer, centre: Point, radius: number, solid: boolean): Circle {
  return { kind: "circle", layer, centre, radius, solid };
}

export function words(at: Point, text: string, style: Pick<Words, "centred" | "bold" | "tint" | "size"> = {}): Words {
  return { kind: "words", layer: "Text", at, text, ...style };
}

/** Enlarged about the origin. */
export function scaled(shape: Shape, factor: number): Shape {
  const moved = ([x, y]: Point): Point => [x * factor, y * factor];
  switch (shape.kind) {
    case "line":
      return { ...shape, points: shape.points.map(moved) };
    case "circle":
      return { ...shape, centre: moved(shape.centre), radius: shape.radius * factor };
    case "words":
      return { ...shape, at: moved(shape.at) };
  }
}
