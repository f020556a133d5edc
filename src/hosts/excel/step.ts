import { a1 } from "../../sheets/layout/address";
import type { Area } from "../../sheets/spec";
import type { Separator } from "./separator";
import { withRange } from "./session";

/** A piece of a sheet, ready to be queued, with an upper estimate of what it adds to a request. */
export interface Step {
  readonly bytes: number;
  queue(sheet: Excel.Worksheet): void;
}

/** A piece whose second steps need Excel's answer to the first, so that a sync must come between. */
export interface Staged {
  readonly first: readonly Step[];
  readonly second: readonly Step[];
}

/** At most `calls` calls and assignments, which between them carry `payload`. */
interface Cost {
  readonly calls: number;
  readonly payload?: unknown;
}

/** Excel on the web refuses a request over 5 MB; the rest is margin. */
const REQUEST_BYTES = 4_500_000;
/** What Office.js wraps round one call or assignment, with the path to its object. */
const CALL_BYTES = 300;
/** Excel refuses a list of addresses at some 8,000 characters (office-js #5198), perhaps counting sheet names. */
const MOST_AREAS = 100;
/** A build takes six syncs at most, and the first opens the sheet. */
const MOST_REQUESTS = 5;
const TOO_LARGE = "The sheet is too large to send to Excel. Show the working for one span, or split the beam.";

export function sheetStep({ calls, payload = null }: Cost, queue: Step["queue"]): Step {
  return { bytes: (calls + 1) * CALL_BYTES + byteSize(payload), queue };
}

/** A step on one range. */
export function step(area: Area, cost: Cost, write: (range: Excel.Range, sheet: Excel.Worksheet) => void): Step {
  return sheetStep(cost, (sheet) => withRange(sheet, area, (range) => write(range, sheet)));
}

/** Gives many areas the same format, in as few steps as Excel allows. */
export function areaSteps(
  areas: readonly Area[],
  separator: Separator,
  calls: number,
  write: (format: Excel.RangeFormat) => void,
): Step[] {
  if (!separator) return areas.map((area) => step(area, { calls: calls + 1 }, ({ format }) => write(format)));
  return Array.from({ length: Math.ceil(areas.length / MOST_AREAS) }, (_, i) => {
    const addresses = areas
      .slice(i * MOST_AREAS, (i + 1) * MOST_AREAS)
      .map(a1)
      .join(separator);
    return sheetStep({ calls: calls + 1, payload: addresses }, (sheet) => {
      const ranges = sheet.getRanges(addresses);
      // eslint-disable-next-line office-addins/call-sync-before-read, office-addins/load-object-before-read -- only written to
      write(ranges.format);
      ranges.untrack();
    });
  });
}

/** The calls that assigning an array to `area` takes: Office.js cuts a large one into pieces of 1,000 cells or more. */
export function arrayCalls({ rows, columns }: Area): number {
  return 1 + 5 * Math.floor((rows * columns) / 1000);
}

export function byteSize(payload: unknown): number {
  return new TextEncoder().encode(JSON.stringify(payload)).length;
}

/** Packs the steps, in order, into as few requests as Excel accepts. Each phase starts a new one. */
export function intoRequests(...phases: readonly (readonly Step[])[]): Step[][] {
  const requests: Step[][] = [];
  for (const steps of phases) {
    let bytes = Infinity;
    for (const next of steps) {
      if (bytes + next.bytes > REQUEST_BYTES) {
        requests.push([]);
        bytes = 0;
      }
      if (next.bytes > REQUEST_BYTES) throw new Error(TOO_LARGE);
      requests[requests.length - 1].push(next);
      bytes += next.bytes;
    }
  }
  return requests;
}

export function refuseTooMany(requests: readonly Step[][]): void {
  if (requests.length > MOST_REQUESTS) throw new Error(TOO_LARGE);
}

export async function send(sheet: Excel.Worksheet, requests: readonly Step[][]): Promise<void> {
  for (const request of requests) {
    for (const next of request) next.queue(sheet);
    await sheet.context.sync();
  }
}
