import { hostInExcel } from "../support/stand-in/chromium";
import { describeInBrowser } from "./harness";

const FILE = [
  "f'c,4000\nfy,60000\nCover,1.5\nSpans\nLength,b,h\n24,12,24\nLoads\nCase,Span,Type,Value\nD,1,Uniform,0.8",
  "Placed steel\nFace,Bars,Start,End,Hooks,Closed\nBottom,3-#8,-0.75,24.75,Both\nStirrups,#3 @ 10,1,23,,Yes",
].join("\n");

describeInBrowser("placed steel in the wizard", (open) => {
  test("shows a file's rows, takes another, and points out a mistake at its field", async () => {
    const viewport = { width: 350, height: 800 };
    const { page, errors } = await open("taskpane.html", { viewport, before: hostInExcel });
    const press = (name) => page.getByRole("button", { name }).click();
    const field = (name) => page.getByLabel(name);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Open a CSV or .xlsx file")]);
    await chooser.setFiles({ name: "placed.csv", mimeType: "text/csv", buffer: Buffer.from(FILE) });
    await press(/Reinforcement|Bars/);

    expect(await field("Steel row 1, Start").inputValue()).toBe("-0.75");
    expect(await field("Steel row 2, Closed").inputValue()).toBe("Yes");
    expect(await field("Steel row 2, Hooks").count()).toBe(0);

    await press("Add steel row");
    await field("Steel row 3, Bars").fill("2-#5");
    await field("Steel row 3, End").fill("40");
    await page.getByRole("group", { name: "Steel row 3" }).getByText("End: 40 ft from the centre").waitFor();
    expect(errors).toEqual([]);
  }, 120_000);
});
