// Bundling with esbuild, for what Excel does not load.
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { ROOT } = require("../run");
const { noticesFor } = require("./notices");

/** One script, and the licences of the libraries in it. */
async function bundle(options) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "silent",
    legalComments: "eof",
    target: "es2022",
    minify: true,
    ...options,
    define: { "process.env.NODE_ENV": '"production"', ...options.define },
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => path.resolve(ROOT, file));
  return { code: outputFiles[0].text, notices: noticesFor(files.filter((file) => fs.existsSync(file))) };
}

module.exports = { bundle };
