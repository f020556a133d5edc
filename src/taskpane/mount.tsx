import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { Workbook, WorkbookIdentity } from "../hosts/workbook";
import { App } from "./app";
import { draftsOf } from "./storage";
import { SchemeContext, type ColorScheme } from "./theme";

export interface Pane {
  /** Light or dark; undefined follows the system. */
  setScheme(scheme: ColorScheme | undefined): void;
  unmount(): void;
}

/** Shows the task pane in `element`, whose height it fills. It writes its sheets to `workbook`. */
export function mountPane(
  element: HTMLElement,
  workbook: Workbook,
  identity: WorkbookIdentity,
  scheme?: ColorScheme,
): Pane {
  const root = createRoot(element);
  const drafts = draftsOf(identity);
  const systemDark = window.matchMedia?.("(prefers-color-scheme: dark)");

  function render(): void {
    const colorScheme = scheme ?? (systemDark?.matches ? "dark" : "light");
    root.render(
      <FluentProvider
        theme={colorScheme === "dark" ? webDarkTheme : webLightTheme}
        style={{ height: "100%", colorScheme }}
      >
        <SchemeContext value={colorScheme}>
          <App workbook={workbook} drafts={drafts} />
        </SchemeContext>
      </FluentProvider>,
    );
  }

  systemDark?.addEventListener("change", render);
  render();
  return {
    setScheme(next) {
      if (next === scheme) return;
      scheme = next;
      render();
    },
    unmount() {
      systemDark?.removeEventListener("change", render);
      root.unmount();
    },
  };
}
