/** What Excel loads, libraries included, must run in the oldest web views that docs/install.md names. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import vm from "node:vm";
import { OLDEST } from "../../scripts/build/web-views";
import { FUNCTIONS } from "../../src/functions";
import { idOf } from "../../src/functions/declaration";
import { built } from "../support/dist";
import { LACKED_MEMBERS, lackedIn } from "./oldest-web-view";

/** By src/hosts/array-methods.ts. */
const SUPPLIED = ["toReversed()", "toSorted()", "toSpliced()", "with()"];
/** A library looks for each of these before it uses it. */
const OPTIONAL = ["Error.captureStackTrace", "captureStackTrace()", "navigation", "setImmediate"];
/** Our own methods, which share a name with a newer one of the language. */
const OURS = ["take()"];
/** The minifier gives local variables names of one or two letters, and one of them is also a newer web API's. */
const MINIFIED = ["ML"];

const read = (name) => readFileSync(built(name), "utf8");

/** Runs a script where the newer built-ins have been taken away, unless `isNew`. */
function run(script, globals = {}, isNew = false) {
  const context = vm.createContext({ ...globals });
  const global = vm.runInContext("globalThis", context);
  for (const { owner, name } of isNew ? [] : LACKED_MEMBERS) {
    for (const holder of [global[owner], global[owner]?.prototype]) if (holder) Reflect.deleteProperty(holder, name);
  }
  return vm.runInContext(script, context);
}

test("the docs state the oldest web views", () => {
  const docs = readFileSync(join(__dirname, "../../docs/install.md"), "utf8").toLowerCase().replace(/\s+/g, " ");
  for (const [browser, version] of Object.entries(OLDEST)) expect(docs).toContain(`${browser} ${version}`);
});

test.each([
  ["/(?<=a)b/", "the pattern (?<=a)b"],
  ['new RegExp("(?<!a)b")', "the pattern (?<!a)b"],
  ["new RegExp(`(?<!${a})b`)", "the pattern (?<!"],
  ["class A { static {} }", "a static block"],
  ["Object.groupBy(a, b)", "Object.groupBy"],
  ["AbortSignal.any(a)", "AbortSignal.any"],
  ["a.isSubsetOf(b)", "isSubsetOf()"],
  ["requestIdleCallback(a)", "requestIdleCallback"],
])("the search finds %s", (script, found) => expect(lackedIn(script)).toContain(found));

test("no script that Excel loads has syntax or a built-in that they lack", () => {
  const scripts = readdirSync(built(".")).filter((name) => name.endsWith(".js"));
  expect(scripts).toEqual(expect.arrayContaining(["functions.js", "taskpane.js", "wizard.js"]));
  const found = scripts.flatMap((name) =>
    lackedIn(read(name))
      .filter((feature) => ![...SUPPLIED, ...OPTIONAL, ...OURS, ...MINIFIED].includes(feature))
      .map((feature) => `${name}: ${feature}`),
  );
  expect(found).toEqual([]);
});

describe("without the newer built-ins", () => {
  function load(isNew, andThen = "") {
    const functions = {};
    const CustomFunctions = { associate: (id, call) => (functions[id] = call), Error, ErrorCode: {} };
    const globals = { CustomFunctions, setTimeout, performance, MessageChannel };
    return { functions, last: run(`${read("functions.js")};${andThen}`, globals, isNew) };
  }

  test("every function answers its example as it does with them", async () => {
    expect(run("[].toSorted")).toBeUndefined();
    const [old, current] = [load(false), load(true)];
    for (const declaration of FUNCTIONS) {
      const args = declaration.parameters.map((_, i) => declaration.example.args[i] ?? null);
      const [before, now] = [old, current].map(({ functions }) => functions[idOf(declaration)](...args, {}));
      expect([declaration.name, await before]).toEqual([declaration.name, await now]);
    }
  });

  test.each([
    "a.toSorted()",
    "a.toSorted((x, y) => y - x)",
    "a.toReversed()",
    "a.toSpliced(1)",
    "a.toSpliced(-1, 1)",
    "a.toSpliced(1, 0, 7, 8)",
    "a.with(0, 7)",
    "a.with(-1, 7)",
    "a.with(3, 7)",
  ])("%s is as the language defines it, and leaves a alone", (call) => {
    const script = `{ const a = [2, 10, 1]; try { [${call}, a] } catch (error) { error.name } }`;
    expect(load(false, script).last).toEqual(run(script, {}, true));
  });
});
