import { JSDOM } from "jsdom";
import { draftToRange } from "../../src/cells/beam";
import { designOf } from "../../src/cells/tables";
import { UNITS } from "../../src/cells/units";
import { drawSections } from "../../src/drawing/cross-section";
import { drawElevation } from "../../src/drawing/elevation";
import { textWidth } from "../../src/drawing/labels";
import { PALETTES } from "../../src/drawing/look";
import { FONT_SIZE } from "../../src/drawing/svg";
import { randomBeam, seeds } from "../support/random-beam";
import { LAPPED, placed, STIRRUPS } from "./placed";

const parser = new new JSDOM("").window.DOMParser();
function drawn(draw, design) {
  const look = { width: 820, palette: PALETTES.light, unit: (kind) => UNITS[kind][design.beam.code.system] };
  const svg = draw(design, 0, design.spans.length - 1, look);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return parser.parseFromString(svg, "image/svg+xml").documentElement;
}

const NAME = `<img src=x onerror="alert('&')">`;
const GIVEN = designOf(
  draftToRange({
    settings: { Beam: NAME, "f'c": 4000, fy: 60000, Cover: 1.5 },
    blocks: {
      Spans: [{ Length: 20, b: 12, h: 24 }],
      Supports: [],
      Loads: [{ Case: "D", Span: 1, Type: "Uniform", Value: 1 }],
      Combinations: [],
      Bars: [
        { Span: 1, Bottom: "3-#8", "Stirrups left": "#4 @ 8", "Stirrups mid": "#4 @ 8", "Stirrups right": "#4 @ 8" },
      ],
    },
  }),
);

test("a section is to scale: three #8 bars lie 2.5 in from the faces of a 12 × 24", () => {
  const scale = 120 / 24;
  const bars = [...drawn(drawSections, GIVEN).querySelectorAll("circle")]
    .map((circle) => ["cx", "cy", "r"].map((name) => Number(circle.getAttribute(name))))
    .filter(([x, y]) => Math.abs(x - 410) < 40 && y > 80)
    .map(([x, y, r]) => [(x - 410) / scale, (y - 20) / scale, r / scale]);
  expect(bars.sort((a, b) => a[0] - b[0])).toEqual([-3.5, 0, 3.5].map((x) => [x, 21.5, 0.5]));
});

test.each([drawElevation, drawSections])("a name stays text", (draw) => {
  const root = drawn(draw, GIVEN);
  expect(root.getAttribute("aria-label")).toContain(NAME);
  expect(root.querySelector("img, [onerror]")).toBeNull();
});

const textsOf = (root) => [...root.querySelectorAll("text")].map((label) => label.textContent);

test("Top cover lowers the top bars of a section, and leaves the bottom ones", () => {
  const depths = [...drawn(drawSections, placed(LAPPED, { "Top cover": 3 })).querySelectorAll("circle")].map(
    (circle) => (Number(circle.getAttribute("cy")) - 20) / (120 / 24),
  );
  // Cover, a #4 stirrup, and half a #8.
  expect([...new Set(depths)].sort((a, b) => a - b)).toEqual([3 + 0.5 + 0.5, 24 - 1.5 - 0.5 - 0.5]);
});

test("a lap is two pieces with its length, and in section its bars lie in pairs", () => {
  const design = placed(LAPPED);
  expect(textsOf(drawn(drawElevation, design))).toEqual(
    expect.arrayContaining(["T1 2-#8, −0.50 to 13.00", "T2 2-#8, 7.00 to 20.50", "T1/T2 lap 72"]),
  );
  const sections = drawn(drawSections, design);
  expect(textsOf(sections)).toEqual(expect.arrayContaining(["Top 2-#8 (T1)", "lapping 2-#8 (T2)"]));
  const across = [...sections.querySelectorAll("circle")]
    .map((circle) => ["cx", "cy"].map((name) => Number(circle.getAttribute(name))))
    .filter(([x, y]) => Math.abs(x - 410) < 40 && y < 80)
    .map(([x]) => (x - 410) / (120 / 24));
  expect(across.sort((a, b) => a - b)).toEqual([-3.5, -2.5, 2.5, 3.5]);
});

/** How many pieces of each mark the labels of an elevation call for. */
function countsIn(labels) {
  const counts = {};
  for (const label of labels) {
    const [, marks, count] = /^([A-Z]+\d+[a-z]?(?:\+CT\d+)?) (\d+)-/.exec(label) ?? [];
    const legs = Number(/(\d+) legs?/.exec(label)?.[1] ?? 2);
    for (const mark of marks?.split("+") ?? []) {
      counts[mark] = (counts[mark] ?? 0) + Number(count) * (mark.startsWith("CT") && legs > 1 ? legs - 2 : 1);
    }
  }
  return counts;
}

