const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Each folder of src, and the other folders that it may import. */
const BELOW_HOSTS = ["sheets", "functions", "cells", "drawing", "engine"];
const MAY_IMPORT = {
  engine: [],
  drawing: ["engine"],
  cells: ["engine"],
  functions: ["cells", "engine"],
  sheets: ["functions", "cells", "drawing", "engine"],
  hosts: BELOW_HOSTS,
  taskpane: ["hosts", ...BELOW_HOSTS],
  playground: ["taskpane", "hosts", ...BELOW_HOSTS],
  cli: ["hosts", ...BELOW_HOSTS],
};
/** These run in Excel, the browser and Node alike, so they import no package and touch no host. */
const PURE = ["engine", "drawing", "cells", "functions", "sheets"];

function oneWayImports([folder, allowed]) {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join("|")})(/|$)`, message: `Imports point one way: not from ${folder} to there.` },
  ];
  if (PURE.includes(folder)) patterns.push({ regex: "^[^.]", message: `${folder} imports no package.` });
  if (folder === "taskpane") patterns.push({ regex: "univer", message: "Excel must never load Univer." });
  const hostGlobals = PURE.includes(folder) ? ["window", "document", "process", "Excel", "Office"] : [];
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...hostGlobals] },
  };
}

const barring = (message, ...selectors) => selectors.map((selector) => ({ selector, message }));
/** Every way to read a property: `code.name`, `code["name"]` and `{ name } = code`. */
const reading = (name) => [
  `MemberExpression[computed=false][property.name="${name}"]`,
  `MemberExpression[property.value="${name}"]`,
  `ObjectPattern > Property:matches([key.name="${name}"], [key.value="${name}"])`,
];
const CODE_NAME = "/^(ACI )?318M?-[0-9]+$/";
const NAME_OF_CODE =
  'MemberExpression[property.name="name"]:matches([object.name="code"], [object.property.name="code"])';
/** `clause.phi` is the number of φ's clause. */
const OF_CLAUSES = '[object.name=/^clause$/i], [object.property.name="clause"]';
const EQUALITY = "BinaryExpression[operator=/^[!=]==$/]";

/** Outside src/engine/standards, nothing knows which edition it serves. */
const NO_EDITION_OR_PHI = [
  ...barring("Ask the Standard for the rule, not which edition it is.", ...reading("edition")),
  ...barring(
    "Ask the Standard for the rule; do not tell the edition by the code's name.",
    `:matches(${EQUALITY}, SwitchCase) > Literal[value=${CODE_NAME}]`,
    `${EQUALITY} > MemberExpression[object.name="CODES"]`,
    `${EQUALITY} > ${NAME_OF_CODE}`,
    `MemberExpression > ${NAME_OF_CODE}.object`,
    `CallExpression[callee.property.name=/^(test|exec)$/] > ${NAME_OF_CODE}`,
  ),
  ...barring(
    "Resistances come back factored: φ stays in standards.",
    "Identifier[name=/^PHI_/]",
    ...reading("phi").map((selector) => `${selector}:not(${OF_CLAUSES})`),
  ),
];
const NO_ACI_IMPORT = barring(
  "Reach ACI 318 through standardOf(code).",
  ":matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=/aci318/]",
);
const NO_DESIGN_IN_CHECK = {
  regex: "(^|/)(select|detail)(/|$)",
  message: "A check sees only the standard, the demand and the layout, never how the steel was chosen.",
};

module.exports = [
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "max-lines": ["error", 350],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // The rules know Office.js by its method names, so they are kept to the code that calls it.
    files: ["src/hosts/excel/**", "src/hosts/excel.ts", "src/taskpane/main.tsx"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  ...Object.entries(MAY_IMPORT).map(oneWayImports),
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/engine/standards/**"],
    rules: { "no-restricted-syntax": ["error", ...NO_EDITION_OR_PHI, ...NO_ACI_IMPORT] },
  },
  // The package exports some of ACI's equations as they are.
  { files: ["src/index.ts"], rules: { "no-restricted-syntax": ["error", ...NO_EDITION_OR_PHI] } },
  {
    // The rule's twin, so that the one-way imports above hold here too.
    files: ["src/engine/check/**"],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns: [NO_DESIGN_IN_CHECK] }] },
  },
];
