import { parseArgs } from "node:util";
import type { Command } from "../command";
import { refuseOverwrite, writeWhole } from "../disk";
import { beamIn, INPUT_OPTIONS, INPUT_USAGE, onlyFile } from "../input";
import { readStore } from "../store";

const OPTIONS = {
  ...INPUT_OPTIONS,
  output: { type: "string", short: "o" },
  live: { type: "boolean" },
  store: { type: "string" },
} as const;

export const sheet: Command = {
  name: "sheet",
  usage: `FILE -o OUT.xlsx [--live [--store admin|sideloaded|FOLDER]] ${INPUT_USAGE}`,
  summary: "Writes the beam's worksheet: values only, or with --live the formulas, which need the add-in.",
  async run(args) {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { output, live = false } = values;
    const path = onlyFile(positionals);
    if (output === undefined) throw new Error("Name the file to write, with -o OUT.xlsx.");
    await refuseOverwrite(output, path);
    if (!/\.xlsx$/i.test(output)) throw new Error(`-o must name an .xlsx file, not "${output}".`);
    const store = values.store === undefined ? undefined : readStore(values.store);
    if (store && !live) throw new Error("--store needs --live: a sheet of values does not refer to the add-in.");
    const input = await beamIn(path, values);
    const { workbookOf } = await import(/* webpackChunkName: "workbook" */ "../workbook");
    await writeWhole(output, await workbookOf(input, { live, store }));
    console.log(`Wrote ${output} (${live ? "live" : "values only"}). Verdict: ${input.verdict}`);
    return 0;
  },
};
