/** Runs a long function a little at a time, so that the add-in goes on answering Excel and the pane. */
import type { Steps } from "../cells/steps";

/** In ms: short enough for typing in the pane, which shares the thread, and long enough for the pauses to cost little. */
const SLICE = 25;

/** Lets waiting events run. A message does that at once; a timer in a hidden page may wait a second or more. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") {
      setTimeout(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The result, or undefined if the work was cancelled first. It starts with a pause, as Excel sends calls in batches. */
export async function inSlices<Result>(steps: Steps<Result>, isCancelled: () => boolean): Promise<Result | undefined> {
  for (;;) {
    await pause();
    if (isCancelled()) return undefined;
    const started = Date.now();
    do {
      const step = steps.next();
      if (step.done) return step.value;
    } while (Math.abs(Date.now() - started) < SLICE); // The clock may be set back meanwhile.
  }
}
