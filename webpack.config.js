const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const TerserPlugin = require("terser-webpack-plugin");
const webpack = require("webpack");
const { bundle } = require("./scripts/build/bundle");
const { exceljsInCommand, exceljsInPage } = require("./scripts/build/exceljs");
const { copy, emit, notices, watchSource } = require("./scripts/build/plugins");
const { COMPILED, compileUniver, univerInCommand, univerInPage } = require("./scripts/build/univer");
const { TARGET } = require("./scripts/build/web-views");

const fromRoot = (...parts) => path.resolve(__dirname, ...parts);
const MANIFEST = fromRoot("manifest.xml");
const UNIVER_STYLES = ["core", "data-validation", "conditional-formatting"];
const ARRAY_METHODS = "./src/hosts/array-methods.ts";

/** Runs src/cli/site, and emits the files that it describes. */
const generateSite = emit(async (compilation) => {
  watchSource(compilation);
  const { code } = await bundle({ entryPoints: ["src/cli/site/files.ts"], format: "cjs", minify: false });
  const site = { exports: {} };
  vm.compileFunction(code, ["module"])(site);
  compilation.fileDependencies.add(MANIFEST);
  return site.exports.siteFiles(fs.readFileSync(MANIFEST, "utf8"));
});

const emitUniver = emit(async () => {
  await compileUniver();
  return Object.fromEntries(
    Object.values(COMPILED).map((file) => [`playground/${path.basename(file)}`, fs.readFileSync(file)]),
  );
});

const emitPlayground = emit(async (compilation) => {
  watchSource(compilation);
  const { plugin, ...options } = exceljsInPage;
  const main = await bundle({ entryPoints: ["src/playground/main.ts"], plugins: [univerInPage, plugin], ...options });
  return { "playground/main.js": main.code, "playground/main.NOTICES.txt": main.notices };
});

const emitTypes = emit(() => {
  // Only here, because TypeScript is slow to load.
  const { declarationsOf } = require("./scripts/build/declarations");
  const files = Object.entries(declarationsOf(fromRoot("src/index.ts")));
  return Object.fromEntries(files.map(([name, text]) => [`lib/${name}`, text]));
});

const icons = fs.readdirSync(fromRoot("assets/icons")).map((file) => `assets/icons/${file}`);

const installed = Object.keys(require("./package.json").dependencies).map((name) => ({ [name]: `commonjs ${name}` }));

// webpack's default minimizer miscompiles closures, so that Fluent comes up blank. Terser's is 4 % smaller, and far slower.
const minimizer = new TerserPlugin({
  minify: TerserPlugin.esbuildMinify,
  terserOptions: { target: TARGET, charset: "utf8", legalComments: "eof" },
  extractComments: false,
});

const FOR_EXCEL = { target: ["web", "es2022"], optimization: { minimizer: [minimizer] } };
const FOR_NODE = { target: "node20" };

const COMPILATIONS = {
  univer: { plugins: [emitUniver] },
  playground: {
    plugins: [
      emitPlayground,
      copy({
        "index.html": "src/playground/index.html",
        "playground/main.css": "src/playground/main.css",
        ...Object.fromEntries(
          UNIVER_STYLES.map((preset) => [
            `playground/univer-${preset}.css`,
            require.resolve(`@univerjs/preset-sheets-${preset}/lib/index.css`),
          ]),
        ),
      }),
    ],
  },
  functions: {
    ...FOR_EXCEL,
    // Terser drops the functions that nothing calls, such as the explanations, which esbuild keeps inside webpack's wrapper.
    // Left to itself it also moves a function that is used once into its caller, which then makes it anew on every call.
    optimization: {
      minimizer: [new TerserPlugin({ extractComments: false, terserOptions: { compress: { reduce_funcs: false } } })],
    },
    entry: { functions: [ARRAY_METHODS, "./src/functions/entry.ts"] },
    plugins: [
      generateSite,
      copy({
        "functions.css": "src/cli/site/reference.css",
        ...Object.fromEntries(icons.map((file) => [file, file])),
      }),
    ],
  },
  taskpane: {
    ...FOR_EXCEL,
    entry: { taskpane: [ARRAY_METHODS, "./src/taskpane/main.tsx"] },
    plugins: [
      copy({ "taskpane.html": "src/taskpane/taskpane.html", "taskpane.css": "src/taskpane/taskpane.css" }),
      notices("taskpane.NOTICES.txt"),
    ],
  },
  server: {
    ...FOR_NODE,
    entry: {
      server: { import: "./src/cli/server.ts", library: { type: "commonjs2" } },
      serve: { import: "./src/cli/commands/serve.ts", library: { type: "commonjs2" } },
    },
    folder: "cli/",
    externals: installed,
  },
  cli: {
    ...FOR_NODE,
    entry: { rcbeam: "./src/cli/main.ts" },
    folder: "cli/",
    alias: exceljsInCommand,
    externals: [...installed, univerInCommand],
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, test: /rcbeam\.js$/ }),
      notices("cli/rcbeam.NOTICES.txt"),
    ],
  },
  lib: {
    ...FOR_NODE,
    // Node finds the names in this form, so `import` and `require` share one copy.
    entry: { index: { import: "./src/index.ts", library: { type: "commonjs-static" } } },
    folder: "lib/",
    externals: installed,
    plugins: [emitTypes, notices("lib/index.NOTICES.txt")],
  },
};

/** What `--env only=` takes, and the compilations that each needs. */
const PARTS = {
  playground: ["univer", "playground"],
  functions: ["functions"],
  taskpane: ["taskpane"],
  server: ["server"],
  cli: ["univer", "server", "cli"],
  lib: ["lib"],
};

function configure(name, out) {
  const { folder = "", alias = {}, ...rest } = COMPILATIONS[name];
  return {
    name,
    mode: "production",
    context: __dirname,
    entry: {},
    output: { path: out, filename: `${folder}[name].js`, uniqueName: `rcbeam-${name}`, publicPath: "" },
    resolve: { extensions: [".ts", ".tsx", ".js"], alias },
    module: {
      // `createRequire` finds files of installed packages when the command runs.
      parser: { javascript: { exportsPresence: "error", createRequire: false } },
      rules: [
        { test: /\.tsx?$/, loader: fromRoot("scripts/build/transpile-loader.js") },
        { test: /@fluentui[\\/].*\.js$/, loader: fromRoot("scripts/build/icons-loader.js") },
      ],
    },
    optimization: { minimize: false, concatenateModules: false },
    performance: false,
    stats: { preset: "errors-warnings", timings: true },
    ...rest,
  };
}

/** `--env only=functions,cli` builds some parts, and `--env out=DIR` builds elsewhere than dist. */
module.exports = ({ only = Object.keys(PARTS).join(), out = fromRoot("dist") } = {}) => {
  const names = only.split(",").flatMap((part) => {
    if (!Object.hasOwn(PARTS, part))
      throw new Error(`No part is called ${part}; use ${Object.keys(PARTS).join(", ")}.`);
    return PARTS[part];
  });
  return [...new Set(names)].map((name) => configure(name, path.resolve(out)));
};
