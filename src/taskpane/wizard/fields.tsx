import { Input, Label, makeStyles, mergeClasses, Select, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { systemOf, type BlockName, type Field, type Place } from "../../cells/beam";
import { numeralOf } from "../../cells/numeral";
import { MAX_TEXT } from "../../cells/text";
import { formulaMark } from "../../sheets/beam/edit/marks";
import { Icon } from "../parts/icon";
import { useLayout } from "../parts/layout";
import { cellAt } from "./edits";
import { idOf } from "./entered";
import { useForm } from "./form-context";
import { fieldsNamed } from "./steps";
import { captionOf, optionOf, rowTitle, unitAt } from "./wording";

const useStyles = makeStyles({
  // A mistake takes a whole row; dense packing keeps its field's neighbours where they were.
  grid: { display: "grid", gridAutoFlow: "row dense", alignItems: "end", gap: "6px 8px" },
  field: { position: "relative", display: "flex", flexDirection: "column", gap: "2px", minWidth: 0 },
  control: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
  input: { paddingRight: "8px", "& input": { paddingLeft: "8px", width: "100%" } },
  unit: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, whiteSpace: "nowrap" },
  formula: { fontWeight: 600, color: tokens.colorBrandForegroundLink },
  mistake: {
    ...typographyStyles.caption1,
    gridColumn: "1 / -1",
    display: "flex",
    gap: "4px",
    color: tokens.colorStatusDangerForeground3,
  },
});

export function MistakeLine({ id, children }: { id?: string; children: string }): ReactElement {
  return (
    <div id={id} role="alert" className={useStyles().mistake}>
      <Icon name="error" size={16} />
      {children}
    </div>
  );
}

function hasOwnUnit(text: string): boolean {
  return text.length <= MAX_TEXT && Boolean(numeralOf(text)?.unit);
}

function FieldInput({ field, place }: { field: Field; place: Place }): ReactElement {
  const [styles, layout, form] = [useStyles(), useLayout(), useForm()];
  const [id, caption, unit] = [idOf(place), captionOf(field), unitAt(form.draft, field, place)];
  const text = String(cellAt(form.draft, place) ?? "");
  const empty = field.default?.[systemOf(form.draft.settings.Code)];
  const formula = cellAt(form.draft, { ...place, setting: formulaMark(field.label), column: formulaMark(field.label) });
  const help = formula ? `Its cell holds ${formula}, which is kept unless you type here.` : field.help;
  const mistake = form.mistakes.get(id);
  const row = place.block ? `${rowTitle(place.block, place.row ?? 0)}, ` : "";
  const shared = {
    id,
    "aria-label": `${row}${caption}${unit && ` (${unit})`}`,
    "aria-required": field.required,
    "aria-invalid": mistake !== undefined,
    "aria-describedby": `${mistake ? `${id}-mistake ` : ""}${id}-help`,
    onFocus: () => form.explain(help),
    onBlur: () => form.explain(undefined),
    onChange: (_: unknown, { value }: { value: string }) => form.type(place, value),
  };
  // A default that is no choice, such as "not checked", is the name of the empty field.
  const unset = empty !== undefined && !field.choices?.includes(empty) ? [""] : [];
  const chosen = text || (unset[0] ?? empty ?? "");
  return (
    <>
      <div className={styles.field}>
        <Label size="small" htmlFor={id}>
          {caption}
          {formula && <i className={styles.formula}> fx</i>}
        </Label>
        {field.choices ? (
          <Select {...shared} className={styles.control} value={chosen}>
            {[...new Set([...unset, ...field.choices, chosen])].map((choice) => (
              <option key={choice} value={choice}>
                {choice === "" ? empty : optionOf(field, choice)}
              </option>
            ))}
          </Select>
        ) : (
          <Input
            {...shared}
            className={mergeClasses(styles.control, styles.input)}
            value={text}
            placeholder={empty}
            autoComplete="off"
            spellCheck={false}
            contentAfter={{ children: hasOwnUnit(text) ? "" : unit, className: styles.unit, "aria-hidden": true }}
          />
        )}
        <span id={`${id}-help`} aria-hidden className={layout.unseen}>
          {help}
        </span>
      </div>
      {mistake && <MistakeLine id={`${id}-mistake`}>{`${field.label}: ${mistake.problem}`}</MistakeLine>}
    </>
  );
}

/** Settings, or with a block and a row, columns. */
export interface FieldGroup {
  readonly labels: readonly string[];
  readonly block?: BlockName;
  readonly row?: number;
}

export function placesOf({ labels, block, row }: FieldGroup): Place[] {
  return labels.map((label) => (block ? { block, row, column: label } : { setting: label }));
}

export function Fields(group: FieldGroup): ReactElement {
  const places = placesOf(group);
  const across = group.block === "Spans" ? 3 : group.block === "Combinations" ? 4 : 2;
  return (
    <div className={useStyles().grid} style={{ gridTemplateColumns: `repeat(${across}, minmax(0, 1fr))` }}>
      {fieldsNamed(group.labels, group.block).map((field, i) => (
        <FieldInput key={field.label} field={field} place={places[i]} />
      ))}
    </div>
  );
}
