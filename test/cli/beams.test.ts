import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import DxfParser from "dxf-parser";
import { strFromU8, unzipSync } from "fflate";
import { packages } from "../../package-lock.json";
import { built } from "../support/dist";
import { convert, testInLibreOffice } from "../support/libreoffice";

const ROOT = join(__dirname, "../..");
/** The simply supported example: Mu is 201.9 kip-ft, and it deflects past L/240, 1.25 in. */
const FAILING = fs.readFileSync(join(ROOT, "assets/examples/simply-supported.csv"), "utf8");
const PASSING = fs.readFileSync(join(ROOT, "assets/examples/three-span.csv"), "utf8");
const NAME = '=HYPERLINK("x") <b>&\u001b[2J';

let folder: string;
const at = (...path: string[]) => join(folder, ...path);
const rcbeam = (...args) =>
  spawnSync(process.execPath, ["--preserve-symlinks", at("package/dist/cli/rcbeam.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, NODE_PATH: "" },
  });

// The command runs as it is installed: with its own files and its dependencies, and no other package in reach.
beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "rcbeam-"));
  fs.cpSync(built("cli"), at("package/dist/cli"), { recursive: true });
  fs.cpSync(built("playground/univer.js"), at("package/dist/playground/univer.js"));
  for (const [path, { dev }] of Object.entries<{ dev?: boolean }>(packages)) {
    const [, name, nested] = path.split("node_modules/");
    if (dev || !name || nested) continue;
    fs.mkdirSync(dirname(at("package/node_modules", name)), { recursive: true });
    fs.symlinkSync(join(ROOT, "node_modules", name), at("package/node_modules", name), "junction");
  }
  fs.writeFileSync(at("ng.csv"), FAILING.replace(/^Beam,.*/, `Beam,"${NAME.replaceAll('"', '""')}"`));
  fs.writeFileSync(at("ok.csv"), PASSING);
  fs.writeFileSync(at("typo.csv"), PASSING.replace("Cover", "Covr"));
  fs.writeFileSync(at("doubt.csv"), `${PASSING}D,1,Point,5\n`);
});
afterAll(() => fs.rmSync(folder, { recursive: true }));

test("check prints the summary and the steel, and its status is the verdict", () => {
  expect(rcbeam("check", "ok.csv")).toMatchObject({ status: 0, stdout: expect.stringContaining("318-14: OK") });
  expect(rcbeam("check", "doubt.csv")).toMatchObject({ status: 1, stdout: expect.stringContaining("318-14: CHECK") });
  const { status, stdout } = rcbeam("check", "ng.csv");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Flexure .* 201\.9 .* OK[^]*^Long-term deflection .* 1\.25 +in .* NG/m);
  expect(stdout).toMatch(/^ +1 +12 × 20 +3-#9 .*#3 @ 8\.5[^]*^Span 1: NG: see long-term deflection\./m);
  expect(stdout).not.toContain("\u001b");
});

test.each([
  ["check", /Give one CSV or .xlsx file/],
  ["check none.csv", /none.csv: .*no such file/],
  ["check package", /it is a folder/],
  ["check ok.csv --decimal dot", /point or comma/],
  ["sheet ok.csv", /-o OUT.xlsx/],
  ["sheet ok.csv -o ng.csv", /must name an .xlsx file/],
  ["sheet ok.csv -o none/out.xlsx", /no folder none/],
  ["sheet typo.csv -o out.xlsx", /typo.csv: "Covr" .* Cover/],
])("%s is bad input, and writes nothing", (line, message) => {
  const before = fs.readdirSync(folder);
  expect(rcbeam(...line.split(" "))).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(fs.readdirSync(folder)).toEqual(before);
});

