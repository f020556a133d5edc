/** One face of the span at its worst section: the steel needed, the strength of the bars, and their spacing. */
import type { Face } from "../../../engine/places";
import { atMost, explained, passIf, type Step } from "../../layout";
import { FORMATS } from "../grid";
import { cellOf, detail } from "./lookup";
import { conclusion, named, step, unless, when, type Part } from "./part";
import { strengthSteps } from "./strength";

export function flexure(face: Face): Part {
  const key = face.toLowerCase();
  const row = `{${key}.row}`;
  const cell = cellOf("flexure", row);
  const value = (title: string): string => cell(title).value;
  const own = (item: string): string => detail(`${face} ${item}`);
  const [Mu, d, dt, spacing] = ["Mu", "d", "dt", "s"].map((name) => `{${key}.${name}}`);
  const isFlanged = `${own("bf")}>{b}`;
  const isDoubly = `N(${value("As comp")})>0`;
  const singly = `RCBEAM.AS_REQ(${Mu},{b},${d},{fc},{fy},{codeName},${own("bf")},${own("hf")},${dt})`;

  const demand: Step[] = [
    ...(face === "Top" ? [step("Zone that governs", "", cell("Zone"))] : []),
    step("Section", "x", cell("x"), {
      unit: "length",
      equation: "From the left support's centre",
      clause: "criticalMoment",
    }),
    named("Combination", value("Combination"), { clause: "combinations" }),
    named("Spans with live load", value("Pattern"), { clause: "patterns" }),
    step("Factored moment", "Mu", cell("Mu"), {
      key: `${key}.Mu`,
      unit: "moment",
      equation: "Envelope, after any redistribution",
    }),
    step("Width in compression", when(isFlanged, "bf", "b"), own("bf"), {
      unit: "dimension",
      equation: when(isFlanged, "The flange, as far as it is effective", "The web"),
      clause: "flangeWidth",
    }),
    step("Depth to the outer bars", "dt", own("dt"), {
      key: `${key}.dt`,
      unit: "dimension",
      equation: "h − cover − ds − db/2",
    }),
    step("Effective depth", "d", value("d"), {
      key: `${key}.d`,
      unit: "dimension",
      equation: "To the centroid of the bars",
    }),
    step("Steel for strength", "As req", `IF(${isDoubly},${value("As req")},${singly})`, {
      unit: "area",
      format: FORMATS.area,
      equation: when(
        `OR(${isFlanged},${isDoubly})`,
        "From Mu = φMn, with φ = 0.9",
        "From Mu = 0.9 As fy [d − As fy/(1.7 f'c b)]",
      ),
      clause: "strength",
      unless: [[`${value("As req")}=""`, "No steel is enough for this section"]],
    }),
    step("Compression steel for strength", "A's req", cell("As comp"), {
      unit: "area",
      equation: "For the moment past that of As max",
      unless: [[`NOT(${isDoubly})`, "None is needed"]],
    }),
    step("Least steel, unless As ≥ 4/3 As req", "As min", cell("As min"), {
      unit: "area",
      equation: (code) =>
        when(
          `${own("As min width")}>1.000001*{b}`,
          explained("minSteelWithFlange").equation(code),
          explained("minSteel").equation(code),
        ),
      clause: "minSteel",
    }),
    step("Most steel without A's", "As max", cell("As max"), {
      unit: "area",
      ...explained("maxSteel"),
    }),
  ];

  const strength: Step[] = [
    ...strengthSteps(face),
    ...unless(`N(${value("Spacing")})=0`, "There is no second bar beside the first", [
      step("Bar spacing", "s", cell("Spacing"), {
        key: `${key}.s`,
        unit: "dimension",
        equation: "Centre to centre, in the outer layer",
      }),
      step("Least spacing", "s min", own("spacing min"), {
        unit: "dimension",
        ...explained("clearSpacing"),
        verdict: passIf(atMost(own("spacing min"), spacing)),
      }),
      step("Largest spacing, for crack control", "s max", own("spacing max"), {
        unit: "dimension",
        ...explained("crackControl"),
        verdict: passIf(atMost(spacing, own("spacing max"))),
      }),
    ]),
  ];

  return {
    title: face === "Bottom" ? "Flexure, bottom steel" : "Flexure, top steel",
    lines: unless(`${value("Mu")}=0`, `No ${face === "Bottom" ? "sagging" : "hogging"} moment`, [
      ...demand,
      step("Bars", "", cell("Bars"), { starts: `${face} bars and their strength` }),
      ...unless(`N(${value("As prov")})=0`, "There are no bars", strength),
    ]).concat(
      conclusion("Every flexural check of this zone", "flexure", row, "Mu/φMn; also least steel, εt and spacing"),
    ),
    note: value("Note"),
  };
}
