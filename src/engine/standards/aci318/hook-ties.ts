/** Ties round hooks. */
import { within } from "../../numbers";
import type { TiesAlongHook } from "../standard";

/** The widest space between two ties that follow each other. */
export function widestSpace({ places }: TiesAlongHook): number {
  return Math.max(0, ...places.slice(1).map((place, i) => place - places[i]));
}

/** At 3 db or closer all along ldh, the first within 2 db of the outside of the bend (Table 25.4.3.2, 25.4.3.3). */
export function areCloseAlongHook(ties: TiesAlongHook): boolean {
  const { db, ldh, places } = ties;
  if (places.length === 0) return false;
  const pastLast = ldh - places[places.length - 1];
  return within(places[0], 2 * db) && within(Math.max(widestSpace(ties), pastLast), 3 * db);
}
