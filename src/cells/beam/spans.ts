import type { GivenSteel, Span } from "../../engine/beam";
import { within } from "../../engine/numbers";
import { MEASURES } from "../measures";
import { withUnit } from "../quantity";
import { SHAPES } from "./choices";
import type { Form } from "./form";
import type { Settings } from "./settings";

type Flange = Pick<Span, "bf" | "hf" | "wall">;

function size(value: number, form: Form): string {
  return withUnit(value, "dimension", form.code);
}

function readFlange(form: Form, b: number, h: number): Flange {
  const bf = form.quantity("bf", MEASURES.flangeWidth);
  const hf = form.quantity("hf", MEASURES.thickness);
  if (bf < b && !within(b, bf))
    form.refuse("bf", `${size(bf, form)} is narrower than the web (${size(b, form)}); give the flange's whole width.`);
  if (hf >= h)
    form.refuse("hf", `${size(hf, form)} leaves no web in a depth of ${size(h, form)}; give the flange's thickness.`);
  form.forbid(["Wall"], "only a Box has a wall; clear it or change the Shape.");
  return { bf: Math.max(b, bf), hf, wall: 0 };
}

/** Either of hf and Wall gives the other. */
function readBox(form: Form, b: number, h: number, { cover, sideCover, stirrupBars }: Settings): Flange {
  const bf = form.quantity("bf", MEASURES.flangeWidth);
  const given = form.quantity("Wall", MEASURES.thickness, 0);
  const hf = form.quantity("hf", MEASURES.thickness, form.has("Wall") ? given : undefined);
  const slab = form.has("hf") ? "hf" : "Wall";
  const thinnest = Math.min(b / 2, hf);
  if (bf <= b)
    form.refuse(
      "bf",
      `${size(bf, form)} leaves no void; in a Box, bf is the outside width and b the sum of the two webs.`,
    );
  if (2 * hf >= h)
    form.refuse(
      slab,
      `two slabs of ${size(hf, form)} leave no void in a depth of ${size(h, form)}; make them thinner.`,
    );
  if (given > thinnest && !within(given, thinnest)) {
    form.refuse(
      "Wall",
      `${size(given, form)} is thicker than half of b, or than hf (${size(thinnest, form)}); give the thinnest wall.`,
    );
  }
  const wall = given || thinnest;
  if (wall <= Math.max(cover, sideCover) + stirrupBars[0].diameter) {
    form.refuse(
      given ? "Wall" : hf < b / 2 ? "hf" : "b",
      `a wall of ${size(wall, form)} cannot hold the cover and the stirrup; thicken it.`,
    );
  }
  return { bf, hf, wall };
}

function readRectangle(form: Form, b: number): Flange {
  const problem = "a Rect has no flange or wall; clear this cell, or set the Shape to T, L or Box.";
  form.forbid(["bf", "hf", "Wall"], problem);
  return { bf: b, hf: 0, wall: 0 };
}

/** The smallest bars allowed must have room inside the smallest stirrup. */
function refuseNoCore(form: Form, { shape, b, bf, h }: Span, settings: Settings): void {
  const ds = settings.stirrupBars[0].diameter;
  const [top, bottom] = [settings.topBars[0].diameter, settings.bottomBars[0].diameter];
  const check = (label: string, outside: number, cover: number, bars: number): void => {
    if (outside - 2 * (cover + ds) <= bars) {
      form.refuse(
        label,
        `${size(outside, form)} leaves no room for bars inside a cover of ${size(cover, form)} and the stirrup; enlarge it or reduce the cover.`,
      );
    }
  };
  check(shape === "Box" ? "bf" : "b", shape === "Box" ? bf : b, settings.sideCover, Math.max(top, bottom));
  check("h", h, (settings.cover + (settings.topCover ?? settings.cover)) / 2, top + bottom);
}

export function readSpan(form: Form, settings: Settings, given: GivenSteel): Span {
  const length = form.quantity("Length", MEASURES.span);
  const b = form.quantity("b", MEASURES.width);
  const h = form.quantity("h", MEASURES.height);
  const shape = form.choice("Shape", SHAPES, "Rect");
  let flange: Flange = { bf: b, hf: 0, wall: 0 };
  if (shape === "Rect") flange = readRectangle(form, b);
  else if (shape === "Box") flange = readBox(form, b, h, settings);
  else if (shape) flange = readFlange(form, b, h);
  const span: Span = { length, shape: shape ?? "Rect", b, h, bf: flange.bf, hf: flange.hf, wall: flange.wall, given };
  refuseNoCore(form, span, settings);
  return span;
}
