import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import type { Workbook } from "../../hosts/workbook";
import { adviceFor, type ProbeResult } from "../../sheets/share/self-test";
import type { Builder, Task } from "../build";
import { useLayout } from "../parts/layout";
import { Notice } from "../parts/notice";
import { ProjectSummary } from "../project/project-summary";
import { repair, selfTest, takeSnapshot } from "./actions";

const useStyles = makeStyles({
  view: { flexGrow: 1, minHeight: 0, overflowY: "auto", padding: "12px" },
  steps: { margin: "4px 0 0", paddingLeft: "16px" },
});

function Tool({ title, help, children }: { title: string; help: string; children: ReactNode }): ReactElement {
  const layout = useLayout();
  return (
    <section aria-label={title} className={layout.card}>
      <h3 className={layout.subtitle}>{title}</h3>
      <p className={layout.note}>{help}</p>
      {children}
    </section>
  );
}

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "nearest" });

function Outcome({ results }: { results: readonly ProbeResult[] }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const advice = adviceFor(results);
  return (
    <div ref={reveal}>
      <Notice tone={advice.length > 0 ? "error" : "success"}>
        <strong>The self-test {advice.length > 0 ? "failed" : "passed"}.</strong>
        <ul className={layout.list}>
          {results.map(({ prefix, text }) => (
            <li key={prefix}>{`${prefix} ${text}.`}</li>
          ))}
        </ul>
        {advice.length > 0 && (
          <ol className={styles.steps}>
            {advice.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ol>
        )}
      </Notice>
    </div>
  );
}

export function Share({ workbook, builder }: { workbook: Workbook; builder: Builder }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const [results, setResults] = useState<readonly ProbeResult[]>();

  async function test(): Promise<undefined> {
    setResults(undefined);
    setResults(await selfTest(workbook));
  }

  const button = (label: string, task: Task): ReactElement => (
    <div className={layout.row}>
      <Button size="small" disabledFocusable={builder.busy} onClick={() => void builder.perform(task)}>
        {label}
      </Button>
    </div>
  );
  return (
    <div className={mergeClasses(layout.stack, styles.view)}>
      <h2 className={layout.title}>Share this workbook</h2>
      <p className={layout.note}>Each of these empties the workbook's undo list.</p>
      <Tool
        title="Snapshot"
        help="A dated copy of the sheet on show, with its charts and drawings but values only, for readers without the add-in."
      >
        {button("Take a snapshot", {
          doing: "Copying the sheet…",
          failure: "No snapshot was taken.",
          run: () => takeSnapshot(workbook),
        })}
      </Tool>
      <ProjectSummary workbook={workbook} />
      <Tool
        title="Repair"
        help="Enters RC Beam's formulas again, on every sheet, where they show #NAME? or read _xldudf_. Nothing else is touched."
      >
        {button("Repair formulas", {
          doing: "Looking at every sheet…",
          failure: "The repair is not complete.",
          run: () => repair(workbook),
        })}
      </Tool>
      <Tool
        title="Self-test"
        help="Tries one RCBEAM, one TORSION and one DEFL function on a scratch sheet, then removes it."
      >
        {button("Run the self-test", { doing: "Testing…", failure: "The self-test did not finish.", run: test })}
        <div role="status" aria-label="Self-test result">
          {results && <Outcome results={results} />}
        </div>
      </Tool>
    </div>
  );
}
