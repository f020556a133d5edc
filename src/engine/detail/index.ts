/** Turns a proposal into a layout. */
import type { Bars, Layout } from "../layout/layout";
import { reinforcementOf } from "../layout/reinforcement";
import { isPractical } from "../practice";
import type { Proposal } from "../select";
import { detailingOf } from "./bar-ends";
import { mainBars } from "./bar-list";
import { cutToLength } from "./cut-lengths";
import { hangersOf } from "./hangers";
import { nestHooks } from "./hooks";
import { setOutStirrups } from "./stirrups";
import { tidied } from "./tidy";

/** Completes a layout of main steel: nests its hooks, adds the hangers, and under practical detailing cuts it to length. */
export function layoutOf(proposal: Proposal, { bars: main, stirrups, ties }: Layout): Layout {
  const members = proposal.spans.map(({ member }) => member);
  const { standard, beam } = members[0];
  const cut = (bars: readonly Bars[]): readonly Bars[] => {
    if (!isPractical(beam) || bars.length === 0) return bars;
    const geometry = members.map((member) => member.geometry);
    const steel = reinforcementOf(standard, beam, geometry, { bars, stirrups, ties });
    return cutToLength(steel.marks, steel);
  };
  const bars = cut(nestHooks(isPractical(beam) ? tidied(main, proposal) : main, members));
  return { bars: [...bars, ...cut(hangersOf(members, stirrups, bars))], stirrups, ties };
}

export function detail(proposal: Proposal): Layout {
  const stirrups = proposal.spans.map((span) => setOutStirrups(span));
  return layoutOf(proposal, { bars: mainBars(detailingOf(proposal.spans, stirrups)), stirrups, ties: [] });
}
