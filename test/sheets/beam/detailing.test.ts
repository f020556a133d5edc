/** The detailing inputs lose nothing between the form, a sheet and a file, and the sheet shows what they lead to. */
import { beamFromDraft, readBeam } from "../../../src/cells/beam";
import { CODES } from "../../../src/engine/standards/code";
import { readBeamFile } from "../../../src/hosts/files";
import { writeXlsx } from "../../../src/hosts/xlsx";
import { readForEdit } from "../../../src/sheets/beam/edit";
import { convertDraft } from "../../../src/taskpane/wizard/convert";
import { asEntered } from "../../../src/taskpane/wizard/entered";
import { deadAndLive, draftOf } from "../../support/beams";
import { built } from "./edit/user";
import { errorsIn, openBeam } from "./page";

const PIN = { Type: "Pin", c1: 24, c2: 40 };
const SETTINGS = {
  Code: "318-14",
  Detailing: "Practical",
  "Stirrup step": 2,
  "Stirrups throughout": "Yes",
  "Stock length": 30,
  "Hanger bar": "#5",
  "Target ratio": "90%",
  "Headed bars": "Yes",
  "Top cover": 2,
  Exposure: "Interior",
};
const HUNG = [8, 16, 24].map((Start) => ({ Type: "Point", Value: 12, Start, Hung: "Yes" }));
const DESIGNED = draftOf({
  settings: SETTINGS,
  lengths: [32],
  section: { b: 18, h: 32 },
  supports: [PIN, PIN],
  loads: [...deadAndLive(1, 0.5), ...HUNG],
});
const PLACED = draftOf({
  settings: { Code: "318-14" },
  lengths: [24],
  supports: [PIN, PIN],
  loads: deadAndLive(0.8, 0.6),
  placed: [
    { Face: "Bottom", Bars: "2-#8", Start: -0.75, End: 24.75, Hooks: "Right", Heads: "Left" },
    { Face: "Hook ties", Bars: "#3 @ 3", Start: 23.625, End: 24.625 },
  ],
});

describe.each([
  ["settings and hung loads", DESIGNED],
  ["heads and hook ties", PLACED],
])("%s", (_, draft) => {
  test("go from a sheet through the form", () => {
    expect(beamFromDraft(asEntered(readForEdit(built(draft)).source.draft))).toEqual(beamFromDraft(draft));
  });

  test("convert to SI and back", () => {
    const [us, si] = [CODES["318-14"], CODES["318M-14"]];
    expect(convertDraft(convertDraft(draft, us, si), si, us)).toEqual(draft);
  });
});

test("the settings mean the same in SI", () => {
  const { settings } = convertDraft(DESIGNED, CODES["318-14"], CODES["318M-14"]);
  expect(settings).toMatchObject({
    "Stirrup step": 50.8,
    "Stock length": 9.144,
    "Hanger bar": "#16",
    "Top cover": 50.8,
  });
});

describe("the sheet", () => {
  let page;
  afterEach(() => page.close());

  test("lists the stirrups of hung loads, saves every setting, and says when a list is blocked", async () => {
    page = await openBeam(DESIGNED);
    expect(errorsIn(page)).toEqual([]);
    expect(page.line("Materials", "The same at the top").value).toBe(2);
    const counts = page.table("RCBEAM.STIRRUPS").map(({ Count }) => Count);
    expect(counts.length).toBeGreaterThan(6);
    const listed = page.under("Stirrup list").slice(1, counts.length + 1);
    expect(listed.map((row) => row[5])).toEqual(counts);
    const file = await writeXlsx([{ spec: { ...page.spec, pictures: [] }, values: page.rows() }]);
    expect(readBeam((await readBeamFile(file)).range)).toEqual(beamFromDraft(DESIGNED));

    const spill = page.spec.cells.find(({ formula }) => formula?.includes("RCBEAM.STIRRUPS("));
    await page.set(spill.row + 2, 1, "in the way");
    expect(page.cells()).not.toContain("There are no stirrups.");
    expect(page.cells()).toContainEqual(expect.stringMatching(/^INCOMPLETE: this list has no room/));
  }, 120_000);

  test("lists heads, and gives a tied hook its factor", async () => {
    page = await openBeam(PLACED);
    const [titles, bar] = page.under("Bar list");
    expect(bar[titles.indexOf("Heads")]).toBe("Left");
    // A #8 with ψc = 0.7 and ψr = 0.8 needs 60,000 × 0.7 × 0.8/(50 √4000) = 10.63 in.
    expect(page.line("Development", "ψr").value).toBe(0.8);
    expect(page.line("Development", "Hook development length").value).toBeCloseTo(10.625, 2);
  }, 120_000);
});
