/** A design that is OK, typed back in as Placed steel and spoiled, is NG. The checker says whether the harm is real. */
import { asPlaced } from "../support/placed-steel";
import { seeds } from "../support/random-beam";
import { beamOf } from "./beams";
import { breaches, type Lists } from "./check";
import type { Draft, Row } from "./model";
import { listsOf, table, verdict } from "./product";

/** `peak` is where the bottom bars of a span work hardest, and `foot` is about a foot in the beam's units. */
type Spoil = (lists: Lists, peak: number, foot: number) => Lists;

const crosses = (bar: Row, x: number) => bar.Face === "Bottom" && bar.Start < x && x < bar.End;
const keepHook = ({ Hooks }: Row, side: string) => (Hooks === "Both" || Hooks === side ? side : "None");

const shortenABar: Spoil = (lists, peak) => {
  const needed = lists.rebar.find((bar) => crosses(bar, peak))!;
  const rebar = lists.rebar.map((bar) => (bar === needed ? { ...bar, End: peak, Hooks: keepHook(bar, "Left") } : bar));
  return { ...lists, rebar };
};

const dropARun: Spoil = (lists) => {
  const longest = lists.stirrups.reduce((a, b) => (b.Count > a.Count ? b : a), lists.stirrups[0]);
  return { ...lists, stirrups: lists.stirrups.filter((run) => run !== longest) };
};

const cutALap: Spoil = (lists, peak, foot) => {
  const pieces = (bar: Row) => [
    { ...bar, End: peak + foot / 4, Hooks: keepHook(bar, "Left") },
    { ...bar, Start: peak - foot / 4, Hooks: keepHook(bar, "Right") },
  ];
  return { ...lists, rebar: lists.rebar.flatMap((bar) => (crosses(bar, peak) ? pieces(bar) : [bar])) };
};

function peakOf(draft: Draft): number | undefined {
  const sagging = table("RCBEAM.FLEXURE", draft).filter(({ Face, Mu }) => Face === "Bottom" && Mu > 0);
  const [worst] = sagging.sort((a, b) => b.Mu - a.Mu);
  return worst && draft.blocks.Spans.slice(0, worst.Span - 1).reduce((x, { Length }) => x + Length, worst.x);
}

const designs = seeds(24).flatMap((seed) => {
  const draft = beamOf(seed);
  const peak = verdict(draft) === "OK" ? peakOf(draft) : undefined;
  return peak === undefined ? [] : [{ seed, draft, peak, lists: listsOf(draft) }];
});

test.each([
  ["a needed bar is shortened", shortenABar],
  ["a stirrup run is dropped", dropARun],
  ["a lap is cut to 6 in", cutALap],
])("a design is NG when %s", (_, spoil) => {
  const harmed = designs
    .map(({ seed, draft, peak, lists }) => {
      return { seed, draft, lists: spoil(lists, peak, draft.settings.Code.includes("M") ? 0.3 : 1) };
    })
    .filter(({ draft, lists }) => breaches(draft, lists).length > 0);
  expect(harmed.length).toBeGreaterThan(8);
  const missed = harmed.filter(({ draft, lists }) => verdict(asPlaced(draft, lists)) !== "NG");
  expect(missed.map(({ seed }) => seed)).toEqual([]);
});
