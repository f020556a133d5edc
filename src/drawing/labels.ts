import { clamp } from "../engine/numbers";
import type { Look } from "./look";
import { words, type Drawn, type Words } from "./shapes";
import { FONT_SIZE, text, type Point } from "./svg";

/** From one line of text to the next. */
export const LINE = 13;

export interface Label {
  readonly text: string;
  readonly color: string;
  /** The middle of its baseline: the best place first, then others to try. */
  readonly places: readonly Point[];
}

/** A generous estimate, since there is no font to measure. */
export function textWidth(content: string): number {
  return FONT_SIZE * (0.58 * content.length - 0.3 * content.replace(/[^ .,/ilft]/g, "").length);
}

/** Writes each label at its first free place inside the picture. One with no free place is left out. */
export function writeLabels(labels: readonly Label[], { width, palette }: Look): string {
  const taken: { x: number; y: number; half: number }[] = [];
  const halo = { stroke: palette.paper, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  let written = "";
  for (const label of labels) {
    const half = textWidth(label.text) / 2;
    const place = label.places
      .map(([x, y]) => ({ x: clamp(x, half + 1, width - half - 1), y, half }))
      .find(({ x, y }) =>
        taken.every((other) => Math.abs(other.x - x) >= other.half + half + 5 || Math.abs(other.y - y) >= FONT_SIZE),
      );
    if (!place) continue;
    taken.push(place);
    written += text([place.x, place.y], label.text, label.color, { "text-anchor": "middle", ...halo });
  }
  return written;
}

/** A line breaks between words, or inside one that is longer than a line. */
function wrapped(content: string, length: number): string[] {
  const lines = content.replace(/\s+/g, " ").match(new RegExp(`\\S.{0,${length - 1}}(?= |$)|\\S{${length}}`, "gu"));
  return lines?.map((each) => each.trimEnd()) ?? [];
}

/** No line has more characters than this, so that it can be read, and CAD takes it. */
const LONGEST_LINE = 200;

/** Each text starts a line, from a top left corner, and keeps within about `width`. */
export function paragraphs(
  texts: readonly string[],
  [left, top]: Point,
  width: number,
  style: Pick<Words, "bold" | "tint" | "size">,
): Drawn {
  const size = style.size ?? 1;
  // Prose is narrower than a label's figures, and a title may be all capitals.
  const character = size * FONT_SIZE * (style.bold ? 0.75 : 0.5);
  const length = Math.min(LONGEST_LINE, Math.floor((width - left) / character));
  const lines = texts.flatMap((content) => wrapped(content, length));
  const shapes = lines.map((content, i) => words([left, top + LINE * size * (i + 1)], content, style));
  return { shapes, bottom: top + LINE * size * lines.length };
}
