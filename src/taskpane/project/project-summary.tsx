import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { OnSkipped, Workbook } from "../../hosts/workbook";
import { useBuilder } from "../build";
import { BuildBar } from "../parts/build-bar";
import { useLayout } from "../parts/layout";
import { sayingSkipped, type Done } from "../skipped";

/** An earlier summary is kept, as it may hold the user's own notes and be referred to. */
async function addSummary(workbook: Workbook, onSkipped: OnSkipped): Promise<string> {
  const { isBeamSheet, isProjectSummary, projectSheet } = await import(
    /* webpackChunkName: "project" */ "../../sheets/project/sheet"
  );
  const sheets = await workbook.readSheets();
  const name = await workbook.addSheet(projectSheet(sheets), onSkipped);
  const beams = sheets.filter(isBeamSheet).length;
  const earlier = sheets.findLast(isProjectSummary);
  const kept = earlier ? ` “${earlier.name}” is kept; delete it if you no longer need it.` : "";
  return `Added the sheet “${name}”, with ${beams} ${beams === 1 ? "beam" : "beams"}.${kept}`;
}

export function ProjectSummary({ workbook }: { workbook: Workbook }): ReactElement {
  const layout = useLayout();
  const builder = useBuilder(workbook);
  const run = (): Promise<Done> => sayingSkipped((onSkipped) => addSummary(workbook, onSkipped));
  const task = { doing: "Listing the beams…", failure: "The summary was not made.", run };
  return (
    <section aria-label="Project summary" className={layout.card}>
      <h3 className={layout.subtitle}>Project summary</h3>
      <p className={layout.note}>A live sheet that lists every beam with its size, verdict and steel, and totals.</p>
      <div className={layout.row}>
        <Button size="small" disabledFocusable={builder.busy} onClick={() => void builder.perform(task)}>
          Make a summary
        </Button>
      </div>
      <BuildBar builder={builder} />
    </section>
  );
}
