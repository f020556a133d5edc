const { compileUniver } = require("../../../scripts/build/univer");

module.exports = () => compileUniver();
