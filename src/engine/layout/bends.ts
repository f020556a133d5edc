/** The hooks of a mark as they are bent, and the length of steel that the mark is cut from. */
import { within } from "../numbers";
import type { End } from "../places";
import type { HookAngle, Standard } from "../standards/standard";
import type { Mark } from "./tips";

/** A hook turns through 90° where the depth has room for its tail, and otherwise through 180°. */
export function hookAngle({ bars, tips }: Mark, end: End, { anchorage }: Standard): HookAngle | undefined {
  const { hook } = tips[end];
  if (!hook) return undefined;
  return within(anchorage.hookHeight(bars.bar.diameter, 90), hook.headroom) ? 90 : 180;
}

/** The length that one end adds: that of its hook, or nothing. */
export function addedAt(mark: Mark, end: End, standard: Standard): number {
  const angle = hookAngle(mark, end, standard);
  return angle ? standard.anchorage.hookAllowance(mark.bars.bar.diameter, angle) : 0;
}

export function cutLength(mark: Mark, standard: Standard): number {
  const { Left, Right } = mark.bars;
  return Right.at - Left.at + addedAt(mark, "Left", standard) + addedAt(mark, "Right", standard);
}
