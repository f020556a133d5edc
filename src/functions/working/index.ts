/** What a worksheet needs of a beam beyond its tables. */
import { readWhole } from "../../cells/number";
import { naming } from "../../cells/place";
import { designOf } from "../beam";
import { SIMPLE_SPAN } from "../beams/examples";
import { BEAM, SPAN } from "../beams/parameters";
import { declareFunction, rawParameter, type Declaration } from "../declaration";
import { messageOf } from "../invoke";
import { chartTable, MOST_POINTS } from "./chart";
import { DETAIL_ITEMS, details } from "./details";

export const WORKING_FUNCTIONS: readonly Declaration[] = [
  declareFunction({
    name: "RCBEAM.MESSAGE",
    isHelper: true,
    help: "Why a beam cannot be designed, as text that stays in view. Empty if it can be, whether or not it then passes.",
    clause: "",
    parameters: [BEAM],
    result: "scalar",
    example: { args: [SIMPLE_SPAN.beam], result: "", source: "A beam whose input is complete" },
    run: ({ beam }) => {
      try {
        designOf(beam);
        return "";
      } catch (error) {
        return messageOf(error);
      }
    },
  }),
  declareFunction({
    name: "RCBEAM.DETAILS",
    isHelper: true,
    help:
      "One span's values that no other table holds, with defaults and units resolved: Item, Value, Unit. " +
      "Those of flexure, shear and torsion are for the section that governs; those of the hook, for the beam's tightest.",
    clause: "",
    parameters: [BEAM, SPAN],
    result: "matrix",
    example: {
      args: [SIMPLE_SPAN.beam, 1],
      result: 2.584,
      at: [DETAIL_ITEMS.indexOf("Uniform factored") + 1, 1],
      source: SIMPLE_SPAN.source,
    },
    run: ({ beam, span }) => {
      const design = designOf(beam);
      return details(design, naming("span", () => readWhole(span, [1, design.spans.length])) - 1);
    },
  }),
  declareFunction({
    name: "RCBEAM.CHART",
    isHelper: true,
    help:
      "Forces, strengths and deflections along the beam in a fixed number of rows, for a chart. " +
      "It leaves out the points that change the lines least, or repeats the last.",
    clause: "",
    parameters: [BEAM, rawParameter("rows", "The number of rows under the titles. 50 for each span is ample.")],
    result: "matrix",
    example: { args: [SIMPLE_SPAN.beam, 3], result: 201.88, at: [2, 1], source: SIMPLE_SPAN.source },
    run: ({ beam, rows }) =>
      chartTable(
        designOf(beam),
        naming("rows", () => readWhole(rows, [2, MOST_POINTS])),
      ),
  }),
];
