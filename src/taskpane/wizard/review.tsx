import { Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { Mistake, Place } from "../../cells/beam";
import { withUnit } from "../../cells/quantity";
import { DIAGRAMS, drawDiagram } from "../../drawing/diagrams";
import type { BeamDesign } from "../../engine/report/result";
import { describeBars } from "../../engine/bars";
import { RULE, useLayout } from "../parts/layout";
import { Figure } from "../preview/figure";
import { checksOf, ratioText } from "../preview/verdict";

const useStyles = makeStyles({
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    overflowWrap: "normal",
    "& th, & td": {
      padding: "3px 4px",
      borderTop: RULE,
      textAlign: "left",
      verticalAlign: "top",
      fontWeight: "inherit",
    },
    "& thead th": { borderTopStyle: "none", color: tokens.colorNeutralForeground3 },
  },
  remark: { "&& td": { paddingTop: 0, borderTopStyle: "none", color: tokens.colorNeutralForeground3 } },
  OK: { color: tokens.colorStatusSuccessForeground1 },
  CHECK: { color: tokens.colorStatusWarningForeground1 },
  NG: { color: tokens.colorStatusDangerForeground3 },
  diagrams: { gap: "6px", backgroundColor: tokens.colorNeutralBackground2, padding: "8px 12px", marginInline: "-12px" },
});

function Head({ titles }: { titles: readonly string[] }): ReactElement {
  return (
    <thead>
      <tr>
        {titles.map((title) => (
          <th key={title} scope="col">
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function Checks({ design }: { design: BeamDesign }): ReactElement {
  const styles = useStyles();
  return (
    <table aria-label="Checks" className={styles.table}>
      <Head titles={["Check", "Ratio", "Verdict"]} />
      <tbody>
        {checksOf(design).map((row) => (
          <Fragment key={row.check}>
            <tr>
              <th scope="row">{row.check}</th>
              <td>{row.kind === "none" ? "–" : ratioText(row)}</td>
              <td>
                <b className={styles[row.verdict]}>{row.verdict}</b>
              </td>
            </tr>
            {row.note && (
              <tr className={styles.remark}>
                <td colSpan={3}>{row.note}</td>
              </tr>
            )}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

function Steel({ design: { spans, beam } }: { design: BeamDesign }): ReactElement {
  const lines = (texts: readonly string[]): ReactElement[] => texts.map((text) => <div key={text}>{text}</div>);
  return (
    <table aria-label="Reinforcement" className={useStyles().table}>
      <Head titles={["Span", "Top", "Bottom", "Stirrups at ends"]} />
      <tbody>
        {spans.map(({ flexure, shear }, i) => {
          const top = flexure.filter(({ face, bars }) => face === "Top" && bars.length > 0);
          const bottom = flexure.filter(({ face }) => face === "Bottom");
          const ends = shear.map(({ end, stirrups }) => {
            if (!stirrups) return `${end} none`;
            const legs = stirrups.legs === 2 ? "" : `${stirrups.legs} legs `;
            return `${end} ${legs}${stirrups.bar.name}${stirrups.closed ? " closed" : ""} @ ${withUnit(stirrups.spacing, "dimension", beam.code)}`;
          });
          return (
            <tr key={i}>
              <th scope="row">{i + 1}</th>
              <td>{top.length > 0 ? lines(top.map(({ zone, bars }) => `${zone} ${describeBars(bars)}`)) : "None"}</td>
              <td>{lines(bottom.map(({ bars }) => describeBars(bars)))}</td>
              <td>{lines(ends)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

interface Props {
  readonly design: BeamDesign | undefined;
  readonly mistakes: readonly Mistake[];
  readonly onMistake: (place: Place) => void;
}

export function Review({ design, mistakes, onMistake }: Props): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  if (!design) {
    return (
      <>
        <p className={layout.note}>
          {mistakes.length > 0
            ? "Correct these to build the sheet:"
            : "Change the beam as the message above says, and the sheet can be built."}
        </p>
        {mistakes.map((mistake) => (
          <Link key={mistake.message} onClick={() => onMistake(mistake)}>
            {mistake.message}
          </Link>
        ))}
      </>
    );
  }
  const { code, fc, fy, cover, selfWeight } = design.beam;
  return (
    <>
      <p className={layout.note}>
        ACI {code.name}, f'c {withUnit(fc, "stress", code)}, fy {withUnit(fy, "stress", code)}, cover{" "}
        {withUnit(cover, "dimension", code)}, self-weight {selfWeight ? "added" : "not added"}.
      </p>
      <Checks design={design} />
      <h3 className={layout.subtitle}>Main reinforcement</h3>
      <Steel design={design} />
      <p className={layout.note}>The sheet adds the stirrup runs, hanger bars and any side bars.</p>
      <h3 className={layout.subtitle}>Diagrams</h3>
      <div className={mergeClasses(layout.stack, styles.diagrams)}>
        {DIAGRAMS.map((name) => (
          <Figure key={name} system={code.system} draw={(look) => drawDiagram(design, name, look)} />
        ))}
      </div>
      <p className={layout.note}>
        Moment and shear are envelopes, drawn to the centres of the supports. The inner deflection curve is the
        immediate one.
      </p>
    </>
  );
}
