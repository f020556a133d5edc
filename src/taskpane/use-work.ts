/** The beam in the form, and its way to and from a sheet. */
import { useRef, useState } from "react";
import type { OnSkipped, Workbook } from "../hosts/workbook";
import type { Plan, Source } from "../sheets/beam/edit";
import { reasonOf, type Builder } from "./build";
import { newSheet, planFor, readWork } from "./edit/actions";
import { sayingSkipped, type Done } from "./skipped";
import type { Drafts, Work } from "./storage";
import { nameOf } from "./wizard/edits";

export interface WorkState {
  readonly work: Work | undefined;
  /** False where the browser would not store it. */
  readonly saved: boolean;
  /** A rebuild that waits for the user's answer. */
  readonly question: Plan | undefined;
  closeQuestion(): void;
  change(work: Work): void;
  /** Reads the sheet named, or the one on show, and hands its beam to `take`. */
  read(take: (work: Work) => void, name?: string): Promise<void>;
  build(work: Work): Promise<void>;
  /** Asks first, unless nothing is at stake but what `accepted` has listed. */
  rebuild(work: Work, source: Source, accepted?: Plan): Promise<void>;
}

const stakesOf = (plan: Plan | undefined): string[] => (plan ? [...plan.changes, ...plan.losses] : []);

export function useWork(workbook: Workbook, builder: Builder, drafts: Drafts): WorkState {
  const [work, setWork] = useState(drafts.load);
  const latest = useRef(work);
  const [saved, setSaved] = useState(true);
  const [question, ask] = useState<Plan>();

  function store(next: Work): void {
    latest.current = next;
    setWork(next);
    setSaved(drafts.save(next));
  }

  /** What was typed during a build is in no sheet, and stays in the form. */
  function settle(built: Work, change: Partial<Work>): void {
    const now = latest.current;
    if (now?.draft === built.draft && now.everySpan === built.everySpan) store({ ...now, ...change, unbuilt: false });
  }

  async function rebuild(built: Work, source: Source, accepted?: Plan): Promise<Done | undefined> {
    const plan = await planFor(workbook, built, source);
    const known = new Set(stakesOf(accepted));
    if (stakesOf(plan).some((stake) => !known.has(stake))) return void ask(plan);
    return sayingSkipped((onSkipped) => carryOut(built, plan, onSkipped));
  }

  async function carryOut(built: Work, plan: Plan, onSkipped: OnSkipped): Promise<string> {
    await workbook.replaceSheet(plan.name, plan.spec, plan.edits, plan.repoint, onSkipped);
    try {
      const { draft, source: rebuilt } = await readWork(workbook, plan.name);
      settle(built, { draft, source: rebuilt });
      return `Rebuilt the sheet “${plan.name}”.`;
    } catch (error) {
      settle(built, {});
      return `Rebuilt the sheet “${plan.name}”, but could not read it back. ${reasonOf(error)}`;
    }
  }

  return {
    work,
    saved,
    question,
    closeQuestion: () => ask(undefined),
    change(next) {
      store(next);
      builder.dismiss();
    },
    async read(take, name) {
      const run = async (): Promise<undefined> => void take(await readWork(workbook, name));
      await builder.perform({ doing: "Reading the sheet…", failure: "The beam was not read.", run });
    },
    async build(built) {
      if (await builder.build(nameOf(built.draft), () => newSheet(built))) settle(built, {});
    },
    async rebuild(built, source, accepted) {
      const run = (): Promise<Done | undefined> => rebuild(built, source, accepted);
      await builder.perform({ doing: `Rebuilding “${source.sheet}”…`, failure: "The sheet was not rebuilt.", run });
    },
  };
}
