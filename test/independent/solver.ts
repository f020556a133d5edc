/** The stiffness method, on gross sections. */
import type { Load } from "./loads";
import { sqrt, sum, type Model } from "./model";

const GAUSS = [
  [-sqrt(0.6), 5 / 9],
  [0, 8 / 9],
  [sqrt(0.6), 5 / 9],
];

/** A load as point loads P and couples C. Three Gauss points give a linear load's fixed-end forces exactly. */
function lumps({ from, to, force, couple }: Load) {
  if (to === from) return [{ at: from, P: force[0], C: couple }];
  const half = (to - from) / 2;
  return GAUSS.map(([point, weight]) => {
    const intensity = force[0] + ((force[1] - force[0]) * (1 + point)) / 2;
    return { at: from + half * (1 + point), P: intensity * weight * half, C: 0 };
  });
}

function solve(K: number[][], F: number[]) {
  const rows = K.map((row, i) => [...row, F[i]]);
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const ratio = row === pivot ? 0 : row[i] / pivot[i];
      row.forEach((_, k) => (row[k] -= ratio * pivot[k]));
    }
  });
  return rows.map((row, i) => row[F.length] / row[i]);
}

/** Each span's two end moments, sagging positive. Freedoms are downward movement and clockwise turn. */
export function endMoments(beam: Model, loads: Load[]) {
  const size = 2 * beam.supports.length;
  const K = Array.from({ length: size }, () => Array(size).fill(0));
  const F = Array(size).fill(0);
  const members = beam.spans.map(({ i, L, EI }) => {
    const k = [
      [12, 6 * L, -12, 6 * L],
      [6 * L, 4 * L * L, -6 * L, 2 * L * L],
      [-12, -6 * L, 12, -6 * L],
      [6 * L, 2 * L * L, -6 * L, 4 * L * L],
    ].map((row) => row.map((value) => (value * EI) / L ** 3));
    const f = [0, 0, 0, 0];
    for (const { at, P, C } of loads.filter(({ span }) => span === i).flatMap(lumps)) {
      const t = at / L;
      const shape = [1 - 3 * t * t + 2 * t ** 3, L * t * (1 - t) ** 2, 3 * t * t - 2 * t ** 3, L * t * t * (t - 1)];
      const slope = [(6 * t * (t - 1)) / L, 1 - 4 * t + 3 * t * t, (6 * t * (1 - t)) / L, t * (3 * t - 2)];
      shape.forEach((value, r) => (f[r] += P * value + C * slope[r]));
    }
    k.forEach((row, r) => {
      F[2 * i + r] += f[r];
      row.forEach((value, c) => (K[2 * i + r][2 * i + c] += value));
    });
    return { k, f };
  });
  const hold = (r: number) => ([K[r], F[r]] = [K[r].map((_, c) => (c === r ? 1 : 0)), 0]);
  beam.supports.forEach(({ type, vertical, rotational }, j) => {
    K[2 * j][2 * j] += vertical;
    K[2 * j + 1][2 * j + 1] += rotational;
    if (type !== "Free" && !vertical) hold(2 * j);
    if (type === "Fixed") hold(2 * j + 1);
  });
  const u = solve(K, F);
  return members.map(({ k, f }, i) => {
    const action = (r: number) => sum(k[r].map((value, c) => value * u[2 * i + c])) - f[r];
    return [action(1), -action(3)];
  });
}
