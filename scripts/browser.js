// Finds and starts an installed Chrome, Edge or Chromium, for the tests and the pictures.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

/** The pages behind the address bar, which take over a second to load in every new window. */
const ADDRESS_BAR = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "PreloadTopChromeWebUI"];
/** Our list replaces Playwright's, so it repeats those of Playwright's that call out or hold back input. */
const AS_PLAYWRIGHT = [
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "msForceBrowserSignIn",
];
const ARGS = [
  `--disable-features=${[...ADDRESS_BAR, ...AS_PLAYWRIGHT]}`,
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const NO_BROWSER = "No Chrome, Edge or Chromium was found. Install one, or set RCBEAM_BROWSER to its program file.";

function candidates(env, platform) {
  const each = (folders, files) =>
    folders.filter(Boolean).flatMap((folder) => files.map((file) => path.join(folder, file)));
  if (env.RCBEAM_BROWSER) return [env.RCBEAM_BROWSER];
  if (platform === "win32") {
    return each(
      [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA],
      [
        "Google/Chrome/Application/chrome.exe",
        "Microsoft/Edge/Application/msedge.exe",
        "Chromium/Application/chrome.exe",
      ],
    );
  }
  if (platform === "darwin") {
    return each(
      ["/Applications", path.join(os.homedir(), "Applications")],
      ["Google Chrome", "Microsoft Edge", "Chromium"].map((name) => `${name}.app/Contents/MacOS/${name}`),
    );
  }
  const names = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];
  return each((env.PATH ?? "").split(path.delimiter), names);
}

/** The browser's program file, or undefined. */
function findBrowser(env = process.env, platform = process.platform) {
  return candidates(env, platform).find((file) => fs.existsSync(file));
}

function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  return require("playwright-core").chromium.launch({ executablePath, headless: true, args: ARGS });
}

/** A page that can reach only loopback. `blocked` lists what else it asked for, and `errors` what went wrong in it. */
async function openPage(browser, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1500, height: 900 }, locale: "en-US", ...options });
  const blocked = [];
  const errors = [];
  await context.route(
    (url) => !["127.0.0.1", "localhost"].includes(url.hostname),
    (route) => {
      blocked.push(route.request().url());
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return { page, blocked, errors };
}

module.exports = { NO_BROWSER, findBrowser, launchBrowser, openPage };
