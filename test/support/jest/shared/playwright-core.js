/* global requireShared */
module.exports = requireShared("playwright-core");
