/** The bar list: each mark with its name, its development length and its weight. */
import type { Bar } from "../bars";
import type { Checked } from "../check";
import { zonesOfFace } from "../check/zones";
import { addedAt, cutLength, hookAngle } from "../layout/bends";
import { straightBarIn } from "../layout/bond";
import { toleranceOf, type Member } from "../layout/member";
import { spanAt } from "../layout/seating";
import { sideStack } from "../layout/stack";
import type { Mark } from "../layout/tips";
import { clamp, maxBy, within } from "../numbers";
import { BAR_FACES, ENDS, type BarFace, type End } from "../places";
import { isPractical, stockLengthOf } from "../practice";
import type { Standard, StraightBar } from "../standards/standard";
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

function listedEnd(mark: Mark, end: End, standard: Standard): ListedEnd {
  const { bars, tips, laps } = mark;
  const { at, hooked, headed = false } = bars[end];
  const [angle, added] = [hookAngle(mark, end, standard), addedAt(mark, end, standard)];
  const { origin, length } = bars.hanger ? { origin: at, length: 0 } : tips[end];
  return { at, hooked, headed, angle, added, lapped: laps[end].length > 0, origin, length };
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
  const { standard, beam } = members[0];
  const { anchorage, code } = standard;
  const { face, layer, bar, count, hanger } = mark.bars;
  const [ld, lap] = bond ? [anchorage.developmentLength(bond), anchorage.lapLength(bond)] : [0, code.straight.min];
  const [bent, stock] = [cutLength(mark, standard), stockLengthOf(beam)];
  const laps = within(bent, stock) ? 0 : Math.ceil((bent - stock) / clamp(stock - lap, stock / 2, stock));
  const length = bent + laps * lap;
  const { firstSpan, lastSpan } = spansOf(mark, members);
  const [start, end] = ENDS.map((which) => listedEnd(mark, which, standard));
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
    weight: count * length * bar.weight,
  };
}

/** The bond of whichever end of some bars needs the longer length. */
function ownBond({ tips }: Mark): StraightBar {
  return maxBy([tips.Left, tips.Right], ({ ld }) => ld).straight;
}

/** Whether two marks are cut and bent alike, one perhaps turned end for end. */
function areEqualPieces(a: Mark, b: Mark, standard: Standard): boolean {
  const endsOf = (mark: Mark): string =>
    ENDS.map((end) => hookAngle(mark, end, standard) ?? (mark.bars[end].headed ? "head" : ""))
      .sort()
      .join();
  const isAsLong = Math.abs(cutLength(a, standard) - cutLength(b, standard)) <= toleranceOf(standard);
  return a.bars.bar === b.bars.bar && isAsLong && endsOf(a) === endsOf(b);
}

/** Numbers some marks in their order. Under practical detailing, equal pieces take the same number. */
function numbered(marks: readonly Mark[], { standard, beam }: Member): number[] {
  if (!isPractical(beam)) return marks.map((_, i) => i + 1);
  const distinct: Mark[] = [];
  return marks.map(
    (mark) => distinct.findIndex((known) => areEqualPieces(known, mark, standard)) + 1 || distinct.push(mark),
  );
}

/** Top, bottom and side bars, then hangers, each from left to right. */
export function barListOf(checked: Checked): BarRun[] {
  const { marks, spans } = checked.reinforcement;
  const members = spans.map(({ member }) => member);
  const inOrder = ({ bars: a }: Mark, { bars: b }: Mark): number =>
    a.Left.at - b.Left.at || a.layer - b.layer || b.Right.at - a.Right.at;
  const listed = (letter: string, some: readonly Mark[], bondOf: (mark: Mark) => StraightBar | undefined): BarRun[] =>
    numbered(some, members[0]).map((number, i) => runOf(some[i], `${letter}${number}`, members, bondOf(some[i])));
  const main = BAR_FACES.flatMap((face) => {
    const inFace = marks.filter(({ bars }) => bars.face === face && !bars.hanger).sort(inOrder);
    if (inFace.length === 0) return [];
    if (isPractical(members[0].beam)) return listed(face[0], inFace, ownBond);
    const bonds = worstBonds(checked, face);
    return listed(face[0], inFace, ({ bars }) => bonds.get(bars.bar));
  });
  const hangers = marks.filter(({ bars }) => bars.hanger);
  return [...main, ...listed("H", hangers, () => undefined)];
}
