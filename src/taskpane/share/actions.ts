/** What the Share view does to the workbook. Each resolves to what it has to say, or throws it. */
import type { Workbook } from "../../hosts/workbook";
import { a1, area } from "../../sheets/layout/address";
import { repairsOf } from "../../sheets/share/repair";
import { judge, PROBES, type ProbeResult } from "../../sheets/share/self-test";
import { planSnapshot } from "../../sheets/share/snapshot";
import { reasonOf } from "../build";
import { sayingSkipped, type Done } from "../skipped";

/** How long the functions have to answer, and how much longer Excel has to add and remove the sheet. */
const ANSWER_MS = 15_000;
const GRACE_MS = 10_000;

export function takeSnapshot(workbook: Workbook, date = new Date()): Promise<Done> {
  return sayingSkipped(async (onSkipped) => {
    const name = await workbook.addSnapshot(
      (sheet, surroundings) => planSnapshot(sheet, date, surroundings),
      onSkipped,
    );
    return `Added the snapshot “${name}”. It holds values only, and opens without the add-in.`;
  });
}

const formulas = (count: number): string => `${count} formula${count === 1 ? "" : "s"}`;

/** A sheet that refuses, as a protected one does, does not stop the others. */
export async function repair(workbook: Workbook): Promise<string> {
  const done: string[] = [];
  const faults: string[] = [];
  const entered: string[] = [];
  for (const { name, cells } of await workbook.readSheets()) {
    const repairs = repairsOf(cells);
    if (repairs.length === 0) continue;
    try {
      const count = await workbook.reenterFormulas(name, repairs);
      done.push(`${formulas(count)} on “${name}”`);
      entered.push(name);
    } catch (error) {
      faults.push(`“${name}” was not mended in full. ${reasonOf(error)}`);
    }
  }
  for (const name of entered) {
    const left = repairsOf((await workbook.readSheet(name)).cells);
    if (left.length === 0) continue;
    const first = a1(area(left[0].row, left[0].column));
    faults.push(
      `“${name}” still has ${formulas(left.length)} not working, first in ${first}: look there for another unknown name, and run the self-test.`,
    );
  }
  const report = done.length > 0 ? [`Re-entered ${done.join(", ")}.`] : [];
  if (faults.length > 0) throw new Error([...report, ...faults].join(" "));
  return report[0] ?? "No formula of RC Beam's needs repair. Nothing was changed.";
}

export async function selfTest(workbook: Workbook, limit = ANSWER_MS, grace = GRACE_MS): Promise<ProbeResult[]> {
  const stuck =
    "Excel is not answering. Finish typing in any cell and try again, or reload the add-in. " +
    "If a sheet “RC Beam test” is left, delete it.";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => (timer = setTimeout(() => reject(new Error(stuck)), limit + grace)));
  const answers = workbook.tryFormulas(
    PROBES.map(({ formula }) => formula),
    limit,
  );
  return judge(await Promise.race([answers, late]).finally(() => clearTimeout(timer)));
}
