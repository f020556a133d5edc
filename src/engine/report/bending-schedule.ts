/** Gathers equal pieces into the rows of a bending schedule, and gives each row its mark. */
import type { Checked } from "../check";
import { toleranceOf } from "../layout/member";
import { cutsOfBars, cutsOfStirrups, weightOf, type Cut } from "./pieces";
import type { BarRun, BendingSchedule, Piece, PieceUse } from "./result";

const PREFIXES: Readonly<Partial<Record<PieceUse, string>>> = { Stirrup: "ST", "Cross tie": "CT", "Hook tie": "HT" };
const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** Equal pieces, and all the steel that they are part of. */
interface Group {
  cut: Cut;
  /** The bar list's mark, or the prefix of a stirrup's. */
  readonly family: string;
  readonly partOf: object[];
}

function areAlike(a: Cut, b: Cut, tolerance: number): boolean {
  const isSameSize = Math.abs(a.A - b.A) <= tolerance && Math.abs(a.B - b.B) <= tolerance;
  return a.bar === b.bar && a.shape === b.shape && isSameSize;
}

/** Stirrups and ties are numbered. A bar keeps its mark, with a letter for each kind if it is made of unlike pieces. */
function markOf(group: Group, groups: readonly Group[]): string {
  const family = groups.filter((other) => other.family === group.family);
  if (group.cut.use in PREFIXES) return `${group.family}${family.indexOf(group) + 1}`;
  return family.length > 1 ? `${group.family}${LETTERS[family.indexOf(group)]}` : group.family;
}

export function bendingScheduleOf(checked: Checked, bars: readonly BarRun[]): BendingSchedule {
  const tolerance = toleranceOf(checked.spans[0].member.standard);
  const groups: Group[] = [];
  const add = (steel: object, cut: Cut, family: string): void => {
    const known = groups.find((group) => group.family === family && areAlike(group.cut, cut, tolerance));
    if (!known) {
      groups.push({ cut, family, partOf: [steel] });
      return;
    }
    known.cut = { ...known.cut, count: known.cut.count + cut.count };
    known.partOf.push(steel);
  };
  for (const run of bars) for (const cut of cutsOfBars(run)) add(run, cut, run.mark);
  const stirrups = cutsOfStirrups(checked);
  for (const [use, prefix] of Object.entries(PREFIXES)) {
    for (const [run, cuts] of stirrups) for (const cut of cuts) if (cut.use === use) add(run, cut, prefix);
  }
  const pieces = groups.map((group): Piece => ({
    mark: markOf(group, groups),
    weight: weightOf(group.cut),
    ...group.cut,
  }));
  return {
    pieces,
    marksOf: (steel) => pieces.filter((_, row) => groups[row].partOf.includes(steel)).map(({ mark }) => mark),
  };
}
