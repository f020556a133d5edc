/** The strength of one face's bars, in lines from which φMn can be worked out again. */
import type { Face } from "../../../engine/places";
import { standardOf } from "../../../engine/standards";
import type { Code } from "../../../engine/standards/code";
import { atMost, constant, explained, passIf, type Step } from "../../layout";
import { FORMATS } from "../grid";
import { cellOf, detail } from "./lookup";
import { step, unless, when } from "./part";

/** The least strain that a beam may have is linear in fy, so two values of it give its formula. */
function leastStrain(): string {
  const at = (fy: number, code: Code): number => standardOf(code).flexure.leastStrain(fy);
  const base = constant((code) => at(0, code));
  const perYield = constant((code) => (at(code.Es, code) - at(0, code)) / code.Es);
  return `${base}+{fy}*${perYield}`;
}

export function strengthSteps(face: Face): Step[] {
  const key = face.toLowerCase();
  const cell = cellOf("flexure", `{${key}.row}`);
  const own = (item: string): string => detail(`${face} ${item}`);
  const [twisted, doubly] = [`${own("As torsion")}>0`, `${own("Asp")}>0`];
  const inTorsion = (...list: Step[]): Step[] => unless(`${own("As torsion")}=0`, "No torsion steel is needed", list);
  const counted = (...list: Step[]): Step[] => unless(`${own("Asp")}=0`, "None is counted", list);
  const inWeb = (a: string): string => `AND(${own("bf")}>{b},${own(a)}>${own("hf")})`;
  const block = (a: string, item: string, force: string): ReturnType<typeof when> =>
    when(
      inWeb(item),
      `0.85 f'c [b ${a} + (bf − b) hf] = ${force}`,
      when(`${own("bf")}>{b}`, `0.85 f'c bf ${a} = ${force}`, `0.85 f'c b ${a} = ${force}`),
    );
  const centroid = (a: string): ReturnType<typeof when> =>
    when(inWeb("af"), `[b ${a}² + (bf − b) hf²]/(2 [b ${a} + (bf − b) hf])`, `${a}/2`);
  const area = { unit: "area", format: FORMATS.area } as const;
  const stress = { unit: "stress", format: FORMATS.stress, clause: "strain" } as const;
  return [
    step("Layers", "", own("layers"), { format: FORMATS.whole }),
    step("Steel provided", "As", cell("As prov"), { unit: "area" }),
    step("Its stress", "fs", own("fs"), { ...stress, equation: "Es × strain ≤ fy; the mean of the layers" }),
    ...counted(
      step("Compression steel counted", "A's", own("Asp"), area),
      step("Its depth", "d'", own("dp"), { unit: "dimension" }),
      step("Its stress, in compression", "f's", own("fsp"), {
        ...stress,
        equation: "Es × strain ≤ fy; less 0.85 f'c inside the block",
      }),
    ),
    step("Stress block depth, with all the steel", "a", own("a"), {
      unit: "dimension",
      equation: block("a", "a", "As fs − A's f's"),
      clause: "stressBlock",
    }),
    step("Neutral axis depth", "c", own("c"), { unit: "dimension", equation: "a/β1", clause: "stressBlock" }),
    step("Net tensile strain", "εt", cell("eps t"), {
      key: `${key}.eps`,
      ...explained("leastStrain"),
      verdict: passIf(atMost(leastStrain(), `{${key}.eps}`)),
    }),
    step("Strength reduction factor", "φ", `RCBEAM.PHI({${key}.eps},{fy},{codeName})`, {
      format: FORMATS.three,
      ...explained("reductionFactor"),
    }),
    ...inTorsion(
      step("Torsion steel of the span", "Al", detail("Span Al"), {
        ...area,
        equation: "The largest Al or Al min anywhere in the span",
      }),
      step("This face's share of it", "Al face", own("As torsion"), {
        ...area,
        equation: when(`${own("As torsion")}>1.000001*${detail("Span Al")}/3`, "(Al − side bars)/2 ≤ As", "Al/3 ≤ As"),
        clause: "shearWithTorsion",
      }),
      step("Steel left for flexure", "Af", `${cell("As prov").value}-${own("As torsion")}`, {
        ...area,
        equation: "As − Al face",
      }),
    ),
    step("Tension force", "T", own("T"), {
      unit: "force",
      equation: when(twisted, "Af × its stress, which is fy once it yields", "As fs"),
    }),
    step("Depth of that force", "dT", own("T depth"), {
      unit: "dimension",
      equation: "d, unless the layers differ in stress",
    }),
    ...counted(
      step("Force in the compression steel", "Cs", own("Cs"), {
        unit: "force",
        equation: when(twisted, "A's × its stress at c = af/β1", "A's f's"),
      }),
      step("Depth of that force", "dC", own("Cs depth"), {
        unit: "dimension",
        equation: "d', unless the layers differ in stress",
      }),
    ),
    ...inTorsion(
      step("Stress block depth, with Af", "af", own("af"), {
        unit: "dimension",
        equation: block("af", "af", "T − Cs"),
        clause: "stressBlock",
      }),
    ),
    step("Depth to the block's centroid", "y", own("block centroid"), {
      unit: "dimension",
      equation: when(twisted, centroid("af"), centroid("a")),
    }),
    step("Design strength", "φMn", cell("phi Mn"), {
      key: `${key}.phiMn`,
      unit: "moment",
      equation: when(doubly, "φ [T (dT − y) + Cs (y − dC)] ≥ Mu", "φ T (dT − y) ≥ Mu"),
      clause: "strength",
      verdict: passIf(atMost(`{${key}.Mu}`, `{${key}.phiMn}`)),
    }),
  ];
}
