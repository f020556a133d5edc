import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { packages } from "../../package-lock.json";
import { built } from "../support/dist";

test("the installed package brings at most 20 others", () => {
  const brought = Object.entries<{ dev?: boolean }>(packages).filter(([path, { dev }]) => path !== "" && !dev);
  expect(brought.map(([path]) => path)).toContain("node_modules/office-addin-cli");
  expect(brought.length).toBeLessThanOrEqual(20);
});

test.each([
  [
    "taskpane",
    ["react", "react-dom", "@fluentui/react-button", "@fluentui/react-icons", "papaparse", "fflate", "saxes"],
  ],
  ["playground/main", ["react-dom", "exceljs", "jszip", "pako", "buffer", "@tarikjabiri/dxf"]],
  ["playground/univer", ["@univerjs/core", "@univerjs/engine-formula", "rxjs"]],
  ["cli/rcbeam", ["exceljs", "jszip", "pako", "@tarikjabiri/dxf"]],
])("%s.js ships the licence of each library in it", (script, libraries) => {
  const [, ...parts] = readFileSync(built(`${script}.NOTICES.txt`), "utf8").split(/^={80}$/m);
  for (const library of libraries) {
    const heading = parts.findIndex((part, i) => i % 2 === 0 && part.includes(`\n${library} `));
    expect([library, heading >= 0 && parts[heading + 1]]).toEqual([
      library,
      expect.stringMatching(/Permission (is hereby granted|to use)|Apache License/),
    ]);
  }
  const headings = parts.filter((_, i) => i % 2 === 0).join("");
  // jszip offers a choice, and we take MIT.
  expect(headings.split("\n").filter((line) => /GPL|undefined/.test(line) && !line.includes("MIT OR"))).toEqual([]);
});

test("nothing that Excel loads holds the DXF library", () => {
  const holders = readdirSync(built(""), { recursive: true, encoding: "utf8" }).filter(
    (file) => file.endsWith(".js") && readFileSync(built(file), "utf8").includes("AcDbPolyline"),
  );
  expect(holders.map(dirname).sort()).toEqual(["cli", "playground"]);
});
