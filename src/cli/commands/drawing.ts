import { parseArgs } from "node:util";
import type { Command } from "../command";
import { refuseOverwrite, writeWhole } from "../disk";
import { beamIn, INPUT_OPTIONS, INPUT_USAGE, onlyFile } from "../input";

const OPTIONS = { ...INPUT_OPTIONS, output: { type: "string", short: "o" } } as const;

export const drawing: Command = {
  name: "drawing",
  usage: `FILE -o OUT.dxf|OUT.svg ${INPUT_USAGE}`,
  summary: "Writes the beam's elevation and sections for a drafter, at full size and on named layers.",
  async run(args) {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { output } = values;
    const path = onlyFile(positionals);
    if (output === undefined) throw new Error("Name the file to write, with -o OUT.dxf or -o OUT.svg.");
    await refuseOverwrite(output, path);
    const format = (["dxf", "svg"] as const).find((ending) => output.toLowerCase().endsWith(`.${ending}`));
    if (!format) throw new Error(`-o must name a .dxf or .svg file, not "${output}".`);
    const { design, verdict } = await beamIn(path, values);
    const { drawingFile } = await import(/* webpackChunkName: "drawing" */ "../../hosts/drawing");
    await writeWhole(output, Buffer.from(drawingFile(design, format)));
    console.log(`Wrote ${output}. Verdict: ${verdict}`);
    return 0;
  },
};
