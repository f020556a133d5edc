/** Columns that a schedule does not read, but whose titles or units say that they may hold a force. */
import { unitNamed } from "../unit-names";
import { isForceUnit, splitTitle } from "./fields";

/** Subscripts that say where a force acts, or which of its values it is. */
const PLACE =
  "max|min|abs|neg|pos|hog|sag|left|right|top|bot|bottom|mid|end|start|face|crit|span|sup|support|major|minor|env|ult|des|design";
const SYMBOLS = [
  // A force's letter with its subscripts, as in Mx, V22, MEd, Tf, Mux or Vmax; or BM and SF.
  new RegExp(
    `^(${PLACE})?([mvtpnfq]|bm|sf)(u|f|d|ed|sd|ll)?([a-z]|xx|yy|zz)?\\d*(${PLACE})*\\d*(kn|kips?)?(m|ft|in)?$`,
  ),
  // No word starts with M or V and then a consonant, so Mwind and Vcol are symbols.
  /^[mv][b-df-hj-np-tv-xz]/,
  // A reaction, shear or axial force along an axis.
  /^[rsa][xyz]$/,
];
/** Words, abbreviations and units that are spelt as a symbol could be. */
const NO_SYMBOL = /^(no|nr|num|mk|mrk|mbr|mtl|mtrl|pt|fl|to|mm\d?|mpa|ft|fin|min|pin|bottom)$/;
const FORCE_WORD =
  /mom|bend|flex|shear|tors|torq|twist|axial|force|thrust|compress|reaction|cortante|tranchant|taglio|torcente|kraft|^(hog|sag|tension|tensile|effort)|^(tor|trq|tmd|axl|normal|neg|negative|positive)$/;
/** A last word that makes the column something else: "Shear combo", "Moment ratio", "Torsion rebar". */
const OTHER_THING =
  /^(combo|combination|case|lc|station|loc|location|ratio|check|status|type|id|rebar|reinf|reinforcement|steel|area|bars|legs|spacing|inertia|modifier|factor|release)$/;
/** In units of force, but what the section can carry. */
const STRENGTH = /^(capacity|resistance|phi|[φϕ].*)$/;
/** A force divided by φ is still a demand: `Tu/φ`. */
const OVER_PHI = /\/ *(phi|[φϕ])/i;
/** In units of force, but no demand unless the title names one too, as "Self-weight moment" does. */
const WEIGHT = /^(weight|mass)$/;

/** What to do with such a column, by what its title most likely means. The first that matches is given. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/tors|torq|torc|twist|tor\b|\b(max|min)?t(?!op|ens|hru|otal)/, "may be a torque; head it Tu, or leave it out"],
  [
    /\bmu?(x+|t|1+)(max|min)?\b|\b(m|mom\w*) (x|t|1)\b|\bx mom/,
    "may be a torque, as a moment about the member's own axis is; if so head it Tu, or else leave it out",
  ],
  [
    /axial|axl|thrust|tens|compress|\b(fx|f1|force x|[pn](u|f|ed|x|max|min)?)\b/,
    "may be an axial force, whose sign differs between programs; head it Nu, positive in compression, or leave it out",
  ],
  [
    /shear|tranchant|taglio|\b([vq]|sf\b|f[yz23]\b)/,
    "may be a shear; head it Vu, or V3 if it is across the width, with a row for each value; or leave it out",
  ],
  [
    /mom|bend|flex|hog|sag|\b(m(?!ax|in|id)|bm)/,
    "may be a moment; head it Mu (negative in hogging), or M2 if about the weak axis, with a row for each value; or leave it out",
  ],
];
const ANY_FORCE = "may be a force; give it the header of the force that it is, or leave it out";

/** `ShearY_max` is shear, y and max. */
function wordsIn(name: string): string[] {
  const spaced = name.replace(/['’′]/g, "").replace(/([a-z])([A-Z])/g, "$1 $2");
  return (
    spaced
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

function isSymbol(word: string): boolean {
  return !NO_SYMBOL.test(word) && SYMBOLS.some((pattern) => pattern.test(word));
}

function namesForce(words: readonly string[]): boolean {
  if (OTHER_THING.test(words.at(-1) ?? "")) return false;
  return words.some((word) => FORCE_WORD.test(word) || isSymbol(word));
}

/** Why a column with this title, and this under it in the units row, cannot be passed over; undefined if it can. */
export function doubtAbout(title: string, unitBelow: string): string | undefined {
  const { name, unit } = splitTitle(title);
  const hasForceUnit = isForceUnit(unit) || isForceUnit(unitBelow);
  // Brackets hold a unit, or else more of the name, as in "Envelope (shear)".
  const words = wordsIn((unitNamed(unit) || isForceUnit(unit) ? name : title).replace(OVER_PHI, " "));
  if (words.some((word) => STRENGTH.test(word))) return undefined;
  if (words.some((word) => WEIGHT.test(word)) && !namesForce(words)) return undefined;
  if (!hasForceUnit) {
    // A last word with no brackets may be only the end of a unit that we do not know.
    const statedUnit = /[)\]]\s*$/.test(title) ? unit : unitBelow;
    if (unitNamed(statedUnit) || !namesForce(words)) return undefined;
  }
  return ADVICE.find(([pattern]) => pattern.test(words.join(" ")))?.[1] ?? ANY_FORCE;
}
