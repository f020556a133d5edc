// Serves the playground. What it serves is built first, unless nothing has changed since the last start.
const path = require("node:path");
const { logErrorMessage } = require("office-addin-cli");
const { buildServed } = require("./build/served");
const { ROOT } = require("./run");

const BAD_INPUT = 2;

async function start(args) {
  const { serve } = require(path.join(ROOT, "dist/cli/serve.js"));
  if (args.includes("--help") || args.includes("-h")) console.log(`npm start -- ${serve.usage}\n    ${serve.summary}`);
  else await serve.run(args);
}

process.exitCode = buildServed();
if (process.exitCode === 0) {
  start(process.argv.slice(2)).catch((error) => {
    logErrorMessage(error);
    process.exitCode = BAD_INPUT;
  });
}
