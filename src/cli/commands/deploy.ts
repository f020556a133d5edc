import { realpath } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { parseArgs } from "node:util";
import { VERSION } from "../../engine/version";
import { BUILD } from "../build";
import type { Command } from "../command";
import { readAddress } from "../deploy/address";
import { writeSite } from "../deploy/folder";
import { HEADER_FILES } from "../deploy/headers";
import { readOfficeJs } from "../deploy/office-js";
import { siteAt } from "../deploy/site";

const OPTIONS = {
  url: { type: "string" },
  output: { type: "string", short: "o" },
  split: { type: "boolean" },
  "office-js": { type: "string" },
} as const;

/** The real path of `path`, or of as much of it as exists. */
function nearestExisting(path: string): Promise<string> {
  return realpath(path).catch(() => (dirname(path) === path ? path : nearestExisting(dirname(path))));
}

export const deploy: Command = {
  name: "deploy",
  usage: "--url https://HOST/PATH -o DIR [--split] [--office-js URL]",
  summary: "Writes the add-in as a static site for that address, with its manifest, or with --split one per prefix.",
  async run(args) {
    const { url, output, split = false, "office-js": officeJsUrl } = parseArgs({ args, options: OPTIONS }).values;
    if (url === undefined) throw new Error("Give the address that the site will have, with --url https://HOST/PATH.");
    const address = readAddress(url);
    const officeJs = officeJsUrl === undefined ? undefined : readOfficeJs(officeJsUrl);
    if (!output) throw new Error("Name the folder to write, with -o DIR.");
    if (((await nearestExisting(resolve(output))) + sep).startsWith((await realpath(BUILD)) + sep)) {
      throw new Error(`${output} is within rcbeam's own build; give -o another folder.`);
    }
    const files = await siteAt(address, BUILD, { split, officeJs });
    const kept = await writeSite(output, files, new Map(Object.entries(HEADER_FILES)));

    const named = (pattern: RegExp): string[] => [...files.keys()].filter((name) => pattern.test(name));
    const list = (lines: string[]): string => lines.map((line) => `\n       ${line}`).join("");
    console.log(`Wrote RC Beam ${VERSION} to ${output}.

  1. Copy the folder's contents to ${address}/, where they must be readable with no sign-in.
  2. Excel on the web needs the header "Access-Control-Allow-Origin: *" on${list(named(/^functions.*\.json$/).map((name) => `${address}/${name}`))}
     The folder has settings that add it on Apache, IIS, Netlify, Cloudflare Pages and Azure Static Web Apps.
     The last three read theirs only at the root of the host.
  3. In the Microsoft 365 admin centre, at Settings > Integrated apps > Upload custom apps, upload${list(named(/^manifest.*\.xml$/).map((name) => join(output, name)))}`);
    for (const name of kept) console.error(`Your own ${join(output, name)} was kept; see that it sets the header.`);
    return 0;
  },
};
