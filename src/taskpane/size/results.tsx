import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { withUnit } from "../../cells/quantity";
import type { Size, SizeResult } from "../../engine/studies/size";
import { figure } from "../../cells/text";
import type { Beam } from "../../engine/beam";
import type { Code } from "../../engine/standards/code";
import { RULE, useLayout } from "../parts/layout";
import { Notice } from "../parts/notice";
import { ratioText } from "../preview/verdict";

const BEST_FEW = 5;

const useStyles = makeStyles({
  item: { paddingBlock: "4px", borderTop: RULE },
  use: { flexShrink: 0 },
});

export function sizeText({ b, h }: Size, code: Code): string {
  return `${figure(b)} × ${withUnit(h, "dimension", code)}`;
}

function cause({ governs, ratio }: SizeResult): string {
  return ratio === undefined ? governs.replace(/\.$/, "") : `${governs}, at ${ratioText({ ratio })}`;
}

/** What the search came to, in a sentence or two. */
export function Conclusion({ results, code }: { results: readonly SizeResult[]; code: Code }): ReactElement {
  const passing = results.filter(({ verdict }) => verdict === "OK").length;
  if (passing > 0) {
    return (
      <Notice tone="success">
        Sizes that pass: {passing} of {results.length}. The cheapest come first.
      </Notice>
    );
  }
  if (results[0].verdict === "CHECK") {
    return <Notice tone="warning">No size passes outright. Those below leave a check to you.</Notice>;
  }
  const nearest = results.reduce((best, one) => ((one.ratio ?? Infinity) < (best.ratio ?? Infinity) ? one : best));
  return (
    <Notice tone="error">
      No size passes. The nearest is {sizeText(nearest, code)}: {cause(nearest)}. Try other sizes, or change the beam.
    </Notice>
  );
}

interface Props {
  readonly results: readonly SizeResult[];
  readonly beam: Beam;
  readonly onAdopt: (size: Size) => void;
}

/** The best few that pass, or failing those, that need a check. A size that fails is never offered. */
export function Suggestions({ results, beam, onAdopt }: Props): ReactElement | null {
  const [styles, layout] = [useStyles(), useLayout()];
  const [first] = results;
  if (first.verdict === "NG") return null;
  const best = results.filter(({ verdict }) => verdict === first.verdict).slice(0, BEST_FEW);
  return (
    <ol aria-label="Suggested sizes" className={layout.list}>
      {best.map((result) => {
        const { b, h, verdict, cost = 0 } = result;
        const name = sizeText(result, beam.code);
        const isInUse = beam.spans.every((span) => span.b === b && span.h === h);
        const extra = (100 * (cost / (first.cost ?? cost) - 1)).toFixed(1);
        const action = isInUse ? "In use" : "Use";
        return (
          <li key={name} className={mergeClasses(layout.spread, styles.item)}>
            <div>
              <b>{name}</b>{" "}
              <span className={layout.note}>{result === first ? "cheapest" : `costs ${extra}% more`}</span>
              <p className={layout.note}>
                {verdict} · {cause(result)}
              </p>
            </div>
            <Button
              size="small"
              className={styles.use}
              aria-label={`${action} ${name}`}
              disabledFocusable={isInUse}
              onClick={() => onAdopt(result)}
            >
              {action}
            </Button>
          </li>
        );
      })}
    </ol>
  );
}
