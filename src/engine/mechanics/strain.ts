/** The strength of given steel, by strain compatibility, for any rectangular stress block. */
import { clamp, positiveRoot, sum } from "../numbers";
import type { Outline } from "./section";

/** Steel at one depth from the compression face, in tension or in compression. */
export interface SteelLayer {
  readonly area: number;
  readonly depth: number;
}

/** What a code takes the materials to do when the concrete crushes. */
export interface UltimateMaterials {
  readonly crushingStrain: number;
  /** The block has this stress, over `beta1` times the depth of the neutral axis. */
  readonly blockStress: number;
  readonly beta1: number;
  /** The steel is elastic up to `fy`, and then holds that stress. */
  readonly Es: number;
  readonly fy: number;
}

/** Strain at `depth`, positive in tension, with the neutral axis at depth `c`. */
export function strainAt(crushingStrain: number, depth: number, c: number): number {
  return (crushingStrain * (depth - c)) / c;
}

/** The force in a stress block of depth `a`. */
export function blockForce({ b, bf, hf }: Outline, blockStress: number, a: number): number {
  return blockStress * (b * a + (bf - b) * Math.min(a, hf));
}

/** That force's moment about the compression face. */
export function blockMoment({ b, bf, hf }: Outline, blockStress: number, a: number): number {
  return (blockStress * (b * a ** 2 + (bf - b) * Math.min(a, hf) ** 2)) / 2;
}

/** Depth of the stress block whose moment about steel at depth `d` is `M`. */
export function blockDepth({ b, bf, hf }: Outline, blockStress: number, d: number, M: number): number {
  const depth = (moment: number, width: number): number => {
    const twice = (2 * moment) / (blockStress * width);
    return twice / (d + Math.sqrt(d * d - twice));
  };
  const inFlange = depth(M, bf);
  return inFlange <= hf ? inFlange : depth(M - blockStress * (bf - b) * hf * (d - hf / 2), b);
}

/** Steel stress, positive in tension, less the concrete that a bar inside the block displaces. */
export function netStress(materials: UltimateMaterials, depth: number, c: number): number {
  const { crushingStrain, blockStress, beta1, Es, fy } = materials;
  const stress = clamp(Es * strainAt(crushingStrain, depth, c), -fy, fy);
  return depth < beta1 * c ? stress + blockStress : stress;
}

/** The next neutral-axis depth past `c` at which a layer yields or unyields, or the block reaches it or the web. */
function nextChange({ hf }: Outline, materials: UltimateMaterials, layers: readonly SteelLayer[], c: number): number {
  const { crushingStrain, beta1, Es, fy } = materials;
  const yieldShare = fy / Es / crushingStrain;
  let next = hf / beta1 > c ? hf / beta1 : Infinity;
  for (const { depth } of layers) {
    for (const change of [depth / (1 + yieldShare), depth / beta1, depth / (1 - yieldShare)]) {
      if (change > c && change < next) next = change;
    }
  }
  return next;
}

/** Solves equilibrium, a quadratic in c, with every part in the state that it has at the depth `trial`. */
function balance(outline: Outline, materials: UltimateMaterials, layers: readonly SteelLayer[], trial: number): number {
  const { b, bf, hf } = outline;
  const { crushingStrain, blockStress, beta1, Es, fy } = materials;
  const inFlange = beta1 * trial < hf;
  const elastic = Es * crushingStrain;
  let linear = inFlange ? 0 : blockStress * (bf - b) * hf;
  let constant = 0;
  for (const { area, depth } of layers) {
    const stress = Es * strainAt(crushingStrain, depth, trial);
    if (depth < beta1 * trial) linear -= blockStress * area;
    if (Math.abs(stress) >= fy) linear -= Math.sign(stress) * fy * area;
    else {
      linear += elastic * area;
      constant -= elastic * area * depth;
    }
  }
  return positiveRoot(blockStress * beta1 * (inFlange ? bf : b), linear, constant);
}

/** The depth of the neutral axis at which the forces balance. Some layer must have an area. */
export function neutralAxis(outline: Outline, materials: UltimateMaterials, layers: readonly SteelLayer[]): number {
  for (let from = 0; ;) {
    const to = nextChange(outline, materials, layers, from);
    const c = balance(outline, materials, layers, to === Infinity ? 2 * from : (from + to) / 2);
    if (!(c > to)) return c;
    from = to;
  }
}

/** The moment of the block and the steel, with the neutral axis at the depth `c` where they balance. */
export function resistingMoment(
  outline: Outline,
  materials: UltimateMaterials,
  layers: readonly SteelLayer[],
  c: number,
): number {
  let moment = -blockMoment(outline, materials.blockStress, materials.beta1 * c);
  for (const { area, depth } of layers) moment += area * netStress(materials, depth, c) * depth;
  return moment;
}

/** The force in some layers together, positive in tension, and its depth. Both are 0 where there is no force. */
export function resultant(
  materials: UltimateMaterials,
  layers: readonly SteelLayer[],
  c: number,
): { force: number; depth: number } {
  const forceIn = ({ area, depth }: SteelLayer): number => (c > 0 ? area * netStress(materials, depth, c) : 0);
  const force = sum(layers, forceIn);
  return { force, depth: force === 0 ? 0 : sum(layers, (layer) => forceIn(layer) * layer.depth) / force };
}
