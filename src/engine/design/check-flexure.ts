/** Judges the bars of each zone at its largest moment: strength, ductility, least steel and spacing. */
import { within } from "../numbers";
import { doublySteel, maxSteel, steelToProvide } from "../standards/aci318/flexural-steel";
import { minBeamStrain } from "../standards/aci318/flexure";
import type { FlexuralStrength } from "../standards/standard";
import type { SpanDemand } from "./demand";
import { describeDimension, Inspector, ratioOf, verdictOf, type Finding } from "./finding";
import {
  centroidInset,
  fromFace,
  leastSpacing,
  NO_BARS,
  opposite,
  sizesFor,
  spacingIn,
  widestSpacing,
  type Member,
} from "./member";
import type { FlexureResult } from "./result";
import type { Face, SpanSteel, Stack } from "./steel";
import { isDuctile, leastSteel, sectionOf, strengthOf, torsionShare } from "./strength";

const TOP_ZONES = ["Left", "Mid", "Right"] as const;

export interface ZoneStrength {
  readonly strength: FlexuralStrength;
  /** The opposite face's bars as far as they count, and whether the zone would fail without them. */
  readonly compression: Stack;
  readonly needsCompression: boolean;
}

/** Top Left, Mid and Right, then the bottom. */
export function zoneStrengths(member: Member, moments: SpanDemand, steel: SpanSteel): ZoneStrength[] {
  const reserved = torsionShare(member, steel.Al);
  const assess = (face: Face, stack: Stack, other: Stack, Mu: number): ZoneStrength => {
    const passes = (strength: FlexuralStrength): boolean => within(Mu, strength.phiMn) && isDuctile(member, strength);
    const alone = strengthOf(member, face, stack.layers, reserved);
    const wanted = Mu > 0 && !passes(alone);
    if (stack.area === 0 || other.area === 0 || !(wanted || member.beam.countCompressionBars)) {
      return { strength: alone, compression: NO_BARS, needsCompression: false };
    }
    const doubly = strengthOf(member, face, stack.layers, reserved, other.layers);
    const strength = !wanted && !passes(doubly) ? alone : doubly;
    const needsCompression = wanted && passes(strength);
    return needsCompression || member.beam.countCompressionBars
      ? { strength, compression: other, needsCompression }
      : { strength: alone, compression: NO_BARS, needsCompression };
  };
  const above = member.geometry.zones.findIndex(({ to }, zone) => zone === 2 || moments.bottom.x <= to);
  return [
    ...steel.top.map((stack, zone) => assess("Top", stack, steel.bottom, moments.top[zone].value)),
    assess("Bottom", steel.bottom, steel.top[above], moments.bottom.value),
  ];
}

const REMEDIES = Object.fromEntries(
  ["top", "bottom"].map((face) => [
    face === "top" ? "Top" : "Bottom",
    {
      weak: `Add ${face} bars, or increase h.`,
      small: "The section is too small for its moment: increase h, or b.",
      heavy: `The ${face} bars are too heavy for the concrete: increase h or b, or add compression steel.`,
      light: `The ${face} bars are below the minimum steel: add bars.`,
      crowded: `The ${face} bars do not fit the width: increase b, or use other bar sizes.`,
      apart: `The ${face} bars are too far apart: use more and smaller bars, or less cover.`,
    },
  ]),
);

function checkSpacing(spacing: Inspector, member: Member, face: Face, { layers }: Stack, widest: number): void {
  const { crowded, apart } = REMEDIES[face];
  for (const layer of layers) {
    spacing.judge(
      "clearSpacing",
      "dimension",
      leastSpacing(member, layer),
      Math.max(0, spacingIn(member, layer)),
      crowded,
    );
  }
  if (layers.length === 0 || widest === Infinity) return;
  spacing.judge("crackControl", "dimension", spacingIn(member, layers[0]), Math.max(0, widest), apart);
}

