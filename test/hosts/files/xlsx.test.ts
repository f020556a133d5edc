import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readBeam } from "../../../src/cells/beam";
import { FILE_LIMITS, readBeamFile } from "../../../src/hosts/files";

const ROWS = [
  ["Beam", "B1"],
  ["f'c", 4000],
  ["fy", 60000],
  ["Cover", 1.5],
  ["Spans"],
  ["Length", "b", "h"],
  [25, 12, 20],
  ["Loads"],
  ["Case", "Span", "Type", "Value"],
  ["D", 1, "Uniform", 1.167],
];

/** A workbook with a sheet of notes and then the beam, as `edit` leaves it. */
async function workbook(edit?: (sheet: ExcelJS.Worksheet, book: ExcelJS.Workbook) => unknown, options?) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet("Notes").addRow(["Spans", "are in feet"]);
  const sheet = book.addWorksheet("Level 1");
  sheet.addRows(ROWS);
  edit?.(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer(options));
}
const read = async (bytes, options?) => (await readBeamFile(await bytes, options)).range;
const set = (at, value, numFmt?) => (sheet) => Object.assign(sheet.getCell(at), { value }, numFmt && { numFmt });

test("the sheet that holds a beam is found, with shared strings or without", async () => {
  expect(await read(workbook())).toEqual(ROWS);
  expect(await read(workbook(undefined, { useSharedStrings: false }))).toEqual(ROWS);
});

test("prefixed elements, inline strings and cells with no address are read", async () => {
  const parts = unzipSync(await workbook());
  const cell = (value) =>
    typeof value === "number"
      ? `<x:c><x:v>${value}</x:v></x:c>`
      : `<x:c t="inlineStr"><x:is><x:t>${value}</x:t><x:rPh><x:t>guide</x:t></x:rPh></x:is></x:c>`;
  const rows = ROWS.map((row) => `<x:row>${row.map(cell).join("")}</x:row>`).join("");
  parts["xl/worksheets/sheet2.xml"] = strToU8(
    `<x:worksheet xmlns:x="x"><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
  );
  expect(await read(zipSync(parts))).toEqual(ROWS);
});

test.each([
  ["a formula's result", set("B2", { formula: "2*2000", result: 4000 })],
  ["text in runs", set("A4", { richText: [{ text: "Co" }, { text: "ver", font: { bold: true } }] })],
  ["a number whose format has a unit", set("B4", 1.5, '0.0 "inches"')],
  ["a name Beam for one cell", (sheet) => (sheet.getCell("B1").name = "Beam")],
  [
    "only the range named Beam",
    (sheet, book) => {
      sheet.getCell("F2").value = { error: "#REF!" };
      sheet.addRow(["Results", 3]);
      book.definedNames.add("'Level 1'!$A$1:$D$10", "Beam");
    },
  ],
])("it reads %s", async (_, edit) => {
  expect(await read(workbook(edit))).toEqual(ROWS);
});

test("a percent cell keeps its meaning, and a date is never a number", async () => {
  const day = new Date("2026-01-03");
  const valueOf = async (...edit: [string, unknown, string?]) => (await read(workbook(set(...edit))))[0][1];
  expect([await valueOf("B1", 0.2, "0%"), await valueOf("B1", 1.5, "0.0%")]).toEqual([0.2, "150%"]);
  expect(await valueOf("B1", day)).toBe("2026-01-03");
  for (const at of ["B3", "B10"]) {
    await expect(read(workbook(set(at, day, "d-mmm"))).then(readBeam)).rejects.toThrow(/2026-01-03.* a date/);
  }
});

test.each([
  [set("B4", { error: "#REF!" }), /Cell B4 of sheet "Level 1" holds the error #REF!/],
  [set("B4", { formula: "1+1" }), /B4 .* no saved result/],
  [
    (sheet, book) => {
      set("B4", { formula: "1+1", result: 0 })(sheet);
      book.calcProperties.fullCalcOnLoad = true;
    },
    /B4 .* no saved result/,
  ],
  [set("A5", "Spns"), /No sheet holds a beam/],
])("bad workbook %# is refused with its cause", async (edit, message) => {
  await expect(read(workbook(edit))).rejects.toThrow(message);
});

test("of several beams, one must be picked", async () => {
  const two = workbook((_, book) => book.addWorksheet("Roof").addRows([["Beam", "R1"], ...ROWS.slice(1)]));
  await expect(read(two)).rejects.toMatchObject({ option: "sheet", choices: ["Level 1", "Roof"] });
  expect((await read(two, { sheet: "roof" }))[0]).toEqual(["Beam", "R1"]);
  await expect(read(two, { sheet: "Rof" })).rejects.toThrow('no sheet "Rof"; choose "Notes", "Level 1" or "Roof"');
  await expect(read(two, { sheet: "Notes" })).rejects.toThrow('"Notes" holds no beam');
});

test("a damaged file, or another kind of archive, is refused", async () => {
  const bytes = await workbook();
  await expect(read(bytes.subarray(0, bytes.length / 2))).rejects.toThrow("damaged");
  const parts = unzipSync(bytes);
  parts["xl/worksheets/sheet2.xml"] = strToU8(strFromU8(parts["xl/worksheets/sheet2.xml"]).slice(0, -200));
  await expect(read(zipSync(parts))).rejects.toThrow("damaged");
  await expect(read(zipSync({ "content.xml": strToU8("<a/>") }))).rejects.toThrow("not an .xlsx workbook");
});

test("a file that unpacks past the limit is refused, whatever size it declares", async () => {
  const file = Buffer.from(zipSync({ "a.xml": new Uint8Array(FILE_LIMITS.unpacked + 1) }, { level: 1 }));
  await expect(read(file)).rejects.toThrow("limit of 50 MB");
  file.writeUInt32LE(100, 22);
  file.writeUInt32LE(100, file.lastIndexOf("PK\x01\x02") + 24);
  await expect(read(file)).rejects.toThrow("limit of 50 MB");
});
