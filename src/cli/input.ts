/** The beam that `check`, `sheet` and `drawing` start from. */
import type { CellRange, Table } from "../cells/cell";
import { designOf } from "../cells/tables";
import type { BeamDesign } from "../engine/report/result";
import { functionNamed } from "../functions";
import { invoke } from "../functions/invoke";
import { Ambiguity, readBeamFile, type FileOptions } from "../hosts/files";
import { readInput } from "./disk";
import { printable } from "./terminal";

export const INPUT_USAGE = "[--sheet NAME] [--decimal point|comma] [--encoding NAME]";
export const INPUT_OPTIONS = {
  sheet: { type: "string" },
  decimal: { type: "string" },
  encoding: { type: "string" },
} as const;

export interface Input {
  readonly range: CellRange;
  readonly design: BeamDesign;
  /** As `RCBEAM.SUMMARY` gives it. */
  readonly summary: Table;
  readonly verdict: string;
}

export function onlyFile(positionals: readonly string[]): string {
  if (positionals.length === 1) return positionals[0];
  throw new Error(`Give one CSV or .xlsx file; ${positionals.length || "none"} were given.`);
}

/** Reads and designs the beam, or throws a message that starts with the file's name. */
export async function beamIn(path: string, flags: Partial<Record<keyof FileOptions, string>>): Promise<Input> {
  const { sheet, decimal, encoding } = flags;
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma") {
    throw new Error(`--decimal must be point or comma, not "${decimal}".`);
  }
  try {
    const { range, note } = await readBeamFile(await readInput(path), { sheet, decimal, encoding });
    if (note) console.error(printable(`${path}: ${note} Or name it with --encoding.`));
    const design = designOf(range);
    const summary = invoke(functionNamed("RCBEAM.SUMMARY")!, [range]) as Table;
    return { range, design, summary, verdict: String(summary[1][summary[0].indexOf("Verdict")]) };
  } catch (error) {
    const hint = error instanceof Ambiguity ? ` The option --${error.option} settles it.` : "";
    throw new Error(printable(`${path}: ${(error as Error).message}${hint}`), { cause: error });
  }
}
