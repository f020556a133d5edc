// Runs test/independent/command.ts straight from the source, with no build and no jest.
const path = require("node:path");
const { compileFunction } = require("node:vm");
const { buildSync } = require("esbuild");
const { ROOT } = require("./run");

const entry = path.join(ROOT, "test/independent/command.ts");
const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, platform: "node", write: false });
compileFunction(outputFiles[0].text, ["require"], { filename: "check-random" })(require);
