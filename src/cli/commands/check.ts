import { parseArgs } from "node:util";
import type { Table } from "../../cells/cell";
import { TABLES } from "../../cells/tables";
import type { Command } from "../command";
import { beamIn, INPUT_OPTIONS, INPUT_USAGE, onlyFile } from "../input";
import { printable, tableText } from "../terminal";

/** A table in columns, and under it each row's note after the row's name. */
function withNotes(table: Table, prefix = ""): string {
  const note = table[0].indexOf("Note");
  const notes = table.slice(1).filter((row) => row[note] !== "");
  const lines = [
    tableText(table.map((row) => row.filter((_, i) => i !== note))),
    "",
    ...notes.map((row) => printable(`${prefix}${row[0]}: ${row[note]}`)),
  ];
  return lines.join("\n").trimEnd();
}

export const check: Command = {
  name: "check",
  usage: `FILE ${INPUT_USAGE}`,
  summary:
    "Prints the checks and steel of the beam in a CSV or .xlsx file. Exits 0 for OK, 1 for NG or CHECK, 2 for bad input.",
  async run(args) {
    const { values, positionals } = parseArgs({ args, options: INPUT_OPTIONS, allowPositionals: true });
    const { design, summary, verdict } = await beamIn(onlyFile(positionals), values);
    const parts = [
      printable(`${design.beam.name || "Beam"}, ACI ${design.beam.code.name}: ${verdict}`),
      withNotes(summary),
      withNotes(TABLES["RCBEAM.STEEL"].write(design), "Span "),
    ];
    console.log(parts.join("\n\n"));
    return verdict === "OK" ? 0 : 1;
  },
};
