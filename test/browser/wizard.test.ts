import { isDeepStrictEqual } from "node:util";
import { EXAMPLES } from "../../src/sheets/examples";
import { a1, area } from "../../src/sheets/layout";
import { readBack } from "../../src/sheets/beam/edit/read";
import { asEntered } from "../../src/taskpane/wizard/entered";
import { describeInBrowser } from "./harness";
import { expectAccessible, keyboardOf } from "./keyboard";
import { playgroundOn } from "./playground";

const THREE_SPAN = EXAMPLES.find(({ id }) => id === "three-span").draft;
const LIVE = { block: "Loads", row: 1, column: "Value" };
const SLOW = 300_000;

describeInBrowser("the wizard beside a sheet", (open) => {
  async function openPlayground() {
    const opened = await open();
    const { page } = opened;
    const grid = await playgroundOn(page);
    const contents = () =>
      page.evaluate(() => window.playground.calculated().then(() => window.playground.readSheet()));
    const find = async (place) => {
      const sheet = await contents();
      const { row, column } = readBack(sheet).inputs.find((input) => isDeepStrictEqual(input.place, place));
      const cell = sheet.cells.find((each) => each.row === row && each.column === column);
      return { ...cell, row, column, address: a1(area(row, column)) };
    };
    const said = (text) => page.getByRole("status", { name: "Build" }).getByText(text).waitFor();
    return { ...opened, ...keyboardOf(page), grid, contents, find, said };
  }

  test(
    "enters the three-span example by keyboard, and rebuilds it with a fourth span and the user's formula",
    async () => {
      const { page, grid, contents, find, said, press, type, choose, activate, field, errors } = await openPlayground();
      const unfold = (title, scope = page) => activate(scope.locator("summary", { hasText: title }));
      const next = async () => {
        await expectAccessible(page, "#pane");
        await press("Next");
      };
      await page.locator("#pane").getByRole("button", { name: "Start" }).focus();
      await press("New beam");
      await type("Beam name", "Three-span spandrel");
      await next();
      await type("Span 1, Length", "25");
      await type("Span 1, Depth", "16");
      for (const [span, length] of [
        [2, "15"],
        [3, "20"],
      ]) {
        await press("Add span");
        await type(`Span ${span}, Length`, length);
      }
      await next();
      for (const support of [1, 2, 3, 4].map((number) => `Support ${number}`)) {
        await choose(`${support}, Type`, "C");
        for (const size of ["Size c1", "Size c2"]) await type(`${support}, ${size}`, "16");
        for (const height of ["Height above", "Height below"]) await type(`${support}, ${height}`, "10");
        if (/[14]/.test(support)) continue;
        await unfold("More options", page.getByRole("group", { name: support }));
        for (const side of ["left", "right"]) await type(`${support}, Redistribute ${side}`, "20%");
      }
      await next();
      await type("Load 1, Value", "1.167");
      await type("Load 2, Value", "0.45");
      await choose("Add self-weight", "N");
      await next();
      await type("Cover to stirrup", "1.125");
      await type("Stirrup size", "#3");
      await type("Top bar size", "#8");
      await type("Bottom bar size", "#8");
      await choose("Detailing", "L");
      await unfold("More detailing");
      await type("Side cover", "1.5");
      await type("First stirrup", "3");
      await choose("Perimeter beam", "Y");
      await next();
      await expectAccessible(page, "#pane");
      await press("Build sheet");
      await said("Added the sheet");
      expect(asEntered(readBack(await contents()).draft)).toEqual({
        ...THREE_SPAN,
        settings: { ...THREE_SPAN.settings, Format: 1, Detailing: "Least steel" },
      });

      // The formula refers to a cell that the new span pushes down.
      const DEAD = { ...LIVE, row: 0 };
      const [dead, live] = [await find(DEAD), await find(LIVE)];
      await grid.type(live.row, live.column, `=${dead.address}/2`);
      await page.locator("#pane").getByRole("button", { name: "Start" }).focus();
      await press("Start");
      await press("Edit this beam");
      await press("Loads");
      expect(await field("Load 2, Value").inputValue()).toBe("0.5835");
      await press("Spans");
      await press("Add span");
      await type("Span 4, Length", "18");
      await press("Review");
      await expectAccessible(page, "#pane");
      await press("Rebuild sheet");
      await said("Rebuilt the sheet “Three-span spandrel”.");

      const sheet = await contents();
      const moved = await find(DEAD);
      expect(moved.row).toBeGreaterThan(dead.row);
      expect(await find(LIVE)).toMatchObject({ formula: `=${moved.address}/2`, value: 0.5835 });
      expect(readBack(sheet).draft.blocks.Spans.map(({ Length }) => Length)).toEqual([25, 15, 20, 18]);
      const { row, column } = sheet.names.Verdict;
      const [verdict] = (await page.getByRole("status", { name: "Verdict" }).innerText()).split(" ");
      expect((await grid.shown())[row][column]).toBe(verdict);
      expect((await grid.sheetNames()).filter((name) => name.startsWith("Three"))).toEqual(["Three-span spandrel"]);
      expect(errors).toEqual([]);
    },
    SLOW,
  );

  test(
    "asks before it discards a note, a change or a draft, and keeps a hostile name as text",
    async () => {
      const { page, grid, contents, find, said, button, field, errors, blocked } = await openPlayground();
      const name = '=HYPERLINK("x")<img src=x onerror=alert(1)>';
      const click = (label) => page.locator("#pane").locator(button(label)).first().click();
      const dialog = page.locator("#pane").getByRole("dialog");
      const DEPTH = { block: "Spans", row: 0, column: "h" };
      await click("Open in form");
      await field("Beam name").fill(name);
      await click("Review");
      await click("Build sheet");
      await said("Added the sheet");
      await click("Start");
      await click("Edit this beam");
      expect(await field("Beam name").inputValue()).toBe(name);
      await click("Spans");
      await field("Span 1, Length").fill("22");

      const depth = await find(DEPTH);
      await grid.type(depth.row, depth.column, "24");
      await grid.type(depth.row, 10, "<b>see S-201</b>");
      await click("Review");
      await click("Rebuild sheet");
      expect(await dialog.innerText()).toMatch(/Span 1, h was 20 and is now 24[^]*holds “<b>see S-201<\/b>”/);
      await expectAccessible(page, "#pane");
      await click("Cancel");
      expect((await find(DEPTH)).value).toBe(24);

      await click("Start");
      await click("Edit this beam");
      expect(await dialog.innerText()).toContain(`“${name}” has changes that are not in any sheet.`);
      await click("Keep working on it");
      await click("Rebuild sheet");
      await click("Rebuild it anyway");
      await said("Rebuilt the sheet");
      expect(asEntered(readBack(await contents()).draft)).toMatchObject({
        settings: { Beam: name },
        blocks: { Spans: [{ Length: 22, h: 20 }] },
      });

      expect(await page.locator("#pane img").count()).toBe(0);
      expect({ errors, blocked }).toEqual({ errors: [], blocked: [] });
    },
    SLOW,
  );
});
