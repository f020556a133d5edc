import { workbookIdentity } from "../hosts/excel/identity";
import { settleStartUp } from "../hosts/excel/start-up";
import { excelWorkbook } from "../hosts/excel/workbook";
import { mountPane } from "./mount";
import { schemeOfBackground, type ColorScheme } from "./theme";

/** Where the host has no theme, Office.js gives none or throws; the pane then follows the system. */
function officeScheme(): ColorScheme | undefined {
  try {
    return schemeOfBackground(Office.context.officeTheme?.bodyBackgroundColor);
  } catch {
    return undefined;
  }
}

function start(): void {
  const element = document.getElementById("root");
  if (!element) throw new Error("The task pane's page has no #root element.");
  if (typeof Excel === "undefined") {
    element.textContent =
      "This page is RC Beam's task pane, and works inside Excel. In a browser, open the playground.";
    return;
  }
  const pane = mountPane(element, excelWorkbook(), workbookIdentity(), officeScheme());
  void settleStartUp();
  // Excel raises no event for a new theme, and the shared runtime outlives the pane: look again on each return.
  const follow = (): void => pane.setScheme(officeScheme());
  window.addEventListener("focus", follow);
  document.addEventListener("visibilitychange", follow);
}

// Until Office.js has loaded and answered, which it may never do, the page's own text says what to try.
if (typeof Office !== "undefined") void Office.onReady(start);
