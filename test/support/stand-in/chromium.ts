import type { Page } from "playwright-core";
import { hostScript, packagedFile, type CallResult, type Hooks } from "./office-js";
import { StandIn } from "./stand-in";

/** Call before `goto`. The page's requests for Office.js are answered from the package, and never leave the machine. */
export async function hostInExcel(page: Page, standIn = new StandIn()): Promise<StandIn> {
  await page.exposeFunction("standInExecute", standIn.execute);
  // A later script overrides an earlier one, so a page that is loaded again finds the settings last saved.
  const handOver = () =>
    page.addInitScript(`window.standInFile = ${JSON.stringify({ url: standIn.url, settings: standIn.settings })}`);
  await handOver();
  await page.exposeFunction("standInServe", async (name: string, value: unknown) => {
    const answer = await standIn.serve(name, value);
    if (name === "WriteSettings") await handOver().catch(() => {});
    return answer;
  });
  // The page may have closed by the time an event is raised.
  standIn.notify = (id) =>
    page.evaluate((shown) => (window as unknown as Hooks).standInShown(shown), id).catch(() => {});
  await page.addInitScript(hostScript(`1.${standIn.apiLevel}`));
  await page.route("https://appsforoffice.microsoft.com/**", (route) => {
    const path = packagedFile(route.request().url());
    return path ? route.fulfill({ path, headers: { "access-control-allow-origin": "*" } }) : route.abort();
  });
  return standIn;
}

/** Calls a custom function in the page by its id, as a cell does. */
export function callInExcel(page: Page, id: string, args: unknown[]): Promise<CallResult> {
  return page.evaluate((call) => (window as unknown as Hooks).standInCall(call.id, call.args), { id, args });
}
