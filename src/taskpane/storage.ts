import { BLOCK_NAMES, PLACED, type BeamDraft } from "../cells/beam/draft";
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

const KEY = "rcbeam.form.1";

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

/** Undefined when nothing usable is stored, or the browser allows no storage. */
export function loadWork(): Work | undefined {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? "null");
    return isWork(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

/** False when the browser refuses, so that the pane can say so. */
export function saveWork(work: Work): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}
