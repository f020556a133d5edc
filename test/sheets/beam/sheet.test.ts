import { beamFromDraft } from "../../../src/cells/beam";
import { CURRENT } from "../../../src/sheets/beam/pictures";
import { beamSheet } from "../../../src/sheets/beam/sheet";
import { EXAMPLES } from "../../../src/sheets/examples";
import { randomDraft, seeds } from "../../support/random-beam";
import { DRAFTS } from "./drafts";
import { expectHook, expectStrength } from "./by-hand";
import { errorsIn, openBeam } from "./page";

jest.setTimeout(180_000);

const SIMPLE = EXAMPLES[0].draft;
const withSettings = (settings) => ({ ...SIMPLE, settings: { ...SIMPLE.settings, ...settings } });
let page;
afterEach(() => {
  page?.close();
  page = undefined;
});

/** Each line of a part, by symbol, against a column of the table's row. */
function expectAgreement(part, row, titles) {
  for (const [label, title] of Object.entries(titles)) {
    const { value } = page.line(part, label);
    const expected = typeof row[title] === "number" ? expect.closeTo(row[title], 7) : row[title] || "n/a";
    expect({ part, label, value }).toEqual({ part, label, value: expected });
  }
}

function expectWorking(span) {
  const rowsOf = (name) => page.table(name).filter((row) => row.Span === span);
  const at = (rows, part) => rows.find(({ x }) => Math.abs(x - page.line(part, "x").value) < 1e-9);
  for (const face of ["Bottom", "Top"]) {
    const part = `Flexure, ${face.toLowerCase()}`;
    const zones = rowsOf("RCBEAM.FLEXURE").filter(({ Face }) => Face === face);
    if (zones.some(({ Verdict }) => Verdict === "NG")) expect(page.line(part, "Ratio").verdict).toBe("NG");
    if (zones.every(({ Mu }) => Mu === 0)) expect(page.line(part, "Mu").value).toBe("n/a");
    if (page.line(part, "Mu").value === "n/a") continue;
    const zone = zones.find(({ Zone }) => face === "Bottom" || Zone === page.line(part, "Zone that governs").value);
    expectAgreement(part, zone, { Mu: "Mu", d: "d", "As req": "As req", Bars: "Bars", Ratio: "Ratio" });
    if (zone["As prov"] === 0) continue;
    expectAgreement(part, zone, { φMn: "phi Mn", εt: "eps t" });
    const [a, c, dt] = ["a", "c", "dt"].map((symbol) => page.line(part, symbol).value);
    expect((0.003 * (dt - c)) / c).toBeCloseTo(zone["eps t"], 9);
    expect(a / c).toBeCloseTo(page.line("Materials", "β1").value, 9);
    expectStrength(page, part);
  }
  const shear = { Vu: "Vu", φVc: "phi Vc", "Av/s": "Av/s", "Av/s min": "Av/s min", φVn: "phi Vn" };
  const end = at(rowsOf("RCBEAM.SHEAR"), "Shear");
  expectAgreement("Shear", end, shear);
  const highest = Number(/ratio reaches (\d+\.\d+)/.exec(end.Note)?.[1] ?? end.Ratio);
  expect(page.line("Shear", "Ratio").value).toBeCloseTo(highest, 3);
  const torsion = at(rowsOf("TORSION.DESIGN"), "Torsion");
  expectAgreement("Torsion", torsion, { Tu: "Tu", φTth: "phi Tth", Ratio: "Ratio" });
  const steel = { φTcr: "phi Tcr", "v max": "Stress max", "At/s": "At/s", "s max": "s max", Al: "Al" };
  if (torsion["Tu design"] > 0) expectAgreement("Torsion", torsion, steel);
  else expect(page.line("Torsion", "Al").value).toBe("n/a");
  const [deflection] = rowsOf("DEFL.BEAM");
  expectAgreement("Materials", deflection, { "h min": "h min" });
  expectAgreement("Deflection", deflection, { ΔD: "Dead", ΔL: "Live", ΔLT: "Long-term", Ratio: "Ratio" });
  const line = (label) => page.line("Deflection", label).value;
  expect(line("λΔ") * line("Δsus")).toBeCloseTo(deflection.Creep, 7);
  const stiffness = (zone) => rowsOf("DEFL.STIFFNESS").find(({ Level, Zone }) => Level === "Dead" && Zone === zone);
  expect(line("Effective inertia there") / stiffness(line("Zone that counts most for stiffness")).Ie).toBeCloseTo(1, 9);
  expect(line("Effective inertia of the span") / stiffness("Span").Ie).toBeCloseTo(1, 9);
  expectDevelopment();
  expectHook(page);
}

