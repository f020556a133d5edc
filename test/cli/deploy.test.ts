import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { JSDOM } from "jsdom";
import { OfficeAddinManifest } from "office-addin-manifest";
import { readAddress } from "../../src/cli/deploy/address";
import { RECORD, writeSite } from "../../src/cli/deploy/folder";
import { FUNCTIONS } from "../../src/functions";
import { idOf } from "../../src/functions/declaration";
import { built } from "../support/dist";
import { rcbeam } from "./run";

let folder;
beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), "rcbeam-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));
const read = (name) => fs.readFileSync(join(folder, name), "utf8");
const write = (name, text) => fs.writeFileSync(join(folder, name), text);

describe("the address", () => {
  test.each([
    ["https://example.com", "https://example.com"],
    ["HTTPS://Example.com:8443/a/b//", "https://example.com:8443/a/b"],
    ["https://example.com/béton armé/", "https://example.com/b%C3%A9ton%20arm%C3%A9"],
  ])("%s is %s", (given, address) => expect(readAddress(given)).toBe(address));

  test.each([
    ["http://example.com", /HTTPS/],
    ["http://localhost:3000", /HTTPS/],
    ["example.com/rcbeam", /HTTPS/],
    ["https:///rcbeam", /HTTPS/],
    ["https://", /HTTPS/],
    ["", /HTTPS/],
    ["https://me:word@example.com", /password/],
    ["https://example.com/?v=1", /folder/],
    ["https://example.com/#top", /folder/],
    ["https://example.com/manifest.xml", /folder/],
  ])("%j is refused", (given, message) => expect(() => readAddress(given)).toThrow(message));
});

