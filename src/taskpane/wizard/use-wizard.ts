import { useMemo, useState } from "react";
import { rowsIn, systemOf, type BeamDraft, type Place } from "../../cells/beam";
import { readCode } from "../../cells/code";
import { CODES, DEFAULT_CODE, type Code } from "../../engine/standards/code";
import type { Work } from "../storage";
import { restarted } from "./convert";
import { withCell } from "./edits";
import { asEntered, formMistakes, idOf, type FormMistake } from "./entered";
import type { FormState } from "./form-context";
import { useFocus, useSettled, useStillWhilePressed } from "./hooks";
import { describeInsertion, describeRemoval, withoutRow, withRow } from "./rows";
import { stepOf, STEPS } from "./steps";
import { SYSTEM_NAMES } from "./units-question";

export const HEADING_ID = "rcbeam-step";

/** Something that the form did beyond the typing, and the draft from before it. */
export interface Event {
  readonly message: string;
  readonly before: BeamDraft;
}

export interface WizardState {
  readonly step: number;
  readonly entered: BeamDraft;
  /** All of them; the form's own are those to show by now. */
  readonly mistakes: readonly FormMistake[];
  readonly form: FormState;
  readonly help: string | undefined;
  readonly event: Event | undefined;
  /** A change of unit system that waits for the user's answer. */
  readonly unitChange: { readonly from: Code; readonly to: Code } | undefined;
  closeUnitChange(): void;
  edit(draft: BeamDraft, message?: string): void;
  undo(): void;
  go(step: number): void;
  goToField(place: Place): void;
}

export function useWizard(work: Work, onChange: (work: Work) => void, focusAtOnce: boolean): WizardState {
  const { draft } = work;
  const step = STEPS[work.step] ? work.step : 0;
  const entered = useMemo(() => asEntered(draft), [draft]);
  const mistakes = useMemo(() => formMistakes(entered), [entered]);
  const settled = useStillWhilePressed(useSettled(mistakes));
  const focus = useFocus(focusAtOnce ? HEADING_ID : undefined);
  const [explained, explain] = useState<string>();
  const help = useStillWhilePressed(explained);
  const [event, setEvent] = useState<Event>();
  const [unitChange, setUnitChange] = useState<WizardState["unitChange"]>();
  /** The mistakes that the user has been taken to, which show without delay. */
  const [pointedOut, pointOut] = useState<readonly FormMistake[]>([]);

  function edit(next: BeamDraft, message?: string): void {
    onChange({ ...work, draft: next, step, unbuilt: true });
    setEvent(message ? { message, before: draft } : undefined);
  }

  function go(next: number): void {
    onChange({ ...work, step: next });
    setEvent(undefined);
    explain(undefined);
    focus(HEADING_ID);
  }

  function type(place: Place, text: string): void {
    const system = systemOf(draft.settings.Code);
    if (place.setting !== "Code" || systemOf(text) === system) return edit(withCell(draft, place, text));
    const [from, to] = [system === "US" ? DEFAULT_CODE : CODES["318M-14"], readCode(text)];
    const fresh = restarted(draft, from, to);
    if (fresh) edit(fresh, `The form is now in ${SYSTEM_NAMES[to.system]}, with new starting values.`);
    else setUnitChange({ from, to });
  }

  const isAmong = (list: readonly FormMistake[], mistake: FormMistake): boolean =>
    list.some((other) => idOf(other) === idOf(mistake) && other.pending === mistake.pending);
  const shown = mistakes.filter(
    (mistake) =>
      stepOf(mistake) < step || isAmong(pointedOut, mistake) || (!mistake.pending && isAmong(settled, mistake)),
  );
  const form: FormState = {
    draft,
    // Reversed, so that a field with two mistakes shows the first.
    mistakes: new Map(shown.reverse().map((mistake) => [idOf(mistake), mistake])),
    type,
    explain,
    addRow(block, at = rowsIn(draft, block).length) {
      const next = withRow(draft, block, at);
      edit(next, at < rowsIn(draft, block).length ? describeInsertion(next, at) : undefined);
      focus(idOf({ block, row: at }));
    },
    removeRow(block, row) {
      const next = withoutRow(draft, block, row);
      edit(next, describeRemoval(draft, next, block, row));
      focus(block === "Supports" ? HEADING_ID : `${idOf({ block })}-add`);
    },
  };

  return {
    step,
    entered,
    mistakes,
    form,
    help,
    event,
    unitChange,
    edit,
    go,
    closeUnitChange: () => setUnitChange(undefined),
    undo() {
      if (event) edit(event.before);
      focus(HEADING_ID);
    },
    goToField(place) {
      go(stepOf(place));
      pointOut(mistakes);
      focus(idOf(place));
    },
  };
}
