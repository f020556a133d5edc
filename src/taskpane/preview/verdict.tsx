import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Place } from "../../cells/beam";
import type { Finding, Verdict } from "../../engine/check/finding";
import type { BeamDesign } from "../../engine/report/result";
import { Notice, type Tone } from "../parts/notice";
import type { FormMistake } from "../wizard/entered";
import { rowTitle } from "../wizard/wording";
import type { Outcome } from "./outcome";

export const TONES: Readonly<Record<Verdict, Tone>> = { OK: "success", CHECK: "warning", NG: "error" };

/** Two decimals, but a failing ratio never reads as 1.00. */
export function ratioText({ ratio }: Pick<Finding, "ratio">): string {
  return (ratio > 1 + 1e-9 ? Math.max(ratio, 1.01) : ratio).toFixed(2);
}

export function checksOf({ summary }: BeamDesign): Finding[] {
  return summary.filter((row): row is Finding => row.check !== "Overall");
}

function reasonFor(design: BeamDesign): string {
  const worst = checksOf(design).find(({ check }) => check === design.summary[0].governs);
  if (!worst || worst.verdict !== design.verdict) return design.summary[0].note;
  const where = design.spans.length > 1 ? ` in span ${worst.span + 1}` : "";
  if (design.verdict === "OK") return `${worst.check}${where} governs, at ${ratioText(worst)}.`;
  return `${worst.check}${where}${design.verdict === "NG" ? `, with a ratio of ${ratioText(worst)}` : ""}. ${worst.note}`;
}

interface Props {
  readonly outcome: Outcome;
  readonly mistakes: readonly FormMistake[];
  readonly onMistake: (place: Place) => void;
}

/** The overall verdict and its cause, or why there is none. */
export function VerdictLine({ outcome: { design, refusal }, mistakes: [first], onMistake }: Props): ReactElement {
  if (design) {
    return (
      <Notice tone={TONES[design.verdict]}>
        <b>{design.verdict}</b> · {reasonFor(design)}
      </Notice>
    );
  }
  if (!first) return <Notice tone="error">{refusal}</Notice>;
  const { setting, block, row, column, pending } = first;
  const where = setting ?? (block && row !== undefined ? `${rowTitle(block, row)}, ${column}` : block);
  return (
    <Notice tone="info">
      No verdict yet: {pending ? "fill in" : "correct"}{" "}
      <Link inline style={{ fontSize: "inherit" }} onClick={() => onMistake(first)}>
        {where}
      </Link>
      .
    </Notice>
  );
}
