import { beamFromDraft } from "../../src/cells/beam";
import { drawDiagram } from "../../src/drawing/diagrams";
import { designBeam } from "../../src/engine/design";
import { look, textsOf } from "./beams";

function labelsOf(name, Spans, Loads) {
  const settings = { "f'c": 4350, fy: 60_000, Cover: 1.5, "Bottom bar": "#9", Stirrup: "#3", "Self-weight": "No" };
  const beam = beamFromDraft({ settings, blocks: { Spans, Loads, Supports: [], Combinations: [], Bars: [] } });
  return textsOf(drawDiagram(designBeam(beam), name, look)).slice(1);
}
const uniform = (Case, Value) => ({ Case, Span: "All", Type: "Uniform", Value });

test("StructurePoint's simply supported beam shows its moment, end shears and long-term deflection", () => {
  const labels = (name) => labelsOf(name, [{ Length: 25, b: 12, h: 20 }], [uniform("D", 0.82), uniform("L", 1)]);
  expect(labels("Moment")).toEqual(["201.9"]);
  expect(labels("Shear").sort()).toEqual(["32.3", "−32.3"]);
  expect(labels("Deflection")).toEqual(["1.881"]);
});

test("a point load off the grid gives Pab/L, and Pb/L and Pa/L once each", () => {
  const point = { Case: "D", Span: 1, Type: "Point", Value: 10, Start: 7.3 };
  const labels = (name) => labelsOf(name, [{ Length: 20, b: 12, h: 20 }], [point]);
  expect(labels("Moment")).toEqual([((14 * 7.3 * 12.7) / 20).toFixed(1)]);
  expect(labels("Shear")).toEqual(["8.89", "−5.11"]);
});

test("two spans under patterned live load give wL²/8 over the support and 49wL²/512 in each span", () => {
  const span = { Length: 20, b: 12, h: 20 };
  expect(labelsOf("Moment", [span, span], [uniform("L", 1)])).toEqual(["−80", "61.25", "61.25"]);
});
