/** The host's small parts, each against a mock of the little of Office.js that it uses. */
import { OfficeMockObject } from "office-addin-mock";
import { workbookIdentity } from "../../../src/hosts/excel/identity";
import { separatorFinder } from "../../../src/hosts/excel/separator";
import { explained } from "../../../src/hosts/excel/session";
import { loadAtStartUp, marksBeam } from "../../../src/hosts/excel/start-up";
import { areaSteps } from "../../../src/hosts/excel/step";
import { area } from "./specs";

const mock = (name: string, object: object) => Object.assign(globalThis, { [name]: new OfficeMockObject(object) });

describe("the list separator", () => {
  /** An Excel that reads a list of addresses as so many areas. */
  function excelThatCounts(count: (addresses: string) => number) {
    let ranges;
    const getRanges = jest.fn((list) => (ranges = new OfficeMockObject({ areaCount: count(list), untrack() {} })));
    const context = {
      workbook: { worksheets: { getActiveWorksheet: () => ({ getRanges }) } },
      sync: () => ranges.sync(),
    };
    mock("Excel", { run: (_options, batch) => batch(context) });
    return getRanges;
  }

  test.each([
    [",", 1],
    [";", 2],
    [null, 2],
  ])("is found to be %s in %i tries, once, even where a wrong one raises no error", async (separator, tries) => {
    const getRanges = excelThatCounts((list) => list.split(separator ?? "|").length);
    const find = separatorFinder();
    expect([await find(), await find()]).toEqual([separator, separator]);
    expect(getRanges).toHaveBeenCalledTimes(tries);
  });

  test("joins the addresses of one format", () => {
    const ranges = new OfficeMockObject({ format: { wrapText: false }, untrack() {} });
    const getRanges = jest.fn(() => ranges);
    const [step] = areaSteps([area(0, 0), area(2, 1, 2, 2)], ";", 1, (format) => (format.wrapText = true));
    step.queue({ getRanges } as unknown as Excel.Worksheet);
    expect([getRanges.mock.calls, ranges.format.wrapText]).toEqual([[["A1;B3:C4"]], true]);
  });
});

test("an error says where Excel raised it, and what to do", () => {
  const error = { code: "ItemNotFound", message: "Not found.", debugInfo: { errorLocation: "Worksheet.name" } };
  expect(explained(error).message).toBe("Not found (Worksheet.name). The sheet may have been renamed or deleted.");
});

describe("loading at start-up", () => {
  function officeThat(now: string, setStartupBehavior = jest.fn()) {
    mock("Office", { addin: { getStartupBehavior: async () => now, setStartupBehavior } });
    Object.assign(Office, { StartupBehavior: { load: "Load", none: "None" } });
    return setStartupBehavior;
  }

  test.each([
    ["None", true, [["Load"]]],
    ["Load", true, []],
    ["Load", false, [["None"]]],
    ["None", false, []],
  ])("from %s, wanted %s, writes only a change", async (now, isWanted, calls) => {
    const set = officeThat(now);
    await loadAtStartUp(isWanted);
    expect(set.mock.calls).toEqual(calls);
  });

  test("is no reason to fail where Excel refuses it", async () => {
    officeThat("None", jest.fn().mockRejectedValue(new Error("Read-only.")));
    await expect(loadAtStartUp(true)).resolves.toBeUndefined();
  });

  test("is for beam sheets and section sheets, not snapshots or summaries", () => {
    const sheets = [["Beam", "Verdict"], ["Verdict", "Problem"], ["Problem"], ["ProjectVerdict"]];
    expect(sheets.map(marksBeam)).toEqual([true, true, false, false]);
  });
});

describe("a workbook's identity", () => {
  async function opened(url: string, mark: string | null) {
    const settings = { get: () => mark, set: jest.fn(), saveAsync: jest.fn() };
    mock("Office", { context: { document: { url, settings } } });
    const office = Office as unknown as OfficeMockObject;
    office.load("context/document/url");
    await office.sync();
    return { identity: workbookIdentity(), settings };
  }

  test("is its address and its mark, which is not written again", async () => {
    const { identity, settings } = await opened("C:\\Jobs\\Roof.xlsx", "abc");
    identity.keepMark();
    expect(identity).toMatchObject({ place: "C:\\Jobs\\Roof.xlsx", mark: "abc" });
    expect(settings.saveAsync).not.toHaveBeenCalled();
  });

  test.each(["", "Book1"])("differs for two new workbooks at %j, and marks one only when asked", async (url) => {
    const [first, second] = [await opened(url, null), await opened(url, null)];
    expect(first.identity.place).not.toBe(second.identity.place);
    expect(first.identity.mark).not.toBe(second.identity.mark);
    first.identity.keepMark();
    first.identity.keepMark();
    expect(first.settings.set.mock.calls).toEqual([[expect.any(String), first.identity.mark]]);
    expect([first, second].map(({ settings }) => settings.saveAsync.mock.calls.length)).toEqual([1, 0]);
  });
});
