import { JSDOM } from "jsdom";
import { draftsOf } from "../../src/taskpane/storage";
import { schemeOfBackground } from "../../src/taskpane/theme";
import { newDraft } from "../../src/taskpane/wizard/edits";

const work = { draft: newDraft(), step: 2, unbuilt: true };
const other = { ...work, step: 3 };
const useStorage = (get) => Object.defineProperty(globalThis, "localStorage", { get, configurable: true });
const { window } = new JSDOM("", { url: "https://localhost/" });
/** The key of release 1.0.0, which stored the work there as plain JSON. */
const RELEASE_1_0 = "rcbeam.form.1";

beforeEach(() => {
  useStorage(() => window.localStorage);
  localStorage.clear();
});
afterAll(() => window.close());

const drafts = (place: string, mark = `mark of ${place}`) => draftsOf({ place, mark, keepMark() {} });

test("two open workbooks each get back their own work", () => {
  const [roof, floor] = [drafts("roof"), drafts("floor")];
  expect([roof.load(), floor.load()]).toEqual([undefined, undefined]);
  expect([roof.save(work), floor.save(other)]).toEqual([true, true]);
  expect(["roof", "floor", "new"].map((place) => drafts(place).load())).toEqual([work, other, undefined]);
});

test("work follows a workbook that is saved elsewhere, and a copy does not write over the original's", () => {
  drafts("roof", "same").save(work);
  const copy = drafts("copy", "same");
  expect(copy.load()).toEqual(work);
  copy.save(other);
  expect(["roof", "copy"].map((place) => drafts(place, "same").load())).toEqual([work, other]);
});

test("work stored by release 1.0.0 is offered until a workbook takes it up", () => {
  drafts("own").save(other);
  localStorage.setItem(RELEASE_1_0, JSON.stringify(work));
  const own = drafts("own");
  own.save(own.load());
  expect(drafts("glanced at").load()).toEqual(work);

  const roof = drafts("roof");
  roof.save(roof.load());
  expect(["own", "roof", "floor"].map((place) => drafts(place).load())).toEqual([other, work, undefined]);
});

test("work stored by release 1.0.0 stays if its new place is refused", () => {
  localStorage.setItem(RELEASE_1_0, JSON.stringify(work));
  const roof = drafts("roof");
  const full = jest.spyOn(window.Storage.prototype, "setItem").mockImplementation(() => {
    throw new Error("QuotaExceededError");
  });
  expect(roof.save(roof.load())).toBe(false);
  full.mockRestore();
  expect(drafts("roof").load()).toEqual(work);
});

test("old work that is in a sheet makes room, and typing that is in none never does", () => {
  let time = 0;
  const now = jest.spyOn(Date, "now").mockImplementation(() => ++time);
  drafts("typed").save(work);
  for (let i = 0; i < 30; i++) drafts(`built ${i}`).save({ ...work, unbuilt: false });
  now.mockRestore();
  expect(["typed", "built 0", "built 15"].map((place) => drafts(place).load()?.unbuilt)).toEqual([
    true,
    undefined,
    false,
  ]);
});

test.each([
  "{",
  "[]",
  JSON.stringify({ ...work, step: "2" }),
  JSON.stringify({ ...work, draft: { settings: {}, blocks: {} } }),
  JSON.stringify({ ...work, draft: { ...work.draft, settings: { Beam: {} } } }),
])("damaged work is passed over: %#", (text) => {
  drafts("roof").save(work);
  localStorage.setItem(localStorage.key(0), `{"work":${text}}`);
  localStorage.setItem(RELEASE_1_0, text);
  expect(drafts("roof").load()).toBeUndefined();
});

test("blocked storage is reported, not thrown", () => {
  useStorage(() => {
    throw new Error("SecurityError");
  });
  expect([drafts("roof").load(), drafts("roof").save(work)]).toEqual([undefined, false]);
});

test("Office's background colour picks the scheme", () => {
  expect(["#FFFFFF", "#E6E6E6", "#666666", "#262626", "", undefined].map(schemeOfBackground)).toEqual([
    "light",
    "light",
    "dark",
    "dark",
    undefined,
    undefined,
  ]);
});
