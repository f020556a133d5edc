import { LOAD_CASES, type Combination, type LoadCase } from "../../beam";

type Term = readonly [LoadCase, number];

/** Table 5.3.1. Each combination is a list of choices, and each choice gives one term. The first after D leads. */
function table(): (readonly Term[])[][] {
  const roof = (factor: number): Term[] => [
    ["Lr", factor],
    ["S", factor],
    ["R", factor],
  ];
  const bothWays = (loadCase: LoadCase, factor: number): Term[] => [
    [loadCase, factor],
    [loadCase, -factor],
  ];
  return [
    [[["D", 1.4]]],
    [[["D", 1.2]], [["L", 1.6]], roof(0.5)],
    [[["D", 1.2]], roof(1.6), [["L", 1], ...bothWays("W", 0.5)]],
    [[["D", 1.2]], bothWays("W", 1), [["L", 1]], roof(0.5)],
    [[["D", 1.2]], bothWays("E", 1), [["L", 1]], [["S", 0.2]]],
    [[["D", 0.9]], bothWays("W", 1)],
    [[["D", 0.9]], bothWays("E", 1)],
  ];
}

const TABLE = table();

function combinationOf(terms: readonly Term[]): Combination {
  const signed = terms.map(
    ([loadCase, factor]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor).toFixed(1)}${loadCase}`,
  );
  return { name: signed.join(" ").replace(/^\+ /, "").replace(/^- /, "-"), factors: Object.fromEntries(terms) };
}

function expand(present: readonly LoadCase[]): Combination[] {
  const found = new Map<string, Combination>();
  for (const row of TABLE) {
    const choices = row.map((choice) => choice.filter(([loadCase]) => present.includes(loadCase)));
    if (choices[Math.min(1, row.length - 1)].length === 0) continue;
    let lists: Term[][] = [[]];
    choices.forEach((choice, index) => {
      if (choice.length === 0) return;
      // A companion load may be absent (5.3.2). Live load is absent in the patterns already.
      const optional = index > 1 && choice.every(([loadCase]) => loadCase !== "L");
      lists = lists.flatMap((list) => [...choice.map((term) => [...list, term]), ...(optional ? [list] : [])]);
    });
    for (const combination of lists.map(combinationOf)) found.set(combination.name, combination);
  }
  return [...found.values()];
}

const known = new Map<string, readonly Combination[]>();

/** The combinations of Table 5.3.1 whose leading load is present, with wind and earthquake both ways. */
export function standardCombinations(present: readonly LoadCase[]): readonly Combination[] {
  const key = LOAD_CASES.filter((loadCase) => present.includes(loadCase)).join();
  const combinations = known.get(key) ?? expand(present);
  known.set(key, combinations);
  return combinations;
}
