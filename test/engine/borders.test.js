/** The linter holds the borders between the engine's rooms. Each rule is shown to fire, and to leave good code alone. */
const { join } = require("node:path");
const { Linter } = require("eslint");
const config = require("../../eslint.config");

const linter = new Linter({ cwd: join(__dirname, "../..") });

function complaints(file, source) {
  const messages = linter.verify(source, config, file);
  return messages.filter(({ ruleId }) => !ruleId || ruleId.includes("no-restricted")).map(({ message }) => message);
}

const CHECK = "src/engine/check/shear.ts";
const ACI_EXPORT = 'export { beta1 } from "./engine/standards/aci318/materials";';

test.each([
  ['import { a } from "../select/bars";', /never how the steel was chosen/],
  ['import type { A } from "../detail";', /never how the steel was chosen/],
  ['export * from "../../engine/detail/laps";', /never how the steel was chosen/],
  ['import { a } from "../../cells/text";', /one way/],
])("a check may not say %s", (source, message) => {
  expect(complaints(CHECK, source)).toContainEqual(expect.stringMatching(message));
});

describe.each([
  ["beam.code.edition > 2014;", /which edition/],
  ['code["edition"];', /which edition/],
  ["const { edition: year } = code;", /which edition/],
  ["pick(({ edition }) => edition);", /which edition/],
  ['name === "318-19";', /code's name/],
  ['switch (name) { case "318M-14": }', /code's name/],
  ['code !== CODES["318-14"];', /code's name/],
  ["code.name === DEFAULT_CODE.name;", /code's name/],
  ['beam.code.name.endsWith("19");', /code's name/],
  ["/19$/.test(code.name);", /code's name/],
  ["PHI_SHEAR * Vc;", /factored/],
  ["strength.phi * Mn;", /factored/],
  ["const { phi } = strength;", /factored/],
  ['import { beta1 } from "../standards/aci318/materials";', /standardOf/],
  ['import("../engine/standards/aci318");', /standardOf/],
  [ACI_EXPORT, /standardOf/],
])("%s", (source, message) => {
  test.each([CHECK, "src/sheets/a.ts", "src/taskpane/a.tsx"])("is barred in %s", (file) => {
    expect(complaints(file, source)).toContainEqual(expect.stringMatching(message));
  });

  test("is allowed in standards", () => {
    expect(complaints("src/engine/standards/a.ts", source)).toEqual([]);
  });
});

test.each([
  'import { standardOf } from "../standards";',
  'import { a } from "./detailing";',
  "const { phiMn } = strength; shear.phiVn; code.clause.phi;",
  'const metric = CODES["318M-14"]; say(`ACI ${code.name}`);',
])("%s is allowed", (source) => {
  expect(complaints(CHECK, source)).toEqual([]);
});

test("the package's index may export ACI's equations, and may not ask for the edition", () => {
  expect(complaints("src/index.ts", ACI_EXPORT)).toEqual([]);
  expect(complaints("src/index.ts", "code.edition;")).toHaveLength(1);
});