function remarksOn(member: Member, face: Face, stack: Stack, zone: ZoneStrength, reserved: number): string[] {
  const { sagging, span } = member.geometry;
  if (stack.area === 0) return [];
  const cut = face === "Bottom" && sagging.bf < span.bf;
  return [
    stack.layers.length > 1 ? `${stack.layers.length} layers.` : "",
    zone.needsCompression ? `Relies on the ${opposite(face).toLowerCase()} bars as compression steel.` : "",
    reserved > 0 ? "φMn leaves out the steel set aside for torsion." : "",
    cut ? `The flange counts as ${describeDimension(sagging.bf, member.beam.code)} wide.` : "",
  ];
}

export interface FlexureCheck {
  readonly results: readonly FlexureResult[];
  readonly findings: Finding[];
}

export function checkFlexure(
  member: Member,
  moments: SpanDemand,
  elastic: SpanDemand,
  steel: SpanSteel,
  strengths: readonly ZoneStrength[],
): FlexureCheck {
  const { code, fy } = member.beam;
  const reserved = torsionShare(member, steel.Al);
  const all: Finding[] = [];
  const results = strengths.map((zone, index): FlexureResult => {
    const face = index < 3 ? "Top" : "Bottom";
    const stack = steel.top[index] ?? steel.bottom;
    const { x, value: Mu, arrangement } = moments.top[index] ?? moments.bottom;
    const { strength, compression } = zone;
    const section = sectionOf(member, face, stack);
    const other = sizesFor(member.beam, opposite(face))[0];
    const dp = fromFace(member, compression.area > 0 ? centroidInset(compression) : other.diameter / 2);
    const required = doublySteel(Mu, section, dp, code);
    const AsMin = leastSteel(member, face, index < 3 ? index : 1, section);
    const AsMax = maxSteel(section, code);
    const widest = widestSpacing(member, Mu > 0, reserved > 0);

    const span = member.geometry.index;
    const { weak, small, heavy, light } = REMEDIES[face];
    const findings: Finding[] = [];
    const flexure = new Inspector(findings, "Flexure", span, x);
    const canAdd = required?.Asp === 0 && required.As + reserved > stack.area;
    const strong = flexure.judge("strength", "moment", Mu, strength.phiMn, canAdd ? weak : small).verdict === "OK";
    checkSpacing(new Inspector(findings, "Bar spacing", span, x), member, face, stack, widest);
    if (Mu > 0 && stack.area > 0) {
      new Inspector(findings, "Ductility", span, x).judge(
        "ductility",
        "number",
        minBeamStrain(fy, code),
        strength.epsT,
        heavy,
      );
    }
    if (required && strong && Mu > 0) {
      flexure.insist("minSteel", "area", Math.min(AsMin, steelToProvide(required.As, AsMin)), stack.area, light);
    }
    all.push(...findings);
    const outer = stack.layers[0];
    const { verdict, note } = verdictOf(findings, ...remarksOn(member, face, stack, zone, reserved));
    return {
      face,
      zone: TOP_ZONES[index] ?? "Span",
      x,
      MuElastic: (elastic.top[index] ?? elastic.bottom).value,
      Mu,
      governs: Mu > 0 ? arrangement : undefined,
      bf: section.bf,
      hf: section.hf,
      d: section.d,
      dt: section.dt,
      AsReq: required?.As,
      AsComp: required?.Asp ?? 0,
      AsMin,
      AsMax,
      bars: stack.bars,
      layers: stack.layers.length,
      AsProv: stack.area,
      AsTorsion: Math.min(reserved, stack.area),
      Asp: compression.area,
      dp,
      spacing: outer ? spacingIn(member, outer) : 0,
      spacingMin: outer ? leastSpacing(member, outer) : 0,
      spacingMax: outer ? widestSpacing(member, true, reserved > 0) : 0,
      c: strength.c,
      a: strength.a,
      epsT: strength.epsT,
      phi: strength.phi,
      phiMn: strength.phiMn,
      ratio: ratioOf(Mu, strength.phiMn),
      verdict,
      note,
    };
  });
  return { results, findings: all };
}
