/** The rules that the product does not yet meet everywhere. `npm run check:random` reports them all the same. */
const NOT_YET_MET = [
  "skin bars",
  "anchorage, Top",
  "room across",
  "bars in stirrup corners",
  "cut-off in tension",
  "top bars past inflection",
  "ductility",
  "stirrup spacing",
];

export const isHeld = (rule: string) => !NOT_YET_MET.includes(rule);
