import { area } from "../../sheets/layout/address";
import { isLandscape, MARGINS } from "../../sheets/layout/page";
import type { SheetSpec } from "../../sheets/spec";
import { extra, type Extra, type Extras } from "./extras";
import { sheetStep, step } from "./step";

/** One page wide and as many long as it takes. No paper size is set, so the user's own applies. */
export function pageExtras({ columnWidths, printArea, pageBreaks = [] }: SheetSpec): Extras {
  const setting = (name: string, calls: number, set: (layout: Excel.PageLayout) => void): Extra =>
    extra(name, [sheetStep({ calls }, ({ pageLayout }) => set(pageLayout))]);
  const parts = [
    setting(
      "the orientation",
      2,
      (layout) => (layout.orientation = isLandscape(columnWidths) ? "Landscape" : "Portrait"),
    ),
    setting(
      "the fit to one page's width",
      2,
      (layout) => (layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 }),
    ),
    setting("the margins", 7, (layout) =>
      layout.set({
        leftMargin: MARGINS.side,
        rightMargin: MARGINS.side,
        topMargin: MARGINS.top,
        bottomMargin: MARGINS.bottom,
        headerMargin: MARGINS.top / 2,
        footerMargin: MARGINS.bottom / 2,
      }),
    ),
    setting("the footer", 6, ({ headersFooters }) =>
      headersFooters.defaultForAllPages.set({
        leftFooter: "&8&A",
        centerFooter: "&8RC Beam",
        rightFooter: "&8Page &P of &N",
      }),
    ),
  ];
  if (printArea) {
    parts.push(
      extra("the print area", [step(printArea, { calls: 1 }, (range, sheet) => sheet.pageLayout.setPrintArea(range))]),
    );
  }
  for (const row of pageBreaks) {
    const add = step(area(row, 0), { calls: 2 }, (range, sheet) => sheet.horizontalPageBreaks.add(range));
    parts.push(extra(`the break above row ${row + 1}`, [add]));
  }
  return { kind: "Page set-up", parts, clear: (sheet) => sheet.horizontalPageBreaks.removePageBreaks() };
}
