/** The layout that the Placed steel block gives. */
import type { PlacedBars, PlacedSteel, PlacedStirrups } from "../beam";
import type { SpanGeometry } from "../geometry";
import type { BarFace } from "../places";
import type { Bars, HookTies, Layout, StirrupRun } from "./layout";

const FACE_NAMES: Readonly<Record<PlacedBars["face"], BarFace>> = { top: "Top", bottom: "Bottom", side: "Side" };

function barsOf({ face, layer, bar, count, start, end, hookLeft, hookRight, headLeft, headRight }: PlacedBars): Bars {
  const [Left, Right] = [
    { at: start, hooked: hookLeft, headed: headLeft },
    { at: end, hooked: hookRight, headed: headRight },
  ];
  return { face: FACE_NAMES[face], layer, bar, count, hanger: false, Left, Right };
}

/** A first and a last stirrup that do not touch are two, however wide the spacing. */
function spacesIn({ bar, spacing, start, end }: PlacedStirrups): number {
  return Math.max(Math.round((end - start) / spacing), Number(end - start > bar.diameter));
}

function tiesOf(run: PlacedStirrups): HookTies {
  const { bar, legs, spacing, start, end } = run;
  return { bar, legs, spacing, start, end, count: spacesIn(run) + 1 };
}

/** The stirrups of a run that stand in one span. A stirrup on a support's centre belongs to the span after it. */
function partIn(
  run: PlacedStirrups,
  { offset, span, clear }: SpanGeometry,
  isFirst: boolean,
  isLast: boolean,
): StirrupRun[] {
  const { bar, legs, spacing, closed } = run;
  const spaces = spacesIn(run);
  const pitch = spaces > 0 ? (run.end - run.start) / spaces : spacing;
  const origin = run.start - offset;
  const first = isFirst ? 0 : Math.max(0, Math.ceil(-origin / pitch));
  const last = isLast ? spaces : Math.min(spaces, Math.ceil((span.length - origin) / pitch) - 1);
  if (last < first) return [];
  const [start, end] = [origin + first * pitch, origin + last * pitch];
  const [from, to] = [Math.max(clear.from, start - spacing), Math.min(clear.to, end + spacing)];
  return [{ bar, legs, spacing, closed, start, end, count: last - first + 1, from, to }];
}

export function placedLayout({ bars, stirrups, ties }: PlacedSteel, geometry: readonly SpanGeometry[]): Layout {
  return {
    bars: bars.map(barsOf),
    ties: ties.map(tiesOf),
    stirrups: geometry.map((span, index) =>
      stirrups
        .flatMap((run) => partIn(run, span, index === 0, index === geometry.length - 1))
        .sort((a, b) => a.start - b.start),
    ),
  };
}
