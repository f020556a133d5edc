// Jest's own sandbox, with an ordinary global object. In the usual one, each use of a global such as `Math` or `Map`
// calls out to a proxy, which makes the engine and Univer several times slower than they are in use.
const v8 = require("node:v8");
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");
const { COMPILED } = require("../../../scripts/build/univer");

// Each test file loads the engine afresh, and most end before optimising it has paid. So V8 waits ten times as long
// before it optimises. Later versions of Node do not have this flag.
if (process.versions.node.startsWith("20.")) v8.setFlagsFromString("--interrupt-budget=1500000");

module.exports = class PlainGlobals extends TestEnvironment {
  constructor(...args) {
    const { createContext } = vm;
    // Node has had this since 20.18. Before that the tests are only slower.
    const plain = vm.constants?.DONT_CONTEXTIFY;
    if (plain) vm.createContext = () => createContext(plain);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
    // Outside the sandbox, a large library is loaded and warmed up once for each worker, not for each test file.
    this.global.requireShared = require;
    this.global.compiledUniver = () => require(COMPILED.script);
  }
};
