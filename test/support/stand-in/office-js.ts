import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { API_FLOOR } from "./api";
import type { Request } from "./batch";

export const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

const DIST = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** The file of the npm package that stands for an address on Microsoft's CDN, if there is one. */
export function packagedFile(url: string): string | undefined {
  const path = /^https:\/\/appsforoffice\.microsoft\.com\/lib\/1(?:\.1)?\/hosted\/([^?#]+)/.exec(url)?.[1];
  return path && existsSync(join(DIST, path)) ? join(DIST, path) : undefined;
}

/**
 * A script to run before Office.js. It makes the page look like a pane of Excel for Windows,
 * and sends each request to `window.standInExecute`.
 */
export function hostScript(excelApi = `1.${API_FLOOR}`): string {
  const sets = { excelapi: excelApi, sharedruntime: "1.1", delayforcelledit: "1.1" };
  return `(${actAsExcel})(window, ${JSON.stringify(sets)})`;
}

/** What Office.js hands back to Excel for one call of a custom function. */
export interface CallResult {
  readonly id: number;
  readonly value: unknown;
  readonly failed?: boolean;
  readonly errorCode?: number;
}

export interface Hooks {
  standInExecute(request: string, flags: number): Promise<string>;
  standInServe(name: string, value?: unknown): Promise<unknown>;
  /** What Excel hands to the page as it loads. */
  standInFile?: { url: string; settings: Record<string, string> };
  /** Calls a custom function by its id, through the runtime in Office.js, as a cell does. */
  standInCall(id: string, args: unknown[]): Promise<CallResult>;
  /** Cancels the latest call, as Excel does when one of its inputs changes. */
  standInCancel(): void;
  /** Raises Excel's event for a sheet being shown. */
  standInShown(sheetId: string): void;
  OfficeExtension?: {
    SessionBase?: { _overrideSession: unknown };
    BatchApiHelper: { createPropertyObject(...args: unknown[]): unknown };
  };
  Excel?: typeof Excel;
}

/** Runs in the page, so it can use nothing from this module. */
function actAsExcel(page: Window & Hooks, sets: Record<string, string>) {
  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "stand-in",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => page.standInFile?.url ?? "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => "16.0.17000.20000",
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetSettings: () => ({
      Read(keys: string[], values: string[]) {
        keys.push(...Object.keys(page.standInFile?.settings ?? {}));
        values.push(...Object.values(page.standInFile?.settings ?? {}));
      },
      Write(keys: string[], values: string[]) {
        void page.standInServe("WriteSettings", Object.fromEntries(keys.map((key, i) => [key, values[i]])));
      },
    }),
    GetOfficeThemeInfo: () => undefined,
  };
  const MESSAGE_EVENT = 33;
  type Listener = (event: number, messages: { toArray(): unknown[][] }) => void;
  const listeners = new Map<number, Listener>();
  const external = {
    // The last field's two bits say that this is a shared runtime and that it has custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    RegisterEvent(event: number, _target: string, listener: Listener, done: (status: number[]) => void) {
      listeners.set(event, listener);
      done([0]);
    },
  };
  Object.defineProperty(page, "external", { value: external, writable: true, configurable: true });

  const [CUSTOM_FUNCTION, INVOKE, CANCEL] = [1, 1000, 1001];
  // Excel sets this flag only where functions.json asks for it; other functions take no notice.
  const CANCELABLE = 1;
  const callers: ((result: CallResult) => void)[] = [];
  page.standInCall = (functionName, parameterValues) =>
    new Promise((resolve) => {
      const call = { invocationId: callers.push(resolve) - 1, functionName, parameterValues, flags: CANCELABLE };
      listeners.get(MESSAGE_EVENT)!(MESSAGE_EVENT, {
        toArray: () => [[CUSTOM_FUNCTION, INVOKE, "", JSON.stringify(call)]],
      });
    });
  page.standInCancel = () =>
    listeners.get(MESSAGE_EVENT)!(MESSAGE_EVENT, {
      toArray: () => [[CUSTOM_FUNCTION, CANCEL, "", JSON.stringify({ invocationId: callers.length - 1 })]],
    });

  const [EVENT, SHEET_ACTIVATED] = [65536, 11];
  page.standInShown = (worksheetId) =>
    listeners.get(MESSAGE_EVENT)?.(MESSAGE_EVENT, {
      toArray: () => [[EVENT, SHEET_ACTIVATED, "Workbook", JSON.stringify({ worksheetId })]],
    });

  const NEW_OBJECT = 2;
  const executor = {
    async executeAsync(_data: unknown, flags: number, { Body }: { Body: Request }) {
      if (!Object.values(Body.ObjectPaths).some((path) => path.ObjectPathType === NEW_OBJECT)) {
        return { Body: JSON.parse(await page.standInExecute(JSON.stringify(Body), flags)) };
      }
      // Office.js is talking to one of its own services, not to the workbook.
      for (const action of Body.Actions.filter(({ Name }) => Name === "SetInvocationResults")) {
        for (const result of action.ArgumentInfo!.Arguments![0] as CallResult[]) callers[result.id](result);
      }
      const asked = Body.Actions.filter(({ Name }) => Name?.endsWith("AppRuntimeStartState"));
      const answers = asked.map(async ({ Id, Name, ArgumentInfo }) => ({
        ActionId: Id,
        Value: await page.standInServe(Name, ArgumentInfo?.Arguments?.[0]),
      }));
      return { Body: { Results: await Promise.all(answers) } };
    },
  };
  const session = {
    _resolveRequestUrlAndHeaderInfo: () => Promise.resolve({ url: "stand-in", headers: {} }),
    _createRequestExecutorOrNull: () => executor,
  };
  // Private to Office.js, whose version is pinned for that reason. Its loader fetches the script that defines it.
  const attach = () => {
    if (page.OfficeExtension?.SessionBase) page.OfficeExtension.SessionBase._overrideSession = session;
  };
  page.document.addEventListener("load", attach, true);

  // The npm package is older than notes, which Microsoft's servers have. They are counted just as comments are.
  const addNotes = () => {
    const { Excel: api, OfficeExtension: extension } = page;
    if (!api?.Worksheet || "notes" in api.Worksheet.prototype) return;
    Object.defineProperty(api.Worksheet.prototype, "notes", {
      get() {
        return extension!.BatchApiHelper.createPropertyObject(api.CommentCollection, this, "Notes", true, 4);
      },
    });
  };
  page.document.addEventListener("load", addNotes, true);
}
