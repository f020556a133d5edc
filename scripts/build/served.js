// Builds the parts that `npm start` serves, if they are out of date.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, run } = require("../run");
const { fingerprint } = require("./fingerprint");

const SERVED = "playground,functions,taskpane,server";
const SOURCES = [
  "src",
  "assets/icons",
  "scripts/build",
  "manifest.xml",
  "package-lock.json",
  "tsconfig.json",
  "webpack.config.js",
];
/** What the last start built from, and what came of it. */
const RECORD = "node_modules/.cache/rcbeam-start";

const webpack = () => run(process.execPath, [require.resolve("webpack/bin/webpack.js"), "--env", `only=${SERVED}`]);

/** Returns the build's exit status, or 0 if none was needed. */
function buildServed(root = ROOT, build = webpack) {
  const record = path.join(root, RECORD);
  // Taken before the build, so that an edit made while it runs is built next time.
  const sources = fingerprint(root, SOURCES);
  const state = () => `${sources} ${fingerprint(root, ["dist"])}`;
  if (fs.existsSync(record) && fs.readFileSync(record, "utf8") === state()) return 0;
  const status = build();
  if (status === 0) {
    fs.mkdirSync(path.dirname(record), { recursive: true });
    fs.writeFileSync(record, state());
  }
  return status;
}

module.exports = { buildServed };
