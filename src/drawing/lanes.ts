/** Lines with a label over each, set in as many lanes as keep them apart. None is ever left out. */
import { clamp } from "../engine/numbers";
import { textWidth } from "./labels";
import type { Palette } from "./look";
import { line, words, type Drawn, type Layer, type Shape } from "./shapes";

const LANE = 21;
/** Between a label and its neighbour in the lane. */
const GAP = 8;
const TICK = 3;

/** In pixels. */
export interface LaneItem {
  readonly left: number;
  readonly right: number;
  readonly label: string;
  readonly tint?: keyof Palette;
  /** Its line, at a height. */
  draw(y: number): Shape[];
}

/** A dimension line with a tick at each end. */
export function dimension(left: number, right: number, label: string, tint?: keyof Palette): LaneItem {
  const layer: Layer = "Dimensions";
  const tick = (x: number, y: number): Shape => line(layer, [x, y - TICK], [x, y + TICK]);
  return { left, right, label, tint, draw: (y) => [line(layer, [left, y], [right, y]), tick(left, y), tick(right, y)] };
}

/** Each item takes the first lane under `top` with room for it and its label. Lines may meet end to end. */
export function inLanes(items: readonly LaneItem[], top: number, width: number): Drawn {
  const lanes: [left: number, right: number][][] = [];
  const shapes = items.flatMap(({ left, right, label, tint, draw }) => {
    const half = (textWidth(label) + GAP) / 2;
    const middle = clamp((left + right) / 2, half, width - half);
    const [from, to] = [Math.min(left, middle - half), Math.max(right, middle + half)];
    let lane = lanes.findIndex((taken) => taken.every(([a, b]) => b <= from || a >= to));
    if (lane < 0) lane = lanes.push([]) - 1;
    lanes[lane].push([from, to]);
    const y = top + LANE * (lane + 1) - 4;
    return [...draw(y), words([middle, y - 6], label, { centred: true, tint })];
  });
  return { shapes, bottom: top + LANE * lanes.length };
}
