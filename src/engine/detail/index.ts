/** Turns a proposal into a layout, and makes that layout again with the changes that mend it. */
import type { Bars, Layout } from "../layout/layout";
import { reinforcementOf } from "../layout/reinforcement";
import { seatBars } from "../layout/seating";
import { byEnd } from "../places";
import { isPractical } from "../practice";
import type { Proposal } from "../select";
import { detailingOf } from "./bar-ends";
import { joined, mainBars } from "./bar-list";
import type { Changes } from "./changes";
import { cutToLength } from "./cut-lengths";
import { hangersOf } from "./hangers";
import { nestHooks } from "./hooks";
import { setOutStirrups } from "./stirrups";
import { ofOneShape, tidied } from "./tidy";

export interface Detailed {
  readonly layout: Layout;
  /** Each of the main bars before it is cut to length, with its pieces in the layout from left to right. */
  readonly piecesOf: ReadonlyMap<Bars, readonly Bars[]>;
}

/** Completes the main steel: nests its hooks, adds the hangers, and under practical detailing cuts it to length. */
function completed(proposal: Proposal, { bars: main, stirrups: asNeeded, ties }: Layout): Detailed {
  const members = proposal.spans.map(({ member }) => member);
  const { standard, beam } = members[0];
  const stirrups = isPractical(beam) ? ofOneShape(asNeeded) : asNeeded;
  const cut = (bars: readonly Bars[]): Bars[][] => {
    if (!isPractical(beam) || bars.length === 0) return bars.map((whole) => [whole]);
    const geometry = members.map((member) => member.geometry);
    return cutToLength(reinforcementOf(standard, beam, geometry, { bars, stirrups, ties }));
  };
  const wholes = nestHooks(isPractical(beam) ? tidied(main, proposal) : main, members);
  const pieces = cut(wholes);
  const bars = pieces.flat();
  return {
    layout: { bars: [...bars, ...cut(hangersOf(members, stirrups, bars)).flat()], stirrups, ties },
    piecesOf: new Map(wholes.map((whole, i) => [whole, pieces[i]])),
  };
}

export function detail(proposal: Proposal): Detailed {
  const stirrups = proposal.spans.map((span) => setOutStirrups(span));
  return completed(proposal, { bars: mainBars(detailingOf(proposal.spans, stirrups)), stirrups, ties: [] });
}

/** A bar takes the new ends of its outermost pieces, and is then cut afresh. Undefined if that changes nothing. */
export function redetail(proposal: Proposal, { layout, piecesOf }: Detailed, changes: Changes): Detailed | undefined {
  const { ends, added = [], stirrups = layout.stirrups, ties = layout.ties } = changes;
  let hasChanged = added.length > 0 || stirrups !== layout.stirrups || ties !== layout.ties;
  const main = [...piecesOf].map(([whole, pieces]): Bars => {
    const { Left, Right } = byEnd((end) => ends.get(pieces.at(end === "Left" ? 0 : -1)!)?.[end] ?? whole[end]);
    hasChanged ||= Left !== whole.Left || Right !== whole.Right;
    return { ...whole, Left, Right };
  });
  if (!hasChanged) return undefined;
  const members = proposal.spans.map(({ member }) => member);
  const levels = seatBars([...piecesOf.keys()], members).map(({ level }) => level);
  const bars = [...joined(new Map(main.map((bar, i) => [bar, levels[i]]))), ...added];
  return completed(proposal, { bars, stirrups, ties });
}
