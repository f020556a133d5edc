/** Refuses a stock length that the user has given, and that the steel cannot be cut from. */
import { describeDimension } from "../check/finding";
import { within } from "../numbers";
import { isPractical } from "../practice";
import { Refusal } from "../refusal";
import type { BeamDesign } from "./result";

export function refuseShortStock(design: BeamDesign): void {
  const { beam } = design;
  const stock = beam.stockLength;
  // A beam that fails is told why, since no stock length would save it.
  if (stock === undefined || design.verdict === "NG") return;
  const placesLaps = isPractical(beam) && !beam.placed;
  // A piece with a lap at each end must be longer than the two.
  const unlapped = design.bars.find(({ laps, lap }) => laps > 0 && (placesLaps || 2 * lap > stock));
  if (unlapped) {
    const lap = describeDimension(unlapped.lap, beam.code);
    throw new Refusal(
      `Stock length: it is too short to lap the ${unlapped.bar.name} bars, whose lap is ${lap} or more; give a longer one, or smaller bars.`,
    );
  }
  const tooLong = design.schedule.pieces.find(({ length }) => !within(length, stock));
  if (tooLong) {
    const length = describeDimension(tooLong.length, beam.code);
    throw new Refusal(`Stock length: a ${tooLong.use.toLowerCase()} needs ${length} of bar; give a longer one.`);
  }
}
