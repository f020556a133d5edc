// A webpack loader for TypeScript. `npm run typecheck` does the type checking.
const path = require("node:path");
const esbuild = require("esbuild");
const { TARGET } = require("./web-views");

module.exports = async function (source) {
  const sourcefile = this.resourcePath;
  const loader = path.extname(sourcefile).slice(1);
  const { code } = await esbuild.transform(source, {
    sourcefile,
    loader,
    target: TARGET,
    jsx: "automatic",
    charset: "utf8",
  });
  return code;
};
