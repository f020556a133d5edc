/** The largest elastic deflection is `factor` × load × L^`power` / EI. */
const DEFLECTION_CASES = {
  "simple uniform": { factor: 5 / 384, power: 4 },
  "simple point": { factor: 1 / 48, power: 3 },
  "cantilever uniform": { factor: 1 / 8, power: 4 },
  "cantilever point": { factor: 1 / 3, power: 3 },
} as const;

export function elasticDeflection(kind: keyof typeof DEFLECTION_CASES, load: number, span: number, EI: number): number {
  const { factor, power } = DEFLECTION_CASES[kind];
  return (factor * load * span ** power) / EI;
}
