/* global requireShared */
module.exports = requireShared("jsdom");
