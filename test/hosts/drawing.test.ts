import DxfParser from "dxf-parser";
import { designOf } from "../../src/cells/tables";
import { drawingFile } from "../../src/hosts/drawing";
import { parse } from "../drawing/beams";
import { LAPPED, placed, STIRRUPS } from "../drawing/placed";
import { randomBeam } from "../support/random-beam";

const read = (design) => new DxfParser().parseSync(drawingFile(design, "dxf"));
const on = (dxf, layer, type = "LWPOLYLINE") =>
  dxf.entities.filter((each) => each.layer === layer && each.type === type);
const textsOf = (dxf) => on(dxf, "TEXT", "TEXT").map(({ text }) => text);

/** Each polyline of a layer as [left, right, top, bottom], from the centre of support 1 and down from the beam's top. */
function boxesOn(dxf, layer) {
  const [support, corner] = [on(dxf, "SUPPORTS")[0].vertices, on(dxf, "OUTLINE")[0].vertices[0]];
  const origin = (support[0].x + support[1].x) / 2;
  return on(dxf, layer).map(({ vertices }) =>
    [vertices.map(({ x }) => x - origin), vertices.map(({ y }) => corner.y - y)]
      .flatMap((values) => [Math.min(...values), Math.max(...values)])
      .map((value) => Math.round(value * 100) / 100 + 0),
  );
}

test("the DXF is full size in inches, with each thing on its layer", () => {
  const dxf = read(placed(LAPPED, { "Top cover": 2 }));
  expect(dxf.header.$INSUNITS).toBe(1);
  expect(Object.keys(dxf.tables.layer.layers).join(" ")).toBe(
    "0 OUTLINE SUPPORTS HIDDEN STIRRUPS TIES HANGERS SIDE-BARS BOTTOM-BARS TOP-BARS DIMENSIONS TEXT",
  );
  expect(boxesOn(dxf, "OUTLINE")[0]).toEqual([9, 231, 0, 24]);
  // A #8's 90° hook stands 16 in out to out. Its centre line is half an inch inside the bar's end and its outer face.
  expect(boxesOn(dxf, "TOP-BARS")).toContainEqual([-5.5, 156, 3, 2.5 + 16]);
  expect(boxesOn(dxf, "BOTTOM-BARS")).toContainEqual([-5.5, 245.5, 22 - 16, 21.5]);
  const stirrups = boxesOn(dxf, "STIRRUPS").filter(([, , , bottom]) => bottom < 24);
  expect(stirrups).toEqual(Array.from({ length: 28 }, (_, i) => [12 + 8 * i, 12 + 8 * i, 2, 22.5]));
  expect(on(dxf, "BOTTOM-BARS", "CIRCLE").map(({ radius }) => radius)).toEqual(Array(9).fill(0.5));
});

test("a head stands past the end of its bar", () => {
  const headed = { Face: "Bottom", Bars: "2-#8", Start: -0.5, End: 20.5, Heads: "Both" };
  const dxf = read(placed([headed, STIRRUPS]));
  const [left, right, top, bottom] = boxesOn(dxf, "BOTTOM-BARS")[0];
  expect([left < -6, right > 246, (top + bottom) / 2, bottom - top > 1]).toEqual([true, true, 21.5, true]);
  expect(textsOf(dxf)).toContain("B1 2-#8, headed, −0.50 to 20.50");
});

test("an SI beam is in millimetres, and its SVG has the same size and words", () => {
  const design = designOf(randomBeam(3, { code: "318M-19", maxSpans: 2, settings: { Beam: "Ø20 Träger 梁" } }));
  const [dxf, svg] = [read(design), parse(drawingFile(design, "svg"))];
  expect(dxf.header.$INSUNITS).toBe(4);
  const { vertices } = on(dxf, "OUTLINE")[0];
  expect(vertices[0].y - vertices[2].y).toBeCloseTo(design.beam.spans[0].h, 3);
  const [, top, , , , bottom] = svg
    .querySelector("#Outline path")
    .getAttribute("d")
    .match(/[\d.]+/g)
    .map(Number);
  expect(bottom - top).toBeCloseTo(design.beam.spans[0].h, 2);
  expect(textsOf(dxf)).toContain("Ø20 Träger 梁");
  expect([...svg.querySelectorAll("text")].map((label) => label.textContent)).toEqual(textsOf(dxf));
});

test("a beam that is not OK says so, and why", () => {
  const words = textsOf(read(placed([{ ...LAPPED[2], Bars: "2-#3" }, STIRRUPS]))).join("\n");
  expect(words).toMatch(/^Verdict: NG\. NOT FOR CONSTRUCTION$[^]*^Flexure: NG/m);
});

test.each([
  ["B1\n0\nEOF\r\n", "B1 0 EOF"],
  ["50% %%c", "50% % %c"],
  ["A\\P \\U+0041", "A\\P \\ U+0041"],
  ["x^J", "x^ J"],
])("the name %j stays text in a DXF", (name, written) => {
  const design = placed(LAPPED);
  const words = textsOf(read({ ...design, beam: { ...design.beam, name } }));
  expect(words.slice(0, 2)).toEqual([written, expect.stringMatching(/^Verdict: /)]);
});

test("a long name with markup is all there in the SVG, as text", () => {
  const [design, name] = [placed(LAPPED), `<script>&"${"x".repeat(300)}`];
  const svg = parse(drawingFile({ ...design, beam: { ...design.beam, name } }, "svg"));
  expect(svg.querySelector("script")).toBeNull();
  expect(svg.querySelector("#Text").textContent.startsWith(name)).toBe(true);
});
