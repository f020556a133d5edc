import type { CodeName } from "../../engine/standards/code";

/** A number in the code's units, or text with its own unit. `""` leaves the cell empty. */
type Entry = number | string;

export const FLANGES = ["None", "T", "L"] as const;
export const TORSION_KINDS = ["Equilibrium", "Compatibility"] as const;

/** What the yellow cells of a new section sheet hold. */
export interface SectionInputs {
  readonly name: string;
  readonly code: CodeName;
  readonly Mu: Entry;
  readonly Vu: Entry;
  readonly Tu: Entry;
  readonly Nu: Entry;
  readonly kind: (typeof TORSION_KINDS)[number];
  readonly fc: Entry;
  readonly lambda: Entry;
  readonly aggregate: Entry;
  readonly fy: Entry;
  readonly fyt: Entry;
  readonly b: Entry;
  readonly h: Entry;
  readonly cover: Entry;
  readonly flange: (typeof FLANGES)[number];
  readonly bf: Entry;
  readonly hf: Entry;
  readonly wall: Entry;
  readonly bar: string;
  readonly side: string;
  readonly stirrup: string;
  readonly legs: number;
}

const PLAIN = { Nu: 0, kind: "Equilibrium", lambda: 1, flange: "None", bf: "", hf: "", wall: "", legs: 2 } as const;

/**
 * From McCormac and Brown, Design of Reinforced Concrete: the Chapter 15 spreadsheet, and Example 15.2.
 * They give no Mu; ours is one that suits the bars.
 */
export const SECTION_EXAMPLES: Readonly<Record<"US" | "SI", SectionInputs>> = {
  US: {
    ...PLAIN,
    name: "Section",
    code: "318-14",
    Mu: 200,
    Vu: 60,
    Tu: 30,
    fc: 4000,
    aggregate: 0.75,
    fy: 60_000,
    fyt: 60_000,
    b: 16,
    h: 26,
    cover: 1.5,
    bar: "#8",
    side: "#5",
    stirrup: "#4",
  },
  SI: {
    ...PLAIN,
    name: "Section SI",
    code: "318M-14",
    Mu: 300,
    Vu: 190,
    Tu: 30,
    fc: 28,
    aggregate: 20,
    fy: 420,
    fyt: 420,
    b: 350,
    h: 650,
    cover: 40,
    bar: "#25",
    side: "#13",
    stirrup: "#13",
  },
};