test("sheet never overwrites its input, by any path or link", () => {
  fs.writeFileSync(at("in.xlsx"), PASSING);
  fs.linkSync(at("in.xlsx"), at("hard.xlsx"));
  fs.symlinkSync(folder, at("again"), "junction");
  const outputs = ["package/../in.xlsx", "hard.xlsx", "again/in.xlsx"];
  // Windows lets only an administrator link to a file.
  if (process.platform !== "win32") {
    fs.symlinkSync(at("in.xlsx"), at("soft.xlsx"));
    outputs.push("soft.xlsx");
  }
  for (const output of outputs) {
    const refused = { status: 2, stderr: expect.stringContaining("never overwritten") };
    expect(rcbeam("sheet", "in.xlsx", "-o", output)).toMatchObject(refused);
  }
  expect(fs.readFileSync(at("in.xlsx"), "utf8")).toBe(PASSING);
});

describe("the sheet", () => {
  const cellsOf = (file) => strFromU8(unzipSync(fs.readFileSync(at(file)))["xl/worksheets/sheet1.xml"]);
  const summary = (file) => rcbeam("check", file).stdout;

  beforeAll(() => {
    const written = { status: 0, stderr: "", stdout: expect.stringContaining("Verdict: NG") };
    expect(rcbeam("sheet", "ng.csv", "-o", "values.xlsx")).toMatchObject(written);
    expect(rcbeam("sheet", "values.xlsx", "-o", "live.xlsx", "--live", "--store", "admin")).toMatchObject(written);
  });

  test("holds formulas only when asked, no error, and the beam that it was made from", () => {
    expect(cellsOf("values.xlsx")).not.toMatch(/<f[ >]|t="e"/);
    expect(cellsOf("live.xlsx")).toContain("_xldudf_RCBEAM_SUMMARY(");
    expect(cellsOf("live.xlsx")).not.toMatch(/t="e"|(RCBEAM|TORSION|DEFL)\.[A-Z_]+\(/);
    expect(summary("live.xlsx")).toBe(summary("ng.csv"));
  });

  test("names the store that it is given, which only a live sheet can", () => {
    const parts = unzipSync(fs.readFileSync(at("live.xlsx")));
    expect(strFromU8(parts["xl/webextensions/webextension1.xml"])).toContain('storeType="EXCatalog"');
    expect(rcbeam("sheet", "ng.csv", "-o", "no.xlsx", "--store", "admin")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--store needs --live"),
    });
  });

  testInLibreOffice("prints in LibreOffice with its figures, and reads the same once saved there", () => {
    const text = String(execFileSync("pdftotext", [convert([at("values.xlsx")], "pdf")[0], "-"]));
    for (const shown of ['=HYPERLINK("x") <b>&', "1.881", "3-#9", "values only"]) expect(text).toContain(shown);
    expect(text).not.toMatch(/#NAME|#VALUE|#REF|Err:|###|not printed/);
    expect(summary(convert([at("values.xlsx")], "xlsx")[0])).toBe(summary("ng.csv"));
  });
});

test("drawing writes DXF or SVG by the name's ending, in place of an older file, whatever the verdict", () => {
  fs.writeFileSync(at("ng.DXF"), "older");
  expect(rcbeam("drawing", "ng.csv", "-o", "ng.DXF")).toMatchObject({
    status: 0,
    stdout: "Wrote ng.DXF. Verdict: NG\n",
  });
  const { entities } = new DxfParser().parseSync(fs.readFileSync(at("ng.DXF"), "utf8"));
  expect(entities.map(({ text }) => text)).toContain("Verdict: NG. NOT FOR CONSTRUCTION");
  expect(rcbeam("drawing", "ok.csv", "-o", "ok.svg").status).toBe(0);
  expect(fs.readFileSync(at("ok.svg"), "utf8")).toMatch(/^<svg .*>Verdict: OK</);
});

test.each([
  [["ok.csv"], /-o OUT\.dxf/],
  [["ok.csv", "-o", "ok.csv"], /is the input file/],
  [["ok.csv", "-o", "refused.dwg"], /\.dxf or \.svg file, not "refused\.dwg"/],
  [["typo.csv", "-o", "refused.dxf"], /typo\.csv: .*Covr/],
])("drawing %j is bad input, and writes nothing", (args, message) => {
  expect(rcbeam("drawing", ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(fs.readdirSync(folder).filter((file) => file.startsWith("refused."))).toEqual([]);
});