describe("the command", () => {
  const BASE = "https://example.com/r&d/$&/rcbeam/";
  const fileAt = (url) => {
    expect(url.slice(0, BASE.length)).toBe(BASE);
    return url.slice(BASE.length).split("#")[0];
  };

  /** What Excel would learn from a manifest, all of whose addresses must be files of the site. */
  async function addIn(name) {
    const xml = new JSDOM(read(name), { contentType: "text/xml" }).window.document;
    const value = (element) => element.getAttribute("DefaultValue");
    const resource = (user) => value(xml.querySelector(`Resources [id="${user.getAttribute("resid")}"]`));
    const values = [...xml.querySelectorAll("[DefaultValue]")].map(value);
    const used = [...xml.querySelectorAll("[resid]")].map(resource);
    const { functions } = JSON.parse(read(fileAt(resource(xml.querySelector("Metadata > SourceLocation")))));
    const urls = [...values, ...used, ...functions.map(({ helpUrl }) => helpUrl)].filter((url) => url.includes("://"));
    expect(urls.filter((url) => !fs.existsSync(join(folder, fileAt(url))))).toEqual([]);
    const prefix = [...xml.querySelectorAll("Metadata + Namespace")].map((user) => `${resource(user)}.`).join();
    return {
      id: (await OfficeAddinManifest.readManifestFile(join(folder, name))).id,
      prefix,
      buttons: xml.querySelectorAll("Control").length,
      functions: functions.map(({ name, id }) => `${prefix}${name} ${id}`),
    };
  }
  const ALL = FUNCTIONS.map((declaration) => `${declaration.name} ${idOf(declaration)}`);

  test("writes a site under a sub-path, and says which header it needs", async () => {
    const { status, stdout } = rcbeam("deploy", "--url", BASE, "-o", folder);
    expect(status).toBe(0);
    expect(stdout).toContain("Access-Control-Allow-Origin");
    const { id } = await OfficeAddinManifest.readManifestFile(built("manifest.xml"));
    expect(await addIn("manifest.xml")).toEqual({ id, prefix: "", buttons: 1, functions: ALL });
    expect(fs.readdirSync(folder).filter((name) => ["cli", "lib"].includes(name))).toEqual([]);
    for (const name of ["_headers", ".htaccess", "web.config", "staticwebapp.config.json"]) {
      expect(read(name)).toMatch(/Access-Control-Allow-Origin.*\*/);
    }
  });

  test("--split gives the same typed names and ids from three add-ins, whose own ids never change", async () => {
    expect(rcbeam("deploy", "--url", BASE, "-o", folder, "--split").status).toBe(0);
    const parts = await Promise.all(["rcbeam", "torsion", "defl"].map((name) => addIn(`manifest-${name}.xml`)));
    expect(parts).toMatchObject([
      { prefix: "RCBEAM.", buttons: 1, id: "71ad1227-be21-4d90-98c9-eab97cb8bdfd" },
      { prefix: "TORSION.", buttons: 0, id: "b39a1ba0-938e-43db-a3d0-81c048f91403" },
      { prefix: "DEFL.", buttons: 0, id: "f9a5c4b2-4841-42d8-afe9-ec5e81399497" },
    ]);
    expect(parts.flatMap(({ functions }) => functions).sort()).toEqual([...ALL].sort());
    expect(fs.readdirSync(folder)).not.toContain("manifest.xml");
    // No pane will come to take away the text that waits for one.
    const { body } = new JSDOM(read("functions-only.html")).window.document;
    expect(body.textContent.trim()).toBe("This add-in only supplies functions. The pane is at Home > RC Beam.");
  });

  test("--office-js moves the script and the policy of each page to that host", () => {
    const officeJs = "https://cdn.example.org/r&d/$&/office.js";
    expect(rcbeam("deploy", "--url", BASE, "-o", folder, "--split", "--office-js", officeJs).status).toBe(0);
    for (const name of ["taskpane.html", "functions-only.html"]) {
      const page = new JSDOM(read(name)).window.document;
      expect(page.querySelector("script").src).toBe(officeJs);
      const policy = page.querySelector("[http-equiv]").getAttribute("content");
      expect(policy).toMatch(/script-src 'self' https:\/\/cdn\.example\.org .*frame-src https:\/\/cdn\.example\.org;/);
      expect(read(name)).not.toContain("appsforoffice");
    }
  });

  test.each([
    ...["http://example.org/office.js", "https://example.org/lib", "https://a;b.example.org/office.js"].map(
      (url): [() => string[], RegExp] => [() => ["--url", BASE, "-o", folder, "--office-js", url], /--office-js must/],
    ),
    [() => ["--url", "http://example.com", "-o", folder], /HTTPS/],
    [() => ["-o", folder], /--url/],
    [() => ["--url", BASE], /-o DIR/],
    [() => ["--url", BASE, "-o", built("new/site")], /own build/],
  ])("refuses bad input, and writes nothing (%#)", (args, message) => {
    expect(rcbeam("deploy", ...args())).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});

describe("the folder", () => {
  const deploy = (files, extras = {}, to = folder) =>
    writeSite(to, new Map(Object.entries(files)), new Map(Object.entries(extras)));

  test("an upgrade replaces and removes only its own files", async () => {
    await deploy({ "a.js": "1", "old/b.js": "1", "edited.js": "1" });
    write("notes.txt", "mine");
    write("edited.js", "mine");
    await deploy({ "a.js": "2" });
    expect(["a.js", "notes.txt", "edited.js"].map(read)).toEqual(["2", "mine", "mine"]);
    expect(fs.existsSync(join(folder, "old/b.js"))).toBe(false);
  });

  test("another's file, or one changed since, stops it before anything is written", async () => {
    await deploy({ "a.js": "1", "b.js": "1" });
    write("index.html", "mine");
    write("b.js", "mine");
    await expect(deploy({ "a.js": "2", "b.js": "2", "index.html": "2" })).rejects.toThrow(": b.js, index.html.");
    expect(["a.js", "b.js", "index.html"].map(read)).toEqual(["1", "mine", "mine"]);
  });

  test("the host's own settings are kept, each time", async () => {
    write("web.config", "mine");
    for (const version of ["1", "2"]) {
      expect(await deploy({ "a.js": version }, { "web.config": version })).toEqual(["web.config"]);
      expect(["a.js", "web.config"].map(read)).toEqual([version, "mine"]);
    }
  });

  test("a run that was cut short can be repeated", async () => {
    write("a.js", "1");
    await deploy({ "a.js": "1", "b.js": "1" });
    expect(read("b.js")).toBe("1");
  });

  test("it writes through no link, and into no file", async () => {
    for (const name of ["site", "other"]) fs.mkdirSync(join(folder, name));
    fs.symlinkSync(join(folder, "other"), join(folder, "site/assets"), "junction");
    await expect(deploy({ "assets/a.png": "1" }, {}, join(folder, "site"))).rejects.toThrow("assets/a.png");
    expect(fs.readdirSync(join(folder, "other"))).toEqual([]);
    write("file", "mine");
    await expect(deploy({ "a.js": "1" }, {}, join(folder, "file"))).rejects.toThrow("not a folder");
  });

  test.each(["{", "{}", JSON.stringify({ files: { "../a": "0".repeat(64) } })])("the record %s is refused", (text) => {
    write(RECORD, text);
    return expect(deploy({ "a.js": "1" })).rejects.toThrow("is damaged");
  });
});
