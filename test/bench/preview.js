// A keystroke in the production pane, in a browser: from the input event until the preview is rendered and laid out.
const path = require("node:path");
const { launchBrowser, openPage } = require("../../scripts/browser");
const { median } = require("./figures");

const KEYSTROKES = 21;
/** All that the form needs of Office. */
const OFFICE = `
  const settings = { get() {}, set() {}, saveAsync() {} };
  Office = { context: { document: { url: "", settings } }, onReady: (start) => addEventListener("DOMContentLoaded", start) };
  Excel = { Worksheet: class {}, run: () => new Promise(() => {}) };
  CustomFunctions = { associate() {} };`;

const COLUMN = { Type: "Column", c1: 16, c2: 16, Above: 10, Below: 10 };
const REdistRIBUTED = { "Redistribute left": "20%", "Redistribute right": "20%" };
const TEN_SPANS = {
  settings: { Code: "318-14", "f'c": 4000, fy: 60_000, Cover: 1.5 },
  blocks: {
    Spans: Array.from({ length: 10 }, (_, i) => ({ Span: i + 1, Length: 18 + 3 * (i % 3), b: 14, h: 22 })),
    Supports: Array.from({ length: 11 }, (_, i) => ({ Support: i + 1, ...COLUMN, ...(i % 10 > 0 && REdistRIBUTED) })),
    Loads: [
      { Case: "D", Span: "All", Type: "Uniform", Value: 1.2 },
      { Case: "L", Span: "All", Type: "Uniform", Value: 0.8 },
      { Case: "L", Span: "2 to 9", Type: "Point", Value: 5, Start: 8 },
    ],
    Combinations: [],
    Bars: [],
  },
};

/** Runs in the page. React answers an input event before the next task. */
async function keystroke(text) {
  const field = document.querySelector('[aria-label^="Load 2, Value"]');
  const diagram = () => document.querySelectorAll('[aria-label="Preview"] [role="img"]')[1]?.outerHTML;
  const before = diagram();
  const start = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(field, text);
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await Promise.resolve();
  document.body.getBoundingClientRect();
  const wall = performance.now() - start;
  if (!diagram() || diagram() === before) throw new Error("The diagram did not follow, so the time means nothing.");
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return wall;
}

async function typing({ dist }) {
  const browser = await launchBrowser();
  try {
    const { page } = await openPage(browser, { viewport: { width: 350, height: 720 } });
    await page.route("**/office.js", (route) => route.fulfill({ body: OFFICE }));
    await page.route("http://127.0.0.1/**", (route) =>
      route.fulfill({ path: path.join(dist, new URL(route.request().url()).pathname) }),
    );
    const work = JSON.stringify({ draft: TEN_SPANS, step: 3, unbuilt: true });
    await page.addInitScript((stored) => localStorage.setItem("rcbeam.form.1", stored), work);
    await page.goto("http://127.0.0.1/taskpane.html");
    await page.getByRole("img", { name: /^Factored moment/ }).waitFor();

    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const busy = async () =>
      1000 * (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ThreadTime").value;
    const samples = [];
    for (let i = 0; i < KEYSTROKES; i++) {
      const before = await busy();
      const wall = await page.evaluate(keystroke, (0.81 + i / 100).toFixed(2));
      samples.push({ wall, cpu: (await busy()) - before });
    }
    return { wall: median(samples.map(({ wall }) => wall)), cpu: median(samples.map(({ cpu }) => cpu)) };
  } finally {
    await browser.close();
  }
}

const NAME = "The preview answers a keystroke, 10 spans";

module.exports = { WORK: { [NAME]: typing }, ROWS: [{ name: NAME, unit: "ms", once: true }] };
