const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

function filesIn(place) {
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return fs
    .readdirSync(place)
    .flatMap((name) => filesIn(path.join(place, name)))
    .sort();
}

/** A text that changes with the name or the content of any of these files, or any file in these folders. */
function fingerprint(root, places) {
  const hash = createHash("sha1");
  for (const file of places.flatMap((place) => filesIn(path.join(root, place)))) {
    hash.update(`${path.relative(root, file)}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

module.exports = { fingerprint };
