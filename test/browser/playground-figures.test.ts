import DxfParser from "dxf-parser";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { CURRENT } from "../../src/sheets/beam/pictures";
import { EXAMPLES } from "../../src/sheets/examples";
import { plotted } from "../hosts/univer/specs";
import { describeInBrowser } from "./harness";
import { playgroundOn } from "./playground";

jest.setTimeout(240_000);

describeInBrowser("the playground's charts and pictures", (open) => {
  test("they follow their cells, and stay on them through scrolling, zooming, new rows and a copy", async () => {
    const { page, blocked, errors } = await open();
    const grid = await playgroundOn(page);
    await grid.add(plotted());
    const chart = page.locator('#figures [data-name="RC Beam moment"]');
    const says = (text) => page.getByAltText(`Chart of moment: <img src=x> from ${text}.`).waitFor();

    /** The cells that the mouse selects just inside the chart's corners. */
    async function corners() {
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      const { x, y, width, height } = await chart.boundingBox();
      const cells = [];
      for (const [across, down] of [
        [x + 4, y + 4],
        [x + width - 4, y + height - 4],
      ]) {
        await page.mouse.click(across, down);
        cells.push(await page.evaluate(() => window.playground.book.getActiveCell().getA1Notation()));
      }
      return cells.join(":");
    }

    await says("0 to 20");
    expect(await chart.evaluate((image) => image.decode().then(() => image.naturalWidth))).toBeGreaterThan(0);
    expect(await corners()).toBe("B6:G17");
    await grid.type(1, 1, "-4");
    await says("−8 to 0");

    await page.evaluate(() => void window.playground.book.getActiveSheet().zoom(1.3).scrollToCell(3, 1));
    expect(await corners()).toBe("B6:G17");

    await page.evaluate(() => {
      const { book } = window.playground;
      const copy = book.duplicateSheet(book.getActiveSheet()).setName("Copy!");
      book.setActiveSheet(copy).zoom(1).insertRowsBefore(0, 2).scrollToCell(0, 0);
    });
    await page.getByText("cannot be called “Copy!”").waitFor();
    await grid.type(3, 1, "7");
    await says("0 to 14");
    expect(await corners()).toBe("B8:G19");

    await page.getByRole("tab", { name: "B1", exact: true }).click();
    await says("−8 to 0");
    await page.getByRole("tab", { name: "Sheet1" }).click();
    await chart.waitFor({ state: "detached" });
    expect({ blocked, errors }).toEqual({ blocked: [], errors: [] });
  });

  test("a beam's drawings follow an edit, go with a bad input, and reach the downloads after a reload", async () => {
    const { page, blocked, errors } = await open();
    const grid = await playgroundOn(page);
    const name = await grid.add(EXAMPLES.find(({ id }) => id === "simply-supported").sheet());
    const rows = await grid.shown();
    const header = rows.findIndex((row) => row.includes("h (in)"));
    const h = [header + 1, rows[header].indexOf("h (in)")];
    const sections = page.getByAltText("Sections of span 1");
    const drawing = async () => decodeURIComponent(await sections.getAttribute("src"));
    expect(await drawing()).toMatch(/12 × 20/);

    await grid.type(...h, "deep");
    await sections.waitFor({ state: "detached" });
    await page.getByRole("button", { name: "Drawing .dxf" }).click();
    await page.getByText(/The drawing could not be written: .*deep/).waitFor();
    await grid.type(...h, "24");
    expect(await drawing()).toMatch(/12 × 24/);

    await page.getByRole("tab", { name: "Sheet1" }).click();
    await grid.type(0, 0, "=SEQUENCE(2,1,TORSION.AT_S(28,215.25,60000)*0+7)");
    await grid.reload();
    expect((await grid.shown())[1][0]).toBe("8");

    await page.getByRole("button", { name: "Drawing .svg" }).click();
    await page.getByText("This sheet has no beam to draw.").waitFor();
    await page.getByRole("tab", { name, exact: true }).click();
    const [dxf, svg] = [await grid.download("Drawing .dxf"), await grid.download("Drawing .svg")];
    expect([dxf.name, svg.name]).toEqual([`${name}.dxf`, `${name}.svg`]);
    expect(new DxfParser().parseSync(String(dxf.bytes)).entities.map(({ text }) => text)).toContain("12 × 24 in");
    expect(String(svg.bytes)).toMatch(/^<svg .*>12 × 24 in</);

    for (const [button, live] of [
      ["Download .xlsx", false],
      ["Download live .xlsx", true],
    ]) {
      const { bytes } = await grid.download(button);
      const parts = unzipSync(bytes);
      const count = (pattern) => Object.keys(parts).filter((path) => pattern.test(path)).length;
      expect([count(/charts\/chart[^/]*\.xml$/), count(/\.png$/)]).toEqual([4, 2]);
      expect(strFromU8(parts["xl/worksheets/sheet1.xml"]).includes("_xldudf_TORSION")).toBe(live);
      const file = await new ExcelJS.Workbook().xlsx.load(bytes);
      expect(file.getWorksheet("Sheet1").getCell("A2").value).toBe(8);
      expect(file.getWorksheet(name).getCell(h[0] + 1, h[1] + 1).value).toBe(24);
      expect(JSON.stringify(file.getWorksheet(name).getSheetValues())).toContain(CURRENT);
    }
    expect(await page.locator("#notices").textContent()).toBe("");
    expect({ blocked, errors }).toEqual({ blocked: [], errors: [] });
  });
});
