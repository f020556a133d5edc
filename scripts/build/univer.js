// Univer is compiled once, into playground/univer.js, which the playground, `rcbeam sheet` and the tests all load.
// That script is a table of functions, one for each module, so the command never starts the modules that need a screen.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../run");
const { bundle } = require("./bundle");
const { fingerprint } = require("./fingerprint");

/** All that src imports, apart from the playground's translations. */
const MODULES = [
  "core",
  "core/facade",
  "data-validation",
  "engine-formula",
  "engine-formula/facade",
  "preset-sheets-conditional-formatting",
  "preset-sheets-core",
  "preset-sheets-data-validation",
  "sheets",
  "sheets/facade",
  "sheets-conditional-formatting",
  "sheets-conditional-formatting/facade",
  "sheets-data-validation",
  "sheets-data-validation/facade",
  "sheets-formula",
  "sheets-formula/facade",
].map((name) => `@univerjs/${name}`);

const GLOBAL = "rcbeamUniver";
/** A language and a hash, as in `./de-1996-LtGglqob.js`. */
const PATTERN_FILE = /^\.\/([a-z\d-]+)-[\w-]{8}\.js$/;

/** The expression that takes a module from the table. */
function moduleIn(table, name) {
  if (!MODULES.includes(name)) throw new Error(`Add ${name} to MODULES in scripts/build/univer.js.`);
  return `${table}["${name}"]()`;
}

const table = {
  name: "univer-table",
  setup(build) {
    // Required directly, a package would give its CommonJS form, from which nothing unused can be dropped.
    build.onResolve({ filter: /^lazy:/ }, (found) => ({ path: found.path.slice("lazy:".length), namespace: "lazy" }));
    build.onLoad({ filter: /./, namespace: "lazy" }, (found) => ({
      contents: `export * from "${found.path}";`,
      resolveDir: ROOT,
    }));
    // All that Univer loads on demand is 5 MB of hyphenation patterns. American English is built in; the other
    // languages, which it only guesses at, get a pattern that breaks no word.
    build.onResolve({ filter: PATTERN_FILE }, (found) =>
      found.kind === "dynamic-import" ? { path: PATTERN_FILE.exec(found.path)[1], namespace: "hyphens" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "hyphens" }, ({ path: language }) => {
      const name = language.replace(/(?:^|-)(.)/g, (_, initial) => initial.toUpperCase());
      return { contents: `export const ${name} = ["", "{}"];` };
    });
  },
};

const CACHE = path.join(ROOT, "node_modules/.cache/rcbeam-univer");
const COMPILED = { script: path.join(CACHE, "univer.js"), notices: path.join(CACHE, "univer.NOTICES.txt") };

/** Brings the `COMPILED` files up to date with the lockfile and the build's scripts. */
async function compileUniver() {
  const record = path.join(CACHE, "sources");
  const sources = fingerprint(ROOT, ["package-lock.json", "scripts/build"]);
  if (fs.existsSync(record) && fs.readFileSync(record, "utf8") === sources) return;
  const { code, notices } = await bundle({
    stdin: { contents: `module.exports = {${MODULES.map((name) => `"${name}": () => require("lazy:${name}")`)}};` },
    globalName: GLOBAL,
    footer: { js: `if (typeof module === "object") module.exports = ${GLOBAL};` },
    plugins: [table],
  });
  fs.mkdirSync(CACHE, { recursive: true });
  fs.writeFileSync(COMPILED.script, code);
  fs.writeFileSync(COMPILED.notices, notices);
  fs.writeFileSync(record, sources);
}

/** The esbuild plugin with which the playground finds it. */
const univerInPage = {
  name: "univer-in-page",
  setup(build) {
    build.onResolve({ filter: /^@univerjs\// }, (found) =>
      /\/locales?\//.test(found.path) ? undefined : { path: found.path, namespace: "univer" },
    );
    build.onLoad({ filter: /./, namespace: "univer" }, (found) => ({
      contents: `module.exports = ${moduleIn(GLOBAL, found.path)};`,
    }));
  },
};

/** The webpack externals with which the command finds it. */
async function univerInCommand({ request }) {
  if (request.startsWith("@univerjs/")) return `var ${moduleIn('require("../playground/univer.js")', request)}`;
}

module.exports = { COMPILED, compileUniver, moduleIn, univerInCommand, univerInPage };
