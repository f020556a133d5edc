/** A copy that holds values only must not tell its reader that it is live. */

export const VALUES_ONLY = "This copy holds values only: changing a cell recalculates nothing.";

/** The sheets' own lines that hold only for a live sheet, and what stands in their place. */
const CLAIMS: readonly (readonly [RegExp, string])[] = [
  [/^This sheet calculates with the RC Beam add-in[^.]*\./, VALUES_ONLY],
  [/^Type in the yellow cells\. The formulas need the RC Beam add-in\./, VALUES_ONLY],
  [/^Inputs: type in the yellow cells\..*/, `Inputs. ${VALUES_ONLY}`],
  [/^(?:This sheet and the|The) beam sheets that (?:it|this one) reads need the RC Beam add-in[^.]*\./, VALUES_ONLY],
  [/^(It lists the beam sheets that there were when it was made):.*/, "$1."],
];

export function unclaimed(text: string): string {
  return CLAIMS.reduce((line, [claim, instead]) => line.replace(claim, instead), text);
}
