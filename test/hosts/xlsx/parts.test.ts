import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { readStore } from "../../../src/cli/store";
import { writeXlsx } from "../../../src/hosts/xlsx";
import { storedFormula } from "../../../src/hosts/xlsx/formula";
import { rasterise } from "../../../src/hosts/xlsx/rasterise-node";
import { asValuesOnly, VALUES_ONLY } from "../../../src/hosts/xlsx/values-only";
import { EXAMPLES } from "../../../src/sheets/examples";
import { convert, testInLibreOffice } from "../../support/libreoffice";
import { DRAWN, SVG, TITLE } from "./drawn";

const TYPED = "a\u0007b\r_x0041_\uD800";
const withText = {
  spec: {
    ...DRAWN.spec,
    name: TYPED,
    cells: [
      { row: 0, column: 0, formula: "=B1&C1" },
      { row: 0, column: 1, value: TYPED },
      { row: 0, column: 2, formula: '=""' },
    ],
  },
  values: [[TYPED, TYPED, ""]],
};
let live: Record<string, Uint8Array>;
const part = (path: string) => strFromU8(live[path]).replace(/&apos;|&#39;/g, "'");

beforeAll(async () => {
  live = unzipSync(await writeXlsx([DRAWN, withText], { live: true, rasterise }));
});

test("every part is well formed, has a content type and is led to", () => {
  const targets = ["[Content_Types].xml"];
  for (const path of Object.keys(live)) {
    if (!path.endsWith(".png")) new SaxesParser({ xmlns: true }).write(strFromU8(live[path])).close();
    if (path.endsWith(".rels")) {
      const found = [...part(path).matchAll(/Target="([^"]+)"/g)];
      targets.push(path, ...found.map(([, target]) => posix.join(posix.dirname(path), "..", target)));
    } else if (path !== targets[0]) expect(part(targets[0])).toContain(`PartName="/${path}"`);
  }
  expect(targets.sort()).toEqual(Object.keys(live).sort());
});

test("a call is a dynamic array with its cached result, over the cells that it fills", () => {
  const sheet = part("xl/worksheets/sheet1.xml");
  expect(sheet).toMatch(/<c r="A1"[^>]* cm="1"><f t="array" ref="A1">_xldudf_RCBEAM_BETA1\(4000\)<\/f><v>0.85</);
  expect(sheet).toMatch(/cm="1"><f t="array" ref="A31:C33">_xldudf_RCBEAM_FORCES\(Beam\)<\/f><v>0</);
  expect(sheet).toMatch(/<c r="B33"[^>]*><v>-30</);
  expect(sheet).toMatch(/<\/headerFooter><drawing r:id="\w+"\/><\/worksheet>$/);
  expect(sheet).not.toContain("values only");
  expect(part("xl/metadata.xml")).toMatch(/name="XLDAPR".*fDynamic="1".*<rc t="1" v="0"/);
});

test("the file names the manifest's add-in and each function that it calls", () => {
  const manifest = readFileSync(join(__dirname, "../../../manifest.xml"), "utf8");
  const [id, version] = ["Id", "Version"].map((tag) => new RegExp(`<${tag}>(.*?)<`).exec(manifest)[1]);
  const xml = part("xl/webextensions/webextension1.xml");
  expect(xml).toContain(`<we:reference id="${id}" version="${version}"`);
  expect(xml.match(/_xldudf_\w+/g)).toEqual(["_xldudf_RCBEAM_BETA1", "_xldudf_RCBEAM_FORCES"]);
});

test("the file claims Excel's own calculation, so that opening it keeps the results", () => {
  expect(part("xl/workbook.xml").match(/<calcPr[^>]*>/g)).toEqual(['<calcPr calcId="191029"/>']);
});

test("the add-in is sideloaded unless a store is given", () => {
  expect(part("xl/webextensions/webextension1.xml")).toContain('store="developer" storeType="Registry"');
});

test.each([
  ["sideloaded", 'store="developer" storeType="Registry"'],
  ["admin", 'store="EXCatalog" storeType="EXCatalog"'],
  ["\\\\server\\R&D$\\add ins", 'store="\\\\server\\R&#38;D$\\add ins" storeType="FileSystem"'],
])("--store %s is written as Excel names it", async (given, reference) => {
  const sheet = { ...DRAWN, spec: { ...DRAWN.spec, pictures: [] } };
  const parts = unzipSync(await writeXlsx([sheet], { live: true, store: readStore(given) }));
  expect(strFromU8(parts["xl/webextensions/webextension1.xml"])).toContain(reference);
});

test.each(["", "shop", "FileSystem", "\\server\\addins", "C:\\addins", '\\\\server\\a"b'])(
  "--store %j is refused",
  (given) => {
    expect(() => readStore(given)).toThrow(`network path, not "${given}"`);
  },
);

test("a values-only file asks for no add-in", async () => {
  const paths = Object.keys(unzipSync(await writeXlsx([DRAWN], { rasterise })));
  expect(paths.filter((path) => /webextension|metadata|chart1/.test(path))).toEqual(["xl/charts/chart1.xml"]);
});

test.each([
  ['=torsion.at_s(1, 2)&"RCBEAM.MU(""IFS("', '_xldudf_TORSION_AT_S(1, 2)&"RCBEAM.MU(""IFS("'],
  ["=IFNA('IFS(x'!A1,MAXIFS(A:A,B:B,1))+SUMIFS(A1)", "_xlfn.IFNA('IFS(x'!A1,_xlfn.MAXIFS(A:A,B:B,1))+SUMIFS(A1)"],
  ["=SORT(Unique)", "_xlfn._xlws.SORT(Unique)"],
  ["=LET(x,{1,2},y,Beam,x+y)+x", "_xlfn.LET(_xlpm.x,{1,2},_xlpm.y,Beam,_xlpm.x+_xlpm.y)+x"],
])("%s is stored with its prefixes", (typed, stored) => {
  expect(storedFormula(typed)).toBe(stored);
});

test("control characters, and text that looks like their escape, are escaped (ECMA-376 ST_Xstring)", () => {
  const escaped = "a_x0007_b_x000D__x005F_x0041__xD800_";
  expect(part("xl/sharedStrings.xml")).toContain(`<t>${escaped}</t>`);
  expect(part("xl/worksheets/sheet2.xml")).toContain(`<v>${escaped}</v>`);
  expect(part("xl/worksheets/sheet2.xml")).toMatch(
    /<c r="C1"[^>]*t="str"[^>]*><f [^>]*>&quot;&quot;<\/f><v(\/>|><\/v>)/,
  );
});

test("a chart refers to its whole ranges and caches the points that they hold", () => {
  const chart = part("xl/charts/chart1.xml");
  const y = /<c:yVal>.*?<\/c:yVal>/.exec(chart)[0];
  expect(y).toContain("'!$B$31:$B$36<");
  expect(y.match(/(?<=<c:v>)[^<]+/g)).toEqual(["0", "70", "-30"]);
  expect(chart).toContain('<c:orientation val="maxMin"/>');
  expect(part("xl/workbook.xml")).toMatch(/"_xlnm.Print_Area" localSheetId="0">'3 R&amp;D''s[^!]*!\$A\$1:\$D\$24</);
});

test("a picture keeps its proportions, and its text is drawn", async () => {
  // 200 by 50 in an area of 400 by 120 points, at 12,700 units a point.
  expect(part("xl/drawings/drawing1.xml")).toContain('<xdr:ext cx="5080000" cy="1270000"/>');
  const [blank, phi, missing] = await Promise.all(["", "φ", "梁"].map((to) => rasterise(SVG.replace("φMn 2-#9", to))));
  expect(phi).not.toEqual(blank);
  expect(phi).not.toEqual(missing);
  await expect(writeXlsx([DRAWN])).rejects.toThrow("rasterise");
});

test.each(EXAMPLES.map((example) => [example.title, example]))("%s, as values, never says it is live", (_, example) => {
  const texts = asValuesOnly(example.sheet()).cells.flatMap((cell) => ("value" in cell ? [String(cell.value)] : []));
  expect(texts.filter((text) => /add-in|yellow|\bpane\b/i.test(text))).toEqual([]);
  expect(texts.some((text) => text.startsWith(VALUES_ONLY))).toBe(true);
});

testInLibreOffice(
  "LibreOffice prints the print area, the chart, the picture and the footer of both forms",
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "rcbeam-"));
    try {
      const files = ["values.xlsx", "live.xlsx"].map((name) => join(folder, name));
      for (const [i, file] of files.entries())
        writeFileSync(file, await writeXlsx([DRAWN], { live: i > 0, rasterise }));
      const pdfs = convert(files, "pdf");
      const texts = pdfs.map((pdf) => String(execFileSync("pdftotext", [pdf, "-"])));
      for (const text of texts) {
        for (const shown of [TITLE, "Page 1 of 1", "Mu <max>"]) expect(text).toContain(shown);
        expect(text).not.toContain("Unprinted");
      }
      expect(texts[0]).toMatch(/0\.85[^]*-40[^]*values only/);
      for (const pdf of pdfs) expect(String(execFileSync("pdfimages", ["-list", pdf]))).toMatch(/image +600 +150/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
);