function expectTraced(design) {
  const root = drawn(drawElevation, design);
  expect(countsIn(textsOf(root))).toEqual(
    Object.fromEntries(design.schedule.pieces.map((row) => [row.mark, row.count])),
  );
  const boxes = [...root.querySelectorAll("text[text-anchor]")].map((label) => ({
    text: label.textContent,
    x: Number(label.getAttribute("x")),
    y: Number(label.getAttribute("y")),
    half: textWidth(label.textContent) / 2,
  }));
  const overlap = (a, b) => a !== b && Math.abs(a.y - b.y) < FONT_SIZE && Math.abs(a.x - b.x) < a.half + b.half;
  expect(boxes.filter((a) => a.x < a.half || a.x + a.half > 820 || boxes.some((b) => overlap(a, b)))).toEqual([]);
}

test.each(seeds(14))("the labels of random beam %i stand apart, and add up to its bending schedule", (seed) => {
  const settings = { Detailing: seed % 2 ? "Practical" : "Least steel", "Headed bars": seed % 3 ? "No" : "Yes" };
  const design = designOf(randomBeam(seed, { mode: seed % 4 < 2 ? "wild" : "realistic", maxSpans: 3, settings }));
  expectTraced(design);
  expect(drawn(drawSections, design).querySelectorAll("[font-weight]")).toHaveLength(3 * design.spans.length);
});

test("a bar longer than stock is drawn as its lettered pieces, with a warning that its laps are not placed", () => {
  const design = placed([{ Face: "Bottom", Bars: "2-#8", Start: -0.5, End: 20.5, Hooks: "Left" }, STIRRUPS], {
    "Stock length": 20,
  });
  expectTraced(design);
  const labels = textsOf(drawn(drawElevation, design)).join("\n");
  expect(labels).toMatch(/^B1a 2-#8, −0.50 to \(.*\)$/m);
  expect(labels).toMatch(/^B1b 2-#8, \(.*\) to 20.50$/m);
  expect(labels).toContain("not placed");
});

test("ties round hooks, cross ties, 180° hooks and a hung load are each called out", () => {
  const design = designOf(
    draftToRange({
      settings: {
        Code: "318-19",
        "f'c": 4000,
        fy: 60000,
        Cover: 1.5,
        Detailing: "Practical",
        "Perimeter beam": "Yes",
        "Top bar": "#8",
        "Bottom bar": "#8",
      },
      blocks: {
        Spans: [1, 2].map(() => ({ Length: 14, b: 24, h: 12 })),
        Supports: [1, 2, 3].map((Support) => ({ Support, Type: "Pin", c1: 24 })),
        Loads: [
          { Case: "D", Span: "All", Type: "Uniform", Value: 1.6 },
          { Case: "D", Span: 1, Type: "Point", Value: 4, Start: 7, Hung: "Yes" },
        ],
        Combinations: [],
        Bars: [],
      },
    }),
  );
  expectTraced(design);
  const labels = textsOf(drawn(drawElevation, design)).join("\n");
  for (const callout of [/^HT1/m, /^ST1\+CT1 /m, /^T1 .*180° hook/m, /^ST1.* ▼$/m]) expect(labels).toMatch(callout);
});

test("bars that run in from a shallower span keep their level in the deeper one's section", () => {
  const steel = [
    { Face: "Bottom", Bars: "2-#8", Start: -0.5, End: 20.5 },
    { Face: "Bottom", Bars: "2-#8", Start: 16, End: 40.5 },
    STIRRUPS,
    { ...STIRRUPS, Start: 21, End: 39 },
  ];
  const Spans = [24, 16].map((h) => ({ Length: 20, b: 12, h }));
  const Supports = [1, 2, 3].map((Support) => ({ Support, Type: "Pin", c1: 18 }));
  // Section 1C is the third of six.
  const depths = [...drawn(drawSections, placed(steel, {}, { Spans, Supports })).querySelectorAll("circle")]
    .filter((circle) => Math.floor((6 * Number(circle.getAttribute("cx"))) / 820) === 2)
    .map((circle) => (Number(circle.getAttribute("cy")) - 20) / (120 / 24));
  expect(depths).toEqual([21.5, 21.5, 13.5, 13.5]);
});
