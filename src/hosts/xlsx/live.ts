/** The parts that make Excel read formulas as dynamic arrays, and look to the add-in for its functions. */
import { escapeXml } from "../../drawing/svg";
import { VERSION } from "../../engine/version";
import { CONTENT, DRAWING, OFFICE, type Package } from "./package";
import type { Store } from "./store";

/** As in manifest.xml. */
export const ADD_IN = { id: "33a7ab99-b5f5-4302-b8e8-ace238d8097c", version: `${VERSION}.0` };

const MICROSOFT = "http://schemas.microsoft.com/office";
const METADATA =
  '<metadata xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" ' +
  `xmlns:xda="${MICROSOFT}/spreadsheetml/2017/dynamicarray"><metadataTypes count="1">` +
  '<metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" ' +
  'splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/>' +
  '</metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>' +
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext>' +
  '</extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/** Excel's own. On opening a file with an older one it recalculates, and a reader without the add-in loses the results. */
const CALCULATION_ID = 191029;

export function keepSavedResults(file: Package): void {
  file.edit("xl/workbook.xml", (xml) => xml.replace(/<calcPr calcId="\d+"/, `<calcPr calcId="${CALCULATION_ID}"`));
}

/** Marks every array formula of the worksheets as dynamic. */
export function addDynamicArrays(file: Package, worksheets: readonly string[]): void {
  for (const path of worksheets) file.edit(path, (xml) => xml.replaceAll('><f t="array"', ' cm="1"><f t="array"'));
  const contentType = `${CONTENT}.spreadsheetml.sheetMetadata+xml`;
  const relationship = `${OFFICE}/sheetMetadata`;
  file.add("xl/workbook.xml", { path: "xl/metadata.xml", contentType, relationship }, METADATA);
}

function extensionXml(called: readonly string[], store: Store): string {
  const ids = called.map((name) => `<we:customFunctionIds>${name}</we:customFunctionIds>`).join("");
  return (
    `<we:webextension xmlns:we="${MICROSOFT}/webextensions/webextension/2010/11" xmlns:a="${DRAWING}/main" ` +
    `id="{${ADD_IN.id.toUpperCase()}}">` +
    `<we:reference id="${ADD_IN.id}" version="${ADD_IN.version}" ` +
    `store="${escapeXml(store.name)}" storeType="${store.type}"/>` +
    "<we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/><we:extLst>" +
    '<a:ext uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}"><we:containsCustomFunctions/></a:ext>' +
    `<a:ext uri="{7C84B067-C214-45C3-A712-C9D94CD141B2}"><we:customFunctionIdList>${ids}</we:customFunctionIdList>` +
    "</a:ext></we:extLst></we:webextension>"
  );
}

/** `called` holds the stored names of the custom functions in the workbook. */
export function addAddIn(file: Package, called: ReadonlySet<string>, store: Store): void {
  const panes = "xl/webextensions/taskpanes.xml";
  const add = (owner: string, path: string, kind: string, xml: string): string => {
    const contentType = `application/vnd.ms-office.${kind}+xml`;
    return file.add(owner, { path, contentType, relationship: `${MICROSOFT}/2011/relationships/${kind}` }, xml);
  };
  const empty = `<wetp:taskpanes xmlns:wetp="${MICROSOFT}/webextensions/taskpanes/2010/11" xmlns:r="${OFFICE}"></wetp:taskpanes>`;
  add("", panes, "webextensiontaskpanes", empty);
  const link = add(
    panes,
    "xl/webextensions/webextension1.xml",
    "webextension",
    extensionXml([...called].sort(), store),
  );
  file.append(
    panes,
    `<wetp:taskpane dockstate="right" visibility="0" width="350" row="1"><wetp:webextensionref r:id="${link}"/></wetp:taskpane>`,
  );
}
