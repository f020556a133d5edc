/** The torsion functions' own parameters, and the arguments among them that must agree. */
import { readStirrupBar } from "../../cells/bars";
import { MEASURES } from "../../cells/measures";
import { readNumber, readWhole } from "../../cells/number";
import { withUnit } from "../../cells/quantity";
import { DEFAULT_CODE, type Code } from "../../engine/standards/code";
import { Refusal } from "../../engine/refusal";
import { coreSize, stirrupCore, type Core } from "../../engine/mechanics/core";
import { standardOf } from "../../engine/standards";
import type { TorsionOutline } from "../../engine/standards/standard";
import type { Values } from "../declaration";
import { optional, parameter, quantity } from "../parameter";
import { refuseThickFlange, size, type Given } from "./inputs";
import * as P from "./parameters";

const THETA = [30, 60] as const;
const { strutAngle } = standardOf(DEFAULT_CODE).torsion;

export const Acp = quantity("Acp", "Area inside the outside perimeter.", MEASURES.concreteArea);
export const pcp = quantity("pcp", "Outside perimeter.", MEASURES.perimeter);
export const Aoh = quantity("Aoh", "Area inside the closed stirrup's centreline.", MEASURES.coreArea);
export const ph = quantity("ph", "Perimeter of the closed stirrup's centreline.", MEASURES.corePerimeter);
export const AtS = quantity("At_s", "Area of one stirrup leg per unit length.", MEASURES.areaPerLength);
export const Al = quantity("Al", "Area of the longitudinal torsion steel.", MEASURES.torsionSteelArea);
export const fy = quantity("fy", "Yield strength of the bars; at most 60,000 psi or 420 MPa counts.", MEASURES.fy);
export const wall = optional(quantity("wall", "Wall thickness of a hollow section.", MEASURES.thickness), "solid", 0);
export const theta = optional(
  parameter(
    "theta",
    "Angle of the struts, 30 to 60 degrees.",
    (cell) => readNumber(cell, THETA, /^(°|deg(rees)?)$/),
    THETA,
  ),
  String(strutAngle),
  strutAngle,
);

const width = quantity("b", "Width of the web; of a box, its outside width.", MEASURES.width);

export const OUTLINE = [
  width,
  P.h,
  P.code,
  P.hf,
  optional(
    quantity("overhang", "Slab available beyond the web, on each flanged side.", MEASURES.overhang),
    "no flange",
    0,
  ),
  optional(
    parameter("sides", "Flanged sides: 1 for an L, 2 for a T.", (cell) => readWhole(cell, [1, 2]), [1, 2]),
    "1",
    1,
  ),
] as const;

export const CORE = [
  width,
  P.h,
  P.cover,
  parameter("stirrup", 'Stirrup size, such as "#4".', readStirrupBar),
  P.code,
] as const;

export const CRACKING = [
  Acp,
  pcp,
  P.fc,
  P.code,
  P.lambda,
  P.Nu,
  { ...P.Ag, help: "Gross area of the concrete; below Acp, the section is hollow.", default: "solid; Nu needs it" },
] as const;

export function outsideOf(given: Values<typeof OUTLINE>): TorsionOutline {
  const { b, h, hf, overhang } = given;
  if (hf > 0 !== overhang > 0) {
    throw new Refusal(`${hf > 0 ? "overhang" : "hf"}: a flange needs both hf and overhang; give both or neither.`);
  }
  refuseThickFlange(given);
  return standardOf(given.code).torsion.outline(b, h, hf > 0 ? given : undefined);
}

export function coreOf({ b, h, cover, stirrup, code }: Values<typeof CORE>): Core {
  const [x1, y1] = [b, h].map((outside) => coreSize(outside, cover, stirrup.diameter));
  if (Math.min(x1, y1) > stirrup.diameter) return stirrupCore(x1, y1);
  throw new Refusal(
    `cover: ${size(cover, code)} leaves no core in a section of ${size(b, code)} × ${size(h, code)}; reduce it or enlarge the section.`,
  );
}

/** No outline holds more than a circle does; the 1 % forgives rounded input. */
function refuseOverfull(names: readonly string[], area: number, perimeter: number, code: Code): void {
  if (area <= (1.01 * perimeter ** 2) / (4 * Math.PI)) return;
  throw new Refusal(
    `${names[0]}: ${withUnit(area, "area", code)} cannot lie inside a perimeter ${names[1]} of ${size(perimeter, code)}; check both.`,
  );
}

export function checkedOutline<T extends Given<"Acp" | "pcp">>(given: T): T {
  refuseOverfull(["Acp", "pcp"], given.Acp, given.pcp, given.code);
  return given;
}

export function checkedCore<T extends Given<"Aoh" | "ph">>(given: T): T {
  refuseOverfull(["Aoh", "ph"], given.Aoh, given.ph, given.code);
  return given;
}
