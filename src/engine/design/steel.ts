/** A beam's reinforcement: what design produces and the check judges. */
import type { StirrupSet } from "../beam";
import type { Bar, BarSet } from "../bars";

export type Face = "Top" | "Bottom";

export interface Layer {
  readonly bars: BarSet;
  readonly area: number;
  /** From the inside of the stirrup to the bars' centre. */
  readonly inset: number;
}

/** The bars of one face in one zone, as they sit in the section. */
export interface Stack {
  readonly bars: BarSet;
  readonly area: number;
  /** Outermost first; empty without bars. */
  readonly layers: readonly Layer[];
}

export interface SpanSteel {
  /** The stirrup that sets the depth of the bars. */
  readonly stirrup: Bar;
  /** Left, Mid and Right. */
  readonly top: readonly [Stack, Stack, Stack];
  readonly bottom: Stack;
  /** Both side faces together. */
  readonly side: BarSet;
  /** The longitudinal steel that torsion needs, kept through the whole span. */
  readonly Al: number;
}

/** How a bar ends. */
export interface BarEnd {
  /** From the centre of the beam's first support, so negative inside that support. */
  readonly at: number;
  readonly hooked: boolean;
  /** It is spliced here to bars of another size or layer. */
  readonly lapped: boolean;
  /** The bar's strength grows from nothing at `origin` to its whole over `length`. */
  readonly origin: number;
  readonly length: number;
}

/** Equal bars side by side: one mark of the bar list. */
export interface BarRun {
  /** T, B, S or H (hanger), then a number. */
  readonly mark: string;
  readonly face: Face | "Side";
  /** From 1, outermost first. */
  readonly layer: number;
  readonly inset: number;
  readonly bar: Bar;
  readonly count: number;
  /** It only carries stirrups. */
  readonly hanger: boolean;
  readonly start: BarEnd;
  readonly end: BarEnd;
  /** The spans in which it counts. */
  readonly firstSpan: number;
  readonly lastSpan: number;
  readonly ld: number;
  /** A Class B lap, and how many a bar needs because it is longer than stock. */
  readonly lap: number;
  readonly laps: number;
  /** The steel in one bar, hooks and laps included; the weight of them all. */
  readonly length: number;
  readonly weight: number;
}

/** `count` stirrups from `start` to `end`, evenly and no more than `spacing` apart. */
export interface StirrupRun extends StirrupSet {
  readonly start: number;
  readonly end: number;
  readonly count: number;
  readonly closed: boolean;
  /** The stretch that the run reinforces. */
  readonly from: number;
  readonly to: number;
}
