import { sum } from "../engine/numbers";
import type { Beam } from "../engine/beam";

export interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly faint: string;
  readonly concrete: string;
  readonly dead: string;
  readonly live: string;
  readonly moment: string;
  readonly shear: string;
  readonly deflection: string;
}

export const PALETTES: Readonly<Record<"light" | "dark", Palette>> = {
  light: {
    paper: "#fafafa",
    ink: "#242424",
    faint: "#616161",
    concrete: "#d6d6d6",
    dead: "#0f6cbd",
    live: "#b34700",
    moment: "#0f6cbd",
    shear: "#03787c",
    deflection: "#7a3fb0",
  },
  dark: {
    paper: "#1f1f1f",
    ink: "#f0f0f0",
    faint: "#adadad",
    concrete: "#525252",
    dead: "#62abf5",
    live: "#faa06b",
    moment: "#62abf5",
    shear: "#58d3db",
    deflection: "#c9a5ec",
  },
};

export type DrawnQuantity = "length" | "dimension" | "force" | "moment" | "lineLoad" | "lineTorque" | "stress";

/** How to draw: the width in pixels, the colours, and each unit with the engine units that make one of it. */
export interface Look {
  readonly width: number;
  readonly palette: Palette;
  readonly unit: (quantity: DrawnQuantity) => { readonly label: string; readonly size: number };
}

/** Four significant figures at most, with a true minus sign. */
export function figure(value: number): string {
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
  return String(Math.round(rounded * 1000) / 1000).replace("-", "−");
}

/** An engine value in the look's unit, without and with the unit's name. */
export function bare(value: number, quantity: DrawnQuantity, look: Look): string {
  return figure(value / look.unit(quantity).size);
}

export function measured(value: number, quantity: DrawnQuantity, look: Look): string {
  return `${bare(value, quantity, look)} ${look.unit(quantity).label}`;
}

const MARGIN = 24;

/** Places along the beam in pixels. The sketch and the diagrams share it, so they line up. */
export interface Axis {
  readonly supports: readonly number[];
  readonly left: number;
  readonly right: number;
  /** `x` runs from the left support of `span`. */
  at(span: number, x: number): number;
}

export function axisOf({ spans }: Pick<Beam, "spans">, width: number): Axis {
  const scale = (width - 2 * MARGIN) / sum(spans, (span) => span.length);
  const supports = [MARGIN];
  for (const span of spans) supports.push(supports[supports.length - 1] + span.length * scale);
  return { supports, left: MARGIN, right: width - MARGIN, at: (span, x) => supports[span] + x * scale };
}
