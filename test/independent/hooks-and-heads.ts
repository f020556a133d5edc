/** The lengths that develop a hook (25.4.3) and a head (25.4.4). Each is Infinity where the code forbids its use. */
import { areaOf, layerGap, type Bar } from "./bars";
import { abs, max, meets, min, outward, sqrt, sum, type Model, type Span } from "./model";
import type { Steel } from "./steel";
import { concreteRound, lambdaOf, spacingAt, tiesRound, type Ties } from "./surroundings";

type Concrete = ReturnType<typeof concreteRound>;

const upToNo11 = ({ pick }: Model, { db }: Bar) => db <= pick(1.41, 36);
const leastLength = ({ pick }: Model, { db }: Bar) => max(8 * db, pick(6, 150));
const ampleCover = ({ pick }: Model) => pick(2.5, 65);
const epoxyFactor = ({ epoxy }: Model) => (epoxy ? 1.2 : 1);

/** fy ψe ψo ψc db^1.5/(λ √f'c), which hooks and heads share in 318-19. */
function basis19(beam: Model, bar: Bar, { inColumn, sideCover }: Concrete) {
  const { pick, fc, fy } = beam;
  const covered = (inColumn && sideCover >= ampleCover(beam)) || sideCover >= 6 * bar.db;
  const psiO = covered && upToNo11(beam, bar) ? 1 : 1.25;
  const psiC = fc < pick(6000, 42) ? fc / pick(15_000, 105) + 0.6 : 1;
  return (fy * epoxyFactor(beam) * psiO * psiC * bar.db ** 1.5) / (lambdaOf(beam) * beam.cappedRoot);
}

/** The least distance between the centres of the hooks, or the heads, that end beside this one, across or up. */
function centresOf(beam: Model, steel: Steel, span: Span, bar: Bar, side: number, kind: "hooked" | "headed") {
  const [end, near] = [bar.anchors[side], leastLength(beam, bar)];
  const endsHere = (other: Bar) => other[kind][side] && abs(other.anchors[side] - end) < near;
  const { s } = spacingAt(beam, steel, span, bar, end - outward(side) * near, endsHere);
  const layered = steel.bars.some(
    (other) =>
      other.face === bar.face && other.soffit === bar.soffit && abs(other.layer - bar.layer) === 1 && endsHere(other),
  );
  return layered ? min(s, bar.db + layerGap(beam)) : s;
}

/** Ties at 3 db or less all along `ldh`, the first within 2 db of the bend (25.4.3.2, 25.4.3.3). */
function closelyTied(ties: Ties, { db }: Bar, ldh: number) {
  if (ties.length === 0 || !meets(ties[0].along, 2 * db)) return false;
  const last = ties.find(({ along }, k) => !meets((ties[k + 1]?.along ?? Infinity) - along, 3 * db))!;
  return meets(ldh, last.along + 3 * db);
}

/** Ath: all the legs of two or more ties along `ldh`, at 8 db or less (318-19 25.4.3.3). */
function confiningArea(ties: Ties, { db }: Bar, ldh: number) {
  const within = ties.filter(({ along }) => meets(along, ldh));
  const hasNeighbour = (k: number) =>
    [k - 1, k + 1].some((n) => within[n] && meets(abs(within[n].along - within[k].along), 8 * db));
  return sum(within.filter((_, k) => hasNeighbour(k)).map(({ area }) => area));
}

function hookLength14(beam: Model, bar: Bar, concrete: Concrete, ties: Ties | undefined) {
  const { pick } = beam;
  const covered = concrete.sideCover >= ampleCover(beam) && meets(pick(2, 50), concrete.tailCover);
  const psiC = covered && upToNo11(beam, bar) ? 0.7 : 1;
  const plain = (pick(0.02, 0.24) * beam.fy * epoxyFactor(beam) * psiC * bar.db) / (lambdaOf(beam) * beam.cappedRoot);
  const [bare, tied] = [1, 0.8].map((psiR) => max(leastLength(beam, bar), psiR * plain));
  return ties && upToNo11(beam, bar) && closelyTied(ties, bar, tied) ? tied : bare;
}

function hookLength19(beam: Model, steel: Steel, span: Span, bar: Bar, side: number, concrete: Concrete, ties: Ties) {
  const plain = basis19(beam, bar, concrete) / beam.pick(55, 23);
  const [bare, confined] = [1.6, 1].map((psiR) => max(leastLength(beam, bar), psiR * plain));
  if (!upToNo11(beam, bar)) return bare;
  if (meets(6 * bar.db, centresOf(beam, steel, span, bar, side, "hooked"))) return confined;
  // Ahs is all the hooked bars of this face that end within a hook's length of this one.
  const hookedHere = (other: Bar) =>
    other.face === bar.face && other.hooked[side] && !other.hanger && abs(other.ends[side] - bar.ends[side]) < bare;
  return meets(0.4 * areaOf(steel.bars.filter(hookedHere)), confiningArea(ties, bar, confined)) ? confined : bare;
}

/** Where the concrete ends and both covers are thin, a hook must be closely tied, and 318-14 gives no credit for it. */
export function hookLength(beam: Model, steel: Steel, span: Span, bar: Bar, side: number) {
  const concrete = concreteRound(beam, steel, span, bar, side);
  const ties = tiesRound(steel, bar, side);
  const needsTies = concrete.discontinuous && max(concrete.sideCover, concrete.faceCover) < ampleCover(beam);
  const ldh = beam.is19
    ? hookLength19(beam, steel, span, bar, side, concrete, ties)
    : hookLength14(beam, bar, concrete, needsTies ? undefined : ties);
  return needsTies && !closelyTied(ties, bar, ldh) ? Infinity : ldh;
}

/** To the head's bearing face, which is where the list ends the bar. */
export function headLength(beam: Model, steel: Steel, span: Span, bar: Bar, side: number) {
  const { pick, fy, is19 } = beam;
  const { db } = bar;
  const concrete = concreteRound(beam, steel, span, bar, side);
  const centres = centresOf(beam, steel, span, bar, side, "headed");
  const allowed =
    upToNo11(beam, bar) &&
    beam.lambda === 1 &&
    meets(2 * db, min(concrete.sideCover, concrete.faceCover)) &&
    (is19 ? meets(3 * db, centres) : meets(4 * db, centres - db) && fy <= pick(60_000, 420));
  if (!allowed) return Infinity;
  const psiP = meets(6 * db, centres) ? 1 : 1.6;
  const ldt = is19
    ? (psiP * basis19(beam, bar, concrete)) / pick(75, 31)
    : (pick(0.016, 0.19) * fy * epoxyFactor(beam) * db) / sqrt(min(beam.fc, pick(6000, 40)));
  return max(leastLength(beam, bar), ldt);
}