/** Equation 25.4.2.3a, from the lines above each ld. */
function expectDevelopment() {
  const si = page.rows()[0].join().includes("318M");
  const [fc, fy, lambda] = ["f'c", "fy", "λ"].map((symbol) => page.line("Materials", symbol).value);
  const grade = page.rows()[0].join().includes("-19")
    ? [1, 1.15, 1.3][[61_500, 82_000].filter((psi) => fy * (si ? 145 : 1) > psi).length]
    : 1;
  const root = (lambda < 1 ? 0.75 : 1) * Math.min(Math.sqrt(fc), si ? 8.3 : 100);
  const rows = page.under("9. Development");
  for (const face of ["Bottom", "Top"]) {
    const top = rows.findIndex(([label]) => String(label).startsWith(`${face} bars`));
    const [db, psiT, psiE, cb, ld] = rows.slice(top + 1, top + 6).map((row) => row[4]);
    if (ld === "n/a") continue;
    const factors = Math.min(1.7, psiT * psiE) * (db < (si ? 20.5 : 0.8) ? 0.8 : 1) * grade;
    const length = ((si ? 1 / 1.1 : 3 / 40) * fy * factors * db) / (root * Math.min(2.5, cb / db));
    expect(ld).toBeCloseTo(Math.max(length, si ? 300 : 12), 6);
  }
}

function expectViews() {
  const column = (rows, count, at) => rows.slice(1, count + 1).map((row) => row[at]);
  const bars = page.table("RCBEAM.REBAR");
  expect(column(page.under("Bar list"), bars.length, 0)).toEqual(bars.map(({ Mark }) => Mark));
  const runs = page.table("RCBEAM.STIRRUPS");
  expect(column(page.under("Stirrup list"), runs.length, 5)).toEqual(runs.map(({ Count }) => Count));
  const reactions = page.under("Reactions");
  for (const { Support, Case, R } of page.table("RCBEAM.REACTIONS")) {
    expect(reactions[Support][reactions[0].indexOf(Case)]).toBeCloseTo(R, 7);
  }
  for (const { series } of page.spec.charts) {
    const plotted = series.flatMap(({ x, y }) => [...page.values(x), ...page.values(y)]);
    expect(plotted.filter(([cell]) => typeof cell !== "number")).toEqual([]);
  }
  expect(page.cells().filter((cell) => cell === CURRENT)).toHaveLength(1);
  const stiffness = page.table("DEFL.STIFFNESS").length;
  expect(page.cells().includes("Stiffness at service load, continued")).toBe(stiffness > 28);
}

const RANDOM = seeds(4).map((seed) => [`random beam ${seed}`, randomDraft(seed, { mode: "wild", maxSpans: 2 })]);

test.each([...Object.entries(DRAFTS), ...RANDOM])("the working agrees with the tables: %s", async (_, draft) => {
  page = await openBeam(draft);
  expect(page.message()).toBeFalsy();
  expect(beamFromDraft(page.draft())).toEqual(beamFromDraft(draft));
  const [overall] = page.table("RCBEAM.SUMMARY");
  expect(page.verdict()).toBe(overall.Verdict);
  expectViews();
  if (overall.Verdict !== "NG") expect(page.cells()).not.toContain("NG");
  for (let span = 0; span <= draft.blocks.Spans.length; span++) {
    if (span > 0) await page.type("Span to show", span);
    expect(errorsIn(page)).toEqual([]);
    expect(page.cells()).not.toContain("ERROR");
    expectWorking(span || overall.Span);
  }
});

