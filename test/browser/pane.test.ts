import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expectPublished } from "../hosts/excel/published";
import { inputCellOf } from "../../src/sheets/beam/sheet";
import { EXAMPLES } from "../../src/sheets/examples";
import { a1, area } from "../../src/sheets/layout";
import { built } from "../support/dist";
import { calculate } from "../support/stand-in/calculate";
import { hostInExcel } from "../support/stand-in/chromium";
import { StandIn } from "../support/stand-in/stand-in";
import { describeInBrowser } from "./harness";
import { expectAccessible, keyboardOf } from "./keyboard";

describeInBrowser("the beam form", (open) => {
  async function openPane({ script = undefined, ...options } = {}) {
    const excel = new StandIn();
    const before = async (page) => {
      await hostInExcel(page, excel);
      if (script) await page.addInitScript(script);
    };
    const opened = await open("taskpane.html", { viewport: { width: 350, height: 720 }, before, ...options });
    const { page } = opened;
    page.setDefaultTimeout(20_000);
    await page.getByRole("heading", { name: "Cantilever", exact: true }).waitFor();
    const keys = keyboardOf(page);
    const verdict = () => page.getByRole("status", { name: "Verdict" }).innerText();
    const openExample = async () => {
      await keys.activate(keys.button("Open in form").first());
      await keys.field("Code").waitFor();
    };
    return { excel, verdict, openExample, ...keys, ...opened };
  }

  test("takes the simply supported example by keyboard alone and builds its published figures", async () => {
    const { page, excel, press, type, choose, verdict, errors, blocked } = await openPane();
    await press("New beam");
    await type("Beam name", "<img src=x onerror=alert(1)>");
    await type("Concrete f'c", "4.35 ksi");
    await page.keyboard.press("Enter");
    await type("Span 1, Length", `25'-0"`);
    await press("Next");
    await press("Next");
    expect(await verdict()).toMatch(/^No verdict yet/);
    await type("Load 1, Value", "820 plf");
    await type("Load 2, Value", "1");
    await choose("Add self-weight", "N");
    expect(await page.getByRole("img", { name: /^Factored moment/ }).textContent()).toContain("201.9");
    await press("Next");
    await type("Stirrup size", "#3");
    await type("Top bar size", "#9");
    await type("Bottom bar size", "No. 9");
    await press("Deflection");
    expect(await page.getByRole("img", { name: /^Long-term deflection/ }).textContent()).toContain("1.881");
    await press("Next");
    expect(await verdict()).toMatch(/^NG · Long-term deflection/);
    expect(await page.getByRole("table", { name: "Reinforcement" }).innerText()).toContain("3-#9");
    await press("Build sheet");
    await page.getByRole("status", { name: "Build" }).getByText("Added the sheet").waitFor();

    const results = await calculate(excel.book);
    expectPublished("simply-supported", results.values(excel.book.sheets[1].name));
    results.dispose();
    expect(await page.locator("img").count()).toBe(0);
    expect({ errors, blocked }).toEqual({ errors: [], blocked: [] });
  });

  test.each(["light", "dark"])("axe finds nothing on any step, folded or not, in the %s theme", async (colorScheme) => {
    const { page, button, field, openExample } = await openPane({ colorScheme });
    await expectAccessible(page);
    await openExample();
    await field("Code").selectOption("318M-14");
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    for (let step = 1; step < 6; step++) {
      const folded = page.locator("details:not([open]) > summary");
      while (await folded.count()) await folded.first().click();
      await expectAccessible(page);
      await button("Next").click();
    }
    await expectAccessible(page);
    await button("Spans").click();
    await field("Span 1, Depth").fill("deep");
    await page.getByText("h: ").waitFor();
    await expectAccessible(page);
    await button("Review").click();
    await expectAccessible(page);
  });

  test("a mistake withdraws the verdict, stops the build and is explained at its field", async () => {
    const { page, excel, press, type, field, isFocused, verdict, openExample } = await openPane();
    await openExample();
    await press("Spans");
    await type("Span 1, Depth", "24");
    await press("Loads");
    expect(await verdict()).toMatch(/^OK/);
    await type("Load 2, Value", "3 ft");
    expect(await verdict()).toMatch(/^No verdict yet: correct Load 2, Value/);
    await press("Review");
    await press("Build sheet");

    const wrong = field("Load 2, Value");
    expect(await isFocused(wrong)).toBe(true);
    expect(await wrong.getAttribute("aria-invalid")).toBe("true");
    const [description] = (await wrong.getAttribute("aria-describedby")).split(" ");
    expect(await page.locator(`#${description}`).innerText()).toContain("kip/ft");
    expect(excel.book.sheets).toHaveLength(1);
  });

  test("a mistake in a folded field is opened and given the focus", async () => {
    const { page, press, type, activate, field, isFocused, openExample } = await openPane();
    await openExample();
    await activate(page.getByText("More material properties"));
    await type("Density wc", "15");
    await press("Review");
    await press(/^wc: /);
    expect(await isFocused(field("Density wc"))).toBe(true);
  });

  test("the unit system changes only on an answer, which can be undone", async () => {
    const { page, press, field, button, isFocused, openExample } = await openPane();
    const shown = () => Promise.all(["Code", "Concrete f'c"].map((name) => field(name).inputValue()));
    const chooseSI = async () => {
      await field("Code").focus();
      await field("Code").selectOption("318M-14");
    };
    await openExample();
    await chooseSI();
    await page.keyboard.press("Escape");
    expect(await shown()).toEqual(["318-14", "4350"]);
    expect(await isFocused(field("Code"))).toBe(true);

    await chooseSI();
    await press("Convert the values");
    expect(await shown()).toEqual(["318M-14", "29.9922"]);
    await press("Undo");
    expect(await shown()).toEqual(["318-14", "4350"]);

    await chooseSI();
    await press("Keep the numbers as typed");
    expect(await page.getByRole("status", { name: "Changes" }).innerText()).toContain("Nothing was converted");
    await button("Materials, has a mistake").waitFor();
  });

  test("Back, removing a row, closing the pane and New beam lose nothing unasked", async () => {
    const { page, press, type, field, isFocused } = await openPane();
    await press("New beam");
    await press("Next");
    await press("Add span");
    expect(await isFocused(field("Span 2, Length"))).toBe(true);
    await type("Span 2, Length", "17 ft 6");
    await press("Remove span 2");
    await press("Undo");
    await press("Back");
    await press("Next");
    await page.reload();
    expect(await field("Span 2, Length").inputValue()).toBe("17 ft 6");
    await press("Start");
    await press("New beam");
    await press("Keep working on it");
    expect(await field("Span 2, Length").inputValue()).toBe("17 ft 6");
    await press("Start");
    await press("New beam");
    await press("Replace it");
    expect(await isFocused(page.getByRole("heading", { name: "Code and materials" }))).toBe(true);
    await press("Next");
    expect(await field("Span 2, Length").count()).toBe(0);
  });

  test("with storage full or blocked it says so, and still builds", async () => {
    const script = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }";
    const { page, press, openExample } = await openPane({ script });
    await openExample();
    expect(await page.getByRole("status", { name: "Changes" }).innerText()).toContain("Storage is blocked");
    await press("Review");
    await press("Build sheet");
    await page.getByText("Added the sheet “Simply supported”").waitFor();
  });

  test("finds a function, shows its help and inserts its example, but never over a filled cell", async () => {
    const { page, excel, press, errors } = await openPane();
    await press("Functions");
    await page.getByRole("searchbox").waitFor();
    await page.keyboard.type("torsion at_s");
    await press(/^TORSION\.AT_S/);
    const example = await page.locator("code").innerText();
    expect(example).toMatch(/^=TORSION\.AT_S\(\d/);
    await expectAccessible(page);
    await press("Insert in the selected cell");
    await page.getByText("Inserted TORSION.AT_S").waitFor();
    expect(Object.values(excel.book.sheets[0].cells)).toEqual([{ formula: example }]);
    await press("Insert in the selected cell");
    await page.getByRole("alert", { name: "Build" }).getByText("Nothing was inserted.").waitFor();
    expect(errors).toEqual([]);
  });

  test("redraws and rebuilds a sheet through Office.js, and another sheet's formula follows", async () => {
    const { page, excel, button, errors } = await openPane();
    const said = (text) => page.getByRole("status", { name: "Build" }).getByText(text).waitFor({ timeout: 60_000 });
    const spec = EXAMPLES[0].sheet();
    const addressOf = ({ row, column }) => a1(area(row, column));
    const [depth, live] = [
      { block: "Spans", row: 0, column: "h" },
      { block: "Loads", row: 1, column: "Value" },
    ].map((place) => addressOf(inputCellOf(spec, place)));
    const cells = () => excel.sheet(spec.name).cells;
    // The pane must read a sheet whose formulas have no results yet.
    excel.calculates = false;
    await button(`Build sheet: ${EXAMPLES[0].title}`).click();
    await said("Added the sheet");
    const stamp = () => cells()[addressOf(spec.names.Drawn)].value;
    const before = stamp();
    cells()[depth] = { value: 24 };
    excel.calculates = true;
    await button("Redraw pictures").click();
    await said("Redrew the pictures");
    expect(stamp()).not.toBe(before);

    excel.calculates = false;
    excel.sheet("Sheet1").cells.A1 = { formula: `='${spec.name}'!${live}` };
    for (const name of ["Edit this beam", "Spans", "Add span", "Review", "Rebuild sheet"]) await button(name).click();
    await said("Rebuilt the sheet");
    const [, moved] = excel.sheet("Sheet1").cells.A1.formula.split("!");
    expect(moved).not.toBe(live);
    expect(cells()[moved]).toEqual({ value: 1 });
    expect(errors).toEqual([]);
  }, 180_000);

  test("follows Office's theme, or the system's while Office has none", async () => {
    const { page } = await openPane({ colorScheme: "light" });
    const scheme = () => page.locator("nav").evaluate((nav) => getComputedStyle(nav).colorScheme);
    expect(await scheme()).toBe("light");
    await page.evaluate(`
      external.GetContext().GetOfficeThemeInfo = () => JSON.stringify({ bodyBackgroundColor: 0x262626 });
      dispatchEvent(new Event("focus"));`);
    await page.locator('[style*="color-scheme: dark"]').waitFor();
    expect(await scheme()).toBe("dark");
  });

  test("the pane first loads two scripts: the functions in 130 KB gzipped, and its own in 190 KB", async () => {
    const { page } = await openPane();
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const own = loaded.map((url) => new URL(url)).filter(({ origin }) => origin === new URL(page.url()).origin);
    const scripts = own.map(({ pathname }) => pathname).filter((name) => name.endsWith(".js"));
    expect(scripts.sort()).toEqual(["/functions.js", "/taskpane.js"]);
    const [functions, pane] = scripts.map((name) => gzipSync(readFileSync(built(name))).length);
    expect(functions).toBeLessThan(130_000);
    expect(pane).toBeLessThan(190_000);
  });
});
