import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { BeamDraft } from "../cells/beam/draft";
import type { Workbook } from "../hosts/workbook";
import { useBuilder } from "./build";
import { RebuildQuestion } from "./edit/rebuild-question";
import { rebuildWarning } from "./edit/rebuild-warning";
import { ThisSheet } from "./edit/this-sheet";
import { ExplainCell } from "./explain/explain-cell";
import { BuildBar } from "./parts/build-bar";
import { FOCUS_RING, RULE } from "./parts/layout";
import { OnDemand } from "./parts/on-demand";
import { Question } from "./parts/question";
import { Start } from "./start/start";
import type { Drafts, Work } from "./storage";
import { useWork } from "./use-work";
import { nameOf, newDraft } from "./wizard/edits";

const loadWizard = (): Promise<typeof import("./wizard/wizard")> =>
  import(/* webpackChunkName: "wizard" */ "./wizard/wizard");
const loadFunctions = (): Promise<typeof import("./functions/functions")> =>
  import(/* webpackChunkName: "function-list" */ "./functions/functions");
const loadShare = (): Promise<typeof import("./share/share")> =>
  import(/* webpackChunkName: "share" */ "./share/share");

const fresh = (draft: BeamDraft): Work => ({ draft, step: 0, unbuilt: false });

const VIEWS = ["Start", "Beam", "Functions", "Share"] as const;
type View = (typeof VIEWS)[number];

const useStyles = makeStyles({
  pane: { position: "relative", display: "flex", flexDirection: "column", height: "100%", overflowWrap: "anywhere" },
  bar: { display: "flex", alignItems: "center", paddingInline: "4px 12px", borderBottom: RULE },
  brand: { order: 1, margin: "0 0 0 auto", font: "inherit", fontWeight: 600, color: tokens.colorNeutralForeground3 },
  view: {
    ...FOCUS_RING,
    padding: "7px 8px",
    border: "none",
    backgroundColor: "transparent",
    font: "inherit",
    color: tokens.colorNeutralForeground2,
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  current: {
    fontWeight: 600,
    color: tokens.colorNeutralForeground1,
    boxShadow: `inset 0 -2px ${tokens.colorCompoundBrandStroke}`,
  },
});

export function App({ workbook, drafts }: { workbook: Workbook; drafts: Drafts }): ReactElement {
  const styles = useStyles();
  const builder = useBuilder(workbook);
  const { work, saved, question, closeQuestion, change, read, build, rebuild } = useWork(workbook, builder, drafts);
  const [view, setView] = useState<View>(work?.unbuilt ? "Beam" : "Start");
  /** The pane takes the focus only once the user has moved within it. */
  const [moved, setMoved] = useState(false);
  const [replacement, setReplacement] = useState<Work>();

  function show(next: View): void {
    setView(next);
    setMoved(true);
    builder.dismiss();
  }

  function open(next: Work): void {
    change(next);
    show("Beam");
  }

  const offer = (next: Work): void => (work?.unbuilt ? setReplacement(next) : open(next));
  const source = work?.source;
  const status = <BuildBar builder={builder} />;
  return (
    <div className={styles.pane}>
      <div className={styles.bar}>
        <h1 className={styles.brand}>RC Beam</h1>
        <nav aria-label="Views">
          {VIEWS.map((name) => (
            <button
              key={name}
              type="button"
              className={mergeClasses(styles.view, name === view && styles.current)}
              aria-current={name === view ? "page" : undefined}
              onClick={() => (name === "Beam" && !work ? open(fresh(newDraft())) : show(name))}
            >
              {name}
            </button>
          ))}
        </nav>
      </div>
      {view === "Start" && (
        <Start
          work={work}
          builder={builder}
          status={status}
          onContinue={() => show("Beam")}
          onOpen={(draft) => offer(fresh(draft))}
        >
          <ThisSheet workbook={workbook} builder={builder} onEdit={() => void read(offer)} />
          <ExplainCell workbook={workbook} builder={builder} />
        </Start>
      )}
      {view === "Beam" && work && (
        <OnDemand what="the form" load={loadWizard}>
          {({ Wizard }) => (
            <Wizard
              work={work}
              saved={saved}
              focus={moved}
              busy={builder.busy}
              status={status}
              rebuildWarning={rebuildWarning(workbook)}
              onChange={change}
              onBuild={() => void build(work)}
              onRebuild={source && (() => void rebuild(work, source))}
            />
          )}
        </OnDemand>
      )}
      {view === "Functions" && (
        <>
          <OnDemand what="the functions" load={loadFunctions}>
            {({ Functions }) => <Functions workbook={workbook} builder={builder} />}
          </OnDemand>
          {status}
        </>
      )}
      {view === "Share" && (
        <>
          <OnDemand what="the sharing tools" load={loadShare}>
            {({ Share }) => <Share workbook={workbook} builder={builder} />}
          </OnDemand>
          {status}
        </>
      )}
      {question && work && source && (
        <RebuildQuestion
          plan={question}
          warning={rebuildWarning(workbook)}
          onNewSheet={() => void build(work)}
          onRebuild={() => void rebuild(work, source, question)}
          onReread={() => void read(open, question.name)}
          onClose={closeQuestion}
        />
      )}
      {replacement && work && (
        <Question
          title="Replace the beam in the form?"
          answers={[
            { label: "Keep working on it", act: () => show("Beam") },
            { label: "Replace it", act: () => open(replacement) },
          ]}
          onClose={() => setReplacement(undefined)}
        >
          “{nameOf(work.draft)}” has changes that are not in any sheet.
        </Question>
      )}
    </div>
  );
}
