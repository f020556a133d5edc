/** The pane in an Excel that is less kind than the stand-in is by default. */
import { hostInExcel } from "../support/stand-in/chromium";
import { StandIn } from "../support/stand-in/stand-in";
import { describeInBrowser } from "./harness";
import { expectAccessible } from "./keyboard";

const viewport = { width: 320, height: 680 };
const press = (page, name) => page.getByRole("button", { name }).first().click();
const status = (page) => page.getByRole("status", { name: "Build" }).last();
const standIn = (settings: Partial<StandIn> = {}) => Object.assign(new StandIn(), { calculates: false }, settings);

async function until(isSo: () => boolean): Promise<void> {
  while (!isSo()) await new Promise((resolve) => setTimeout(resolve, 20));
}

describeInBrowser("the pane in an unkind Excel", (open) => {
  async function openPane(excel: StandIn) {
    const opened = await open("taskpane.html", { viewport, before: (page) => hostInExcel(page, excel) });
    opened.page.setDefaultTimeout(30_000);
    return opened;
  }

  test("builds and rebuilds with a semicolon and refusals, says what was skipped, and loads at start-up", async () => {
    const refused = ["ChartCollection.add", "DataValidation.rule", "PageLayout.zoom"];
    const excel = standIn({ listSeparator: ";", refuses: (member) => refused.includes(member) });
    const { page, errors } = await openPane(excel);
    const skipped = () => status(page).getByRole("listitem").allInnerTexts();
    const LINES = [
      /^Validation: .* and \d+ more\./,
      /^Page set-up: the fit/,
      /^Charts: Moment, Shear, Torsion, Deflection\./,
    ];
    await page.getByRole("heading", { name: "Examples" }).waitFor();
    expect(excel.startState).toBe("Inactive");
    await press(page, /^Build.*Simply supported/);
    await status(page).getByText("Added the sheet “Simply supported”").waitFor();
    expect(await skipped()).toEqual(LINES.map((line) => expect.stringMatching(line)));
    await expectAccessible(page);
    await until(() => excel.startState === "Background");

    refused.length = 1;
    excel.sheet("Simply supported").comments.push("Why?");
    await press(page, "Edit this beam");
    await press(page, "Review");
    await page.getByText(/cannot be undone.*Any notes/).waitFor();
    await press(page, "Rebuild sheet");
    expect(await page.getByRole("dialog").innerText()).toMatch(/Comment 1.*undo list/s);
    await press(page, "Rebuild it anyway");
    await status(page).getByText("Rebuilt the sheet").waitFor();
    expect(await skipped()).toEqual([expect.stringMatching(LINES[2])]);

    // Opened with the beam already in it, and then with the beam deleted.
    excel.startState = "Inactive";
    await page.reload();
    await until(() => excel.startState === "Background");
    await excel.show("Sheet1");
    excel.book.sheets.pop();
    await page.reload();
    await until(() => excel.startState === "Inactive");
    expect(errors).toEqual([]);
  });

  test("explains a cell, and changes nothing", async () => {
    const excel = standIn({ answer: () => "#VALUE!" });
    excel.sheet("Sheet1").cells = { A1: { formula: "=TORSION.AT_S(28,B1,60000)" }, B1: { value: -1 } };
    const before = structuredClone(excel.book);
    const { page, errors } = await openPane(excel);
    await press(page, "Explain this cell");
    await page.getByRole("status", { name: "Explanation" }).getByText("TORSION.AT_S says: Aoh").waitFor();
    await expectAccessible(page);
    expect([excel.book, excel.canUndo, errors]).toEqual([before, true, []]);
  });

  test("keeps a draft for each workbook, which follows it when it is first saved", async () => {
    const [roof, floor] = [standIn(), standIn()];
    const { page } = await openPane(roof);
    const beside = async (excel: StandIn) => {
      const next = await page.context().newPage();
      await hostInExcel(next, excel);
      await next.goto(page.url());
      return next;
    };
    const name = (pane) => pane.getByRole("textbox", { name: "Beam name" });
    await press(page, "New beam");
    await name(page).fill("R1");
    const second = await beside(floor);
    await press(second, "New beam");
    await name(second).fill("F1");
    await page.reload();
    expect(await name(page).inputValue()).toBe("R1");

    await second.close();
    floor.url = "C:\\Jobs\\Floor.xlsx";
    expect(await name(await beside(floor)).inputValue()).toBe("F1");
  });

  test.each([
    ["never answers", (route) => route.fulfill({ contentType: "text/javascript", body: "Office = { onReady() {} }" })],
    ["does not load", (route) => route.abort()],
  ])("says what to do when Office.js %s", async (_, answer) => {
    const before = (page) => page.route("https://appsforoffice.microsoft.com/**", answer);
    const { page } = await open("taskpane.html", { viewport, before });
    expect(await page.getByRole("main").innerText()).toMatch(/RC Beam is starting.*reopen Excel/s);
    await expectAccessible(page);
  });
});
