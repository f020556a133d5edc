import { useEffect, useState } from "react";
import type { BeamDraft } from "../../cells/beam";
import { trySize, TYPICAL_RATES } from "../../cells/tables/size";
import { ranked, type Size, type SizeResult } from "../../engine/studies/size";
import type { UnitSystem } from "../../engine/standards/code";
import { reasonOf } from "../build";

/** In ms: how long the search runs before it lets the pane answer. */
const SLICE = 25;

export interface Request {
  readonly draft: BeamDraft;
  readonly system: UnitSystem;
  readonly sizes: readonly Size[];
}

export interface Progress {
  readonly tried: number;
  /** Best first, once every size is tried. */
  readonly results?: readonly SizeResult[];
  readonly failure?: string;
}

/** Works through a request in slices. Another request, or none, cancels it and drops what it found. */
export function useSearch(request: Request | undefined): Progress {
  const [state, setState] = useState<Progress & { request: Request }>();
  useEffect(() => {
    if (!request) return;
    const { draft, system, sizes } = request;
    const found: SizeResult[] = [];
    const slice = (): void => {
      const until = performance.now() + SLICE;
      try {
        do found.push(trySize(draft, sizes[found.length], TYPICAL_RATES[system]));
        while (found.length < sizes.length && performance.now() < until);
      } catch (error) {
        return setState({ request, tried: found.length, failure: `The search failed. ${reasonOf(error)}` });
      }
      const isDone = found.length === sizes.length;
      setState({ request, tried: found.length, results: isDone ? ranked(found) : undefined });
      if (!isDone) timer = setTimeout(slice);
    };
    let timer = setTimeout(slice);
    return () => clearTimeout(timer);
  }, [request]);
  return state && state.request === request ? state : { tried: 0 };
}
