import { makeStyles } from "@fluentui/react-components";
import { useContext, useLayoutEffect, useRef, useState, type ReactElement } from "react";
import { UNITS } from "../../cells/units";
import { PALETTES, type Look } from "../../drawing/look";
import type { UnitSystem } from "../../engine/standards/code";
import { SchemeContext } from "../theme";

const useStyles = makeStyles({
  figure: { flexShrink: 0, forcedColorAdjust: "none", "& svg": { display: "block", maxWidth: "100%" } },
});

interface Props {
  readonly system: UnitSystem;
  /** Gives SVG from `src/drawing`, which escapes all text. */
  readonly draw: (look: Look) => string;
}

/** A drawing in the pane's colours, made at its real width so that its text keeps its size. */
export function Figure({ system, draw }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(326);
  useLayoutEffect(() => {
    if (!frame.current || typeof ResizeObserver === "undefined") return undefined;
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.max(200, Math.floor(contentRect.width))));
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const palette = PALETTES[useContext(SchemeContext)];
  const svg = draw({ width, palette, unit: (quantity) => UNITS[quantity][system] });
  return (
    <div
      ref={frame}
      className={useStyles().figure}
      style={{ backgroundColor: palette.paper }}
      dangerouslySetInnerHTML={{ __html: svg }}
    />
  );
}
