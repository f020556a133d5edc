// exceljs is bundled from its source, less its CSV and streaming parts, which bring most of its dependencies.
// Its own bundle for browsers holds some forty libraries whose licences do not come with it.
const WORKBOOK_ONLY = require.resolve("exceljs/lib/exceljs.bare.js");
/** Node's modules, for writing to disk and protecting sheets, and the parts for CSV. None of it is used. */
const UNUSED = /^(fs|crypto|\.\.\/csv\/csv)$/;

const withoutUnused = {
  name: "exceljs-without-unused",
  setup(build) {
    build.onResolve({ filter: /^exceljs$/ }, () => ({ path: WORKBOOK_ONLY }));
    build.onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: "unused" }));
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** For esbuild. */
const exceljsInPage = {
  plugin: withoutUnused,
  inject: [require.resolve("./node-globals.mjs")],
  define: { global: "globalThis" },
};

/** For webpack's `resolve.alias`. */
const exceljsInCommand = { exceljs$: WORKBOOK_ONLY, [require.resolve("exceljs/lib/csv/csv.js")]: false };

module.exports = { exceljsInCommand, exceljsInPage };
