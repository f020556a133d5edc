/** Bars drawn clear of the beam, so that each mark, cut-off and hook can be read. */
import type { BarRun } from "../engine/report/result";
import { clamp } from "../engine/numbers";
import { describeBars } from "../engine/bars";
import { textWidth } from "./labels";
import type { Look } from "./look";
import { stroke, text, through } from "./svg";

const LANE = 21;
const HOOK = 5;

function labelOf(run: BarRun, look: Look): string {
  const [start, end] = [run.start, run.end].map(({ at }) =>
    (at / look.unit("length").size).toFixed(2).replace("-", "−"),
  );
  const remarks = [
    run.face === "Side" && "sides",
    run.layer > 1 && `layer ${run.layer}`,
    run.laps > 0 && `${run.laps} ${run.laps === 1 ? "lap" : "laps"}`,
  ].filter(Boolean);
  return [`${run.mark} ${describeBars([run])}`, ...remarks, `${start} to ${end}`].join(", ");
}

/** Each bar takes the first lane under `top` with room for it and its label. One that leaves `shown` ends in an arrow. */
export function pulledOut(
  runs: readonly BarRun[],
  x: (at: number) => number,
  shown: readonly [from: number, to: number],
  top: number,
  look: Look,
): { markup: string; bottom: number } {
  const lanes: [left: number, right: number][][] = [];
  const drawn = runs.map((run) => {
    const label = labelOf(run, look);
    const [left, right, half] = [x(run.start.at), x(run.end.at), textWidth(label) / 2];
    const middle = clamp((left + right) / 2, half, look.width - half);
    const [from, to] = [Math.min(left, middle - half) - 3, Math.max(right, middle + half) + 3];
    let lane = lanes.findIndex((taken) => taken.every(([a, b]) => b < from || a > to));
    if (lane < 0) lane = lanes.push([]) - 1;
    lanes[lane].push([from, to]);
    const y = top + LANE * (lane + 1) - 4;
    const ends = [run.start, run.end].map(({ at, hooked }, i) => {
      const [tip, inward] = i === 0 ? [left, 5] : [right, -5];
      if (at < shown[0] || at > shown[1]) return through([tip + inward, y - 3], [tip, y], [tip + inward, y + 3]);
      return hooked ? through([tip, y], [tip, y + (run.face === "Top" ? HOOK : -HOOK)]) : "";
    });
    const line = stroke(through([left, y], [right, y]) + ends.join(""), look.palette.live, {
      "stroke-width": run.hanger ? 0.8 : 1.6,
    });
    return line + text([middle, y - 5], label, look.palette.ink, { "text-anchor": "middle" });
  });
  return { markup: drawn.join(""), bottom: top + LANE * lanes.length };
}
