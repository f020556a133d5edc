/** Published only as ES modules, which jest cannot require on Node 20. */
const ES_MODULES = [
  "uuid",
  "strip-bom",
  "kdbush",
  "nanoid",
  "franc-min",
  "trigram-utils",
  "n-gram",
  "collapse-white-space",
];

const TRANSFORM = "<rootDir>/test/support/jest/transform.js";

module.exports = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  testMatch: ["**/*.test.{ts,tsx,js}"],
  testTimeout: 120_000,
  testEnvironment: "<rootDir>/test/support/jest/environment.js",
  transform: { "\\.tsx?$": TRANSFORM, "/node_modules/.+\\.js$": TRANSFORM },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${ES_MODULES.join("|")})/)`],
  moduleNameMapper: { "^lodash-es$": "lodash" },
};
