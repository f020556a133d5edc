/** Beams and steel written out by hand, for the checker's own tests. */
import { breaches, type Lists } from "./check";
import type { Draft, Row } from "./model";

const linesOf = (text: string) =>
  text
    .split(/[\n;]/)
    .map((line) => line.trim().split(/\s+/))
    .filter(([first]) => first);

const FACE_OF: Record<string, string> = { T: "Top", H: "Top", B: "Bottom", S: "Side" };

/**
 * Bars are `B 3-#8 -0.75 24.75 Both 2`: T, B, S or H for a top hanger, then Bars, Start and End, and if need be Hooks
 * and Layer. `heads:Left` gives heads in place of hooks. Stirrups are `1 2-#3 1.2 22.8 27 closed`: Span, legs and size,
 * Start and End within the span, and Count. Among them, `ties #3 -5 7 3` gives ties round hooks: size, first, last and
 * spacing, all in inches.
 */
export function listed(bars: string, stirrups: string): Lists {
  const runs = linesOf(stirrups);
  return {
    rebar: linesOf(bars).map(([Mark, Bars, Start, End, ends = "None", Layer = 1]) => {
      const [Hooks, Heads] = ends.split(":");
      return {
        Mark,
        Face: FACE_OF[Mark],
        Bars,
        Start: +Start,
        End: +End,
        Length: +End - +Start,
        Hooks,
        Heads,
        Layer: +Layer,
      };
    }),
    stirrups: runs
      .filter(([first]) => first !== "ties")
      .map(([Span, legs, Start, End, Count, closed]) => {
        const [Legs, Size] = legs.split("-");
        const Spacing = +((12 * (+End - +Start)) / (+Count - 1)).toFixed(1);
        const Closed = closed ? "Yes" : "No";
        return { Span: +Span, Legs: +Legs, Size, Start: +Start, End: +End, Count: +Count, Spacing, Closed };
      }),
    ties: runs
      .filter(([first]) => first === "ties")
      .map(([, size, first, last, spacing]) => ({ Bars: `${size} @ ${spacing}`, Start: +first / 12, End: +last / 12 })),
  };
}

/** 4000 psi, Grade 60 and 1.5 in of cover, unless the settings say otherwise. A span is [Length, b, h] and the rest. */
export function beam(
  spans: [number, number, number, Row?][],
  supports: Row[],
  loads: Row[],
  settings: Row = {},
): Draft {
  return {
    settings: { Code: "318-14", "f'c": 4000, fy: 60_000, Cover: 1.5, ...settings },
    blocks: {
      Spans: spans.map(([Length, b, h, more], i) => ({ Span: i + 1, Length, b, h, ...more })),
      Supports: supports.map((support, i) => ({ Support: i + 1, ...support })),
      Loads: loads,
    },
  };
}

export const pin = (c1: number) => ({ Type: "Pin", c1 });

/** Uniform loads on all spans, by case. */
export const uniform = (values: Record<string, number>) =>
  Object.entries(values).map(([Case, Value]) => ({ Case, Span: "All", Type: "Uniform", Value }));

export const withLoads = (draft: Draft, ...loads: Row[]): Draft => ({
  ...draft,
  blocks: { ...draft.blocks, Loads: [...draft.blocks.Loads, ...loads] },
});

export const withSettings = (draft: Draft, settings: Row): Draft => ({
  ...draft,
  settings: { ...draft.settings, ...settings },
});

export const rulesBroken = (draft: Draft, lists: Lists) => [...new Set(breaches(draft, lists).map(({ rule }) => rule))];
