import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expectPublished } from "../hosts/excel/published";
import { built } from "../support/dist";
import { resultsOf } from "../support/stand-in/calculate";
import { callInExcel, hostInExcel } from "../support/stand-in/chromium";
import { SIMPLY_SUPPORTED } from "../support/published-beams";
import { OFFICE_JS, type Hooks } from "../support/stand-in/office-js";
import { StandIn } from "../support/stand-in/stand-in";
import { describeInBrowser } from "./harness";

const build = (page: Page) => page.getByRole("button", { name: /^Build.*Simply supported/ }).click();

/** A PNG's size, and the share of its pixels that are dark. */
const decode = (page: Page, base64: string) =>
  page.evaluate(async (text) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d")!;
    context.drawImage(image, 0, 0);
    const dark = context.getImageData(0, 0, width, height).data.filter((level, i) => i % 4 === 1 && level < 128);
    return { width, height, inked: dark.length / (width * height) };
  }, base64);

describeInBrowser("the task pane under the real Office.js", (open) => {
  async function openPane() {
    const excel = new StandIn();
    excel.calculates = false;
    const viewport = { width: 350, height: 800 };
    const opened = await open("taskpane.html", { viewport, before: (page: Page) => hostInExcel(page, excel) });
    await opened.page.getByRole("heading", { name: "Examples" }).waitFor();
    return { excel, ...opened };
  }

  test("builds an example that gives the published figures, and loads nothing else from outside", async () => {
    const { excel, page, blocked, errors } = await openPane();
    await build(page);
    await page.getByText("Added the sheet “Simply supported”").first().waitFor();

    const { id, charts, shapes } = excel.sheet("Simply supported");
    expectPublished("simply-supported", (await resultsOf(excel.book))[id]);
    expect(charts).toHaveLength(4);
    expect(shapes.length).toBeGreaterThan(1);
    for (const { base64, settings } of shapes) {
      const { width, height, inked } = await decode(page, base64!);
      expect(Number(settings.width) / Number(settings.height)).toBeCloseTo(width / height, 6);
      expect(inked).toBeGreaterThan(0.005);
      expect(inked).toBeLessThan(0.5);
    }
    expect({ blocked, errors }).toEqual({ blocked: [], errors: [] });
  });

  test("says why a build failed, leaves the workbook as it was, and can try again", async () => {
    const { excel, page } = await openPane();
    const before = structuredClone(excel.book);
    // At the very end, when all else has gone in.
    excel.refuses = (member) => member === "Worksheet.activate" && excel.book.sheets.length > 1;
    await build(page);
    await page.getByText("(Worksheet.activate). The workbook is unchanged.").first().waitFor();
    expect(excel.book).toEqual(before);

    excel.refuses = undefined;
    await build(page);
    await page.getByText("Added the sheet").first().waitFor();
    expect(excel.book.sheets.map((sheet) => sheet.name)).toEqual(["Sheet1", "Simply supported"]);
  });

  test("answers calls from cells, with a value or a message", async () => {
    const { page } = await openPane();
    // StructurePoint, "Equilibrium Torsion in Beams (ACI 318-14)"
    const { value } = await callInExcel(page, "TORSION_AT_S", [28, 215.25, 60000, null, null]);
    expect(value).toBeCloseTo(0.0204, 4);

    const refused = await callInExcel(page, "TORSION_AT_S", [28, -1, 60000, null, null]);
    expect(refused).toMatchObject({ failed: true, value: expect.stringContaining("Aoh") });
  });

  test("goes on answering during a search of sizes, which Excel can cancel", async () => {
    const { page, errors } = await openPane();
    const search = (count: number) => {
      const from = (least: number) => [Array.from({ length: count }, (_, i) => least + i)];
      return [SIMPLY_SUPPORTED, from(12), from(20), null, null, null];
    };
    expect((await callInExcel(page, "RCBEAM_SIZE", search(2))).value).toHaveLength(5);

    const cancelled = await page.evaluate((args) => {
      const excel = window as unknown as Hooks;
      const answer = excel.standInCall("RCBEAM_SIZE", args);
      setTimeout(excel.standInCancel);
      return answer;
    }, search(20));
    expect(cancelled).toMatchObject({ failed: true, value: expect.stringContaining("cancelled") });
    expect(errors).toEqual([]);
  });

  test("lets Office.js frame its trust prompt, and frames nothing else", async () => {
    const { page } = await openPane();
    const isRefused = (src: string) =>
      page.evaluate(async (src) => {
        const refused = new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) => {
            if (event.effectiveDirective === "frame-src") resolve(true);
          });
          addEventListener("message", ({ data }) => data === "framed" && resolve(false));
        });
        document.body.append(Object.assign(document.createElement("iframe"), { src }));
        return refused;
      }, src);
    const prompt = OFFICE_JS.replace("office.js", "AgaveErrorUX/index.html");
    const body = "<script>parent.postMessage('framed', '*')</script>";
    await page.route(prompt, (route) => route.fulfill({ contentType: "text/html", body }));
    expect([await isRefused(prompt), await isRefused("functions.html")]).toEqual([false, true]);
  });

  test("has every function of functions.json associated with the runtime", async () => {
    const { page } = await openPane();
    const { functions } = JSON.parse(readFileSync(built("functions.json"), "utf8"));
    const ids = [...functions.map(({ id }) => id), "NO_SUCH_FUNCTION"];
    const answers = await Promise.all(ids.map((id) => callInExcel(page, id, [])));
    const missing = answers.at(-1)!.errorCode;
    expect(ids.filter((_, index) => answers[index].errorCode === missing)).toEqual(["NO_SUCH_FUNCTION"]);
  });
});
