import { emptySheet, placeOf, WHOLE_SHEET, type Book, type Host, type Sheet } from "../model";
import { demand, NULL_OBJECT, type ApiObject } from "../object";
import { prefixOf, rewriteReferences } from "../references";
import { charts, shapes } from "./drawings";
import { formulaNames, names } from "./names";
import { pageBreaks, pageLayout } from "./page";
import { range, rangeAreas, usedRange } from "./range";

export function workbook(host: Host): ApiObject {
  const { book } = host;
  const shown = () => book.sheets.find(({ id }) => id === book.activeId)!;
  return {
    type: "Workbook",
    get: {
      worksheets: () => worksheets(host),
      names: () => formulaNames(book.names),
      application: () => ({
        type: "Application",
        get: { calculationState: () => host.calculationState, calculationMode: () => host.calculationMode },
      }),
    },
    call: { getActiveCell: () => range(host, shown(), { ...placeOf(book.selection), rows: 1, columns: 1 }) },
  };
}

function worksheets(host: Host): ApiObject {
  const { book } = host;
  const find = (key: string) => book.sheets.find((sheet) => sheet.id === key || sameName(sheet.name, key));
  const getItem = (key: string) => {
    const sheet = find(key);
    demand(sheet, `There is no sheet ${key}.`, "ItemNotFound");
    return worksheet(host, sheet);
  };
  return {
    type: "WorksheetCollection",
    items: () => book.sheets.map((sheet) => worksheet(host, sheet)),
    call: {
      getItem,
      getItemOrNullObject: (key) => (find(key) ? getItem(key) : NULL_OBJECT),
      getActiveWorksheet: () => getItem(book.activeId),
      _RegisterActivatedEvent: () => void (host.watched = true),
      add(name) {
        checkName(book, name);
        book.sheets.push(emptySheet(name));
        return getItem(name);
      },
    },
  };
}

function worksheet(host: Host, sheet: Sheet): ApiObject {
  const { book } = host;
  const listOf = (type: string, list: string[]) => () => ({
    type: `${type}Collection`,
    items: () => list.map((name) => ({ type, get: { name: () => name } })),
    call: { getCount: () => list.length },
  });
  return {
    type: "Worksheet",
    id: sheet.id,
    get: {
      id: () => sheet.id,
      name: () => sheet.name,
      names: () => names(sheet),
      position: () => book.sheets.indexOf(sheet),
      tabColor: () => sheet.tabColor,
      charts: () => charts(sheet),
      shapes: () => shapes(sheet),
      tables: listOf("Table", sheet.tables),
      pivotTables: listOf("PivotTable", []),
      comments: listOf("Comment", sheet.comments),
      notes: listOf("Note", sheet.notes),
      pageLayout: () => pageLayout(sheet),
      horizontalPageBreaks: () => pageBreaks(sheet),
    },
    set: {
      name(name) {
        checkName(book, name, sheet);
        rewriteReferences(book, sheet.name, prefixOf(name));
        sheet.name = name;
        host.canUndo = false;
      },
      position(position) {
        demand(position >= 0 && position < book.sheets.length, `There is no position ${position}.`);
        book.sheets.splice(position, 0, ...book.sheets.splice(book.sheets.indexOf(sheet), 1));
      },
      tabColor: (color) => (sheet.tabColor = color),
      showGridlines: (show) => (sheet.showGridlines = show),
    },
    call: {
      activate: () => void (book.activeId = sheet.id),
      copy(position, after: ApiObject) {
        demand(position === "After", "The stand-in puts a copy only after a sheet.", "NotImplemented");
        let [name, count] = [sheet.name, 1];
        const base = name.replace(/ \(\d+\)$/, "").slice(0, 26);
        while (book.sheets.some((other) => sameName(other.name, name))) name = `${base} (${++count})`;
        const copy = { ...structuredClone(sheet), id: emptySheet(name).id, name };
        book.sheets.splice(book.sheets.findIndex(({ id }) => id === after.id) + 1, 0, copy);
        book.activeId = copy.id;
        host.canUndo = false;
        return worksheet(host, copy);
      },
      delete() {
        const index = book.sheets.indexOf(sheet);
        demand(index >= 0, `There is no sheet ${sheet.name}.`, "ItemNotFound");
        demand(book.sheets.length > 1, "A workbook must keep one sheet.", "InvalidOperation");
        book.sheets.splice(index, 1);
        host.canUndo = false;
        rewriteReferences(book, sheet.name, "#REF!");
        if (book.activeId === sheet.id) book.activeId = (book.sheets[index] ?? book.sheets[index - 1]).id;
      },
      getRange(address) {
        demand(address === undefined || address === null, "The stand-in takes ranges by index.", "NotImplemented");
        return range(host, sheet, WHOLE_SHEET);
      },
      getRanges: (addresses) => rangeAreas(sheet, addresses, host.listSeparator),
      getUsedRangeOrNullObject: () => usedRange(host, sheet, WHOLE_SHEET),
      getRangeByIndexes: (row, column, rows, columns) => range(host, sheet, { row, column, rows, columns }),
    },
  };
}

function checkName(book: Book, name: unknown, renamed?: Sheet): void {
  const legal = typeof name === "string" && /^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name) && !sameName(name, "History");
  demand(legal, `${JSON.stringify(name)} is not a legal sheet name.`);
  const taken = book.sheets.some((sheet) => sheet !== renamed && sameName(sheet.name, name));
  demand(!taken, `A sheet named ${name} already exists.`, "ItemAlreadyExists");
}

function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
