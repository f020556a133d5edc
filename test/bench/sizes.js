// What Excel must download, gzipped.
const fs = require("node:fs");
const path = require("node:path");
const { gzipSync } = require("node:zlib");

const read = (dist, file) => fs.readFileSync(path.join(dist, file));

function gzipped(dist, files) {
  return { size: files.reduce((total, file) => total + gzipSync(read(dist, file), { level: 9 }).length, 0) / 1000 };
}

function firstLoad(dist) {
  const links = String(read(dist, "taskpane.html")).matchAll(/(?:src|href)="([^":]+\.(?:js|css))"/g);
  return ["taskpane.html", ...[...links].map(([, file]) => file)];
}

const WORK = {
  "functions.js, gzipped": ({ dist }) => gzipped(dist, ["functions.js"]),
  "The pane's first load with functions.js, gzipped": ({ dist }) => gzipped(dist, firstLoad(dist)),
};

const ROWS = [
  { name: "functions.js, gzipped", unit: "KB", atMost: 130, once: true, quick: true },
  { name: "The pane's first load with functions.js, gzipped", unit: "KB", atMost: 250, once: true },
];

module.exports = { ROWS, WORK };
