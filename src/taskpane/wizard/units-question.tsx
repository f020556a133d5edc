import type { ReactElement } from "react";
import type { BeamDraft } from "../../cells/beam";
import type { Code, UnitSystem } from "../../engine/standards/code";
import { Question } from "../parts/question";
import { convertDraft } from "./convert";
import { withCell } from "./edits";

export const SYSTEM_NAMES: Readonly<Record<UnitSystem, string>> = {
  US: "US units (ft, in, psi, kip)",
  SI: "SI units (m, mm, MPa, kN)",
};

interface Props {
  readonly draft: BeamDraft;
  readonly from: Code;
  readonly to: Code;
  /** Takes the draft under its new code, and a sentence that says what became of its numbers. */
  readonly onAnswer: (draft: BeamDraft, message: string) => void;
  readonly onClose: () => void;
}

export function UnitsQuestion({ draft, from, to, onAnswer, onClose }: Props): ReactElement {
  const units = SYSTEM_NAMES[to.system];
  const convert = (): void =>
    onAnswer(convertDraft(draft, from, to), `Values and bar sizes were converted to ${units}.`);
  const keep = (): void =>
    onAnswer(
      withCell(draft, { setting: "Code" }, to.name),
      `Nothing was converted: the numbers now mean ${units}. Check every step.`,
    );
  return (
    <Question
      title={`Change to ${to.system} units?`}
      answers={[
        { label: "Convert the values", act: convert },
        { label: "Keep the numbers as typed", act: keep },
      ]}
      onClose={onClose}
    >
      ACI {to.name} works in {units}. Converting keeps the same beam. Keeping the numbers makes it another:{" "}
      {to.system === "SI" ? "20 ft becomes 20 m" : "6 m becomes 6 ft"}.
    </Question>
  );
}
