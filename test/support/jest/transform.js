// Turns TypeScript and ES modules into what jest can require. `npm run typecheck` does the type checking.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { moduleIn } = require("../../../scripts/build/univer");

const OWN_TEXT = fs.readFileSync(__filename, "utf8");

/** esbuild exports through getters, which are slow to call. Once a module has run, its exports are plain values. */
const PLAIN_EXPORTS = `if (module.exports?.__esModule)
  module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });`;

/** Univer's modules come from the script that we ship, through environment.js. */
const UNIVER = /require\("(@univerjs\/[^"]+)"\)/g;

module.exports = {
  getCacheKey: (source, file, { instrument }) =>
    createHash("sha1").update([OWN_TEXT, esbuild.version, file, instrument, source].join("\0")).digest("hex"),

  process(source, file, options) {
    const transpiled = esbuild.transformSync(source, {
      loader: path.extname(file).slice(1),
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      jsx: "automatic",
      tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
      footer: PLAIN_EXPORTS,
      sourcefile: file,
      sourcemap: "inline",
      sourcesContent: false,
    });
    const code = transpiled.code.replace(UNIVER, (_, name) => moduleIn("compiledUniver()", name));
    if (!source.includes("jest.mock(")) return { code };
    // Jest's own transform moves each mock above the imports.
    return require("babel-jest").createTransformer().process(code, file, options);
  },
};
