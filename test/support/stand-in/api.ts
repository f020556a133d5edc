import { readFileSync } from "node:fs";
import { demand } from "./object";

/** The minor version of ExcelApi 1.x that the manifest requires. */
export const API_FLOOR = 12;

interface Member {
  /** The `[Api set: …]` note of each overload. */
  readonly sets: string[];
  /** A property's declared type. */
  readonly type?: string;
}

let declared: Map<string, Member> | undefined;

/** Every member of the Excel namespace's classes, as `Range.formulas`, from Microsoft's own declarations. */
function readDeclarations(): Map<string, Member> {
  const text = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8");
  const members = new Map<string, Member>();
  let inExcel = false;
  let owner: string | undefined;
  let set: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith("declare namespace")) inExcel = line.startsWith("declare namespace Excel ");
    if (!inExcel) continue;
    set = /\[Api set: (.+?)\]/.exec(line)?.[1] ?? set;
    const opened = /^ {4}(class|interface|enum|namespace|module) (\w+)/.exec(line);
    if (opened) owner = opened[1] === "class" ? opened[2] : undefined;
    const member = /^ {8}(?:readonly )?(\w+)(?:\(|: (.*);)/.exec(line);
    if (member && owner && set) {
      const key = `${owner}.${member[1]}`;
      members.set(key, { sets: [...(members.get(key)?.sets ?? []), set], type: member[2] });
    }
    if (opened || member) set = undefined;
  }
  return members;
}

function isWithin(set: string, level: number): boolean {
  const minor = /^ExcelApi 1\.(\d+)/.exec(set)?.[1];
  return minor !== undefined && Number(minor) <= level;
}

/** Refuses what Excel does not have, and what an Excel with ExcelApi 1.`level` does not have yet. */
export function checkMember(type: string, name: string, level = API_FLOOR): Member {
  declared ??= readDeclarations();
  const member = declared.get(`${type}.${name}`);
  demand(member, `Excel has no ${type}.${name}.`, "ApiNotFound");
  const isOffered = member.sets.some((set) => isWithin(set, level));
  demand(isOffered, `${type}.${name} needs ${member.sets[0]}.`, "ApiNotFound");
  return member;
}

/** Refuses a value that a property of a primitive or enumerated type does not take. */
export function checkValue(type: string, name: string, value: unknown): void {
  const declaredType = checkMember(type, name).type ?? "";
  const complaint = `${type}.${name} cannot be ${JSON.stringify(value)?.slice(0, 50)}.`;
  const choices = declaredType.split(" | ");
  if (["string", "number", "boolean"].includes(declaredType)) demand(typeof value === declaredType, complaint);
  if (choices.some((choice) => choice.startsWith('"'))) demand(choices.includes(JSON.stringify(value)), complaint);
  if (name === "color") demand(/^#[0-9a-f]{6}$/i.test(String(value)), complaint);
}
