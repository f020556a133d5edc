import { useRef, useState } from "react";
import type { Workbook } from "../hosts/workbook";
import type { SheetSpec } from "../sheets/spec";
import { addedSheet, type Done } from "./skipped";

export interface BuildStatus {
  readonly state: "building" | "built" | "failed";
  readonly message: string;
  /** What was left out of a sheet that was built. */
  readonly skipped?: Done["skipped"];
}

/** Work on the workbook, with the words for its progress and its failure. */
export interface Task {
  readonly doing: string;
  readonly failure: string;
  /** Resolves to the message of success, if there is one to show. */
  run(): Promise<Done | string | undefined>;
}

export interface Builder {
  readonly status: BuildStatus | undefined;
  readonly busy: boolean;
  /** Resolves to whether it succeeded. While one task runs, another is ignored. */
  perform(task: Task): Promise<boolean>;
  /** Adds a sheet. */
  build(title: string, sheet: () => SheetSpec | Promise<SheetSpec>): Promise<boolean>;
  dismiss(): void;
}

export function reasonOf(error: unknown): string {
  if (error instanceof Error && error.name === "ChunkLoadError") {
    return "Part of the add-in did not load. Check the connection and try again.";
  }
  return error instanceof Error ? error.message : String(error);
}

export function useBuilder(workbook: Workbook): Builder {
  const [status, setStatus] = useState<BuildStatus>();
  const running = useRef(false);

  async function perform({ doing, failure, run }: Task): Promise<boolean> {
    if (running.current) return false;
    running.current = true;
    setStatus({ state: "building", message: doing });
    try {
      // Lets the progress show before any long work.
      await new Promise((resolve) => setTimeout(resolve, 20));
      const outcome = await run();
      const done = typeof outcome === "string" ? { message: outcome } : outcome;
      setStatus(done && { state: "built", ...done });
      return true;
    } catch (error) {
      setStatus({ state: "failed", message: `${failure} ${reasonOf(error)}` });
      return false;
    } finally {
      running.current = false;
    }
  }

  const build: Builder["build"] = (title, sheet) =>
    perform({
      doing: `Building “${title}”…`,
      failure: "The sheet was not built.",
      run: async () => addedSheet(workbook, await sheet()),
    });

  const dismiss = (): void => setStatus((current) => (current?.state === "building" ? current : undefined));
  return { status, busy: status?.state === "building", perform, build, dismiss };
}
