/** Shear and torsion at the span's worse end. */
import { atMost, byCode, explained, passIf } from "../../layout";
import { FORMATS } from "../grid";
import { valueAt } from "../views";
import { cellOf, detail } from "./lookup";
import { conclusion, step, unless, when, type Part } from "./part";

const { one, four } = FORMATS;
const shear = cellOf("shear", "{shear.row}");
const torsion = cellOf("torsion", "{torsion.row}");
const WEB = "{b},{shear.depth},{fc},{codeName},{lambda}";

export const SHEAR: Part = {
  title: "Shear",
  lines: [
    step("End that governs", "", shear("End")),
    step("Critical section", "x", shear("x"), {
      unit: "length",
      equation: "d from the face, or the face itself",
      clause: "criticalShear",
    }),
    step("Factored shear", "Vu", shear("Vu"), { key: "Vu", unit: "force", equation: "Envelope" }),
    step("Effective depth", "d", shear("d").value, { key: "shear.depth", unit: "dimension" }),
    step("Concrete strength, with least stirrups", "φVc", `RCBEAM.PHI_VC(${WEB})`, {
      key: "phiVc",
      unit: "force",
      ...explained("concreteShear"),
    }),
    step("Most that the section can carry", "φVn max", `RCBEAM.PHI_VN_MAX(${WEB})`, {
      key: "phiVnMax",
      unit: "force",
      ...explained("maxShear"),
      verdict: passIf(atMost("{Vu}", "{phiVnMax}")),
    }),
    step("Stirrups may stop where Vu falls to", "", detail("Vu without stirrups"), {
      unit: "force",
      ...explained("withoutStirrups"),
    }),
    step("Stirrups for strength", "Av/s", shear("Av/s"), {
      unit: "areaPerLength",
      ...explained("stirrupsForShear"),
    }),
    step("Least stirrups, where any are needed", "Av/s min", "RCBEAM.AV_S_MIN({b},{fc},{fyt},{codeName})", {
      unit: "areaPerLength",
      format: four,
      ...explained("minStirrups"),
    }),
    step("Largest spacing", "s max", shear("s max"), {
      unit: "dimension",
      ...explained("stirrupSpacing"),
    }),
    step("Stirrups", "", shear("Stirrups")),
    step("Design strength", "φVn", shear("phi Vn"), {
      key: "phiVn",
      unit: "force",
      equation: "φ (Vc + Av fyt d/s) ≥ Vu; Av less 2At",
      clause: "shearStrength",
      verdict: passIf(atMost("{Vu}", "{phiVn}")),
    }),
    ...unless(`${detail("No stirrups from")}=""`, "Stirrups run the whole span", [
      step("No stirrups from", "x", detail("No stirrups from"), { unit: "length", equation: "See the stirrup list" }),
      step("No stirrups up to", "x", detail("No stirrups to"), { unit: "length" }),
    ]),
    {
      ...conclusion(
        "Every shear check from this end",
        "shear",
        "{shear.row}",
        "Highest Vu/φVn; with steel and spacing",
      ),
      value: detail("Highest shear ratio"),
    },
  ],
  note: shear("Note").value,
};

const stressEquation = when(
  `${detail("Wall")}>0`,
  byCode(explained("hollowStress").equation),
  byCode(explained("solidStress").equation),
);
const CRACKING = "{Acp},{pcp},{fc},{codeName},{lambda}";
const HOLLOW_AREA = `IF(${detail("Wall")}>0,${detail("Ag")},0)`;

export const TORSION: Part = {
  title: "Torsion",
  lines: [
    step("Critical section", "x", torsion("x"), {
      unit: "length",
      equation: "d from the face, or the face itself",
      clause: "criticalTorsion",
    }),
    step("Factored torque", "Tu", torsion("Tu"), { unit: "moment" }),
    step("Area inside the outline", "Acp", detail("Acp"), {
      key: "Acp",
      unit: "area",
      format: one,
      equation: "With flanges, as far as they count",
      clause: "torsionFlanges",
    }),
    step("Its perimeter", "pcp", detail("pcp"), { key: "pcp", unit: "dimension" }),
    step("Threshold torque", "φTth", `TORSION.PHI_TTH(${CRACKING},0,${HOLLOW_AREA})`, {
      unit: "moment",
      ...explained("thresholdTorque"),
    }),
    ...unless(`N(${valueAt("torsion", "Tu design", "{torsion.row}")})=0`, "Tu is below the threshold", [
      step("Cracking torque", "φTcr", `TORSION.PHI_TCR(${CRACKING})`, {
        starts: "Design for torsion",
        unit: "moment",
        ...explained("crackingTorque"),
      }),
      step("Design torque", "Tu", torsion("Tu design"), {
        key: "Tu",
        unit: "moment",
        equation: "At most φTcr in compatibility torsion",
        clause: "compatibilityTorsion",
      }),
      step("Shear that acts with it", "Vu", torsion("Vu"), { unit: "force" }),
      step("Area inside the stirrup", "Aoh", detail("Aoh"), {
        key: "Aoh",
        unit: "area",
        format: one,
        equation: "x1 y1, to its centreline",
      }),
      step("Its perimeter", "ph", detail("ph"), { key: "ph", unit: "dimension", equation: "2 (x1 + y1)" }),
      step("Combined stress", "v", torsion("Stress").value, {
        key: "stress",
        unit: "stress",
        equation: stressEquation,
        clause: "torsionLimit",
      }),
      step("Its limit", "v max", "TORSION.STRESS_MAX({fc},{codeName},{lambda})", {
        key: "stressMax",
        unit: "stress",
        ...explained("maxCombinedStress"),
        verdict: passIf(atMost("{stress}", "{stressMax}")),
      }),
      step("Stirrups for torsion, one leg", "At/s", "TORSION.AT_S({Tu},{Aoh},{fyt},{codeName})", {
        unit: "areaPerLength",
        format: four,
        ...explained("stirrupsForTorsion"),
      }),
      step("Stirrups for shear and torsion", "(Av+2At)/s", torsion("Av+2At/s"), {
        unit: "areaPerLength",
        equation: "Av/s + 2 At/s",
        clause: "shearWithTorsion",
      }),
      step("Largest spacing of closed stirrups", "s max", "TORSION.S_MAX({ph},{codeName})", {
        unit: "dimension",
        ...explained("torsionSpacing"),
      }),
      step("Longitudinal steel for strength", "Al", "TORSION.AL({Tu},{Aoh},{ph},{fy},{codeName})", {
        unit: "area",
        format: FORMATS.area,
        ...explained("barsForTorsion"),
      }),
      step("Least longitudinal steel", "Al min", torsion("Al min"), {
        unit: "area",
        ...explained("minTorsionBars"),
      }),
      step("Side bars, both faces together", "", torsion("Side bars"), {
        equation: "A third of Al; the rest is top and bottom",
        clause: "torsionBars",
      }),
    ]),
    conclusion(
      "Every torsion check from this end",
      "torsion",
      "{torsion.row}",
      "Along the span, with steel and spacing",
    ),
  ],
  note: torsion("Note").value,
};
