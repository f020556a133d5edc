/** Input that would change a verdict must never be passed over. */
import { rowOf } from "../support/beams";
import { call } from "../support/call";

const rangeOf = (text) =>
  text.split(";").map((row) => row.split("|").map((cell) => (cell.trim() && !isNaN(+cell) ? +cell : cell.trim())));
const SPANS = "f'c|4000; fy|60000; Cover|1.5; Spans; Length|b|h; 25|14|26";
const BEAM = `${SPANS}; Loads; Case|Span|Type|Value|Start; D|All|Uniform|1`;
const overall = (text) => rowOf(call("RCBEAM.SUMMARY", rangeOf(text)), { Check: "Overall" });

test.each([
  ["Beam|B1|Code|318-19", /"Code" is a second setting/],
  ["Epoxy|No||Code|318-19", /"Code" is a second setting/],
  ["Level 3||Long-term limit|480", /second setting/],
  ["Code: 318-19", /not read as Code/],
  ["Long-term limit = L/600", /not read as Long-term limit/],
  ["Sustained live 50%", /not read as Sustained live/],
  ["Sustained live|100|psf", /Sustained live.*psf/],
])("%s is refused", (row, message) => {
  expect(() => overall(`${row}; ${BEAM}`)).toThrow(message);
});

test.each(["Beam 12", "Project: Oak Street", "Torsion check of beam 4", "Level 3: grid B"])(
  "%s is a title",
  (title) => {
    expect(overall(`${title}; ${BEAM}`).Verdict).toBe("OK");
  },
);

test.each([
  ["a torque with no position", `${BEAM}; L|1|Torque|80`, /Loads row 2/],
  ["a range cut short of its loads", SPANS, /No loads/],
])("%s is CHECK", (_, text, note) => {
  expect(overall(text)).toMatchObject({ Verdict: "CHECK", Note: expect.stringMatching(note) });
});

test.each(["Tor", "Tors", "Torq", "Twist"])("a schedule refuses a column headed %s", (header) => {
  const table = rangeOf(`Name|b|h|fc|fy|Cover|Bar|Stirrup|Mu|Vu|${header}; B|14|24|4000|60000|1.5|#8|#4|100|30|80`);
  expect(() => call("RCBEAM.SCHEDULE", table)).toThrow(header);
});

test("steel in square inches is refused in SI, unless it says so", () => {
  expect(() => call("RCBEAM.BARS", 3, 300, 40, "#10", "#25", 420, "SI")).toThrow(/As: .*US units/);
  expect(() => call("RCBEAM.PHI_VN", 0.22, 200, 300, 500, 28, 420, "SI")).toThrow(/Av: .*US units/);
  expect(call("RCBEAM.BARS", "3 in2", 300, 40, "#10", "#25", 420, "SI")).toBe("4-#25");
});

test("a line load in pounds is told so", () => {
  expect(() => overall(`${BEAM}; L|1|Uniform|820`)).toThrow(/plf/);
});

test("a unit typed with a space before it is still a unit", () => {
  const range = rangeOf(BEAM).with(0, ["f'c", 4000, " psi"]);
  expect(rowOf(call("RCBEAM.SUMMARY", range), { Check: "Overall" }).Verdict).toBe("OK");
});

test.each([[["0", "82"]], [["", "0.82"]], [["1", "167"]]])(
  "a figure in a file that has slipped past Value is no unit: %j",
  (cells) => {
    const range = [...rangeOf(`${SPANS}; Loads; Case|Span|Type|Value`), ["D", "1", "Uniform", ...cells]];
    expect(() => call("RCBEAM.SUMMARY", range)).toThrow(/Loads row 1.*stands under no header/);
  },
);

test.each(["Date|46085", "Date:|4 March", "Job no.|1234|Checked by|AB", "Client|Acme", "Revision date|"])(
  "%s is a line of a title block, above the settings or among them",
  (line) => {
    expect(overall(`${line}; ${BEAM}`).Verdict).toBe("OK");
    expect(overall(`Beam|B1; ${line}; ${BEAM}`).Verdict).toBe("OK");
  },
);

test.each([
  ["Epoxi|Yes", /"Epoxi" is not a known setting; the nearest is Epoxy\.$/],
  ["Sustained load|50%", /"Sustained load" is not a known setting/],
  ["Fire rating|2 hours", /"Fire rating" is not a known setting.*If it is a title/],
  ["Date|46085|Code|318-19", /"Code" is a second setting/],
  ["Date|Epoxy|Yes", /"Epoxy" is a second setting/],
])("%s is no title", (row, message) => {
  expect(() => overall(`${row}; ${BEAM}`)).toThrow(message);
});
