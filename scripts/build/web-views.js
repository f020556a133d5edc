// The oldest web views that the add-in runs in. docs/install.md states them, and test/package holds the build to them.
const OLDEST = { safari: "15.4", chrome: "98", firefox: "104" };

/** As esbuild takes them. */
const TARGET = Object.entries(OLDEST).map(([browser, version]) => browser + version);

module.exports = { OLDEST, TARGET };
