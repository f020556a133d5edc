import type { Code, CodeName } from "./code";
import { aci318 } from "./aci318";
import type { Standard } from "./standard";

const known = new Map<CodeName, Standard>();

export function standardOf(code: Code): Standard {
  const standard = known.get(code.name) ?? aci318(code);
  known.set(code.name, standard);
  return standard;
}
