import type { Sheet } from "../model";
import { demand, type ApiObject } from "../object";
import { part } from "./drawings";
import type { RangeObject } from "./range";

export function pageLayout({ page }: Sheet): ApiObject {
  const margins = ["left", "right", "top", "bottom", "header", "footer"].map((side) => `${side}Margin`);
  const footer = () => part(page, "HeaderFooter", "", ["leftFooter", "centerFooter", "rightFooter"]);
  return {
    ...part(page, "PageLayout", "", ["orientation", "zoom", ...margins], {
      headersFooters: () => ({ type: "HeaderFooterGroup", get: { defaultForAllPages: footer } }),
    }),
    call: { setPrintArea: ({ area }: RangeObject) => void (page.printArea = area) },
  };
}

export function pageBreaks(sheet: Sheet): ApiObject {
  return {
    type: "PageBreakCollection",
    call: {
      removePageBreaks: () => void (sheet.pageBreaks = []),
      add({ area }: RangeObject) {
        demand(area.row > 0, "A page cannot break above the first row.");
        demand(sheet.pageBreaks.push(area.row) <= 1026, "A sheet has at most 1,026 page breaks.");
        return { type: "PageBreak" };
      },
    },
  };
}
