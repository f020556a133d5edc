/** Matches the rows and columns of two versions of a sheet by what they hold, as a diff matches lines. */
import { rowsOf, type Filled, type Position } from "./cells";
import { shapeOf } from "./references";

/** Where a position of the first version is in the second. */
export type Alignment = (position: Position) => Position | undefined;

interface Line {
  readonly row: number;
  /** Each token's column; -1 for one that comes twice. */
  readonly tokens: ReadonlyMap<string, number>;
}

type Pair = readonly [number, number];

const TOKENS = new WeakMap<Filled, string>();

/** The last row of a run of a table's rows, which moves when a release gives the table more room. */
const LAST_ROW = /(:INDEX\(□,)\d+/g;

export function tokenOf(cell: Filled): string {
  const token = TOKENS.get(cell) ?? (cell.formula ? shapeOf(cell.formula).replace(LAST_ROW, "$1") : `'${cell.value}`);
  TOKENS.set(cell, token);
  return token;
}

function linesOf(cells: readonly Filled[]): Line[] {
  return rowsOf(cells).map((row) => {
    const tokens = new Map<string, number>();
    for (const cell of row) {
      const token = tokenOf(cell);
      tokens.set(token, tokens.has(token) ? -1 : cell.column);
    }
    return { row: row[0].row, tokens };
  });
}

/** The line that holds each token; -1 where several do. */
function owners(lines: readonly Line[]): Map<string, number> {
  const found = new Map<string, number>();
  lines.forEach(({ tokens }, i) => tokens.forEach((_, token) => found.set(token, found.has(token) ? -1 : i)));
  return found;
}

/** The longest run of pairs, sorted by their first, whose seconds rise too. */
function rising(pairs: readonly Pair[]): Pair[] {
  const ends: number[] = [];
  const before = pairs.map(([, second], i) => {
    const length = ends.findLastIndex((end) => pairs[end][1] < second) + 1;
    ends[length] = i;
    return ends[length - 1];
  });
  const run: Pair[] = [];
  for (let i = ends.at(-1); i !== undefined; i = before[i]) run.push(pairs[i]);
  return run.reverse();
}

function areAlike(a: Line, b: Line): boolean {
  const shared = [...a.tokens.keys()].filter((token) => b.tokens.has(token)).length;
  return shared > Math.min(a.tokens.size, b.tokens.size) / 2;
}

/** Lines that alone hold some token anchor the match; between anchors, lines pair off in order. */
function match(a: readonly Line[], b: readonly Line[]): [Line, Line][] {
  if (a.length === 0 || b.length === 0) return [];
  const [inA, inB] = [owners(a), owners(b)];
  const anchors = a.flatMap(({ tokens }, i): Pair[] => {
    const token = [...tokens.keys()].find((each) => inA.get(each) === i && (inB.get(each) ?? -1) >= 0);
    return token === undefined ? [] : [[i, inB.get(token) ?? 0]];
  });
  const pairs: [Line, Line][][] = [];
  let [i, j] = [0, 0];
  if (anchors.length === 0) {
    for (const line of a) {
      let at = j;
      while (at < b.length && !areAlike(line, b[at])) at++;
      if (at === b.length) continue;
      pairs.push([[line, b[at]]]);
      j = at + 1;
    }
    return pairs.flat();
  }
  for (const [nextI, nextJ] of rising(anchors)) {
    pairs.push(match(a.slice(i, nextI), b.slice(j, nextJ)), [[a[nextI], b[nextJ]]]);
    [i, j] = [nextI + 1, nextJ + 1];
  }
  return [...pairs, match(a.slice(i), b.slice(j))].flat();
}

/** Fills a gap between known pairs where it is as wide in both versions, and carries on past the last pair. */
function interpolated(known: readonly Pair[]): (index: number) => number | undefined {
  const exact = new Map(known);
  return (index) => {
    if (exact.has(index)) return exact.get(index);
    const next = known.findIndex(([first]) => first > index);
    const [from, to] = (next < 0 ? known.at(-1) : known[next - 1]) ?? [-1, -1];
    return next < 0 || known[next][1] - known[next][0] === to - from ? index + to - from : undefined;
  };
}

function columnPairs(lines: readonly [Line, Line][]): Pair[] {
  const votes = new Map<number, Map<number, number>>();
  for (const [a, b] of lines) {
    for (const [token, from] of a.tokens) {
      const to = b.tokens.get(token) ?? -1;
      if (from < 0 || to < 0) continue;
      const tally = votes.get(from) ?? new Map<number, number>();
      votes.set(from, tally.set(to, (tally.get(to) ?? 0) + 1));
    }
  }
  const winners = [...votes].map(([from, tally]): Pair => [from, [...tally].sort((a, b) => b[1] - a[1])[0][0]]);
  return rising(winners.sort((a, b) => a[0] - b[0]));
}

export function align(from: readonly Filled[], to: readonly Filled[]): Alignment {
  const lines = match(linesOf(from), linesOf(to));
  const rowOf = interpolated(lines.map(([a, b]) => [a.row, b.row]));
  const columnOf = interpolated(columnPairs(lines));
  return (position) => {
    const [row, column] = [rowOf(position.row), columnOf(position.column)];
    return row === undefined || column === undefined ? undefined : { row, column };
  };
}
