const os = require("node:os");

/** Published only as ES modules, which jest cannot require on Node 20. */
const ES_MODULES = ["uuid", "strip-bom"];
const TRANSFORM = "<rootDir>/test/support/jest/transform.js";
/** Each worker may hold Univer and a browser, about 1.5 GB between them. */
const MOST_WORKERS = 4;

module.exports = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  testMatch: ["**/*.test.{ts,tsx,js}"],
  testTimeout: 120_000,
  // By default jest leaves a core idle, which on two cores is half of them.
  maxWorkers: Math.min(os.availableParallelism(), MOST_WORKERS),
  testSequencer: "<rootDir>/test/support/jest/sequencer.js",
  globalSetup: "<rootDir>/test/support/jest/setup.js",
  testEnvironment: "<rootDir>/test/support/jest/environment.js",
  transform: { "\\.tsx?$": TRANSFORM, "/node_modules/.+\\.js$": TRANSFORM },
  moduleNameMapper: { "^(jsdom|playwright-core)$": "<rootDir>/test/support/jest/shared/$1.js" },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${ES_MODULES.join("|")})/)`],
};
