/** Tells this workbook from others. Excel gives a workbook no id, so we use its address and a mark of our own. */
import type { WorkbookIdentity } from "../workbook";

const MARK = "rcbeam.workbook";

const randomId = (): string => Math.random().toString(36).slice(2) + Date.now().toString(36);

/** The same for as long as this pane's window lives, through any reload. */
function windowId(): string {
  const id = randomId();
  try {
    const known = sessionStorage.getItem(MARK);
    if (known) return known;
    sessionStorage.setItem(MARK, id);
  } catch {
    // With storage blocked, no draft is kept either.
  }
  return id;
}

export function workbookIdentity(): WorkbookIdentity {
  const { url, settings } = Office.context.document;
  const found: unknown = settings.get(MARK);
  let isMarked = typeof found === "string";
  const mark = typeof found === "string" ? found : randomId();
  return {
    // A workbook that is not yet saved has no address, or only a name such as Book1, which the next one will have too.
    place: /[\\/]/.test(url ?? "") ? url : windowId(),
    mark,
    keepMark() {
      if (isMarked) return;
      isMarked = true;
      try {
        settings.set(MARK, mark);
        settings.saveAsync();
      } catch {
        // As in a read-only workbook, which is then known by its address alone.
      }
    },
  };
}
