const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { buildServed } = require("../../scripts/build/served");

let root;
let build;
function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

beforeEach(() => {
  root = fs.mkdtempSync(path.join(os.tmpdir(), "rcbeam-"));
  write("src/engine/beam.ts", "1");
  build = jest.fn(() => (write("dist/functions.js", "built"), 0));
  buildServed(root, build);
});
afterEach(() => fs.rmSync(root, { recursive: true }));

test("a second start builds nothing", () => {
  expect(buildServed(root, build)).toBe(0);
  expect(build).toHaveBeenCalledTimes(1);
});

test.each([
  ["an edit", () => write("src/engine/beam.ts", "2")],
  ["a new file", () => write("src/engine/new.ts", "")],
  ["a new lockfile", () => write("package-lock.json", "{}")],
  ["a build of other sources", () => write("dist/functions.js", "other")],
  ["deleting dist", () => fs.rmSync(path.join(root, "dist"), { recursive: true })],
])("it builds again after %s", (_, change) => {
  change();
  buildServed(root, build);
  expect(build).toHaveBeenCalledTimes(2);
});

test("a build that failed, or whose sources changed as it ran, is made again", () => {
  write("src/engine/beam.ts", "2");
  expect(buildServed(root, () => 1)).toBe(1);
  buildServed(root, () => (write("src/engine/beam.ts", "3"), 0));
  buildServed(root, build);
  expect(build).toHaveBeenCalledTimes(2);
});
