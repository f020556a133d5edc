/** How much the hogging moments may be reduced, with the bars that are really there (6.6.5). */
import { netTensileStrain } from "./bending";
import { HAIR, LEFT, min, outward, RIGHT, SIDES, type Model, type Row } from "./model";
import type { Steel } from "./steel";

/** 1000 εt percent, at most 20, and nothing under a strain of 0.0075 (6.6.5.1, 6.6.5.3). */
const permitted = (strain: number) => (strain < 0.0075 ? 0 : min(0.2, 10 * strain));

/**
 * The shares to try, each by span and side. The designer may take any share up to the permitted one, so steel is sound
 * if it carries the forces of one of these: what RCBEAM.REDISTRIBUTION claims, cut to the user's limit and to what the
 * bars permit with compression steel; the same without it; or no redistribution at all.
 */
export function reliefsOf(beam: Model, steel: Steel, claims: Row[]): number[][][] {
  function relief(doubly: boolean) {
    const shares = beam.spans.map((span) =>
      SIDES.map((side) => {
        // A span's left end is on the right of its support.
        const [Support, Side] = [span.i + side + 1, side === LEFT ? "Right" : "Left"];
        const claimed = (claims.find((row) => row.Support === Support && row.Side === Side)?.Applied || 0) / 100;
        if (claimed === 0 || span.cantilever) return 0;
        const x = span.faces[side] - outward(side) * HAIR;
        const strain = netTensileStrain({ beam, steel, span, face: "Top", x }, doubly);
        return min(claimed, span.ends[side].redistribution[side === LEFT ? RIGHT : LEFT], permitted(strain));
      }),
    );
    // A support that is free to turn cannot take a difference of moment.
    for (let j = 1; j < beam.spans.length; j++) {
      const lesser = min(shares[j - 1][RIGHT], shares[j][LEFT]);
      if (beam.supports[j].freeToTurn) shares[j - 1][RIGHT] = shares[j][LEFT] = lesser;
    }
    return shares;
  }
  const reliefs = [relief(true), relief(false), beam.spans.map(() => [0, 0])];
  return reliefs.filter((one, k) => reliefs.findIndex((other) => String(other) === String(one)) === k);
}
