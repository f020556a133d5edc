import { readFile } from "node:fs/promises";
import { JSDOM, ResourceLoader } from "jsdom";
import { hostScript, OFFICE_JS, packagedFile } from "./office-js";
import { StandIn } from "./stand-in";

export interface OfficePage {
  readonly Excel: typeof Excel;
  /** Puts the page on a workbook, by default a new one, and makes its `Excel` and `Office` the global ones. */
  open(standIn?: StandIn): StandIn;
  close(): void;
}

/** Reads Office.js from its package, and nothing from the network. */
class PackageLoader extends ResourceLoader {
  fetch(url: string) {
    const file = packagedFile(url);
    const content = file ? readFile(file) : Promise.reject(new Error(`Refused to load ${url}`));
    return Object.assign(content, { abort() {} });
  }
}

/** Loads the real Office.js in jsdom. That takes a second or so: share one page between a file's tests. */
export async function loadOffice(excelApi?: string): Promise<OfficePage> {
  const html = `<head><script>${hostScript(excelApi)}</script><script src="${OFFICE_JS}"></script></head>`;
  const { window } = new JSDOM(html, {
    url: "https://localhost/taskpane.html",
    runScripts: "dangerously",
    resources: new PackageLoader(),
    // These two would go round the loader.
    beforeParse: (page: object) => Object.assign(page, { XMLHttpRequest: undefined, WebSocket: undefined }),
  });
  await new Promise((resolve) => window.addEventListener("load", resolve));
  await window.Office.onReady();
  return {
    Excel: window.Excel,
    open(standIn = new StandIn()) {
      window.standInExecute = standIn.execute;
      window.standInServe = standIn.serve;
      standIn.notify = window.standInShown;
      Object.assign(globalThis, { Excel: window.Excel, Office: window.Office });
      return standIn;
    },
    close: () => window.close(),
  };
}
