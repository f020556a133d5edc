/** Deflection at service load, and the development of the bars. */
import type { Level } from "../../../engine/report/result";
import type { Face } from "../../../engine/places";
import { atMost, constant, explained, formula, passIf, type Step } from "../../layout";
import { column } from "../catalogue";
import { FORMATS } from "../grid";
import { valueAt } from "../views";
import { HOOK_STEPS } from "./hook";
import { cellOf, detail } from "./lookup";
import { conclusion, step, unless, type Part } from "./part";

const { one, three, inertia } = FORMATS;
const deflection = cellOf("deflection", "{span}");

function stiffness(title: string, level: Level, zone = detail("Stiffness zone")): string {
  const [values, spans, levels, zones] = [title, "Span", "Level", "Zone"].map((each) => column("stiffness", each));
  return `SUMIFS(${values},${spans},{span},${levels},"${level}",${zones},${zone})`;
}

function levelSteps(level: Level, load: string): Step[] {
  return [
    step(`Service moment, ${load}`, "Ma", stiffness("Ma", level), { key: `Ma.${level}`, unit: "moment" }),
    step("Effective inertia there", "Ie", `DEFL.IE({Ma.${level}},{Mcr},{Ig},{Icr},{codeName})`, {
      unit: "inertia",
      format: inertia,
      ...explained("effectiveInertia"),
    }),
    step("Effective inertia of the span", "Ie", stiffness("Ie", level, '"Span"'), {
      unit: "inertia",
      format: inertia,
      equation: "Weighted with any continuous ends",
      clause: "averageInertia",
    }),
  ];
}

function limit(title: string, demand: string, symbol: string): Step {
  return step(title, "", deflection(title), {
    unit: "dimension",
    equation: formula(`"L/"&IF({ready},${detail(title)},"n")&" ≥ ${symbol}"`),
    clause: "deflectionLimit",
    verdict: passIf(atMost(deflection(demand).value, deflection(title).value)),
  });
}

export const DEFLECTION: Part = {
  title: "Deflection",
  lines: [
    step("Zone that counts most for stiffness", "", detail("Stiffness zone")),
    step("Modular ratio", "n", `${constant(({ Es }) => Es)}/{Ec}`, { equation: "Es/Ec" }),
    step("Modulus of rupture", "fr", "RCBEAM.FR({fc},{codeName},{lambda})", {
      unit: "stress",
      ...explained("rupture"),
    }),
    step("Gross inertia", "Ig", stiffness("Ig", "Total"), {
      key: "Ig",
      unit: "inertia",
      format: inertia,
      equation: "The concrete alone",
    }),
    step("Cracking moment", "Mcr", stiffness("Mcr", "Total"), {
      key: "Mcr",
      unit: "moment",
      equation: "fr Ig/yt",
      clause: "effectiveInertia",
    }),
    step("Cracked inertia", "Icr", stiffness("Icr", "Total"), {
      key: "Icr",
      unit: "inertia",
      format: inertia,
      equation: "With n As and (n − 1) A's",
    }),
    ...levelSteps("Dead", "dead load"),
    ...levelSteps("Sustained", "dead and sustained live"),
    ...levelSteps("Total", "dead and live load"),
    step("Point of the deflections below", "x", deflection("x"), {
      starts: "Deflections and their limits",
      unit: "length",
      equation: "Where they come nearest to a limit",
    }),
    step("Dead load deflection", "ΔD", deflection("Dead"), {
      unit: "dimension",
      equation: "Elastic, with Ec and that load's Ie",
      clause: "immediateDeflection",
    }),
    step("Sustained load deflection", "Δsus", detail("Sustained deflection"), {
      unit: "dimension",
      format: three,
      clause: "immediateDeflection",
    }),
    step("Dead and live load deflection", "ΔD+L", deflection("Total"), {
      unit: "dimension",
      clause: "immediateDeflection",
    }),
    step("Live load deflection", "ΔL", deflection("Live"), { unit: "dimension", equation: "ΔD+L − ΔD" }),
    limit("Live limit", "Live", "ΔL"),
    step("Long-term multiplier", "λΔ", `DEFL.LAMBDA(${detail("Duration")},{codeName},${detail("rho'")})`, {
      format: three,
      ...explained("longTerm"),
    }),
    step("Creep and shrinkage", "Δcs", deflection("Creep"), {
      unit: "dimension",
      equation: "λΔ Δsus",
      clause: "longTerm",
    }),
    step("Creep and live load deflection", "Δcs + ΔL", deflection("Creep + live"), {
      unit: "dimension",
      equation: "The summary's long-term check",
    }),
    limit("Long-term limit", "Creep + live", "Δcs + ΔL"),
    step("Long-term deflection", "ΔLT", deflection("Long-term"), {
      unit: "dimension",
      equation: "ΔD+L + Δcs: the total, which has no limit",
    }),
    step("Largest upward long-term deflection", "", deflection("Upward"), {
      unit: "dimension",
      unless: [[`${deflection("Upward").value}=0`, "The span does not lift"]],
    }),
    conclusion("Every deflection check of the span", "deflection", "{span}", "Downward and upward"),
  ],
  note: deflection("Note").value,
};

function barSteps(face: Face): Step[] {
  const mark = detail(`${face} mark`);
  const bar = cellOf("rebar", detail(`${face} bar row`));
  return unless(`${mark}=""`, `No ${face.toLowerCase()} bars are counted`, [
    step(`${face} bars with the longest ld`, "", `${mark}&": "&${bar("Bars").value}`, { equation: "See the bar list" }),
    step("Bar diameter", "db", detail(`${face} db`), {
      unit: "dimension",
      equation: explained("sizeFactor").equation,
    }),
    step("Casting position factor", "ψt", detail(`${face} casting factor`), {
      ...explained("castingFactor"),
    }),
    step("Coating factor", "ψe", detail(`${face} coating factor`), {
      ...explained("coatingFactor"),
    }),
    step("Cover or half spacing, where ld is longest", "cb", detail(`${face} cb`), {
      unit: "dimension",
      equation: "The lesser, to the bar's centre; Ktr = 0",
      clause: "development",
    }),
    step("Development length", "ld", bar("ld").value, {
      unit: "dimension",
      format: one,
      ...explained("developmentLength"),
    }),
  ]);
}

const CHECK_ROW = `MATCH("Development",${column("summary", "Check")},0)`;

export const DEVELOPMENT: Part = {
  title: "Development",
  lines: [
    ...barSteps("Bottom"),
    ...barSteps("Top"),
    ...HOOK_STEPS,
    conclusion("Every development check of the beam", "summary", CHECK_ROW, "At the worst place in any span"),
  ],
  note: valueAt("summary", "Note", CHECK_ROW),
};
