export { BLOCK_NAMES, blocksFrom, PLACED, rowsIn, type BeamDraft, type BlockName, type Entries } from "./draft";
export type { Mistake, Place } from "./form";
export { systemOf } from "./labels";
export { beamFromDraft, mistakesIn, readBeam } from "./read";
export { readDraft } from "./read-draft";
export { BLOCKS, FORMAT, headerOf, LIMITS, loadQuantity, SETTINGS, unitOf, type Field } from "./schema";
export { draftToRange } from "./write-draft";
