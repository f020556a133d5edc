import { OURS, type Picture, type SheetCell } from "../../sheets/spec";
import { cellStep, loadCell } from "./cells";
import { stagesOf } from "./extras";
import { loadImages, pictureSteps, type Image, type Render } from "./pictures";
import { allOrNothing, planned, scratchName } from "./session";
import { intoRequests, send, sheetStep } from "./step";

export interface Redraw {
  readonly name: string;
  readonly pictures: readonly Picture[];
  readonly cells: readonly SheetCell[];
}

/** Adds the new pictures and writes the cells; the old pictures go last. Once one has gone, the only way is on. */
export async function replacePictures({ name, pictures, cells }: Redraw, render: Render): Promise<void> {
  let before: { sheetId: string; images: Image[]; cells: SheetCell[] } | undefined;
  const ours = (): Image[] => before?.images.filter((image) => image.name.startsWith(OURS)) ?? [];
  const { staged, requests } = await planned(async () => {
    const staged = stagesOf(await Promise.all(pictures.map((picture) => pictureSteps(picture, render))));
    const setAside = sheetStep({ calls: 200 }, ({ shapes }) => {
      for (const { id } of ours()) shapes.getItem(id).name = scratchName("old");
    });
    const remove = sheetStep({ calls: 200 }, ({ shapes }) => {
      for (const { id } of ours()) shapes.getItem(id).delete();
    });
    const steps = [setAside, ...staged.second, ...cells.map(cellStep), remove];
    return { staged, requests: intoRequests(steps) };
  });

  await allOrNothing({
    async make(context) {
      const sheet = context.workbook.worksheets.getItem(name).load("id");
      const images = loadImages(sheet);
      const held = cells.map((cell) => loadCell(sheet, cell));
      for (const measure of staged.first) measure.queue(sheet);
      await context.sync();
      before = { sheetId: sheet.id, images: images(), cells: held.map((cell) => cell()) };
      await send(sheet, requests);
    },
    async recover(context) {
      if (!before) return "undone";
      const { sheetId, images, cells: held } = before;
      const sheet = context.workbook.worksheets.getItem(sheetId);
      const loaded = loadImages(sheet);
      const now = held.map((cell) => loadCell(sheet, cell));
      await context.sync();

      const names = new Map(loaded().map((image) => [image.id, image.name]));
      const left = ours().filter(({ id }) => names.has(id));
      const added = loaded().filter(({ id }) => !images.some((image) => image.id === id));
      const done =
        left.length < ours().length && pictures.every((wanted) => added.some((image) => image.name === wanted.name));
      for (const { id } of done ? left : added) sheet.shapes.getItem(id).delete();
      if (!done) {
        // Only what has changed, or a protected sheet would refuse this as it refused the change.
        for (const image of left)
          if (names.get(image.id) !== image.name) sheet.shapes.getItem(image.id).name = image.name;
        const changed = held.filter((cell, i) => JSON.stringify(cell) !== JSON.stringify(now[i]()));
        for (const cell of changed) cellStep(cell).queue(sheet);
      }
      await context.sync();
      return done ? "done" : "undone";
    },
    leftover: "The drawings may be unfinished: redraw them before relying on them.",
  });
}
