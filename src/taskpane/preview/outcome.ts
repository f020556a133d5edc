import { beamFromDraft, mistakesIn, PLACED, systemOf, type BeamDraft, type Mistake } from "../../cells/beam";
import type { Beam } from "../../engine/beam";
import { designBeam } from "../../engine/design";
import type { BeamDesign } from "../../engine/report/result";
import { Refusal } from "../../engine/refusal";
import { reasonOf } from "../build";
import { newDraft } from "../wizard/edits";

/** Neither, while the draft holds a mistake. */
export interface Outcome {
  readonly design?: BeamDesign;
  /** Why a beam whose every field is sound has no design, as a mechanism has none. */
  readonly refusal?: string;
}

export function outcomeOf(entered: BeamDraft, mistakes: readonly Mistake[]): Outcome {
  if (mistakes.length > 0) return {};
  try {
    return { design: designBeam(beamFromDraft(entered)) };
  } catch (error) {
    // Even a fault of ours must leave the form standing, with the user's work in it.
    return { refusal: error instanceof Refusal ? error.message : `The beam could not be designed. ${reasonOf(error)}` };
  }
}

/** The beam so far, without the loads that hold a mistake. Undefined while its spans or supports hold one. */
export function beamToSketch({ settings, blocks }: BeamDraft, mistakes: readonly Mistake[]): Beam | undefined {
  const Loads = blocks.Loads.filter((_, i) => !mistakes.some(({ block, row }) => block === "Loads" && row === i));
  const draft: BeamDraft = {
    settings: { ...newDraft(systemOf(settings.Code)).settings, Beam: settings.Beam ?? "", Cover: "0.5 in" },
    blocks: { ...blocks, Loads, Combinations: [], Bars: [], [PLACED]: [] },
  };
  return mistakesIn(draft).length === 0 ? beamFromDraft(draft) : undefined;
}
