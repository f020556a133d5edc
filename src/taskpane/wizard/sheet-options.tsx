import { Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useLayout } from "../parts/layout";
import type { Work } from "../storage";

const useStyles = makeStyles({
  option: { ...typographyStyles.caption1, minHeight: "24px", cursor: "pointer" },
  box: { width: "16px", height: "16px", margin: 0, accentColor: tokens.colorCompoundBrandBackground },
});

interface Props {
  readonly work: Work;
  readonly busy: boolean;
  /** What every rebuild costs. */
  readonly rebuildWarning: string;
  readonly onChange: (work: Work) => void;
  readonly onNewSheet: () => void;
}

/** How and where the sheet is written. */
export function SheetOptions({ work, busy, rebuildWarning, onChange, onNewSheet }: Props): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  return (
    <>
      {work.source && (
        <p className={layout.note}>
          This rebuilds “{work.source.sheet}” and keeps your formulas in its yellow cells. Or{" "}
          <Link inline type="button" style={{ fontSize: "inherit" }} disabledFocusable={busy} onClick={onNewSheet}>
            build a new sheet
          </Link>
          , with their values. {rebuildWarning}
        </p>
      )}
      {(work.draft.blocks.Spans.length > 1 || work.everySpan) && (
        <label className={mergeClasses(layout.row, styles.option)}>
          <input
            type="checkbox"
            className={styles.box}
            checked={work.everySpan ?? false}
            onChange={({ target }) => onChange({ ...work, everySpan: target.checked, unbuilt: true })}
          />
          Write the working out for every span
        </label>
      )}
    </>
  );
}
