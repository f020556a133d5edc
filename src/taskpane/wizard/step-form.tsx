import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { PLACED, rowsIn, type BlockName } from "../../cells/beam";
import { Fold } from "../parts/fold";
import { Icon } from "../parts/icon";
import { useLayout } from "../parts/layout";
import { cellAt } from "./edits";
import { idOf } from "./entered";
import { Fields, MistakeLine, placesOf, type FieldGroup } from "./fields";
import { useForm } from "./form-context";
import { canRemove } from "./rows";
import { columnsOf, type Part, type Step } from "./steps";
import { ROW_NOUNS, rowTitle } from "./wording";

const useStyles = makeStyles({
  rows: { gap: "8px" },
  card: { gap: "4px", paddingTop: "6px" },
  head: { minHeight: "24px" },
  insert: { marginLeft: "auto" },
  add: { alignSelf: "flex-start" },
});

const MORE: Partial<Record<BlockName, string>> = {
  Spans: "Shape and flange",
  Supports: "More options",
  Loads: "Extent and eccentricity",
  [PLACED]: "Span and mark",
};

const NOTES: Partial<Record<BlockName, string>> = {
  Combinations: "With none here, those of ACI 318 Table 5.3.1 apply. Yours replace them all.",
  Bars: "Bars given here, such as 3-#9 or #3 @ 8, are checked as they stand. What you leave empty is designed.",
  [PLACED]:
    "Give all the steel as it lies, such as 3-#8 or #3 @ 8, with Start and End from the centre of support 1. " +
    "Nothing is then designed. Use this or the given bars above, not both.",
};

function FoldedFields({ title, ...group }: FieldGroup & { title: string }): ReactElement {
  const { draft, mistakes } = useForm();
  const places = placesOf(group);
  const filled = places.filter((place) => cellAt(draft, place) !== undefined).length;
  return (
    <Fold title={title} filled={filled} reveal={places.some((place) => mistakes.has(idOf(place)))}>
      <Fields {...group} />
    </Fold>
  );
}

function Row({ block, row }: { block: BlockName; row: number }): ReactElement {
  const [styles, layout, form] = [useStyles(), useLayout(), useForm()];
  const { common, more } = columnsOf(block, rowsIn(form.draft, block)[row]);
  const title = rowTitle(block, row);
  return (
    <div id={idOf({ block, row })} role="group" aria-label={title} className={mergeClasses(layout.card, styles.card)}>
      <div className={mergeClasses(layout.spread, styles.head)}>
        <h3 className={layout.subtitle}>{title}</h3>
        {block === "Spans" && (
          <Button
            size="small"
            appearance="subtle"
            className={styles.insert}
            icon={<Icon name="add" size={14} />}
            aria-label={`Insert before span ${row + 1}`}
            onClick={() => form.addRow(block, row)}
          >
            Insert before
          </Button>
        )}
        {canRemove(form.draft, block) && (
          <Button
            size="small"
            appearance="subtle"
            icon={<Icon name="remove" size={18} />}
            aria-label={`Remove ${title.toLowerCase()}`}
            title={`Remove ${title.toLowerCase()}`}
            onClick={() => form.removeRow(block, row)}
          />
        )}
      </div>
      <Fields labels={common} block={block} row={row} />
      {more.length > 0 && <FoldedFields title={MORE[block] ?? "More"} labels={more} block={block} row={row} />}
    </div>
  );
}

function Rows({ block }: { block: BlockName }): ReactElement {
  const [styles, layout, form] = [useStyles(), useLayout(), useForm()];
  const mistake = form.mistakes.get(idOf({ block }));
  return (
    <div id={idOf({ block })} className={mergeClasses(layout.stack, styles.rows)}>
      {NOTES[block] && <p className={layout.note}>{NOTES[block]}</p>}
      {mistake && <MistakeLine>{mistake.problem}</MistakeLine>}
      {rowsIn(form.draft, block).map((_, row) => (
        <Row key={row} block={block} row={row} />
      ))}
      {block !== "Supports" && (
        <Button
          id={`${idOf({ block })}-add`}
          className={styles.add}
          icon={<Icon name="add" size={16} />}
          onClick={() => form.addRow(block)}
        >
          Add {ROW_NOUNS[block].toLowerCase()}
        </Button>
      )}
    </div>
  );
}

function FormPart({ part }: { part: Part }): ReactElement {
  const { draft, mistakes } = useForm();
  if ("settings" in part) {
    return part.fold ? <FoldedFields title={part.fold} labels={part.settings} /> : <Fields labels={part.settings} />;
  }
  if (!part.fold) return <Rows block={part.block} />;
  const reveal = [...mistakes.values()].some(({ block }) => block === part.block);
  return (
    <Fold title={part.fold} filled={rowsIn(draft, part.block).length} reveal={reveal}>
      <Rows block={part.block} />
    </Fold>
  );
}

export function StepForm({ step }: { step: Step }): ReactElement {
  return (
    <>
      {step.parts.map((part, i) => (
        <FormPart key={`${step.title} ${i}`} part={part} />
      ))}
    </>
  );
}
