// Runs jest, and ends by saying so if the browser tests could not run.
const { NO_BROWSER, findBrowser } = require("./browser");
const { run } = require("./run");

/** In MB. Univer makes many short-lived objects, and with Node's 16 MB a fifth of its time goes on collecting them. */
const YOUNG_HEAP = "--max-semi-space-size=64";

process.exitCode = run(process.execPath, [YOUNG_HEAP, require.resolve("jest/bin/jest"), ...process.argv.slice(2)]);

if (!findBrowser()) {
  const rule = "!".repeat(100);
  console.error(`\n${rule}\nTHE BROWSER TESTS WERE SKIPPED.\n${NO_BROWSER}\n${rule}\n`);
}
