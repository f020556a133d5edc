/**
 * A rebuild tells the user's cells from ours by comparing the sheet with one that is built today. These are the cells
 * that an earlier release wrote and today's does not. Unless a cell that you reword or remove is listed here, the
 * rebuild of every saved sheet will warn that the user's work there is lost.
 */

/** Patterns for a cell's token (see `tokenOf`): a formula with □ for each address, or a constant after an apostrophe. */
const RETIRED: readonly RegExp[] = [
  // Release 1.0.0 called for the inputs' message in the line that shows it.
  /^=IF\(COUNTA\(□\)>\d+,"This sheet has room for [^"]*",IFERROR\(RCBEAM\.MESSAGE\(BEAM\),"[^"]*"\)\)$/,
  // Release 1.0.0 read the highest shear ratio out of a note.
  /^=IF\(□,IF\(ISNUMBER\(FIND\("the ratio reaches ",.*,"See note"\),INDEX\(□,1\+\(□\),14\)\),"–"\)$/,
  // Release 1.0.0 had no ties round hooks, and said so beside ψr and beside the length inside ties.
  /^=IF\(.*"No bar is hooked in a support",.*"(No ties are counted|The hook fits without them)"/,
  // Release 1.0.0 found a row of the bar list by its mark, which several rows may now share.
  /^=IF\(□,IF\(VLOOKUP\("(Top|Bottom) mark".*MATCH\(VLOOKUP\("\1 mark"/,
  // Release 1.0.0 took a list that could not spill for an empty one.
  /^=IF\(□,IF\(COUNT\(.*"INCOMPLETE: "/,
];

export function isRetired(token: string): boolean {
  return RETIRED.some((pattern) => pattern.test(token));
}
