/** Each rule can fail: steel that was laid out by hand passes, and the same steel spoiled does not. */
import { breaches } from "./check";
import { beam, listed, pin, rulesBroken, uniform, withLoads, withSettings } from "./layouts";
import { modelOf, type Draft, type Row } from "./model";
import { steelOf } from "./steel";

const KIP_FT = 12_000;
type Case = [rule: string, when: string, bars: string, stirrups?: string, draft?: Draft];

/** Cases with no rule must pass. The others must break theirs, whatever else they break. */
function layoutTests(draft: Draft, stirrups: string, cases: Case[]) {
  for (const [rule, when, bars, ownStirrups = stirrups, ownDraft = draft] of cases) {
    test(rule ? `breaks "${rule}" with ${when}` : `passes with ${when}`, () => {
      const broken = rulesBroken(ownDraft, listed(bars, ownStirrups));
      if (rule) expect(broken).toContain(rule);
      else expect(broken).toEqual([]);
    });
  }
}

// wu = 1.2 (0.8 + 0.3) + 1.6 (0.6) = 2.28 kip/ft, so Mu = 164.2 kip-ft. 3-#8 give 212.0, and 2-#8 give 145.5.
const simple = beam([[24, 12, 24]], [pin(24), pin(24)], uniform({ D: 0.8, L: 0.6 }));
const TOP = "T 2-#4 -0.75 24.75";
const THREE = `${TOP}; B 3-#8 -0.75 24.75 Both`;
const TWO = `${TOP}; B 2-#8 -0.75 24.75 Both`;
const AT_10 = "1 2-#3 1.1667 22.8333 27 closed";
const OPEN = "1 2-#3 1.1667 22.8333 27";

/** The same span on girders that run across it, which give its hooks ample side cover. */
const onGirders = (c1: number) =>
  beam(
    [[24, 12, 24]],
    [c1, c1].map((size) => ({ ...pin(size), c2: 60 })),
    uniform({ D: 0.8, L: 0.6 }),
  );

