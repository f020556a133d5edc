import type { Clauses } from "./aci318/clauses";
import { SI, US, type Constants } from "./aci318/constants";
import { editionOf } from "./aci318/editions";

export type { Provision } from "./aci318/clauses";
export type UnitSystem = "US" | "SI";
export type CodeName = "318-14" | "318-19" | "318M-14" | "318M-19";

/** An edition of ACI 318 in one unit system. Every provision takes one; there is no global setting. */
export interface Code extends Constants {
  readonly name: CodeName;
  readonly edition: 2014 | 2019;
  readonly system: UnitSystem;
  readonly clause: Clauses;
  /** The highest yield strength that flexural steel may be designed for (Table 20.2.2.4a). */
  readonly maxFlexureYield: number;
}

function define(name: CodeName, edition: Code["edition"], system: UnitSystem): Code {
  const constants = system === "US" ? US : SI;
  const rules = editionOf({ edition });
  const [clause, maxFlexureYield] = [rules.clause, rules.maxFlexureYield(constants)];
  return Object.freeze({ ...constants, name, edition, system, clause, maxFlexureYield });
}

export const CODES: Readonly<Record<CodeName, Code>> = {
  "318-14": define("318-14", 2014, "US"),
  "318-19": define("318-19", 2019, "US"),
  "318M-14": define("318M-14", 2014, "SI"),
  "318M-19": define("318M-19", 2019, "SI"),
};

/** The code of each unit system where none is named. */
export const DEFAULT_CODES: Readonly<Record<UnitSystem, Code>> = { US: CODES["318-14"], SI: CODES["318M-14"] };

export const DEFAULT_CODE: Code = DEFAULT_CODES.US;
