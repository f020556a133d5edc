/** A spreadsheet in the browser with the task pane beside it, for people without Excel. */
import { followPictures } from "../hosts/univer/redraw";
import type { UniverWorkbook } from "../hosts/univer/workbook";
import { mountPane } from "../taskpane/mount";
import { download, downloadDrawing } from "./download";
import { showFigures } from "./figures";
import { openGrid } from "./grid";
import { keep } from "./keep";
import { showMessages } from "./messages";
import { dismiss, element, notify, reasonOf } from "./page";
import { stored, unpack } from "./store";

declare global {
  interface Window {
    /** Set once the page is ready, for the console and for browser tests. */
    playground?: UniverWorkbook;
  }
}

/** The playground has one workbook. */
const IDENTITY = { place: "playground", mark: "playground", keepMark: (): void => undefined };

/** Opens the stored workbook, or an empty one if there is none that can be read. */
async function open(): Promise<{ workbook: UniverWorkbook; startAfresh: () => void }> {
  const text = stored();
  const restore = async (): Promise<UniverWorkbook | undefined> =>
    text === null ? undefined : openGrid(element("grid"), unpack(text));
  const restored = await restore().catch(() => undefined);
  const workbook = restored ?? (await openGrid(element("grid")));
  return { workbook, startAfresh: restored ? keep(workbook, text, null) : keep(workbook, null, text) };
}

function onClick(id: string, action: () => void | Promise<void>): void {
  const button = element<HTMLButtonElement>(id);
  let running = false;
  button.disabled = false;
  button.addEventListener("click", async () => {
    if (running) return;
    running = true;
    await action();
    running = false;
  });
}

async function start(): Promise<void> {
  const { workbook, startAfresh } = await open();
  workbook.onNotice = (message): void => notify("workbook", message);
  workbook.calculation.onEndless = (): void =>
    notify("workbook", "Some spilled results depend on each other and do not settle. Do not rely on them.");
  workbook.calculation.watch((busy) => (element("grid").ariaBusy = String(busy)));
  showMessages(element("message"), workbook);
  showFigures(workbook);
  const current = followPictures(workbook, (error) => notify("workbook", `A drawing failed: ${reasonOf(error)}`));
  onClick("download-values", () => download(workbook, false, current));
  onClick("download-live", () => download(workbook, true, current));
  onClick("download-dxf", () => downloadDrawing(workbook, "dxf", current));
  onClick("download-svg", () => downloadDrawing(workbook, "svg", current));
  onClick("afresh", () =>
    notify("afresh", "Starting afresh deletes every sheet, here and in this browser's storage.", {
      "Delete every sheet": startAfresh,
      Cancel: () => dismiss("afresh"),
    }),
  );
  mountPane(element("pane"), workbook, IDENTITY, "light"); // The grid is light, whatever the system's theme.
  window.playground = workbook;
}

start().catch((error: unknown) => {
  element("message").textContent = `The playground could not start: ${String(error)}`;
  element("message").className = "error";
  throw error;
});
