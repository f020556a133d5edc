import { aci318 } from "./aci318";
import type { Code, CodeName } from "./code";
import type { Standard } from "./standard";

const known = new Map<CodeName, Standard>();

/** The rules of a code. They are put together once. */
export function standardOf(code: Code): Standard {
  let standard = known.get(code.name);
  if (!standard) known.set(code.name, (standard = aci318(code)));
  return standard;
}