describe("a simple span", () => {
  const heavy = withLoads(simple, ...uniform({ D: 2.6 }));
  const light = beam([[24, 12, 24]], [pin(24), pin(24)], uniform({ D: 0.2 }));
  const wide = beam([[24, 30, 24]], [pin(24), pin(24)], uniform({ D: 0.8, L: 0.6 }));
  const perimeter = withSettings(onGirders(24), { "Perimeter beam": "Yes" });
  const narrowBearings = beam([[14, 12, 24]], [pin(16), pin(16)], uniform({ D: 8 }));
  const point = (Start: number) => withLoads(simple, { Case: "D", Span: 1, Type: "Point", Value: 1, Start });
  const line = (End: number) => withLoads(simple, { Case: "D", Span: 1, Type: "Uniform", Value: 0.5, Start: 2, End });
  // A #8 among three has cb = 1.81 in, so with these stirrups ld = 71.2/(1.81 + 0.29) = 33.8 in. Class B is 43.9.
  const lapped = (inches: number) =>
    `${TOP}; B 3-#8 -0.75 ${12 + inches / 24} Left; B 3-#8 ${12 - inches / 24} 24.75 Right`;

  // prettier-ignore
  layoutTests(simple, AT_10, [
    ["", "three bars throughout", THREE],
    ["", "a third bar from 3 ft to 21 ft", `${TWO}; B 1-#8 3 21`],
    ["", "a Class B lap at midspan", lapped(45)],
    ["", "hangers for top bars", "H 2-#4 1 23; B 3-#8 -0.75 24.75 Both"],
    ["", "no stirrups where the shear is under φVc/2", THREE, "1 2-#3 1.1667 7 8; 1 2-#3 17 22.8333 8", onGirders(24)],
    ["", "short straight ends, inside closed stirrups", `${TOP}; B 3-#8 0 24`],
    ["", "continuous steel in a perimeter beam", THREE, AT_10, perimeter],
    ["", "a point load 2h from the face", THREE, AT_10, point(5)],
    ["", "a line load longer than h near the face", THREE, AT_10, line(4.1)],
    ["moment, Bottom", "two bars", TWO],
    ["moment, Bottom", "a third bar that starts too late", `${TWO}; B 1-#8 9 15`],
    ["moment, Bottom", "a 12 in lap", lapped(12)],
    ["moment, Top", "hangers under uplift", "H 2-#8 1 23; B 3-#8 -0.75 24.75 Both", AT_10, withLoads(simple, ...uniform({ W: -1.5 }))],
    ["lap", "a lap of only ld", lapped(33)],
    ["extension past the need", "a third bar that stops 1 ft past the need", `${TWO}; B 1-#8 6.96 17.04`],
    ["cut-off in tension", "a cut-off in high shear", `${TWO}; B 2-#8 -0.75 24.75 Both 2; B 1-#8 3.5 20.5; B 1-#8 3.5 20.5 None 2`, AT_10, heavy],
    ["ductility", "far too much steel", `${TOP}; B 3-#11 -0.75 24.75 Both; B 3-#11 -0.75 24.75 Both 2`],
    ["minimum steel", "just the steel that a small moment needs", `${TOP}; B 3-#4 -0.75 24.75 Both`, AT_10, light],
    ["crack control", "two bars across a wide beam", `${TOP}; B 2-#10 -0.75 24.75 Both`, AT_10, wide],
    ["room across", "five bars in a layer", `${TOP}; B 5-#8 -0.75 24.75 Both`],
    ["room across", "a lap of four bars", `${TOP}; B 4-#8 -0.75 15 Left; B 4-#8 9 24.75 Right`],
    ["room across", "hangers beside three top bars", `T 3-#8 -0.75 24.75; H 2-#6 1 23; B 3-#8 -0.75 24.75 Both`],
    ["room in the depth", "too many side bars", `${THREE}; S 24-#5 0 24`],
    ["end cover", "a bar that reaches the far face of its support", `${TOP}; B 3-#8 -0.95 24.75 Both`],
    ["hook in the depth", "a hook taller than the beam allows", `${TOP}; B 2-#18 -0.75 24.75 Both`],
    ["bottom bars into a support", "bars 3 in into the support", `${TOP}; B 3-#8 0.75 24.75 Right`],
    ["bar size at a support", "large straight bars under high shear", "T 2-#4 0 14; B 3-#10 0 14", "1 2-#4 0.8 13.2 31 closed", withSettings(narrowBearings, { Epoxy: "Yes", wc: 115 })],
    ["integrity, Bottom", "short straight ends and open stirrups", `${TOP}; B 3-#8 0 24`, OPEN],
    ["integrity, Top", "a perimeter beam whose top bars barely lap", "T 2-#4 -0.75 12.25; T 2-#4 11.75 24.75; B 3-#8 -0.75 24.75 Both", AT_10, perimeter],
    ["integrity, stirrups", "open stirrups in a perimeter beam", THREE, OPEN, perimeter],
    ["shear", "too few stirrups for the load", THREE, AT_10, heavy],
    ["minimum stirrups", "a run left out", THREE, "1 2-#3 17 22.8333 8"],
    ["stirrup spacing", "stirrups at 13 in", THREE, "1 2-#3 1.1667 22.8333 21"],
    ["stirrup spacing", "a gap between two runs", THREE, "1 2-#3 1.1667 2.8333 3; 1 2-#3 4.5 22.8333 23"],
    ["leg spacing", "two legs across a wide beam, in 318-19", THREE, "1 2-#4 1.1667 22.8333 27", withLoads(withSettings(wide, { Code: "318-19" }), ...uniform({ D: 1.5 }))],
    ["room between stirrups", "stirrups at 1 in", THREE, "1 2-#3 1.1667 22.8333 261"],
    ["room between legs", "eight legs", THREE, "1 8-#3 1.1667 22.8333 27"],
    ["bars in stirrup corners", "nothing in the top", "B 3-#8 -0.75 24.75 Both"],
    ["deep beam", "a point load within 2h of the face", THREE, AT_10, point(4.9)],
    ["deep beam", "a line load no longer than h near the face", THREE, AT_10, line(3.9)],
    ["deep beam", "a clear span under 4h", "T 2-#4 0 9; B 3-#8 0 9", "", beam([[9, 12, 24]], [pin(24), pin(24)], uniform({ D: 1 }))],
  ]);

  test("has the moment and the strength that were worked by hand", () => {
    const { demand, capacity } = breaches(simple, listed(TWO, AT_10)).find(({ rule }) => rule === "moment, Bottom")!;
    expect(demand / KIP_FT).toBeCloseTo(164.2, 1);
    expect(capacity / KIP_FT).toBeCloseTo(145.5, 1);
  });
});

