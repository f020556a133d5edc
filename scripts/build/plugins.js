// Webpack plugins that add files to the build.
const fs = require("node:fs");
const path = require("node:path");
const webpack = require("webpack");
const { ROOT } = require("../run");
const { noticesFor } = require("./notices");

/** Adds what `files(compilation)` returns or resolves to, by name, to the output. */
function emit(files) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("emit", (compilation) => {
      const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tapPromise({ name: "emit", stage }, async () => {
        if (compilation.errors.length > 0) return;
        try {
          for (const [name, content] of Object.entries(await files(compilation))) {
            if (content !== undefined) compilation.emitAsset(name, new webpack.sources.RawSource(content));
          }
        } catch (error) {
          compilation.errors.push(new webpack.WebpackError(error.message));
        }
      });
    });
}

/** Copies files as they are: `{ name in the output: source }`. */
function copy(sources) {
  return emit((compilation) => {
    const entries = Object.entries(sources).map(([name, source]) => [name, path.resolve(ROOT, source)]);
    compilation.fileDependencies.addAll(entries.map(([, file]) => file));
    return Object.fromEntries(entries.map(([name, file]) => [name, fs.readFileSync(file)]));
  });
}

/** Writes the licences of the libraries that webpack has bundled. */
function notices(name) {
  return emit(({ modules, chunkGraph }) => {
    const shipped = [...modules].filter((module) => chunkGraph.getNumberOfModuleChunks(module) > 0);
    const files = shipped.flatMap((module) => module.modules ?? [module]).map(({ resource }) => resource ?? "");
    return { [name]: noticesFor(files) };
  });
}

/** For what esbuild compiles: `npm run watch` does it again after any change in src. */
const watchSource = (compilation) => compilation.contextDependencies.add(path.join(ROOT, "src"));

module.exports = { copy, emit, notices, watchSource };
