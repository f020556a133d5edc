import type { Failure, StandIn } from "../../support/stand-in/stand-in";

/** Every action of every sync so far, as a place to fail at. */
export function pointsOf({ syncs }: StandIn): Failure[] {
  return syncs.flatMap(({ actions }, index) =>
    Array.from({ length: actions + 1 }, (_, after) => ({ sync: index + 1, after })),
  );
}

/** A build or a rebuild tries a second time. This stops it, so that a test sees what the first try left. */
export function refuseSecondTry(excel: StandIn): void {
  let tries = 0;
  excel.refuses = (member) => member === "WorksheetCollection.add" && ++tries > 1;
}
