import { BLOCK_NAMES, PLACED, type BeamDraft } from "../cells/beam/draft";
import type { WorkbookIdentity } from "../hosts/workbook";
import type { Source } from "../sheets/beam/edit";

/** The beam in the form, kept so that closing the pane loses nothing. */
export interface Work {
  readonly draft: BeamDraft;
  /** The index of the step shown. */
  readonly step: number;
  /** Whether it holds typing that no sheet has yet. */
  readonly unbuilt: boolean;
  /** Whether the sheet writes the working out for every span. */
  readonly everySpan?: boolean;
  /** The sheet that it was read from, which it can rebuild. */
  readonly source?: Source;
}

/** Where one workbook's work is kept. */
export interface Drafts {
  /** Undefined when nothing usable is stored, or the browser allows no storage. */
  readonly load: () => Work | undefined;
  /** False when the browser refuses, so that the pane can say so. */
  readonly save: (work: Work) => boolean;
}

interface Stored {
  readonly work: Work;
  readonly mark: string;
  /** When it was saved, in milliseconds. */
  readonly time: number;
}

const PREFIX = "rcbeam.form.2:";
/** Release 1.0.0 kept one piece of work here, for all workbooks. */
const SHARED_KEY = "rcbeam.form.1";
/** How many workbooks keep work that is already in a sheet. */
const MOST_BUILT = 20;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isEntries(value: unknown): boolean {
  const isCell = (cell: unknown): boolean => cell === null || typeof cell !== "object";
  return isRecord(value) && Object.values(value).every(isCell);
}

function isDraft(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { settings, blocks } = value;
  const isBlock = (rows: unknown): boolean => Array.isArray(rows) && rows.every(isEntries);
  if (!isEntries(settings) || !isRecord(blocks)) return false;
  return BLOCK_NAMES.every((name) => isBlock(blocks[name]) || (name === PLACED && !(name in blocks)));
}

function isWork(value: unknown): value is Work {
  if (!isRecord(value) || !isDraft(value.draft) || !Number.isInteger(value.step)) return false;
  const { source } = value;
  return source === undefined || (isRecord(source) && typeof source.sheet === "string" && isDraft(source.draft));
}

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return undefined;
  }
}

/** Every workbook's stored work, the latest first. What is damaged is passed over. */
function allStored(): (Stored & { readonly key: string })[] {
  const keys = Array.from({ length: localStorage.length }, (_, i) => localStorage.key(i) ?? "");
  const found = keys
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => {
      const stored = read(key);
      if (!isRecord(stored) || !isWork(stored.work)) return [];
      return [{ key, work: stored.work, mark: String(stored.mark), time: Number(stored.time) }];
    });
  return found.sort((a, b) => b.time - a.time);
}

/** Work that is in a sheet can be read from it again. Typing that is in none is never dropped. */
function forgetOldBuiltWork(): void {
  const built = allStored().filter(({ work }) => !work.unbuilt);
  for (const { key } of built.slice(MOST_BUILT)) localStorage.removeItem(key);
}

/**
 * The browser's storage is common to every workbook, so each keeps its work under its own place. One that has none there
 * may have been saved, moved or copied, and looks for its mark. Failing that it is offered the work of release 1.0.0.
 */
export function draftsOf({ place, mark, keepMark }: WorkbookIdentity): Drafts {
  const key = PREFIX + place;
  let hasSharedWork = false;
  let isFirstSave = true;
  return {
    load() {
      try {
        const stored = allStored();
        const own = stored.find((each) => each.key === key) ?? stored.find((each) => each.mark === mark);
        if (own) return own.work;
        const shared = read(SHARED_KEY);
        hasSharedWork = isWork(shared);
        return isWork(shared) ? shared : undefined;
      } catch {
        return undefined;
      }
    },
    save(work) {
      try {
        if (isFirstSave) forgetOldBuiltWork();
        localStorage.setItem(key, JSON.stringify({ work, mark, time: Date.now() } satisfies Stored));
        // It now belongs to this workbook.
        if (hasSharedWork) localStorage.removeItem(SHARED_KEY);
        hasSharedWork = isFirstSave = false;
        keepMark();
        return true;
      } catch {
        return false;
      }
    },
  };
}
