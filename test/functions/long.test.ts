import { OfficeMockObject } from "office-addin-mock";
import { FUNCTIONS } from "../../src/functions";
import { functionsMetadata } from "../../src/functions/metadata";
import { inSlices } from "../../src/functions/slices";
import { call } from "../support/call";

const LONG = ["RCBEAM.SCHEDULE", "RCBEAM.SIZE", "RCBEAM.COMPARE", "RCBEAM.RATING"];
const associated = new Map();

class CellError extends Error {
  constructor(
    readonly code,
    message,
  ) {
    super(message);
  }
}

beforeAll(async () => {
  const CustomFunctions = new OfficeMockObject({
    associate: (id, run) => associated.set(id, run),
    Error: CellError,
  });
  CustomFunctions.ErrorCode = { invalidValue: "#VALUE!", notAvailable: "#N/A" };
  Object.assign(globalThis, { CustomFunctions });
  await import("../../src/functions/entry");
});

afterEach(() => jest.restoreAllMocks());

/** Makes every step look as if it took 10 ms. */
function slowClock() {
  let now = 0;
  jest.spyOn(Date, "now").mockImplementation(() => (now += 10));
}

test("Excel is told which functions it may cancel", () => {
  const { functions } = functionsMetadata("https://localhost");
  expect(functions.filter(({ options }) => options?.cancelable).map(({ name }) => name)).toEqual(LONG);
});

describe.each(LONG)("%s", (name) => {
  const { parameters, example } = FUNCTIONS.find((each) => each.name === name);
  const args = parameters.map((_, i) => example.args[i] ?? null);
  const fromExcel = (...given) => associated.get(name.replace(".", "_"))(...given);

  test.each([{}, Object.freeze({}), undefined])(
    "answers as it does a script, given the invocation %j",
    async (given) => {
      await expect(fromExcel(...args, given)).resolves.toEqual(call(name, ...args));
    },
  );

  test("stops when it is cancelled", async () => {
    const invocation = { onCanceled: undefined };
    const answer = fromExcel(...args, invocation);
    invocation.onCanceled();
    await expect(answer).rejects.toMatchObject({ code: "#N/A" });
  });

  test("gives a refusal as #VALUE! with its sentence", async () => {
    await expect(fromExcel(...args.with(0, [["?"]]), {})).rejects.toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(/header|Spans|setting/),
    });
  });
});

test.each([
  ["RCBEAM_SIZE", ([beam]) => [beam, [[12, 14, 16]], [[20, 22, 24, 26]], null, null, null]],
  ["RCBEAM_SCHEDULE", ([[header, row]]) => [[header, ...Array(12).fill(row)], null]],
])("%s pauses between its designs", async (id, argsFrom) => {
  const { example } = FUNCTIONS.find(({ name }) => name === id.replace("_", "."));
  slowClock();
  const Channel = MessageChannel;
  const pauses = jest.spyOn(globalThis, "MessageChannel").mockImplementation(() => new Channel());
  expect(await associated.get(id)(...argsFrom(example.args as never), {})).toHaveLength(13);
  expect(pauses.mock.calls.length).toBeGreaterThanOrEqual(4);
});

test.each([MessageChannel, undefined])(
  "other events run between slices, and can cancel the rest (%#)",
  async (channel) => {
    const kept = MessageChannel;
    let isCancelled = false;
    function* endless() {
      setTimeout(() => (isCancelled = true));
      for (;;) yield;
    }
    slowClock();
    globalThis.MessageChannel = channel;
    try {
      expect(await inSlices(endless(), () => isCancelled)).toBeUndefined();
    } finally {
      globalThis.MessageChannel = kept;
    }
  },
);
