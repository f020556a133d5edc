/** Turns a proposal into a layout. */
import type { Bars, Layout } from "../layout/layout";
import type { Proposal } from "../select";
import { detailingOf } from "./bar-ends";
import { mainBars } from "./bar-list";
import { hangersOf } from "./hangers";
import { nestHooks } from "./hooks";
import { setOutStirrups } from "./stirrups";

/** Some main bars, with their hooks nested and with the hangers that the stirrups then need. */
export function layoutOf({ spans }: Proposal, main: readonly Bars[], stirrups: Layout["stirrups"]): Layout {
  const members = spans.map(({ member }) => member);
  const bars = nestHooks(main, members);
  return { bars: [...bars, ...hangersOf(members, stirrups, bars)], stirrups };
}

export function detail(proposal: Proposal): Layout {
  const stirrups = proposal.spans.map(setOutStirrups);
  return layoutOf(proposal, mainBars(detailingOf(proposal.spans, stirrups)), stirrups);
}
