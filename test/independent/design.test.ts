import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { seeds } from "../support/random-beam";
import { beamOf } from "./beams";
import { typedBack } from "./given-steel";
import type { Draft } from "./model";
import { complaints, product } from "./product";

/** Runs the hand command, which is several times quicker than the same code inside jest. */
function checkRandom(...args: string[]) {
  const script = join(__dirname, "../../scripts/check-random.js");
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...args], { encoding: "utf8" });
  expect(stderr).toBe("");
  const [verdicts, faults, promises] = stdout
    .split(/\nVerdicts|\nFaults|\nBroken promises/)
    .slice(1)
    .map((part) => [...part.matchAll(/^ *(\d+) {2}(.*?) {2,}([\d ]+)$/gm)])
    .map((lines) => lines.map(([, count, name, firstSeeds]) => ({ name, count: +count, firstSeeds })));
  return { verdicts, faults, promises };
}

test("random designs that are OK are confirmed from their lists, and all keep their verdict as Placed steel", () => {
  const { verdicts, faults } = checkRandom("1", "130", "--round-trip");
  expect(faults).toEqual([]);
  expect(verdicts.map(({ name }) => name).sort()).toEqual(["CHECK", "NG", "OK"]);
  expect(verdicts.find(({ name }) => name === "OK")!.count).toBeGreaterThan(50);
});

test("so are practical designs, which keep their promises too", () => {
  const { verdicts, faults, promises } = checkRandom("1", "80", "--practical", "--round-trip");
  expect([...faults, ...promises]).toEqual([]);
  expect(verdicts.find(({ name }) => name === "OK")!.count).toBeGreaterThan(35);
});

test.each([
  ["least steel", []],
  ["practical", ["--practical"]],
])("a %s design with one row changed at random is OK only if it is still sound", (_, flags) => {
  const { verdicts, faults } = checkRandom("301", "45", "--tamper", ...flags);
  expect(faults).toEqual([]);
  expect(verdicts.map(({ name }) => name)).toEqual(expect.arrayContaining(["OK", "NG"]));
});

const stirrupSizes = (draft: Draft) =>
  [...new Set(product.table("RCBEAM.STIRRUPS", draft).map(({ Span, Size }) => `${Span} ${Size}`))].join();

test.each([
  ["bars", false],
  ["bars and stirrups", true],
])("random designs whose steel is OK are OK again with their %s typed in", (_, withStirrups) => {
  const again = seeds(40).flatMap((seed) => {
    const draft = beamOf(seed);
    // The Bars block has no way to give hooked bars that are lapped to the main ones.
    const hasLappedHooks = product.table("RCBEAM.SUMMARY", draft).some(({ Note }) => /Smaller hooked bars/.test(Note));
    if (complaints(draft).length > 0 || hasLappedHooks) return [];
    const typed = typedBack(product, draft, withStirrups);
    // Stirrups that are designed afresh may be thicker, and then the same bars have less room and less depth.
    return stirrupSizes(typed) === stirrupSizes(draft) ? [{ seed, complaints: complaints(typed) }] : [];
  });
  expect(again.length).toBeGreaterThan(20);
  expect(again.filter((one) => one.complaints.length > 0)).toEqual([]);
});
