/** The labels of a title block, which may stand among the settings with a value beside them. */
import type { Cell } from "../cell";
import { keyOf } from "../text";

/**
 * They are listed because any other label with a value may be a setting that is misspelt, or that we do not have,
 * and to pass over that would design another beam than the one meant.
 */
const TITLE_LABELS = new Set(
  [
    ...["Date", "Dated", "Revision", "Rev", "Issue", "Status"],
    ...["By", "Author", "Prepared", "Designed", "Drawn", "Checked", "Checker", "Reviewed", "Approved"],
    ...["Client", "Owner", "Architect", "Contractor", "Company", "Firm", "Office"],
    ...["Title", "Subject", "Location", "Site", "Address", "Building", "Level", "Floor", "Grid", "Grid line"],
    ...["Sheet", "Page", "Drawing", "Calculation", "Calc", "Reference", "Ref", "Job", "Project"],
  ].map(keyOf),
);

/** What may follow one of them: `Job no.`, `Checked by`, `Revision date`. */
const ENDING = /(?:no|number|#|by|date|name|title)$/;

export function isTitleLabel(cell: Cell): boolean {
  const key = keyOf(String(cell));
  return TITLE_LABELS.has(key) || TITLE_LABELS.has(key.replace(ENDING, ""));
}
