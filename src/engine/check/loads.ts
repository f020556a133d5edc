/** What is doubtful in the loads as they were entered, and what they ask of the supports. */
import type { Beam } from "../beam";
import type { Demand } from "../demand/demand";
import { describeForce } from "./finding";

/** How many rows or supports a note names. */
const MOST_NAMED = 5;

function listed(numbers: readonly number[]): string {
  return `${numbers.slice(0, MOST_NAMED).join(", ")}${numbers.length > MOST_NAMED ? " and others" : ""}`;
}

function aboutRows(rows: readonly number[], remark: string): string[] {
  return rows.length === 0 ? [] : [`Loads row ${listed(rows)}: ${remark}`];
}

/** Each of these keeps the beam from being `OK`, since a load may be missing. */
export function doubtsAbout({ loads, supports, idleLoadRows }: Beam): string[] {
  // A point load or torque at 0 goes straight into the support, and is more often a position that was left out.
  const onSupports = loads.filter(
    ({ type, start, span }) => (type === "Point" || type === "Torque") && start === 0 && supports[span].type !== "Free",
  );
  return [
    ...(loads.length === 0 ? ["No loads are given; does the range take in a Loads block?"] : []),
    ...aboutRows(
      [...new Set(onSupports.map(({ row }) => row))],
      "a point load at 0 stands on the support; is its Start missing?",
    ),
    ...aboutRows(idleLoadRows, "the Value is empty or 0; give it, or clear the row."),
  ];
}

function aboutUplift(demand: Demand): string[] {
  const { supports, code } = demand.beam;
  const lifting = supports.flatMap(({ type }, support) =>
    (type === "Pin" || type === "Spring") && demand.upliftAt(support) > 0 ? [support] : [],
  );
  if (lifting.length === 0) return [];
  const force = describeForce(Math.max(...lifting.map((support) => demand.upliftAt(support))), code);
  const named = listed(lifting.map((support) => support + 1));
  return lifting.length === 1
    ? [`Support ${named} lifts, and must be held down against ${force}.`]
    : [`Supports ${named} lift, and must be held down against up to ${force}.`];
}

/** What the engineer must know, though it changes no verdict. */
export function remarksAbout(demand: Demand): string[] {
  const { loads, spans } = demand.beam;
  const weather = (["S", "R"] as const).filter((name) => loads.some(({ loadCase }) => loadCase === name));
  const names = weather.map((name) => (name === "S" ? "snow" : "rain")).join(" and ");
  const isUnpatterned = spans.length > 1 && weather.length > 0;
  return [
    ...aboutUplift(demand),
    ...(isUnpatterned ? [`The ${names} load is not patterned: it stands on all its spans at once.`] : []),
  ];
}
