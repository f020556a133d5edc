// The type declarations of a module and of all that they refer to. `npm run typecheck` does the checking.
const path = require("node:path");
const ts = require("typescript");
const { ROOT } = require("../run");

const SOURCE = path.join(ROOT, "src");

/** The text of each .d.ts file, by its path under src. */
function declarationsOf(entry) {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    types: [],
  };
  const program = ts.createProgram([entry], options);
  const files = {};
  const wanted = new Set([path.resolve(entry)]);
  for (const file of wanted) {
    const { emitSkipped } = program.emit(program.getSourceFile(file), (name, text) => {
      files[path.relative(SOURCE, name).replaceAll(path.sep, "/")] = text;
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith(".")) throw new Error(`The types of ${file} need ${fileName}, which users may lack.`);
        wanted.add(path.resolve(ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule.resolvedFileName));
      }
    });
    if (emitSkipped) throw new Error(`The types of ${file} could not be written.`);
  }
  return files;
}

module.exports = { declarationsOf };
