/** The files of a site at a given address, from those of the build. */
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { FUNCTIONS } from "../../functions";
import { functionsMetadata } from "../../functions/metadata";
import { addressIn, edited, fileOf, manifestOfPart, PAGE_WITHOUT_PANE, PARTS, relocated, type Part } from "./manifest";
import { withOfficeJs } from "./office-js";

/** By path, with forward slashes. */
export type Files = Map<string, Uint8Array | string>;

/** The parts of the build that run under Node. */
const NOT_FOR_THE_WEB = ["cli", "lib"];

async function builtFiles(build: string, folder = ""): Promise<[string, Buffer][]> {
  const files: [string, Buffer][] = [];
  for (const entry of await readdir(join(build, folder), { withFileTypes: true })) {
    const path = folder + entry.name;
    if (NOT_FOR_THE_WEB.includes(path) || entry.name.startsWith(".")) continue;
    if (entry.isDirectory()) files.push(...(await builtFiles(build, `${path}/`)));
    else files.push([path, await readFile(join(build, path))]);
  }
  return files;
}

/** Excel puts the namespace before each name. The ids stay, so that the one script serves all three. */
function metadataOfPart(address: string, { namespace }: Part): string {
  const prefix = `${namespace}.`;
  const own = FUNCTIONS.filter(({ name }) => name.startsWith(prefix));
  const metadata = functionsMetadata(address, own);
  const functions = metadata.functions.map((entry) => ({ ...entry, name: entry.name.slice(prefix.length) }));
  return JSON.stringify({ ...metadata, functions });
}

/** The pane's page less the pane, so that only one of the three add-ins watches the workbook. */
function pageWithoutPane(page: string): string {
  const notice = "<p>This add-in only supplies functions. The pane is at Home &gt; RC Beam.</p>";
  return edited(page, [
    [/"taskpane\.js"/, '"functions-only.js"'],
    [/<body>[^]*<\/body>/, `<body><main class="waiting">${notice}</main></body>`],
  ]);
}

export interface SiteOptions {
  /** One add-in for each prefix. */
  readonly split: boolean;
  /** In place of Microsoft's public address. */
  readonly officeJs?: URL;
}

export async function siteAt(address: string, build: string, { split, officeJs }: SiteOptions): Promise<Files> {
  const files: Files = new Map(await builtFiles(build));
  const text = (name: string): string => {
    if (!files.has(name)) throw new Error(`The built add-in lacks ${name}; build or install it again.`);
    return String(files.get(name));
  };
  if (officeJs) files.set("taskpane.html", withOfficeJs(text("taskpane.html"), officeJs));
  const [manifest, page] = [text("manifest.xml"), text("taskpane.html")];
  const moved = (xml: string): string => relocated(xml, addressIn(manifest), address);
  if (!split) {
    return files.set("manifest.xml", moved(manifest)).set("functions.json", JSON.stringify(functionsMetadata(address)));
  }
  files.delete("manifest.xml");
  files.delete("functions.json");
  for (const part of PARTS) {
    files.set(fileOf(part, "manifest.xml"), moved(manifestOfPart(manifest, part)));
    files.set(fileOf(part, "functions.json"), metadataOfPart(address, part));
  }
  return files.set(PAGE_WITHOUT_PANE, pageWithoutPane(page)).set("functions-only.js", "Office.onReady();\n");
}
