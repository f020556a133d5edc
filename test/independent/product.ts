/** The product as the checker sees it: a beam range goes in, and public tables come out. */
import { call } from "../support/call";
import type { Lists } from "./check";
import { max, type Draft, type Row } from "./model";

export function toRange({ settings, blocks }: Draft) {
  const rows: unknown[][] = Object.entries(settings).filter(([, value]) => value !== "");
  for (const [name, entries] of Object.entries(blocks)) {
    if (entries.length === 0) continue;
    const titles = [...new Set(entries.flatMap(Object.keys))];
    rows.push([name], titles, ...entries.map((entry) => titles.map((title) => entry[title] ?? "")));
  }
  const width = max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill("")]);
}

/** `callFunction` calls a custom function by name, and throws if it refuses. */
export function productOf(callFunction: (name: string, range: unknown[][]) => unknown[][]) {
  const ranges = new WeakMap<Draft, unknown[][]>();
  /** Rows keyed by their column titles, without the units. */
  function table(name: string, draft: Draft): Row[] {
    if (!ranges.has(draft)) ranges.set(draft, toRange(draft));
    const [titles, ...rows] = callFunction(name, ranges.get(draft)!);
    const keys = titles.map((title) => String(title).replace(/ \(.*\)$/, ""));
    return rows.map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
  }
  return {
    table,
    verdict: (draft: Draft): string => table("RCBEAM.SUMMARY", draft)[0].Verdict,
    listsOf: (draft: Draft): Lists => ({
      rebar: table("RCBEAM.REBAR", draft),
      stirrups: table("RCBEAM.STIRRUPS", draft),
      redistribution: table("RCBEAM.REDISTRIBUTION", draft),
      ties: table("RCBEAM.PLACED", draft).filter(({ Face }) => Face === "Hook ties"),
    }),
    /** The checks that are not `OK`, leaving out those that no choice of steel is meant to cure. */
    complaints: (draft: Draft) =>
      table("RCBEAM.SUMMARY", draft)
        .filter(({ Check, Verdict }) => Verdict !== "OK" && !/Overall|Deep beam|deflection/.test(Check))
        .map(({ Check, Span, Clause, Note }) => `${Check}, span ${Span}, ${Clause}: ${Note}`),
  };
}

export type Product = ReturnType<typeof productOf>;

/** The product as its source stands. */
export const product = productOf(call);
export const { table, verdict, listsOf, complaints } = product;
