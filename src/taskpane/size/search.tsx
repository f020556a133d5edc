import { Button, Input, Label, makeStyles, mergeClasses, ProgressBar } from "@fluentui/react-components";
import { useId, useState, type KeyboardEvent, type ReactElement } from "react";
import type { BeamDraft } from "../../cells/beam";
import { withSize } from "../../cells/tables/size";
import type { Size } from "../../engine/studies/size";
import { UNITS } from "../../cells/units";
import type { Beam } from "../../engine/beam";
import { Refusal } from "../../engine/refusal";
import { formulaMark } from "../../sheets/beam/edit/marks";
import { useLayout } from "../parts/layout";
import { Notice } from "../parts/notice";
import { withEntry, withRows } from "../wizard/edits";
import { ENDS, SIDES, sizesIn, usualRanges, type Ranges } from "./ranges";
import { Conclusion, sizeText, Suggestions } from "./results";
import { useSearch, type Request } from "./use-search";

const useStyles = makeStyles({
  search: { gap: "8px" },
  grid: { display: "grid", gridTemplateColumns: "repeat(3, minmax(0, 1fr))", alignItems: "end", gap: "6px 8px" },
  input: { width: "100%", minWidth: 0 },
  progress: { flex: "1 1 0" },
});

export interface SearchProps {
  /** As typed, with its marks. */
  readonly draft: BeamDraft;
  readonly entered: BeamDraft;
  readonly beam: Beam;
  readonly onEdit: (draft: BeamDraft, message: string) => void;
}

function Search({ draft, entered, beam, onEdit }: SearchProps): ReactElement {
  const [styles, layout, id] = [useStyles(), useLayout(), useId()];
  const { code } = beam;
  const [ranges, setRanges] = useState(() => usualRanges(beam));
  const requestFor = (wanted: Ranges): Request => ({
    draft: entered,
    system: code.system,
    sizes: sizesIn(wanted, code),
  });
  const [request, setRequest] = useState<Request | undefined>(() => requestFor(ranges));
  /** Why there is no request. */
  const [stopped, setStopped] = useState<Refusal | "cancelled">();
  const { tried, results, failure } = useSearch(request);
  const isRunning = request !== undefined && !results && !failure;
  const error = stopped instanceof Refusal ? stopped.message : failure;

  function stop(why?: typeof stopped): void {
    setRequest(undefined);
    setStopped(why);
  }

  function start(): void {
    try {
      setRequest(requestFor(ranges));
      setStopped(undefined);
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      stop(refusal);
    }
  }

  /** Enter would otherwise submit the wizard, and build the sheet. */
  function searchOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    start();
  }

  function adopt(size: Size): void {
    const { Spans } = draft.blocks;
    const hadFormula = Spans.some((span) => formulaMark("b") in span || formulaMark("h") in span);
    onEdit(
      withRows(draft, { Spans: Spans.map((span) => withEntry(withEntry(span, "b", size.b), "h", size.h)) }),
      `${Spans.length > 1 ? "Every span" : "The beam"} is now ${sizeText(size, code)}` +
        (hadFormula ? ", in place of the formulas for b and h." : "."),
    );
  }

  return (
    <div className={mergeClasses(layout.stack, styles.search)}>
      <p className={layout.note}>
        Each size is designed in full, on every span alike, and ranked at typical costs of concrete, steel and formwork.
        {entered.blocks.Bars.length > 0 && " The bars that you gave stay as they are."}
      </p>
      <div className={styles.grid}>
        {SIDES.flatMap((side) =>
          ENDS.map((end) => (
            <div key={side + end}>
              <Label size="small" htmlFor={id + side + end}>
                {side} {end} ({UNITS.dimension[code.system].label})
              </Label>
              <Input
                id={id + side + end}
                className={styles.input}
                value={ranges[side][end]}
                autoComplete="off"
                aria-invalid={error?.startsWith(`${side} ${end}:`) ?? false}
                onKeyDown={searchOnEnter}
                onChange={(_, { value }) => {
                  setRanges({ ...ranges, [side]: { ...ranges[side], [end]: value } });
                  stop();
                }}
              />
            </div>
          )),
        )}
      </div>
      <div className={layout.row}>
        <Button onClick={isRunning ? () => stop("cancelled") : start}>{isRunning ? "Cancel" : "Search"}</Button>
        {isRunning && (
          <>
            <ProgressBar
              className={styles.progress}
              aria-label="Sizes tried"
              value={tried}
              max={request.sizes.length}
            />
            <span className={layout.note}>
              {tried} of {request.sizes.length}
            </span>
          </>
        )}
      </div>
      <div role="status" aria-label="Size search">
        {error && <Notice tone="error">{error}</Notice>}
        {stopped === "cancelled" && <Notice tone="info">The search was cancelled.</Notice>}
        {results && <Conclusion results={results} code={code} />}
      </div>
      {results && <Suggestions results={results} beam={beam} onAdopt={adopt} />}
    </div>
  );
}

/** Starts afresh on any change to the beam but one of its size, on which the results do not depend. */
export function SizeSearch(props: SearchProps): ReactElement {
  return <Search key={JSON.stringify(withSize(props.entered, { b: 0, h: 0 }))} {...props} />;
}
