import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { FUNCTIONS } from "../../src/functions";
import { declareFunction, idOf, rangeParameter, rawParameter } from "../../src/functions/declaration";
import { functionsMetadata } from "../../src/functions/metadata";
import { call, expectFigure } from "../support/call";

describe.each(FUNCTIONS.map((declaration) => [declaration.name, declaration] as const))("%s", (name, declaration) => {
  test("gives its worked example's result", () => {
    const { args, result, at = [0, 0], tolerance } = declaration.example;
    const returned = call(name, ...args);
    expect(Array.isArray(returned)).toBe(declaration.result === "matrix");
    const value = Array.isArray(returned) ? returned[at[0]][at[1]] : returned;
    if (typeof result === "number") expectFigure(value, result, tolerance);
    else expect(value).toBe(result);
  });

  test("has distinct parameters, the optional ones last and led by the code", () => {
    const { parameters } = declaration;
    expect(new Set(parameters.map((each) => each.name)).size).toBe(parameters.length);
    const optional = parameters.filter((each) => each.optional);
    expect(parameters.slice(parameters.length - optional.length)).toEqual(optional);
    expect(optional.findIndex(({ kind }) => kind === "code")).toBeLessThan(1);
  });
});

test("ids are distinct and legal", () => {
  const ids = FUNCTIONS.map(idOf);
  expect(new Set(ids).size).toBe(ids.length);
  for (const id of ids) expect(id).toMatch(/^(RCBEAM|TORSION|DEFL)_[A-Z0-9_]+$/);
});

test("functions.json is what custom-functions-metadata emits for the same functions", async () => {
  const common = { clause: "", example: { args: [], result: 0, source: "" }, run: () => 0 };
  const declared = [
    declareFunction({
      ...common,
      name: "DEFL.ONE",
      help: "One value.",
      result: "scalar",
      parameters: [rawParameter("x", "A cell."), rawParameter("y", "Another.", { optional: true })],
    }),
    declareFunction({
      ...common,
      name: "DEFL.MANY",
      help: "A table.",
      result: "matrix",
      parameters: [rangeParameter("beam", "A range.")],
    }),
    declareFunction({
      ...common,
      name: "DEFL.LONG",
      help: "A long helper.",
      result: "matrix",
      isHelper: true,
      parameters: [rawParameter("bound", "A choice.", { choices: ["max", "min"] })],
      run: undefined,
      *steps() {
        yield;
        return [[0]];
      },
    }),
  ];
  const source = `
/**
 * One value.
 * @customfunction DEFL_ONE DEFL.ONE
 * @helpurl https://localhost/functions.html#DEFL_ONE
 * @param x A cell.
 * @param [y] Another.
 */
function one(x: any, y?: any): any { return x ?? y; }
/**
 * A table.
 * @customfunction DEFL_MANY DEFL.MANY
 * @helpurl https://localhost/functions.html#DEFL_MANY
 * @param beam A range.
 */
function many(beam: any[][]): any[][] { return beam; }
/** @customenum {string} */
enum CHOICES_1 { max = "max", min = "min" }
/**
 * A long helper.
 * @customfunction DEFL_LONG DEFL.LONG
 * @helpurl https://localhost/functions.html#DEFL_LONG
 * @excludeFromAutoComplete
 * @param bound A choice. "max" or "min".
 */
async function long(bound: CHOICES_1, invocation: CustomFunctions.CancelableInvocation): Promise<any[][]> { return [[0]]; }`;
  const folder = mkdtempSync(join(tmpdir(), "rcbeam-metadata-"));
  try {
    writeFileSync(join(folder, "sample.ts"), source);
    const { metadataJson, errors } = await generateCustomFunctionsMetadata(join(folder, "sample.ts"));
    expect(errors).toEqual([]);
    const [ours, theirs] = [functionsMetadata("https://localhost/", declared), JSON.parse(metadataJson)];
    expect([ours.functions, ours.enums]).toEqual([theirs.functions, theirs.enums]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}, 60_000);

describe("as one types", () => {
  const { functions, enums } = functionsMetadata("https://localhost/");

  test("each parameter suggests its own choices, and the rest take any value", () => {
    const suggested = (id) => enums.find((each) => each.id === id)?.values.map(({ stringValue }) => stringValue);
    expect(
      functions.map(({ parameters }) => parameters.map((each) => [suggested(each.customEnumId), each.type])),
    ).toEqual(
      FUNCTIONS.map(({ parameters }) => parameters.map(({ choices }) => [choices, choices ? "string" : "any"])),
    );
    const code = functions.find(({ name }) => name === "RCBEAM.EC").parameters[1];
    expect(suggested(code.customEnumId)).toEqual(expect.arrayContaining(["318-14", "318-19", "318M-14", "318M-19"]));
  });

  test("a choice may still be spelt another way, or be an empty cell turned into text", () => {
    const codes = ["ACI 318-19 SI", "", "0", null].map((code) => call("RCBEAM.CODE", code));
    expect(codes).toEqual(["318M-19", "318-14", "318-14", "318-14"]);
  });

  test("the worksheets' helpers are not offered", () => {
    const hidden = functions.filter(({ options }) => options?.excludeFromAutoComplete).map(({ name }) => name);
    expect(hidden).toEqual(["MESSAGE", "DETAILS", "CHART", "CODE", "READ", "PROBLEM"].map((name) => `RCBEAM.${name}`));
  });
});

describe("the script that Excel loads", () => {
  class CellError extends Error {
    constructor(
      readonly code,
      message,
    ) {
      super(message);
    }
  }
  const associated = new Map();

  beforeAll(async () => {
    const associate = (id, run) => associated.set(id, run);
    Object.assign(globalThis, {
      CustomFunctions: { associate, Error: CellError, ErrorCode: { invalidValue: "#VALUE!" } },
    });
    await import("../../src/functions/entry");
  });

  test("associates every function", () => expect([...associated.keys()]).toEqual(FUNCTIONS.map(idOf)));

  test("passes over the invocation object", () => {
    expect(associated.get("DEFL_IG")(12, 20, null, null, null, { functionName: "DEFL_IG" })).toBe(8000);
  });

  test("turns a refusal into #VALUE! with its sentence", () => {
    const refused = () => associated.get("DEFL_IG")(12, 0, null, null, null, {});
    expect(refused).toThrow(
      expect.objectContaining({ code: "#VALUE!", message: "h: it is empty or 0; give 4 to 144 in." }),
    );
  });
});