describe("integrity steel", () => {
  const perimeter = withSettings(onGirders(24), { "Perimeter beam": "Yes" });
  const BOTTOM = "B 3-#8 -0.75 24.75 Both";
  // On 12 in girders a bar has 10 in past the face. ldh is 13.3 in for a #8, 8.3 for a #5 and 6.6 for a #4.
  // A quarter of the steel that is needed is 2.37 × 164.2/212.0/4 = 0.46 in², which is more than 2-#4.
  const MAIN = "T 2-#4 -0.3 24.3; B 3-#8 -0.3 24.3";
  const hooks = (bars: string, reach = 3, layer = 2) =>
    `${MAIN}; B ${bars} -0.3333 ${reach} Left ${layer}; B ${bars} ${24 - reach} 24.3333 Right ${layer}`;

  // prettier-ignore
  layoutTests(onGirders(12), "1 2-#3 0.6667 23.3333 29", [
    ["", "closed stirrups in its place", MAIN, "1 2-#3 0.6667 23.3333 29 closed"],
    ["", "smaller hooked bars lapped to the main ones", hooks("2-#5")],
    ["", "a bottom lap near a support", `${TOP}; B 3-#8 -0.75 8 Left; B 3-#8 4 24.75 Right`, OPEN, onGirders(24)],
    ["", "a top lap at midspan", `T 2-#4 -0.75 13; T 2-#4 11 24.75; ${BOTTOM}`, AT_10, perimeter],
    ["integrity, Bottom", "closed stirrups that leave a gap", MAIN, "1 2-#3 0.6667 9 11 closed; 1 2-#3 15 23.3333 11 closed"],
    ["integrity, Bottom", "hooks on the main bars that do not fit", `${MAIN} Both`],
    ["integrity, Bottom", "hooked bars of less than a quarter", hooks("2-#4")],
    ["integrity, Bottom", "hooked bars that barely lap", hooks("2-#5", 1.5)],
    ["integrity, Bottom", "hooked bars 6.5 in above the main ones", hooks("2-#5", 3, 5)],
    ["place of integrity laps, Bottom", "a bottom lap at midspan", `${TOP}; B 3-#8 -0.75 14 Left; B 3-#8 10 24.75 Right`, OPEN, onGirders(24)],
    ["place of integrity laps, Top", "a top lap near a support", `T 2-#4 -0.75 6; T 2-#4 4 24.75; ${BOTTOM}`, AT_10, perimeter],
  ]);
});

