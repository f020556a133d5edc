/** The bar list: each mark with its name, its development length and its weight. */
import type { Bar } from "../bars";
import type { Checked } from "../check";
import { zonesOfFace } from "../check/zones";
import { straightBarIn } from "../layout/bond";
import type { Member } from "../layout/member";
import { spanAt } from "../layout/seating";
import { sideStack } from "../layout/stack";
import type { Mark } from "../layout/tips";
import { clamp } from "../numbers";
import { BAR_FACES, ENDS, type BarFace, type End } from "../places";
import type { StraightBar } from "../standards/standard";
import type { BarRun, ListedEnd } from "./result";

/** For each size in a face, the bond that gives the longest ld: at the zones' peaks, or else at the bars' own ends. */
function worstBonds({ spans, reinforcement }: Checked, face: BarFace): Map<Bar, StraightBar> {
  const { anchorage } = spans[0].member.standard;
  const bonds = new Map<Bar, StraightBar>();
  const offer = (bar: Bar, bond: StraightBar): void => {
    const known = bonds.get(bar);
    if (!known || anchorage.lapLength(bond) > anchorage.lapLength(known)) bonds.set(bar, bond);
  };
  for (const { member, zones, side } of spans) {
    for (const { bars, layers } of face === "Side"
      ? [sideStack(side)]
      : zonesOfFace(zones, face).map(({ stack }) => stack)) {
      for (const { bar } of bars)
        offer(bar, straightBarIn(member, { face, layer: layers[0], layered: layers.length > 1 }, bar));
    }
  }
  const inZones = new Set(bonds.keys());
  for (const { bars, tips } of reinforcement.marks) {
    if (bars.face !== face || bars.hanger || inZones.has(bars.bar)) continue;
    for (const end of ENDS) offer(bars.bar, tips[end].straight);
  }
  return bonds;
}

function listedEnd({ bars, tips, laps }: Mark, end: End): ListedEnd {
  const { at, hooked } = bars[end];
  if (bars.hanger) return { at, hooked, lapped: false, origin: at, length: 0 };
  return { at, hooked, lapped: laps[end].length > 0, origin: tips[end].origin, length: tips[end].length };
}

/** The spans whose soffit some bars follow, as far as it stays level. Hangers keep to their own span. */
function spansOf(
  { bars, level, start, end }: Mark,
  members: readonly Member[],
): { firstSpan: number; lastSpan: number } {
  let [firstSpan, lastSpan] = [spanAt(members, start), spanAt(members, end)];
  if (bars.hanger) return { firstSpan, lastSpan };
  const isLevel = (span: number): boolean =>
    span in members && (level === 0 || members[span].geometry.span.h === level);
  while (firstSpan < lastSpan && !isLevel(firstSpan)) firstSpan++;
  while (lastSpan > firstSpan && !isLevel(lastSpan)) lastSpan--;
  while (isLevel(firstSpan - 1)) firstSpan--;
  while (isLevel(lastSpan + 1)) lastSpan++;
  return { firstSpan, lastSpan };
}

function runOf(mark: Mark, name: string, members: readonly Member[], bond: StraightBar | undefined): BarRun {
  const { anchorage, code } = members[0].standard;
  const { face, layer, bar, count, hanger, Left, Right } = mark.bars;
  const [ld, lap] = bond ? [anchorage.developmentLength(bond), anchorage.lapLength(bond)] : [0, code.straight.min];
  const bent =
    Right.at - Left.at + (Number(Left.hooked) + Number(Right.hooked)) * anchorage.hookAllowance(bar.diameter);
  const { stock } = code.practice;
  const laps = bent > stock ? Math.ceil((bent - stock) / clamp(stock - lap, stock / 2, stock)) : 0;
  const length = bent + laps * lap;
  const { firstSpan, lastSpan } = spansOf(mark, members);
  const [start, end, weight] = [listedEnd(mark, "Left"), listedEnd(mark, "Right"), count * length * bar.weight];
  return {
    mark: name,
    face,
    layer,
    inset: mark.inset,
    bar,
    count,
    hanger,
    start,
    end,
    firstSpan,
    lastSpan,
    ld,
    bond,
    lap,
    laps,
    length,
    weight,
  };
}

/** Top, bottom and side bars, then hangers, each from left to right. */
export function barListOf(checked: Checked): BarRun[] {
  const { marks, spans } = checked.reinforcement;
  const members = spans.map(({ member }) => member);
  const inOrder = ({ bars: a }: Mark, { bars: b }: Mark): number =>
    a.Left.at - b.Left.at || a.layer - b.layer || b.Right.at - a.Right.at;
  const main = BAR_FACES.flatMap((face) => {
    const inFace = marks.filter(({ bars }) => bars.face === face && !bars.hanger).sort(inOrder);
    if (inFace.length === 0) return [];
    const bonds = worstBonds(checked, face);
    return inFace.map((mark, i) => runOf(mark, `${face[0]}${i + 1}`, members, bonds.get(mark.bars.bar)));
  });
  return [
    ...main,
    ...marks.filter(({ bars }) => bars.hanger).map((mark, i) => runOf(mark, `H${i + 1}`, members, undefined)),
  ];
}
