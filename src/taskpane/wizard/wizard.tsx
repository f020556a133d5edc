import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useLayoutEffect, useMemo, useRef, type FormEvent, type ReactElement, type ReactNode } from "react";
import { Icon } from "../parts/icon";
import { RULE, useLayout } from "../parts/layout";
import { Notice } from "../parts/notice";
import { outcomeOf } from "../preview/outcome";
import { Preview } from "../preview/preview";
import { SuggestSize } from "../size/suggest";
import type { Work } from "../storage";
import { FormContext } from "./form-context";
import { Review } from "./review";
import { SheetOptions } from "./sheet-options";
import { StepForm } from "./step-form";
import { Stepper } from "./stepper";
import { FIRST_STEP_WITH_RESULTS, stepOf, STEPS } from "./steps";
import { UnitsQuestion } from "./units-question";
import { HEADING_ID, useWizard } from "./use-wizard";

/** With this much height the preview stays in view while the fields scroll. */
const TALL = "@media (min-height: 640px)";

const useStyles = makeStyles({
  wizard: { display: "flex", flexDirection: "column", flexGrow: 1, minHeight: 0 },
  body: { position: "relative", flexGrow: 1, minHeight: 0, overflowY: "auto", scrollPaddingBlock: "56px" },
  pinned: { [TALL]: { display: "flex", flexDirection: "column", overflowY: "hidden" } },
  page: {
    position: "relative",
    gap: "8px",
    padding: "10px 12px 12px",
    scrollPaddingBlock: "56px",
    "& > *": { flexShrink: 0 },
  },
  scrolling: { [TALL]: { flex: "1 1 0", minHeight: "35%", overflowY: "auto" } },
  events: { ":not(:empty)": { display: "grid", gap: "6px", padding: "6px 12px" } },
  help: { padding: "4px 12px", borderTop: RULE, backgroundColor: tokens.colorNeutralBackground2 },
  footer: { padding: "8px 12px", borderTop: RULE, whiteSpace: "nowrap", flexWrap: "wrap" },
  /** Narrower than other buttons, so that the footer keeps to one line in a pane of 320 px. */
  back: { minWidth: "56px" },
});

interface Props {
  readonly work: Work;
  /** False where the browser would not store the work. */
  readonly saved: boolean;
  readonly focus: boolean;
  readonly busy: boolean;
  readonly status: ReactNode;
  readonly onChange: (work: Work) => void;
  readonly onBuild: () => void;
  /** Given where the beam was read from a sheet. */
  readonly onRebuild: (() => void) | undefined;
  /** What every rebuild costs. */
  readonly rebuildWarning: string;
}

export function Wizard({
  work,
  saved,
  focus,
  busy,
  status,
  onChange,
  onBuild,
  onRebuild,
  rebuildWarning,
}: Props): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const wizard = useWizard(work, onChange, focus);
  const { step, entered, mistakes, form, event } = wizard;
  const { title, intro } = STEPS[step];
  const isReview = step === STEPS.length - 1;
  const withResults = step >= FIRST_STEP_WITH_RESULTS;
  const outcome = useMemo(
    () => (withResults ? outcomeOf(entered, mistakes) : undefined),
    [withResults, entered, mistakes],
  );

  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (document.activeElement?.id === HEADING_ID) body.current?.scrollTo?.(0, 0);
  }, [step]);

  function submit(submission: FormEvent): void {
    submission.preventDefault();
    if (!isReview) wizard.go(step + 1);
    else if (mistakes.length > 0) wizard.goToField(mistakes[0]);
    else if (outcome?.design) (onRebuild ?? onBuild)();
  }

  const undo = (
    <Button size="small" onClick={wizard.undo}>
      Undo
    </Button>
  );
  return (
    <form className={styles.wizard} noValidate aria-labelledby={HEADING_ID} onSubmit={submit}>
      <Stepper current={step} wrong={[...form.mistakes.values()].map(stepOf)} onGo={wizard.go} />
      <div ref={body} className={mergeClasses(styles.body, !isReview && styles.pinned)}>
        <Preview
          step={step}
          entered={entered}
          mistakes={mistakes}
          outcome={outcome}
          withDiagram={!isReview}
          onMistake={wizard.goToField}
        />
        <div key={step} className={mergeClasses(layout.stack, styles.page, !isReview && styles.scrolling)}>
          <div>
            <h2 id={HEADING_ID} tabIndex={-1} className={layout.title}>
              {title}
            </h2>
            {intro && <p className={layout.note}>{intro}</p>}
          </div>
          <FormContext value={form}>
            {isReview ? (
              <>
                {outcome?.design && (
                  <SheetOptions
                    rebuildWarning={rebuildWarning}
                    work={work}
                    busy={busy}
                    onChange={onChange}
                    onNewSheet={onBuild}
                  />
                )}
                {outcome?.design && (
                  <SuggestSize draft={work.draft} entered={entered} beam={outcome.design.beam} onEdit={wizard.edit} />
                )}
                <Review design={outcome?.design} mistakes={mistakes} onMistake={wizard.goToField} />
              </>
            ) : (
              <StepForm step={STEPS[step]} />
            )}
          </FormContext>
        </div>
      </div>
      <div role="status" aria-label="Changes" className={styles.events}>
        {event && (
          <Notice tone="info" action={undo}>
            {event.message}
          </Notice>
        )}
        {!saved && <Notice tone="warning">Storage is blocked here: build the sheet before you close the pane.</Notice>}
      </div>
      {status}
      {wizard.help && (
        <p aria-hidden className={mergeClasses(layout.note, styles.help)}>
          {wizard.help}
        </p>
      )}
      <div className={mergeClasses(layout.spread, styles.footer)}>
        <Button className={styles.back} disabled={step === 0} onClick={() => wizard.go(step - 1)}>
          Back
        </Button>
        <span className={layout.note}>
          Step {step + 1} of {STEPS.length}
        </span>
        <Button
          type="submit"
          appearance="primary"
          icon={isReview ? <Icon name="sheet" /> : undefined}
          disabledFocusable={isReview && (busy || outcome?.refusal !== undefined)}
        >
          {!isReview ? "Next" : onRebuild ? "Rebuild sheet" : "Build sheet"}
        </Button>
      </div>
      {wizard.unitChange && (
        <UnitsQuestion
          draft={work.draft}
          {...wizard.unitChange}
          onAnswer={wizard.edit}
          onClose={wizard.closeUnitChange}
        />
      )}
    </form>
  );
}
