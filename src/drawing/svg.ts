/** SVG as text. Every attribute and label passes through `escapeXml`, so a user's text stays text. */

export type Attributes = Readonly<Record<string, string | number | undefined>>;
export type Point = readonly [x: number, y: number];

export const FONT_SIZE = 11;
/** The height of a capital, as a share of the font's size. CAD sizes its lettering by that. */
export const CAPITAL = 0.716;

/** Also drops the control characters that XML cannot hold. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}

function coordinate(value: number): string {
  return String(Math.round(value * 10) / 10);
}

/** `children` is markup, already escaped. */
export function element(name: string, attributes: Attributes, children = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? coordinate(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${children ? `>${children}</${name}>` : "/>"}`;
}

/** Path data for lines through `points`. */
export function through(...points: readonly Point[]): string {
  return points.map(([x, y], i) => `${i ? "L" : "M"}${coordinate(x)} ${coordinate(y)}`).join("");
}

export function stroke(d: string, color: string, attributes: Attributes = {}): string {
  return element("path", { d, fill: "none", stroke: color, "stroke-linejoin": "round", ...attributes });
}

/** A shape with a solid outline and a tint of the same colour inside. */
export function tinted(d: string, color: string): string {
  return stroke(`${d}Z`, color, { fill: color, "fill-opacity": "0.16" });
}

export function text([x, y]: Point, content: string, fill: string, attributes: Attributes = {}): string {
  return element("text", { x, y, fill, ...attributes }, escapeXml(content));
}

/** A whole picture, with the words that a screen reader gives in its place. */
export function picture(
  width: number,
  height: number,
  description: string,
  parts: readonly string[],
  overrides: Attributes = {},
): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${coordinate(width)} ${coordinate(height)}`,
    width,
    height,
    role: "img",
    "aria-label": description,
    "font-family": "'Segoe UI', Helvetica, Arial, sans-serif",
    "font-size": FONT_SIZE,
    ...overrides,
  };
  return element("svg", attributes, parts.join(""));
}