describe("top bars that end in a column", () => {
  // 3-#6 stand 3.75 in apart with 1.875 in of cover, and give 99.7 kip-ft against 91.6. They end 2 in from the far face.
  const tipLoad = { Case: "D", Span: 1, Type: "Point", Value: 8, Start: 8 };
  const column = (c1: number, more: Row = {}, settings: Row = {}) =>
    beam(
      [[8, 12, 20]],
      [{ Type: "Column", c1, c2: 12, Below: 12, Above: 12, ...more }, { Type: "Free" }],
      [tipLoad],
      settings,
    );
  const top = (c1: number, end = "Left", bars = "3-#6") =>
    `T ${bars} ${(2 - c1 / 2) / 12} 7.875 ${end}; B 2-#4 0 7.875`;
  const RUN = "1 2-#3 1 7.8333 11";
  const tied = (ties: string) => `${RUN}; ties ${ties}`;
  const [ROOF, ACI_19] = [{ Above: "" }, { Code: "318-19" }];

  // ldh is 14.2 in, and 11.4 in ties.
  // prettier-ignore
  describe("318-14", () => layoutTests(column(16), RUN, [
    ["", "ties at 3 db", top(16), tied("#3 -5 6.25 2.25")],
    ["", "no ties in a larger column", top(20), RUN, column(20)],
    ["anchorage, Top", "no ties", top(16)],
    ["anchorage, Top", "ties at 4 db", top(16), tied("#3 -5 7 3")],
    ["anchorage, Top", "a first tie 2 in from the bend", top(16), tied("#3 -4 7.25 2.25")],
    ["anchorage, Top", "ties along half of ldh", top(16), tied("#3 -5 -0.5 2.25")],
    ["room between ties", "ties at 1 in", top(16), tied("#3 -5 7 1")],
    ["end cover", "a tie at the far face", top(16), tied("#3 -7.25 6.25 2.25")],
  ]));

  // ldh is 19.4 in, and 12.1 in ties of 0.4 × 1.32 = 0.53 in².
  // prettier-ignore
  describe("318-19", () => layoutTests(column(16, {}, ACI_19), RUN, [
    ["", "three #3 ties", top(16), tied("#3 -5 5 5")],
    ["", "two #4 ties at 8 db", top(16), tied("#4 -5 1 6")],
    ["anchorage, Top", "no ties", top(16)],
    ["anchorage, Top", "two #3 ties", top(16), tied("#3 -5 0 5")],
    ["anchorage, Top", "a third tie beyond ldh", top(16), tied("#3 -4.5 7.5 6")],
    ["anchorage, Top", "two #4 ties 7 in apart", top(16), tied("#4 -5 2 7")],
  ]));

  // prettier-ignore
  describe("at a roof, where the end is discontinuous", () => layoutTests(column(20, ROOF), RUN, [
    ["", "ties at 3 db", top(20), tied("#3 -7 6.5 2.25")],
    ["", "no ties under 2.5 in of top cover", top(20), RUN, column(20, ROOF, { "Top cover": 2.125 })],
    ["", "no ties in a wider column", top(20), RUN, column(20, { ...ROOF, c2: 14 })],
    ["", "ties at 3 db, in 318-19", top(20), tied("#3 -7 6.5 2.25"), column(20, ROOF, ACI_19)],
    ["anchorage, Top", "no ties", top(20)],
    ["anchorage, Top", "a hook that needs the credit for its ties", top(16), tied("#3 -5 6.25 2.25"), column(16, ROOF)],
    ["anchorage, Top", "ties that only confine, in 318-19", top(20), tied("#3 -7 3 5"), column(20, ROOF, ACI_19)],
  ]));

  // ldt is 11.4 in under 318-14, and 14.2 in under 318-19.
  // prettier-ignore
  describe("with heads", () => layoutTests(column(16), RUN, [
    ["", "heads 4 db clear", top(16, "heads:Left")],
    ["", "heads in a larger column, in 318-19", top(20, "heads:Left"), RUN, column(20, {}, ACI_19)],
    ["anchorage, Top", "heads short of ldt", top(12, "heads:Left"), RUN, column(12)],
    ["anchorage, Top", "heads short of ldt, in 318-19", top(16, "heads:Left"), RUN, column(16, {}, ACI_19)],
    ["anchorage, Top", "crowded heads", top(16, "heads:Left", "4-#6")],
    ["anchorage, Top", "heads with under 2 db of cover", top(20, "heads:Left", "2-#8"), RUN, column(20)],
    ["anchorage, Top", "heads in lightweight concrete", top(20, "heads:Left"), RUN, column(20, {}, { wc: 115 })],
    ["anchorage, Top", "heads on Grade 80", top(20, "heads:Left"), RUN, column(20, {}, { fy: 80_000 })],
  ]));

  // With 3.5 in of top cover, d is 15.75 in and φMn is 87.8 kip-ft.
  layoutTests(column(20), RUN, [["moment, Top", "more top cover", top(20), RUN, column(20, {}, { "Top cover": 3.5 })]]);

  // McCormac and Brown, Example 7.9 and Problem 7.39.
  test.each([
    ["2-#9", { Epoxy: "Yes" }, 20.54],
    ["2-#8", { "f'c": 5000 }, 13.6],
  ])("has the published ldt for %s", (bars, settings, ldt) => {
    const { rebar } = listed(top(24, "heads:Left", bars), "");
    const [bar] = steelOf(modelOf(column(24, { c2: 20 }, settings)), rebar, []).bars;
    expect(bar.needs[0] / ldt).toBeCloseTo(1, 2);
  });

  test.each([
    ["closed", true],
    ["", false],
  ])("takes close stirrups at the tip for ties only if they are closed: %j", (closed, held) => {
    const { rebar, stirrups } = listed(top(20, "Both"), `1 2-#3 6.4792 7.7917 8 ${closed}`);
    expect(steelOf(modelOf(column(20)), rebar, stirrups).bars[0].held[1]).toBe(held);
  });
});

