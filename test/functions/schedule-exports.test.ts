import { call, expectFigure } from "../support/call";

const SIZES = { b: 300, h: 500, "f'c": 28, fy: 420, Cover: 40, Bar: "20 mm", Stirrup: "10 mm" };
const BASE = { Name: "B1", Vu: 80, Mu: -90, ...SIZES };
const [HEADER, ROW] = [Object.keys(BASE), Object.values(BASE)];

function schedule(...table) {
  const [titles, ...rows] = call("RCBEAM.SCHEDULE", table, "318M-19");
  return rows.map((row) => Object.fromEntries(titles.map((title, i) => [title.replace(/ \(.*/, ""), row[i]])));
}

function one(changes) {
  const given = { ...BASE, ...changes };
  return schedule(Object.keys(given), Object.values(given))[0];
}

const PLAIN = one({});

describe("a column that is not read", () => {
  const TORQUES =
    "Mx kNm|MX (kNm)|Mx|Mt|MT [kNm]|M1|Moment-X|TEd|T*|Tu max|Tmax|Torsional moment|Torsoin|Twist|Mtor|Trq|Tu/φ";
  const OTHERS = [
    "Fx kN|Fy kN|Fz kN|My kNm|Mz kip-in|Axial Force kN|Shear-Y kN|Moment-Y kN-m|Moment-Z MTon-m|Mz ton m", // STAAD
    "P|V22|M33|M3 Max|(-) Moment|Shear Force|MaxM3", // ETABS and SAP2000
    "FX (kN)|FY (kN)|FZ (T)|MY (daNm)", // Robot
    "Axial[k]|y Shear[k]|y-y Moment[k-ft]|z-z Moment[k-ft]", // RISA
    "Mdesign|Mnegative|Mwind|Vface|Vabs|Rz|Normal|Axl|Vu / phi|Self weight moment|Shear incl. weight (kN)",
    "Mneg|Mpos|M+|M-|Mu-|Mu_left|Mutop|MEd|M*|Max M|BM|SF|Vy|Vmax|Q|N|Hogging|Envelope (shear)|Demand (kN)|Left kip-ft",
  ];
  const FORCES = [TORQUES, ...OTHERS].flatMap((titles) => titles.split("|"));

  test.each(FORCES)("%s is refused by name, unless it holds no force", (title) => {
    const table = (...cells) => [[...HEADER, title], ...cells.map((cell) => [...ROW, cell])];
    expect(() => schedule(...table(0, "", -60))).toThrow(`table: the column "${title}" may be`);
    expect(schedule(...table(0, "", null, "0.000", 6.8e-31, "-"))).toEqual(Array(6).fill(PLAIN));
  });

  test.each(TORQUES.split("|"))("%s is offered Tu, and not Mu", (title) => {
    expect(() => one({ [title]: 60 })).toThrow(/head it Tu/);
    expect(() => one({ [title]: 60 })).not.toThrow(/Mu\b/);
  });

  test.each(["60", "60 kN-m", "(60)", "0 / -60", "#N/A"])("may hold a force as the text %s", (cell) => {
    expect(() => one({ Mx: cell })).toThrow(/"Mx"/);
  });

  test("is known as a force by the unit under it", () => {
    expect(() =>
      schedule([...HEADER, "Demand"], ["", "kN", "kN-m"].concat(Array(7).fill(""), "kN"), [...ROW, 9]),
    ).toThrow(/"Demand"/);
  });

  test("is known as a force by a second line of the header", () => {
    const second = [...ROW.map(() => ""), "torsion"];
    expect(() => schedule([...HEADER, "Peak"], second, [...ROW, 9])).toThrow(/"Peak" may be a torque/);
  });

  test("is refused in a second export under the first", () => {
    expect(() => schedule(HEADER, ROW, [...HEADER, "Mx"], [...ROW, 60])).toThrow(/"Mx"/);
  });

  const HARMLESS = [
    "Story|Station|Combo|Output Case|OutputCase|CaseType|Step Type|Step Number|StepNum|Unique Name|Element|Location",
    "FrameElem|ElemStation|Load Case/Combo|Load|Loc|L/C|LC|Node|Dist m|Member Label|Sec|Part|Point|Floor|Mode|Material",
    "Message|Bottom|Notes|No.|Qty|Span ft|Length (m)|Level|Grid|Type|Tower|Phase|V Combo|Moment ratio|Shear Rebar|Shear stress (MPa)|phi Mn (kN·m)",
    "Weight (kN)|Self weight kN",
  ];
  test.each(HARMLESS.flatMap((titles) => titles.split("|")))("%s is passed over", (title) => {
    expect(one({ [title]: 7 })).toEqual(PLAIN);
  });
});

describe("units", () => {
  // 15 tonf-m = 147.1 kN·m. With d = 440, Rn = 2.814 MPa and ρ = 0.85 × 28/420 × (1 − √(1 − 2 Rn/23.8)) = 0.00715.
  const tonnes = ROW.with(1, 12).with(2, -15);
  const expectTonnes = (rows) => expectFigure(rows.at(-1)["As req"], "944");

  test.each([
    ["tonf", "tonf-m", 1],
    ["Mton", "MTon-m", 1],
    ["(Tonf)", "(Tonf-cm)", 100],
    ["kgf", "kgf·m", 1000],
  ])("%s and %s are read wherever they stand", (force, moment, scale) => {
    const row = tonnes.with(2, -15 * scale);
    const [V, M] = [force, moment].map((unit) => unit.replace(/[()]/g, ""));
    expectTonnes(schedule(HEADER, ["", force, moment], row));
    expectTonnes(schedule(HEADER, ROW.with(0, "").with(1, force).with(2, moment), row));
    expectTonnes(schedule(HEADER, ROW, HEADER, ["Text", force, moment], row));
    expectTonnes(schedule(HEADER.with(1, `Vu [${V}]`).with(2, `Mu ${M}`), row));
    expectTonnes([one({ Mu: `${row[2]} ${M}` })]);
  });

  test("metric tons and kilograms-force are read by the other functions too", () => {
    // 280 kgf/cm² = 27.459 MPa; 1 kip = 453.59237 kgf.
    expectFigure(call("RCBEAM.FR", "280 kgf/cm²", "318M-14"), String(0.62 * Math.sqrt(27.45862)), 1e-9);
    const area = (Mu) => call("RCBEAM.AS_REQ", Mu, 12, 17.5, 4000, 60_000);
    expect(area(`${100 * 0.45359237 * 0.3048} tonf-m`)).toBeCloseTo(area(100), 9);
  });

  test.each(["ton-ft", "t.m", "daNm", "Mp m", "10^3 kN-m", "кН·м"])("%s is refused by name", (unit) => {
    const refusal = `the unit "${unit}" of the column Mu is not known`;
    expect(() => schedule(HEADER, ["", "", unit], ROW)).toThrow(refusal);
    expect(() => schedule(HEADER, ROW, ["", "", unit], ROW)).toThrow(refusal);
    expect(() => schedule(HEADER.with(2, `Mu (${unit})`), ROW)).toThrow(refusal);
  });

  test("unknown ones are refused beside sizes that were filled down, and under a size", () => {
    expect(() => schedule(HEADER, ROW.with(0, "").with(1, "Mp").with(2, "Mpm"), ROW)).toThrow(/"Mp"/);
    expect(() => schedule(HEADER, ["", "", "", "pulg"], ROW)).toThrow(/"pulg" of the column b/);
  });

  test("those that only a title gives are refused, unless they are the usual ones", () => {
    const title = ["ALL UNITS ARE -- MTON METE"];
    expect(() => schedule(title, HEADER, tonnes)).toThrow(/"MTON" above the header/);
    expect(() => schedule(["", "tonf", "tonf-m"], HEADER, tonnes)).toThrow(/"tonf" above the header/);
    expect(() => schedule(["Beam forces, tonf-m"], HEADER, tonnes)).toThrow(/"tonf-m" above the header/);
    expect(() => schedule(["Units: T, m"], HEADER, tonnes)).toThrow(/"T" above the header/);
    expect(schedule(["Beam forces, kN-m"], ["Built-in T-beams (T)"], ["Unit T, level 2"], HEADER, ROW)).toEqual([
      PLAIN,
    ]);
    expectTonnes(schedule(title, HEADER, ["", "Mton", "Mton-m"], tonnes));
    expect(schedule(["Forces in kN, kN-m"], ["Beams for the 10 ton crane"], HEADER, ROW)).toEqual([PLAIN]);
  });

  test("so are those that only a footnote or a column of units gives", () => {
    expect(() => schedule(HEADER, tonnes, ["All forces in MN"])).toThrow(/"MN" under the header/);
    expect(() => schedule(HEADER, tonnes, ["", "tonf", "tonf-m"])).toThrow(/"tonf" under the header/);
    for (const title of ["Units", "Force unit"]) {
      expect(() => one({ [title]: "tonf, m" })).toThrow(/unit in column 11 is not read/);
      expect(one({ [title]: "kN, m" })).toEqual(PLAIN);
    }
  });

  test("words among the forces of one row spoil only that row", () => {
    const rows = schedule(HEADER, ROW.with(1, "later").with(2, "ask"), ["B2", "n/a", "see note"], ROW);
    expect(rows.map(({ Verdict }) => Verdict)).toEqual(["ERROR", "ERROR", "OK"]);
  });
});

describe("small forces", () => {
  test("rounding noise is zero", () => {
    expect(one({ Nu: -3.6e-12, Tu: 1e-14, M2: 1e-13, V3: -1e-13 })).toEqual(PLAIN);
  });

  test("tension is trivial up to 5 % of the modulus of rupture", () => {
    // 0.05 × 0.62 √28 × 300 × 500 = 24.6 kN.
    expect([-0.4, -24.5, -24.7, -400].map((Nu) => one({ Nu }).Verdict)).toEqual(["OK", "OK", "CHECK", "CHECK"]);
  });

  test("the bars carry a trivial tension as well as the moment", () => {
    // Two bars are 628 mm², and 98 kN·m needs 615. 20 kN takes 20,000 / (0.9 × 420) = 53 mm² more.
    expect([0, -20].map((Nu) => one({ Mu: 98, Nu }).Bars)).toEqual(["2-Ø20", "3-Ø20"]);
  });
});
