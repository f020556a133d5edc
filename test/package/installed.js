// Installs the last commit outside the checkout, from a tarball and from a git URL, and uses it as a user would.
const assert = require("node:assert/strict");
const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ROOT, npmCommand } = require("../../scripts/run");

const BEAM = "node_modules/rcbeam/assets/examples/simply-supported.csv";
/** wL²/8 under 1.2D + 1.6L, in kip-ft. */
const MU = ((1.2 * 0.82 + 1.6 * 1) * 25 ** 2) / 8;
const NAMES = "{ call, designBeam, readBeam, readBeamFile }";
const SCRIPT = `readBeamFile(readFileSync("${BEAM}")).then(({ range }) => {
  const Mu = Math.max(...designBeam(readBeam(range)).spans[0].flexure.map((face) => face.Mu));
  console.log(JSON.stringify([Mu / 12000, call("RCBEAM.BETA1", 4000)]));
});`;
const TYPED = `import { beta1, CODES, designBeam, readBeam, type Design, type Verdict } from "rcbeam";
const design: Design = designBeam(readBeam([["Code", "318-14"]]));
export const results: [Verdict, number] = [design.verdict, design.spans[0].flexure[0].phiMn];
// @ts-expect-error A strength is a number.
beta1("4000", CODES["318-14"]);
// @ts-expect-error So is a moment.
export const text: string = design.spans[0].flexure[0].Mu;`;

// Nothing of this checkout may help the installed package along.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== "NODE_PATH"));

function run(cwd, command, args, expected = 0) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, expected, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}
const npm = (cwd, ...args) => run(cwd, ...npmCommand(args));
const node = (cwd, ...args) => run(cwd, process.execPath, args);

async function checkServe(project) {
  const installed = path.join(project, "node_modules/rcbeam");
  const program = path.join(installed, require(path.join(installed, "package.json")).bin.rcbeam);
  const child = spawn(process.execPath, [program, "serve", "--port", "0"], { cwd: project, env });
  try {
    const banner = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(banner)) ?? assert.fail("serve did not start");
    const status = async (name) => (await fetch(url + name, { method: "HEAD" })).status;
    for (const name of ["", "playground/main.js", "playground/univer.js", "taskpane.js", "functions.json"])
      assert.equal(await status(name), 200);
    for (const name of ["package.json", "..%2fpackage.json"]) assert.equal(await status(name), 404);
  } finally {
    child.kill();
  }
}

async function check(project, source) {
  console.log(`Installing ${source}`);
  const file = (name) => path.join(project, name);
  fs.mkdirSync(project);
  fs.writeFileSync(file("package.json"), '{ "private": true }');
  npm(project, "install", source, "--prefer-offline", "--no-audit", "--no-fund");
  const installed = Object.keys(JSON.parse(fs.readFileSync(file("package-lock.json"), "utf8")).packages);
  const others = installed.filter((name) => !["", "node_modules/rcbeam"].includes(name));
  assert.ok(others.length <= 20, `The package brings ${others.length} others: ${others.join(", ")}`);
  assert.ok(fs.existsSync(file("node_modules/rcbeam/dist/cli/rcbeam.NOTICES.txt")));
  const command = (...args) => npmCommand(["exec", "--offline", "--no", "--", "rcbeam", ...args]);
  const rcbeam = (...args) => run(project, ...command(...args));
  // The example is strong enough, but fails in long-term deflection.
  const checkBeam = (name) =>
    assert.match(run(project, ...command("check", name), 1), new RegExp(`Flexure .* ${MU.toFixed(1)} .* OK`));

  checkBeam(BEAM);
  rcbeam("sheet", BEAM, "-o", "beam.xlsx");
  assert.ok(fs.readFileSync(file("beam.xlsx")).includes("xl/media/"), "The sheet has its drawings.");
  checkBeam("beam.xlsx");
  rcbeam("deploy", "--url", "https://example.com/rcbeam", "-o", "site");
  assert.match(fs.readFileSync(file("site/manifest.xml"), "utf8"), /"https:\/\/example\.com\/rcbeam\/taskpane\.html"/);
  assert.ok(fs.existsSync(file("site/taskpane.js")));
  await checkServe(project);

  for (const [name, imports] of [
    ["script.mjs", `import { readFileSync } from "node:fs"; import ${NAMES} from "rcbeam";`],
    ["script.cjs", `const { readFileSync } = require("node:fs"); const ${NAMES} = require("rcbeam");`],
  ]) {
    fs.writeFileSync(file(name), `${imports}\n${SCRIPT}`);
    const [Mu, beta1] = JSON.parse(node(project, name));
    assert.ok(Math.abs(Mu - MU) < 1e-6, `${name} gave Mu = ${Mu}`);
    assert.equal(beta1, 0.85);
  }
  const files = ["typed.mts", "typed.cts"];
  for (const name of files) fs.writeFileSync(file(name), TYPED);
  const compilerOptions = { strict: true, noEmit: true, module: "node16", lib: ["ES2022"], types: [] };
  fs.writeFileSync(file("tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  node(project, require.resolve("typescript/bin/tsc"));
  console.log(`  It brings ${others.length} others. check, sheet, deploy, serve, import, require and the types work.`);
}

async function main(scratch) {
  const clone = path.join(scratch, "clone");
  run(scratch, "git", ["clone", "--quiet", ROOT, clone]);
  console.log("Packing a fresh clone");
  const tarball = npm(clone, "pack", "--prefer-offline").trim().split("\n").at(-1);
  await check(path.join(scratch, "from-tarball"), path.join(clone, tarball));
  await check(path.join(scratch, "from-git"), `git+${pathToFileURL(clone)}`);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "rcbeam-"));
main(scratch).finally(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
