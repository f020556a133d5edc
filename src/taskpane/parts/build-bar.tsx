import { Button, makeStyles, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Builder } from "../build";
import { Icon } from "./icon";
import { FOCUS_RING } from "./layout";
import { Notice } from "./notice";

const useStyles = makeStyles({
  region: { ":not(:empty)": { padding: "8px 12px" } },
  skipped: { ...FOCUS_RING, maxHeight: "28vh", overflowY: "auto", margin: "4px 0 0", paddingLeft: "16px" },
});

/** Progress, success or failure of a build. Its live regions are always there, so that each change is announced. */
export function BuildBar({ builder: { status, dismiss } }: { builder: Builder }): ReactElement {
  const styles = useStyles();
  const skipped = status?.skipped ?? [];
  const close = (
    <Button
      size="small"
      appearance="transparent"
      aria-label="Dismiss"
      icon={<Icon name="close" size={16} />}
      onClick={dismiss}
    />
  );
  return (
    <div>
      <div role="status" aria-label="Build" className={styles.region}>
        {status?.state === "building" && (
          <>
            <Notice tone="info">{status.message}</Notice>
            <ProgressBar aria-label="Progress" />
          </>
        )}
        {status?.state === "built" && (
          <Notice tone={skipped.length > 0 ? "warning" : "success"} action={close}>
            {status.message}
            {skipped.length > 0 && (
              <>
                {" "}
                <strong>These parts were skipped; no result depends on them.</strong>
                <ul aria-label="Skipped" tabIndex={0} className={styles.skipped}>
                  {skipped.map((line) => (
                    <li key={line}>{line}</li>
                  ))}
                </ul>
              </>
            )}
          </Notice>
        )}
      </div>
      <div role="alert" aria-label="Build" className={styles.region}>
        {status?.state === "failed" && (
          <Notice tone="error" action={close}>
            {status.message}
          </Notice>
        )}
      </div>
    </div>
  );
}
