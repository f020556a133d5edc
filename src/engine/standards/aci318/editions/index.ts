import type { Code } from "../../code";
import { EDITION_2014 } from "./2014";
import { EDITION_2019 } from "./2019";
import type { Edition } from "./edition";

const EDITIONS: Readonly<Record<Code["edition"], Edition>> = { 2014: EDITION_2014, 2019: EDITION_2019 };

/** A common equation asks here for whatever differs between editions. */
export function editionOf({ edition }: Pick<Code, "edition">): Edition {
  return EDITIONS[edition];
}
