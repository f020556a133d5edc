import { Button, makeStyles } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Workbook } from "../../hosts/workbook";
import type { Explanation } from "../../sheets/share/explain";
import type { Builder } from "../build";
import { useLayout } from "../parts/layout";
import { Notice } from "../parts/notice";

const useStyles = makeStyles({
  answer: { ":not(:empty)": { marginTop: "6px" } },
  line: { margin: "4px 0 0" },
});

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "nearest" });

/** Says why the selected cell shows an error. It only reads the workbook. */
export function ExplainCell({ workbook, builder }: { workbook: Workbook; builder: Builder }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const [explanation, setExplanation] = useState<Explanation>();
  // On another sheet the same address is another cell.
  useEffect(() => workbook.onSheetShown(() => setExplanation(undefined)), [workbook]);

  async function run(): Promise<undefined> {
    setExplanation(undefined);
    const { explainCell } = await import(/* webpackChunkName: "explain" */ "../../sheets/share/explain");
    setExplanation(explainCell(await workbook.readSelection()));
  }

  const task = { doing: "Reading the cell…", failure: "The cell was not explained.", run };
  return (
    <section aria-label="The selected cell">
      <div className={layout.row}>
        <Button size="small" disabledFocusable={builder.busy} onClick={() => void builder.perform(task)}>
          Explain this cell
        </Button>
        <p className={layout.note}>Why does it show an error?</p>
      </div>
      <div role="status" aria-label="Explanation" className={styles.answer}>
        {explanation && (
          <div ref={reveal}>
            <Notice tone={explanation.isFault ? "warning" : "info"}>
              <strong>{explanation.title}</strong>
              {explanation.lines.map((line, i) => (
                <p key={i} className={styles.line}>
                  {line}
                </p>
              ))}
            </Notice>
          </div>
        )}
      </div>
    </section>
  );
}
