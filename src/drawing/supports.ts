import type { Support } from "../engine/beam";
import { box, circle, line, polygon, type Shape } from "./shapes";
import type { Point } from "./svg";

/** How far a support's symbol reaches below the beam. */
export const SUPPORT_DEPTH = 16;

/** Where a support stands: its centre, the beam's faces, and -1 or 1 at the beam's left or right end. */
export interface Seat {
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
  readonly end: -1 | 0 | 1;
}

function ground(x: number, y: number): Shape[] {
  const hatching = [-4, 0, 4, 8].map((dx) => line("Supports", [x + dx, y], [x + dx - 3, y + 3]));
  return [line("Supports", [x - 8, y], [x + 8, y]), ...hatching];
}

function wall({ x, top, bottom, end }: Seat): Shape[] {
  const lines = [line("Supports", [x, top - 9], [x, bottom + 12])];
  for (let y = top - 9; y < bottom + 10; y += 4) {
    for (const side of end ? [end] : [-1, 1]) lines.push(line("Supports", [x, y], [x + 5 * side, y + 4]));
  }
  return lines;
}

function spring({ x, bottom }: Seat): Shape[] {
  const coils = [0, 4, -4, 4, -4, 0].map((dx, i): Point => [x + dx, bottom + 1 + 2.2 * i]);
  return [line("Supports", ...coils), ...ground(x, bottom + 12)];
}

function pin({ x, bottom }: Seat): Shape[] {
  return [
    polygon("Supports", [
      [x, bottom],
      [x - 6, bottom + 11],
      [x + 6, bottom + 11],
    ]),
    ...ground(x, bottom + 11),
  ];
}

function symbol(support: Support, seat: Seat): Shape[] {
  const { x, top, bottom } = seat;
  switch (support.type) {
    case "Free":
      return [];
    case "Fixed":
      return wall(seat);
    case "Column": {
      const [from, to] = [support.above > 0 ? top - 9 : top, support.below > 0 ? bottom + SUPPORT_DEPTH - 1 : bottom];
      return [box("Supports", [x - 4, from], [x + 4, to], "concrete")];
    }
    case "Pin":
    case "Spring":
      return support.spring > 0 ? spring(seat) : pin(seat);
  }
}

export function supportShapes(support: Support, seat: Seat): Shape[] {
  const ring = circle("Supports", [seat.x, (seat.top + seat.bottom) / 2], 7, false);
  return [...symbol(support, seat), ...(support.rotationSpring > 0 ? [ring] : [])];
}
