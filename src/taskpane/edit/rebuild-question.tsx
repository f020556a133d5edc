import { makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Plan } from "../../sheets/beam/edit";
import { FOCUS_RING, useLayout } from "../parts/layout";
import { Question } from "../parts/question";

const MOST_LISTED = 200;

const useStyles = makeStyles({
  list: {
    ...typographyStyles.caption1,
    ...FOCUS_RING,
    maxHeight: "24vh",
    overflowY: "auto",
    margin: "4px 0 0",
    paddingLeft: "18px",
    "& li": { marginBottom: "4px" },
  },
});

function Listed({ title, items }: { title: string; items: readonly string[] }): ReactElement | null {
  const styles = useStyles();
  if (items.length === 0) return null;
  return (
    <div>
      {title}
      <ul aria-label={title} tabIndex={0} className={styles.list}>
        {items.slice(0, MOST_LISTED).map((item, i) => (
          <li key={i}>{item}</li>
        ))}
        {items.length > MOST_LISTED && <li>And {items.length - MOST_LISTED} more.</li>}
      </ul>
    </div>
  );
}

interface Props {
  readonly plan: Plan;
  /** What every rebuild costs. */
  readonly warning: string;
  readonly onNewSheet: () => void;
  readonly onRebuild: () => void;
  readonly onReread: () => void;
  readonly onClose: () => void;
}

export function RebuildQuestion({ plan, warning, onNewSheet, onRebuild, onReread, onClose }: Props): ReactElement {
  const layout = useLayout();
  const { name, changes, losses } = plan;
  const reread = { label: "Read it again, dropping my changes", act: onReread };
  return (
    <Question
      title={changes.length > 0 ? `“${name}” has changed` : `Rebuild “${name}”?`}
      answers={[
        { label: "Keep it, and build a new sheet", act: onNewSheet },
        ...(changes.length > 0 ? [reread] : []),
        { label: "Rebuild it anyway", act: onRebuild },
      ]}
      onClose={onClose}
    >
      <div className={layout.stack}>
        <Listed title="A rebuild overwrites what has changed since the pane read it:" items={changes} />
        <Listed title="A rebuild discards or affects:" items={losses} />
        <p className={layout.note}>{warning}</p>
      </div>
    </Question>
  );
}
