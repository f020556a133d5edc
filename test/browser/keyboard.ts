import axe from "axe-core";

/** Works the pane with the keyboard and nothing else. */
export function keyboardOf(page) {
  const isFocused = (target) => target.evaluate((element) => element === document.activeElement);
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const field = (name) => page.locator(`[aria-label^="${name}"]:is(input, select)`);
  async function tabTo(target) {
    const isBehind = (element) =>
      element.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING;
    // Found once: a search by role on each press would take most of the test's time.
    const element = await target.elementHandle();
    const key = (await element.evaluate(isBehind)) ? "Shift+Tab" : "Tab";
    for (let presses = 0; !(await isFocused(element)); presses++) {
      if (presses > 80) throw new Error(`Tab never reaches ${target}`);
      await page.keyboard.press(key);
    }
  }
  async function activate(target) {
    await tabTo(target);
    await page.keyboard.press("Enter");
  }
  async function type(name, text) {
    await tabTo(field(name));
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type(text);
  }
  async function choose(name, initials) {
    await tabTo(field(name));
    await page.keyboard.type(initials);
  }
  const press = (name) => activate(button(name));
  return { isFocused, button, field, tabTo, activate, press, type, choose };
}

export async function expectAccessible(page, within = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations } = await page.evaluate(`axe.run("${within}")`);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  const tooWide = await page.$$eval(`${within} :is(body, form div)`, (all) =>
    all.filter((one) => one.clientWidth > 300 && one.scrollWidth > 350).map((one) => one.textContent),
  );
  expect(tooWide).toEqual([]);
}
