/** Reads a calculated beam sheet as a person would: by its headings and labels. */
import { readDraft } from "../../../src/cells/beam";
import { openHeadless } from "../../../src/hosts/univer/headless";
import { beamSheet } from "../../../src/sheets/beam/sheet";
import { call } from "../../support/call";

const LINE = { symbol: 3, value: 4, unit: 5, equation: 6, clause: 11, verdict: 12 };

/** Validation and conditional formats change no value, and are over half of the formulas that Univer must work out. */
const NO_RULES = { validations: [], conditionalFormats: [] };

export async function openBeam(draft, options = {}, { withRules = false } = {}) {
  const spec = beamSheet(draft, options);
  const book = await openHeadless();
  const name = await book.addSheet(withRules ? spec : { ...spec, ...NO_RULES });
  let values = book.values(name);
  const rowOf = (label, from = 0) => {
    const row = values.findIndex((cells, i) => i >= from && cells[0] === label);
    if (row < 0) throw new Error(`No row is labelled ${label}`);
    return row;
  };
  const range = () => book.values(name, spec.names.Beam);
  const set = async (row, column, entry) => {
    await book.set(name, { row, column }, entry);
    values = book.values(name);
  };
  return {
    spec,
    close: () => book.dispose(),
    rows: () => values,
    cells: () => values.flat().filter((cell) => cell !== null && cell !== ""),
    draft: () => readDraft(range()),
    range,
    values: (area) => book.values(name, area),
    set,
    /** The rows from a heading or title on. */
    under: (title) => values.slice(values.findIndex(([cell]) => String(cell).startsWith(title)) + 1),
    verdict: () => book.value(name, spec.names.Verdict),
    message: () => values[spec.names.Beam.row - 1][0],
    /** Types beside a label. */
    type: (label, entry) => set(rowOf(label, spec.names.Beam.row), 1, entry),
    /** Types in a block's row, counted from 1. */
    typeIn(block, row, header, entry) {
      const top = rowOf(block, spec.names.Beam.row) + 1;
      const column = values[top].findIndex((title) => String(title).split(" (")[0] === header);
      return set(top + row, column, entry);
    },
    /** A line of the working, by its part and its symbol or description. */
    line(part, label, span = "") {
      const top = values.findIndex(([title]) => new RegExp(`^\\d+\\. ${part}.*${span}$`).test(String(title)));
      const end = values.findIndex(([title], i) => i > top && /^(\d+\. |Reactions)/.test(String(title)));
      const cells = values.slice(top, end).find((row) => row[0] === label || row[LINE.symbol] === label);
      if (top < 0 || !cells) throw new Error(`${part} has no line ${label}`);
      return Object.fromEntries(Object.entries(LINE).map(([key, column]) => [key, cells[column]]));
    },
    /** A function's table for the sheet's beam, each row keyed by its titles without units. */
    table(fn) {
      const [titles, ...rows] = call(fn, range());
      return rows.map((row) => Object.fromEntries(titles.map((title, i) => [title.split(" (")[0], row[i]])));
    },
  };
}

export function errorsIn(page) {
  return page
    .rows()
    .flatMap((cells, row) =>
      cells.filter((cell) => /^#[A-Z/0]{3,}[!?]?$/.test(String(cell))).map((cell) => `${row + 1} ${cells[0]}: ${cell}`),
    );
}
