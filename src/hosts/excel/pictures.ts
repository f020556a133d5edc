import { OURS, type Picture } from "../../sheets/spec";
import type { Skipped } from "../workbook";
import type { Extra, Extras } from "./extras";
import { reasonFor } from "./session";
import { sheetStep, step, type Staged } from "./step";

/** Renders an SVG as a PNG. */
export type Render = (svg: string) => Promise<Uint8Array>;

/** Where a PNG's header gives its size in pixels. */
const WIDTH_AT = 16;
const HEIGHT_AT = 20;
/** Few enough bytes to pass as arguments. */
const CHUNK = 8192;

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

/** A picture is placed in points, and Excel rounds rows and columns to pixels: so its area is measured first. */
export async function pictureSteps({ name, area, description, svg }: Picture, render: Render): Promise<Staged> {
  const png = await render(svg);
  const header = new DataView(png.buffer, png.byteOffset);
  const [across, down] = [header.getUint32(WIDTH_AT), header.getUint32(HEIGHT_AT)];
  const base64 = base64Of(png);
  let box: Excel.Range;
  return {
    first: [step(area, { calls: 1 }, (range) => (box = range.load("left,top,width,height")))],
    second: [
      sheetStep({ calls: 11, payload: [base64, name, description] }, (sheet) => {
        const scale = Math.min(box.width / across, box.height / down);
        const shape = sheet.shapes.addImage(base64);
        shape.name = name;
        shape.altTextDescription = description;
        shape.lockAspectRatio = false;
        shape.width = across * scale;
        shape.height = down * scale;
        shape.lockAspectRatio = true;
        shape.left = box.left + (box.width - across * scale) / 2;
        shape.top = box.top + (box.height - down * scale) / 2;
        // It moves with its cells but is never stretched, so it stays to scale.
        shape.placement = "OneCell";
      }),
    ],
  };
}

export interface Image {
  readonly id: string;
  readonly name: string;
}

/** Asks for a sheet's pictures. After the next sync the result gives them. */
export function loadImages(sheet: Excel.Worksheet): () => Image[] {
  const shapes = sheet.shapes.load("items/id,items/name,items/type");
  return () => shapes.items.filter(({ type }) => type === "Image").map(({ id, name }) => ({ id, name }));
}

/** On a new sheet, a picture that is not yet named as ours is the unfinished one. */
async function removePicture(sheet: Excel.Worksheet, name: string): Promise<void> {
  const images = loadImages(sheet);
  await sheet.context.sync();
  const unfinished = images().filter((image) => image.name === name || !image.name.startsWith(OURS));
  for (const { id } of unfinished) sheet.shapes.getItem(id).delete();
}

/** The pictures of a new sheet, and those that could not be rendered. */
export async function pictureExtras(
  pictures: readonly Picture[],
  render: Render,
): Promise<{ pictures: Extras; unrendered: Skipped[] }> {
  const outcomes = await Promise.allSettled(pictures.map((picture) => pictureSteps(picture, render)));
  const parts: Extra[] = [];
  const unrendered: Skipped[] = [];
  outcomes.forEach((outcome, i) => {
    const name = pictures[i].name.replace(OURS, "").replace("_", " ");
    if (outcome.status === "rejected") unrendered.push({ kind: "Drawings", name, reason: reasonFor(outcome.reason) });
    else parts.push({ ...outcome.value, name, remove: (sheet) => removePicture(sheet, pictures[i].name) });
  });
  return { pictures: { kind: "Drawings", parts }, unrendered };
}
