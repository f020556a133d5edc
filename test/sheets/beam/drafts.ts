/** Beams that between them reach every branch of the working. */
function beam(settings, Spans, supports, Loads, Bars = []) {
  const Supports = supports.map((each) => (typeof each === "string" ? { Type: each } : each));
  return { settings, blocks: { Spans, Supports, Loads, Combinations: [], Bars } };
}

const US = { "f'c": 4000, fy: 60000, Cover: 1.5 };
const SI = { Code: "318M-19", "f'c": 30, fy: 420, Cover: 40 };
const uniform = (Case, Value, more = {}) => ({ Case, Span: "All", Type: "Uniform", Value, ...more });
const COLUMN = { Type: "Column", c1: 16, c2: 16, Above: 10, Below: 10 };
const RELIEVED = { ...COLUMN, "Redistribute left": "20%", "Redistribute right": "20%" };

export const DRAFTS = {
  "three spans with redistribution": beam(
    { ...US, Beam: "B-12", Project: "Riverside car park, level 2", "Sustained live": "30%" },
    [25, 15, 20].map((Length) => ({ Length, b: 12, h: 18 })),
    [COLUMN, RELIEVED, RELIEVED, COLUMN],
    [uniform("D", 1.167), uniform("L", 0.45)],
  ),
  "a T and an L in SI, with an overhang, wind and torsion": beam(
    SI,
    [
      { Length: 8, b: 350, h: 650, Shape: "T", bf: 1500, hf: 120 },
      { Length: 2.8, b: 350, h: 650, Shape: "L", bf: 900, hf: 120 },
    ],
    ["Pin", "Pin", "Free"],
    [uniform("D", 25, { Eccentricity: 150 }), uniform("L", 18), uniform("W", -6)],
  ),
  "practical steel from short stock, with a top cover, hung loads and narrow supports": beam(
    { ...US, Code: "318-19", Detailing: "Practical", "Top cover": 2, "Stock length": 30, "Headed bars": "Yes" },
    [26, 30].map((Length) => ({ Length, b: 16, h: 26 })),
    [COLUMN, COLUMN, COLUMN],
    [uniform("D", 1), uniform("L", 0.8), uniform("D", 15, { Type: "Point", Start: 13, Hung: "Yes" })],
  ),
  "a lightweight box in torsion": beam(
    { ...US, Code: "318-19", wc: 115 },
    [{ Length: 40, b: 12, h: 40, Shape: "Box", bf: 36, hf: 6, Wall: 6 }],
    ["Fixed", "Fixed"],
    [uniform("D", 2, { Eccentricity: 18 }), { Case: "L", Span: 1, Type: "Point", Value: 30, Start: 15 }],
  ),
  "layers and compression steel": beam(
    { ...US, "Bottom bar": "#8" },
    [{ Length: 20, b: 12, h: 22 }],
    [],
    [uniform("D", 3), uniform("L", 2.4)],
  ),
  "torsion with layers, compression steel and a block below the flange": beam(
    { ...US, Epoxy: "Yes", "Count compression bars": "Yes" },
    [{ Length: 24, b: 14, h: 26, Shape: "T", bf: 20, hf: 3 }],
    [COLUMN, COLUMN],
    [uniform("D", 3, { Eccentricity: 6 }), uniform("L", 2)],
    [{ Span: 1, "Top left": "6-#8", "Top right": "6-#8", Bottom: "10-#9", "Side bars": "2-#3" }],
  ),
  "given bars that are too few": beam(
    { ...US, "f'c": "4 ksi" },
    [{ Length: `25'-6"`, b: 12, h: 20 }],
    ["Fixed", "Pin"],
    [uniform("D", 1), uniform("L", 1)],
    [{ Span: 1, "Top left": "None", Bottom: "2-#6 + 1-#5", "Stirrups left": "None" }],
  ),
  "a beam that no steel can save": beam(US, [{ Length: 30, b: 8, h: 12 }], [], [uniform("D", 9, { Eccentricity: 9 })]),
};
