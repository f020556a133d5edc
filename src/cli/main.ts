/** The `rcbeam` command. */
// It needs office-addin-usage-data without declaring it, so that is among our dependencies.
import { logErrorMessage } from "office-addin-cli";
import { VERSION } from "../engine/version";
import type { Command } from "./command";
import { check } from "./commands/check";
import { deploy } from "./commands/deploy";
import { drawing } from "./commands/drawing";
import { serve } from "./commands/serve";
import { sheet } from "./commands/sheet";

const COMMANDS: readonly Command[] = [check, sheet, drawing, serve, deploy];
const BAD_INPUT = 2;

function help(commands: readonly Command[]): string {
  return ["Usage:", ...commands.map(({ name, usage, summary }) => `  rcbeam ${name} ${usage}\n      ${summary}`)].join(
    "\n",
  );
}

async function main(argv: string[]): Promise<number> {
  const [name, ...args] = argv;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (name === "--version") {
    console.log(VERSION);
  } else if (name === undefined || name === "help" || argv.includes("--help") || argv.includes("-h")) {
    console.log(help(command ? [command] : COMMANDS));
  } else if (command) {
    return command.run(args);
  } else {
    throw new Error(`There is no command "${name}".\n${help(COMMANDS)}`);
  }
  return 0;
}

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    logErrorMessage(error);
    process.exitCode = BAD_INPUT;
  },
);
