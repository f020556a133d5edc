import { CODES, DEFAULT_CODE, type Code, type CodeName } from "../engine/standards/code";
import { Refusal } from "../engine/refusal";
import { isEmpty, type Cell } from "./cell";
import { dateHint } from "./dates";
import { cached, either, quote, tidy } from "./text";

export const CODE_NAMES = Object.keys(CODES) as CodeName[];

const codeNamed = cached((text): Code | undefined => {
  const name = tidy(text)
    .replace(/[ ,()-]/g, "")
    .replace(/^aci/, "");
  if (name === "si") return CODES["318M-14"];
  if (name === "us") return CODES["318-14"];
  const match = /^318(m?)(?:20)?(14|19)(si|us)?$/.exec(name);
  if (!match || (match[1] && match[3] === "us")) return undefined;
  return CODES[`318${match[1] || match[3] === "si" ? "M" : ""}-${match[2]}` as CodeName];
});

/** The edition and unit system that a cell names; 318-14 if it is empty. */
export function readCode(cell: Cell | undefined): Code {
  if (cell === undefined || isEmpty(cell)) return DEFAULT_CODE;
  const code = typeof cell === "string" ? codeNamed(cell) : undefined;
  if (code) return code;
  throw new Refusal(`${quote(cell)} is not a supported code; use ${either(CODE_NAMES)}.${dateHint(cell)}`);
}
