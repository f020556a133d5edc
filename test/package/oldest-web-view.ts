/** What the oldest web views lack, by MDN's compatibility data, and where a script uses it. */
import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { simple } from "acorn-walk";
import { OLDEST } from "../../scripts/build/web-views";

const MDN = JSON.parse(readFileSync(require.resolve("@mdn/browser-compat-data"), "utf8"));

function isLacked({ __compat: { support } }) {
  return Object.entries(OLDEST).some(([browser, oldest]) =>
    [support[browser]].flat().every(({ version_added: added, flags, prefix, alternative_name: alias }) => {
      return flags || prefix || alias || !(Number.parseFloat(String(added).replace("≤", "")) <= Number(oldest));
    }),
  );
}

/** Each class or namespace, and each of its members. */
const featuresOf = (owners) =>
  Object.entries<object>(owners).flatMap(([owner, { __compat, ...members }]) => [
    ...(__compat ? [{ owner, name: undefined, lacked: isLacked({ __compat }) }] : []),
    ...Object.entries(members)
      .filter(([, member]) => member.__compat)
      .map(([name, member]) => ({
        owner,
        name: name.replace(/_static$/, ""),
        lacked: isLacked(member),
      })),
  ]);

const LANGUAGE = featuresOf(MDN.javascript.builtins);
const FEATURES = [...LANGUAGE, ...featuresOf(MDN.api)];
const GLOBALS = new Set(
  FEATURES.filter(({ owner, name, lacked }) => lacked && (!name || owner === "Window")).map(
    ({ owner, name }) => name ?? owner,
  ),
);
const QUALIFIED = new Set(FEATURES.filter(({ lacked }) => lacked).map(({ owner, name }) => `${owner}.${name}`));

/** The language's own members that are lacked, of classes that are not. */
export const LACKED_MEMBERS = LANGUAGE.filter(({ owner, name, lacked }) => lacked && name && !GLOBALS.has(owner));

/** A script does not say whose method it calls, so these are the names that no older class has. */
const older = new Set(FEATURES.filter(({ lacked }) => !lacked).map(({ name }) => name));
const METHODS = new Set(
  LACKED_MEMBERS.filter(({ owner }) => owner !== "Symbol")
    .map(({ name }) => name)
    .filter((name) => !older.has(name)),
);

/** A lookbehind, or flags for part of a pattern. */
const NEWER_PATTERN = /\(\?(<[=!]|[ims-]+:)/;

/** Throws on syntax later than 2022, and lists the rest of what an oldest web view would not know. */
export function lackedIn(script: string): string[] {
  const found = new Set<string>();
  const checkPattern = (text) => NEWER_PATTERN.test(text) && found.add(`the pattern ${text}`);
  simple(parse(script, { ecmaVersion: 2022 }), {
    StaticBlock: () => found.add("a static block"),
    Literal: ({ regex, value }) => checkPattern(regex?.pattern ?? String(value)),
    TemplateElement: ({ value }) => checkPattern(value.raw),
    Identifier: ({ name }) => GLOBALS.has(name) && found.add(name),
    MemberExpression({ object, property }) {
      const name = `${object["name"]}.${property["name"]}`;
      if (QUALIFIED.has(name) && property["name"]) found.add(name);
    },
    CallExpression({ callee }) {
      if (callee.type === "MemberExpression" && METHODS.has(callee.property["name"]))
        found.add(`${callee.property["name"]}()`);
    },
  });
  return [...found].sort();
}
