/** The span as a whole: materials and size, loads, and forces. It defines `{fc}`, `{b}` and the like for the rest. */
import { atMost, byCode, explained, quote, type Step } from "../../layout";
import { column } from "../catalogue";
import { FORMATS } from "../grid";
import { detail } from "./lookup";
import { named, step, unless, when, type Part } from "./part";

const { whole, three, text } = FORMATS;
const PERCENT = { label: "%" };

export const SIZING: Part = {
  title: "Materials and size",
  lines: [
    step("Concrete strength", "f'c", detail("f'c"), { key: "fc", unit: "stress", format: text }),
    step("Yield strength of the bars", "fy", detail("fy"), { key: "fy", unit: "stress", format: text }),
    step("Yield strength of the stirrups", "fyt", detail("fyt"), {
      key: "fyt",
      unit: "stress",
      format: text,
      ...explained("stirrupYield"),
    }),
    step("Lightweight factor", "λ", detail("lambda"), { key: "lambda", clause: "lambda" }),
    step("Modulus of the concrete", "Ec", detail("Ec"), {
      key: "Ec",
      unit: "stress",
      format: "#,##0",
      ...explained("modulus"),
    }),
    step("Stress block factor", "β1", "RCBEAM.BETA1({fc},{codeName})", {
      format: three,
      ...explained("beta1"),
    }),
    step("Span", "L", detail("Length"), { key: "L", unit: "length", equation: "Centre to centre" }),
    step("Clear span", "ln", detail("Clear span"), { unit: "length", equation: "Face to face" }),
    step("Shape", "", detail("Shape")),
    step("Web width", "b", detail("b"), { key: "b", unit: "dimension" }),
    step("Depth", "h", detail("h"), { key: "h", unit: "dimension" }),
    ...unless(`${detail("Shape")}="Rect"`, "There is no flange", [
      step("Flange width, as given", "bf", detail("bf"), { unit: "dimension" }),
      step("Flange thickness", "hf", detail("hf"), { unit: "dimension" }),
    ]),
    step("Clear cover to the stirrup", "cover", detail("Cover"), { unit: "dimension" }),
    step("The same at the top", "cover", detail("Top cover"), { unit: "dimension", equation: "For the top bars" }),
    step("Stirrup that sets the bars' depth", "ds", detail("Stirrup")),
    step("Continuity", "", detail("Continuity"), { key: "continuity" }),
    step(
      "Least depth (advice: deflection is checked)",
      "h min",
      `RCBEAM.H_MIN({L},{continuity},{codeName},{fy},${detail("wc")})`,
      {
        unit: "dimension",
        ...explained("minDepth"),
      },
    ),
    step(
      "Proportions (advice)",
      "",
      `IF(${atMost("{h}/2", "{b}")},IF(${atMost("{b}", "2*{h}/3")},"Usual","Wide"),"Narrow")`,
      {
        equation: "h/2 ≤ b ≤ 2h/3",
      },
    ),
  ],
};

export const LOADS: Part = {
  title: "Loads and combinations",
  lines: [
    step("Self-weight", "wsw", detail("Self-weight"), {
      unit: "lineLoad",
      format: three,
      equation: "wc Ag",
      unless: [[`${detail("Self-weight")}=0`, "Not added: Self-weight is No"]],
    }),
    step("Uniform dead load", "wD", detail("Uniform D"), {
      unit: "lineLoad",
      format: three,
      equation: "Over the whole span, with wsw",
    }),
    step("Uniform live load", "wL", detail("Uniform L"), {
      unit: "lineLoad",
      format: three,
      equation: "Over the whole span",
    }),
    step("Other dead load", "PD", detail("Other D"), {
      unit: "force",
      equation: "Sum of point, partial and linear loads",
    }),
    step("Other live load", "PL", detail("Other L"), {
      unit: "force",
      equation: "Sum of point, partial and linear loads",
    }),
    step("Combinations tried", "", detail("Combinations"), {
      format: whole,
      equation: "Those given, or else the code's",
      clause: "combinations",
    }),
    ...unless(`${detail("Combination")}=""`, "The span has no moment", [
      named("Combination with the largest moment", detail("Combination"), {
        clause: "combinations",
      }),
      step("Factored uniform load", "wu", detail("Uniform factored"), {
        unit: "lineLoad",
        format: three,
        equation: "Σ factor × w, all cases, live load on",
      }),
      step("Other factored load", "Pu", detail("Other factored"), {
        unit: "force",
        equation: "Σ factor × P, all cases, live load on",
      }),
    ]),
  ],
};

/** A span's left end is on the right side of its support. */
function redistribution(end: "left" | "right"): Step[] {
  const [support, side] = end === "left" ? ["{span}", "Right"] : ["{span}+1", "Left"];
  const where = `${column("redistribution", "Support")},${support},${column("redistribution", "Side")},"${side}"`;
  const value = (title: string): string => `SUMIFS(${column("redistribution", title)},${where})`;
  return unless(`COUNTIFS(${where})=0`, "No hogging moment at a support here", [
    step(`Redistribution allowed, ${end} end`, "", value("Allowed"), {
      unit: PERCENT,
      equation: when(
        `${value("Allowed")}>0`,
        byCode(explained("redistribution").equation),
        byCode(explained("noRedistribution").equation),
      ),
      clause: "redistribution",
    }),
    step(`Redistribution applied, ${end} end`, "", value("Applied"), {
      unit: PERCENT,
      equation: "The lesser of that and the support's limit",
      clause: "redistribution",
    }),
  ]);
}

const BOTH_SHARES =
  "The share comes from the strain of the steel needed, or of given bars. The bars chosen exceed the need, so their εt, below, " +
  "is smaller and allows a smaller share. The bars and stirrups also carry the forces of that smaller share; those shown are of the first.";

export const ANALYSIS: Part = {
  title: "Analysis and redistribution",
  note: `IF(SUM(${column("redistribution", "Applied")})>0,${quote(BOTH_SHARES)},"")`,
  lines: [
    ...redistribution("left"),
    ...redistribution("right"),
    step("Least moment at the left end", "Mu", 'RCBEAM.MU(Beam,{span},0,"min")', {
      unit: "moment",
      equation: "Stiffness method; sagging is positive",
      clause: "patterns",
    }),
    step("Least moment at the right end", "Mu", 'RCBEAM.MU(Beam,{span},{L},"min")', {
      unit: "moment",
      equation: "At the centreline, after redistribution",
    }),
    step("Shear at the left end", "Vu", "RCBEAM.VU(Beam,{span},0)", {
      unit: "force",
      equation: "Envelope, at the centreline",
    }),
    step("Shear at the right end", "Vu", "RCBEAM.VU(Beam,{span},{L})", {
      unit: "force",
      equation: "Envelope, at the centreline",
    }),
  ],
};