describe("a stated exposure", () => {
  const exposed = (Exposure: string, more: Row = {}) => withSettings(simple, { Exposure, ...more });

  // prettier-ignore
  layoutTests(exposed("Interior"), AT_10, [
    ["", "1.5 in of cover indoors", THREE],
    ["", "2 in over a #8 in the weather", THREE, AT_10, exposed("Weather", { Cover: 1.625 })],
    ["", "3 in of cover in the earth", THREE, "1 2-#3 1.1667 22.8333 29 closed", exposed("Earth", { Cover: 3 })],
    ["cover", "¾ in of top cover", THREE, AT_10, exposed("Interior", { "Top cover": 0.75 })],
    ["cover", "1.875 in over a #8 in the weather", THREE, AT_10, exposed("Weather")],
    ["cover", "2.75 in over stirrups in the earth", THREE, AT_10, exposed("Earth", { Cover: 2.75 })],
    ["cover past a bar", "2 in past the bars in the earth", `${TOP}; B 3-#8 -0.8333 24.75`, AT_10, exposed("Earth", { Cover: 3 })],
  ]);
});

describe("a hung load", () => {
  // Pu = 58.8 kip needs 1.31 in² within 12 in each side, and the shear there 0.14 in² more: seven #3 stirrups.
  const point = (Value: number, Start: number, Hung = "Yes") => ({
    Case: "D",
    Span: 1,
    Type: "Point",
    Value,
    Start,
    Hung,
  });
  const girder = (...loads: Row[]) => beam([[14, 12, 24]], [pin(24), pin(24)], loads);
  const BARS = "T 2-#4 -0.75 14.75; B 3-#9 -0.75 14.75";
  const stirrups = (count: number) => `1 2-#3 1.1667 12.8333 ${count} closed`;

  layoutTests(girder(point(42, 7)), stirrups(41), [
    ["", "seven stirrups beside it", BARS],
    ["", "six, if it stands on top", BARS, stirrups(36), girder(point(42, 7, "No"))],
    ["hung load", "six, which leave nothing for the shear", BARS, stirrups(36)],
    ["hung load", "six for two halves of it, 2 in apart", BARS, stirrups(36), girder(point(21, 6.92), point(21, 7.08))],
  ]);
});

describe("two spans on columns", () => {
  const column = { Type: "Column", c1: 24, c2: 20, Below: 12 };
  const frame = beam(
    [
      [24, 14, 26],
      [24, 14, 26],
    ],
    [column, column, column],
    uniform({ D: 1.5, L: 1 }),
  );
  const BOTTOM = "B 3-#7 -0.8333 48.8333 Both";
  const top = (extra = "T 2-#7 16 32") => `T 3-#7 -0.8333 48.8333 Both; ${extra}`;
  const stepped = beam(
    [
      [24, 14, 26],
      [24, 14, 32],
    ],
    [column, column, column],
    uniform({ D: 1.5, L: 1 }),
  );

  // prettier-ignore
  layoutTests(frame, "1 2-#3 1.1667 22.8333 34 closed; 2 2-#3 1.1667 22.8333 34 closed", [
    ["", "extra bars over the middle", `${top()}; ${BOTTOM}`],
    ["", "bottom bars hooked at a step", `${top()}; B 3-#7 -0.8333 24.8333 Both; B 3-#7 23.1667 48.8333 Both`, undefined, stepped],
    ["moment, Top", "two top bars and no more", `T 2-#7 -0.8333 48.8333 Both; ${BOTTOM}`],
    ["anchorage, Top", "hooks 1 in short of ldh", `T 3-#7 0.115 48.8333 Both; T 2-#7 16 32; ${BOTTOM}`],
    ["top bars past inflection", "top bars that stop at the point of inflection", `T 3-#7 -0.8333 9 Left; H 2-#4 8.5 16.5; T 5-#7 16 32; H 2-#4 31.5 39.5; T 3-#7 39 48.8333 Right; ${BOTTOM}`],
    ["bottom bars of a frame", "bottom bars 8 in into a column, under wind", `${top()}; B 3-#7 0.33 48.8333 Right`, undefined, withLoads(frame, ...uniform({ W: 0.1 }))],
    ["bar size at inflection", "two bottom bars too large for the shear", `${top()}; B 2-#11 -0.8333 48.8333 Both`, undefined, withLoads(withSettings(frame, { Epoxy: "Yes", wc: 115 }), ...uniform({ D: 9 }))],
  ]);
});