test("a bad input is explained above the inputs, beside them and under them, and leaves no verdict and no error", async () => {
  page = await openBeam(EXAMPLES[1].draft, {}, { withRules: true });
  const expectRefused = (pattern) => {
    expect(page.message()).toMatch(pattern);
    const aboveData = page.rows().slice(0, page.spec.printArea.rows).flat();
    expect(aboveData.filter((cell) => cell === page.message())).toHaveLength(2);
    expect(page.verdict()).toBe("ERROR");
    expect(page.cells()).not.toContain("OK");
  };
  for (const [label, bad, good, pattern] of [
    ["Cover", "thick", 1.5, /^Cover/],
    ["Code", "318M-14", "318-14", /f'c/],
    ["Code", "318-11", "318-14", /^Code/],
  ]) {
    await page.type(label, bad);
    expectRefused(pattern);
    expect(errorsIn(page)).toEqual([]);
    await page.type(label, good);
  }
  await page.type("fy", "=1/0");
  expectRefused(/holds an error/);
  expect(errorsIn(page)).toHaveLength(1);
  await page.type("fy", 60000);
  await page.typeIn("Spans", 2, "Length", 10);
  expectRefused(/room for 1 span/);
  await page.typeIn("Spans", 2, "Length", null);
  expect(page.verdict()).toBe("OK");
});

test("a spare row takes a load, and a span that does not exist falls back in the open", async () => {
  page = await openBeam(SIMPLE);
  for (const [header, entry] of Object.entries({ Case: "L", Span: 1, Type: "Point", Value: 2, Start: 12.5 })) {
    await page.typeIn("Loads", 3, header, entry);
  }
  await page.type("Span to show", 7);
  expect(page.cells()).toContain("There is no such span, so the worst is shown.");
  expect(page.line("Flexure, bottom", "Mu").value).toBeCloseTo((2.584 * 25 ** 2) / 8 + (1.6 * 2 * 25) / 4, 6);
});

test("units and clauses follow the Code cell", async () => {
  page = await openBeam(SIMPLE);
  expect(page.line("Shear", "Av/s min")).toMatchObject({ unit: "in²/in", clause: "9.6.3.3" });
  for (const [label, entry] of Object.entries({ Code: "318M-19", "f'c": 30, fy: 420, Cover: 40 }))
    await page.type(label, entry);
  for (const label of ["Top bar", "Bottom bar", "Stirrup", "First stirrup"]) await page.type(label, null);
  for (const [header, entry] of Object.entries({ Length: 7, b: 300, h: 600 }))
    await page.typeIn("Spans", 1, header, entry);
  expect(page.line("Shear", "Av/s min")).toMatchObject({
    unit: "mm²/mm",
    clause: "9.6.3.4",
    value: expect.closeTo(0.25, 9),
  });
  expect(page.cells().filter((cell) => /\b(kip|psi|ft|in²)/.test(cell))).toEqual([]);
});

test("a name that looks like a formula stays text", async () => {
  const name = '=HYPERLINK("x")';
  page = await openBeam(withSettings({ Beam: name }));
  expect(page.rows()[0][0]).toBe(name);
  expect(page.draft().settings.Beam).toBe(name);
  expect(page.spec.cells.filter((cell) => cell.formula?.includes("HYPERLINK"))).toEqual([]);
});

test("no conditional format covers a block, which Univer would take for a circular reference", () => {
  const { conditionalFormats } = beamSheet(SIMPLE);
  expect(conditionalFormats.filter(({ area }) => area.rows > 1 && area.columns > 1)).toEqual([]);
});

test("a label with no place on the sheet is refused, not dropped", () => {
  expect(() => beamSheet(withSettings({ Covr: 2 }))).toThrow(/Covr.*Cover/);
});

test("a hundred spans take no more calls than one, and every formula is well within Excel's 8,192 characters", () => {
  const long = {
    ...SIMPLE,
    blocks: { ...SIMPLE.blocks, Spans: Array(100).fill({ Length: 20, b: 12, h: 20 }), Supports: [] },
  };
  const [one, hundred] = [SIMPLE, long].map((draft) => beamSheet(draft).cells.flatMap((cell) => cell.formula ?? []));
  const calls = (formulas) => formulas.join().match(/\b(RCBEAM|TORSION|DEFL)\.\w+\(/g).length;
  expect(calls(hundred)).toBe(calls(one));
  expect(calls(one)).toBeLessThan(300);
  expect(hundred.filter((formula) => formula.length > 6500)).toEqual([]);
});
