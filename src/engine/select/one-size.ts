/** The size of bar for one face of a whole beam, as a detailer would choose it: few, large bars of one size. */
import { areaOf, countOf, type Bar } from "../bars";
import type { Beam } from "../beam";
import { maxBy, sum, within } from "../numbers";
import { longitudinalSizes } from "../practice";
import { chooseOfSize, type SizedChoice, type ZoneNeed } from "./zone-search";

/** A length of one face that has one set of bars: a span's bottom, its top middle, or the top over a support. */
export interface Place {
  readonly needs: readonly ZoneNeed[];
  readonly length: number;
}

/** The bars of every place, with `bar` wherever it will do. */
interface Plan {
  readonly bar: Bar;
  readonly choices: readonly (SizedChoice | undefined)[];
}

/** Fewer bars are worth this much more steel than the least. */
const WORTH_FEWER_BARS = 1.1;
/** One size in a face is worth this much more steel than a size for each span. */
const WORTH_ONE_SIZE = 1.25;
/** Neighbouring bars differ by no more than this many sizes, unless nothing else can be anchored. */
const MOST_STEPS = 2;
/** A swarm is five bars up to #5, six up to #6, or seven up to #7. Diameters are in inches. */
const SWARMS = [
  { count: 5, diameter: 0.63 },
  { count: 6, diameter: 0.76 },
  { count: 7, diameter: 0.88 },
];

function sizeOf({ bars }: SizedChoice): Bar {
  return bars[0].bar;
}

function isSound(choice: SizedChoice | undefined): choice is SizedChoice {
  return choice !== undefined && choice.isAnchored;
}

/**
 * Where the beam's size will not do, the nearest one that will. Bars too large to anchor give way to the largest that
 * can be, even if the user's range stops short of it.
 */
function choiceFor({ needs }: Place, bar: Bar, beam: Beam): SizedChoice | undefined {
  const own = chooseOfSize(needs, bar);
  if (isSound(own)) return own;
  const { sizes } = needs[0];
  const nearest = sizes
    .filter((other) => other !== bar)
    .sort((a, b) => Math.abs(a.diameter - bar.diameter) - Math.abs(b.diameter - bar.diameter));
  const smaller = longitudinalSizes(beam, bar).filter(({ diameter }) => diameter < sizes[0].diameter);
  const atSupport = needs[0].face === "Top" && needs[0].zone !== "Mid" && own;
  for (const other of atSupport ? [...nearest.filter(({ area }) => area < bar.area), ...smaller.reverse()] : nearest) {
    const choice = chooseOfSize(needs, other);
    if (isSound(choice)) return choice;
  }
  return own;
}

/** What is wrong with a plan, the worst first. Each is a count of places. */
function faultsOf({ bar, choices }: Plan, beam: Beam): number[] {
  const count = (isFaulty: (choice: SizedChoice) => boolean): number =>
    choices.filter((choice) => choice && isFaulty(choice)).length;
  const isSwarm = (choice: SizedChoice): boolean =>
    SWARMS.some(
      (swarm) => countOf(choice.bars) >= swarm.count && sizeOf(choice).diameter <= swarm.diameter * beam.code.inch,
    );
  const series = longitudinalSizes(beam, bar);
  return [
    choices.filter((choice) => !choice).length,
    count(({ isAnchored }) => !isAnchored),
    count(({ needsCompression }) => needsCompression),
    count(isSwarm),
    count((choice) => Math.abs(series.indexOf(sizeOf(choice)) - series.indexOf(bar)) > MOST_STEPS),
    Number(count((choice) => sizeOf(choice) !== bar) > 0),
    count(({ layers }) => layers > 1),
  ];
}

function withFewestFaults(plans: readonly Plan[], beam: Beam): Plan[] {
  let left = plans.map((plan) => ({ plan, faults: faultsOf(plan, beam) }));
  for (let kind = 0; kind < left[0].faults.length; kind++) {
    const fewest = Math.min(...left.map(({ faults }) => faults[kind]));
    left = left.filter(({ faults }) => faults[kind] === fewest);
  }
  return left.map(({ plan }) => plan);
}

/** Over the lengths that carry moment, or over all if none does. Bars that only run through are not held against a size. */
function totalOf(places: readonly Place[], { choices }: Plan, measure: typeof areaOf): number {
  const isLoaded = ({ needs }: Place): boolean => needs.some(({ Mu }) => Mu > 0);
  const counted = places.some(isLoaded) ? places.filter(isLoaded) : places;
  return sum(counted, (place) => place.length * measure(choices[places.indexOf(place)]?.bars ?? []));
}

function bestPlan(places: readonly Place[], sizes: readonly Bar[], beam: Beam): Plan {
  const all = sizes.map((bar) => ({ bar, choices: places.map((place) => choiceFor(place, bar, beam)) }));
  const plans = withFewestFaults(all, beam);
  const steelOf = (plan: Plan): number => totalOf(places, plan, areaOf);
  const least = Math.min(...plans.map(steelOf));
  const light = plans.filter((plan) => within(steelOf(plan), WORTH_FEWER_BARS * least));
  const lightestFirst = light.sort((a, b) => steelOf(a) - steelOf(b));
  return maxBy(lightestFirst, (plan) => -totalOf(places, plan, countOf));
}

/** Spans of very unequal load each take a size of their own, no more than two below the beam's. */
function bySpanIfLighter(places: readonly Place[], plan: Plan, beam: Beam): Plan {
  const { sizes } = places[0].needs[0];
  const at = sizes.indexOf(plan.bar);
  const near = sizes.slice(Math.max(0, at - MOST_STEPS), at + 1);
  const bySpan = { bar: plan.bar, choices: places.map((place) => bestPlan([place], near, beam).choices[0]) };
  return within(totalOf(places, plan, areaOf), WORTH_ONE_SIZE * totalOf(places, bySpan, areaOf)) ? plan : bySpan;
}

/** Whether one size could leave enough steel idle to be worth a change: only where bars are as few as they can be. */
function hasIdleSteel({ choices }: Plan): boolean {
  return choices.length > 1 && choices.some((choice) => choice && countOf(choice.bars) <= 3);
}

/** The size for each of the places of one face; undefined where no bars will serve. */
export function sizesAlong(places: readonly Place[], beam: Beam): (Bar | undefined)[] {
  if (places.length === 0) return [];
  const { sizes, face } = places[0].needs[0];
  const oneSize = bestPlan(places, sizes, beam);
  const { choices } = face === "Bottom" && hasIdleSteel(oneSize) ? bySpanIfLighter(places, oneSize, beam) : oneSize;
  const chosen = choices.map((choice) => choice && sizeOf(choice));
  // Bars that only run through, between two sets of another size, take that size.
  const isIdle = (i: number): boolean => places[i].needs.every(({ Mu }) => Mu === 0);
  return chosen.map((bar, i) => (isIdle(i) && chosen[i - 1] && chosen[i - 1] === chosen[i + 1] ? chosen[i - 1] : bar));
}