describe("a cantilever", () => {
  const tipLoad = { Case: "D", Span: 1, Type: "Point", Value: 8, Start: 8 };
  const cantilever = beam([[8, 12, 20]], [{ Type: "Fixed", c1: 24 }, { Type: "Free" }], [tipLoad]);
  const balcony = (feet: number) =>
    beam([[feet, 12, 24]], [{ Type: "Fixed", c1: 24 }, { Type: "Free" }], uniform({ D: 1 }));

  // prettier-ignore
  layoutTests(cantilever, "1 2-#3 1.1667 7.8333 11", [
    ["", "bars that reach the cover at its tip", "T 3-#6 -0.8333 7.875 Both; B 2-#4 0 7.875"],
    ["", "bars that stop 3 in short of its tip", "T 3-#6 -0.8333 7.75 Left; B 2-#4 0 7.875", "1 2-#3 1.1667 7.6667 11"],
    ["", "a clear length just over 2h", "T 3-#6 -0.8333 5.125 Left", "", balcony(5.25)],
    ["deep beam", "a clear length of 2h", "T 3-#6 -0.8333 4.875 Left", "", balcony(5)],
    ["moment, Top", "bars that stop 6 in short of its tip", "T 3-#6 -0.8333 7.5 Both; B 2-#4 0 7.875"],
  ]);
});

describe("a beam 48 in deep", () => {
  const MAIN = "T 2-#5 -0.75 40.75; B 4-#9 -0.75 40.75 Both";

  layoutTests(beam([[40, 16, 48]], [pin(24), pin(24)], uniform({ D: 1, L: 0.5 })), "1 2-#3 1.1667 38.8333 31 closed", [
    ["", "two skin bars in each side", `${MAIN}; S 4-#4 0 40`],
    ["", "skin bars that stop 3 in short of the faces", `${MAIN}; S 4-#4 1.25 38.75`],
    ["skin bars", "none", MAIN],
    ["skin bars", "one in each side", `${MAIN}; S 2-#4 0 40`],
    ["skin bars", "skin bars that stop short", `${MAIN}; S 4-#4 0 30`],
  ]);
});

describe("a twisted beam", () => {
  // Tu = 1.4 × 2 × 9.2 = 25.8 kip-ft at d, so At/s = 0.0179 in²/in: a #4 leg every 11 in, but ph/8 is 8.25.
  const twist = (Value: number) => ({ Case: "D", Span: 1, Type: "Line torque", Value });
  const twisted = withLoads(beam([[24, 14, 26]], [pin(24), pin(24)], uniform({ D: 1 })), twist(2));
  const MAIN = "T 2-#6 -0.75 24.75 Both; B 3-#7 -0.75 24.75 Both";
  const SOUND = `${MAIN}; S 2-#5 -0.75 24.75 Both`;
  const box = beam([[24, 6, 26, { Shape: "Box", bf: 24, hf: 6, Wall: 3 }]], [pin(24), pin(24)], [twist(2)]);

  // prettier-ignore
  layoutTests(twisted, "1 2-#4 1.1667 22.8333 34 closed", [
    ["", "closed stirrups and side bars", SOUND],
    ["closed stirrups", "open stirrups", SOUND, "1 2-#4 1.1667 22.8333 34"],
    ["closed stirrups", "closed stirrups that stop at the need", SOUND, "1 2-#4 1.1667 10.5 15 closed; 1 2-#4 13.5 22.8333 15 closed"],
    ["torsion stirrups", "#3 stirrups", SOUND, "1 2-#3 1.1667 22.8333 34 closed"],
    ["torsion stirrup spacing", "stirrups at 10 in", SOUND, "1 2-#5 1.1667 22.8333 27 closed"],
    ["torsion stress", "too much torque for the section", SOUND, undefined, withLoads(twisted, twist(5))],
    ["torsion bars, Top", "only hangers in the top", "H 2-#6 1 23; B 3-#7 -0.75 24.75 Both; S 2-#5 -0.75 24.75 Both"],
    ["torsion bars, Bottom", "bottom bars that are not developed at the face", "T 2-#6 -0.75 24.75 Both; B 3-#7 0.8 23.2; S 2-#5 -0.75 24.75 Both"],
    ["torsion bar spacing", "no side bars", MAIN],
    ["torsion bar size", "slender side bars", `${MAIN}; S 4-#3 -0.75 24.75 Both`, "1 2-#5 1.1667 22.8333 27 closed"],
    ["hollow wall", "a thin wall", SOUND, undefined, box],
  ]);
});
