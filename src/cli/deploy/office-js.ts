/** Office.js from another address than Microsoft's public one, as a government cloud requires. */

const PUBLIC = new URL("https://appsforoffice.microsoft.com/lib/1/hosted/office.js");

/** The value of `--office-js`. Office.js finds its other files by looking for a script of its own name. */
export function readOfficeJs(text: string): URL {
  const url = /^https:\/\/[\w.-]+(:\d+)?\/([^?#]*\/)?office\.js$/i.test(text) && URL.canParse(text) && new URL(text);
  if (url) return url;
  throw new Error(`--office-js must be an HTTPS address that ends in /office.js, like ${PUBLIC.href}, not "${text}".`);
}

/** The pane's page, loading Office.js from `url`, with a policy that allows that host in place of the public one. */
export function withOfficeJs(page: string, url: URL): string {
  const [before, after] = page.split(`src="${PUBLIC.href}"`);
  if (after === undefined) throw new Error("The built pane does not load Office.js; build or install it again.");
  return `${before.replaceAll(PUBLIC.origin, url.origin)}src="${url.href.replaceAll("&", "&amp;")}"${after}`;
}
