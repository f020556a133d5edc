// Runs the slow folders first, so that no worker is left with a long file at the end. On a fresh clone jest has no
// timings to go by.
const { default: Sequencer } = require("@jest/test-sequencer");

const SLOW = /[\\/]test[\\/](browser|sheets|sharing|cli)[\\/]/;

module.exports = class SlowFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).toSorted((a, b) => SLOW.test(b.path) - SLOW.test(a.path));
  }
};
