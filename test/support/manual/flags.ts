/** What the command's help offers, against which the manual's quotations are held. */

import { stoup } from "../command.js";

const overview = stoup(["--help"]).stdout;
const commands = [
  ...overview
    .split("Commands:")[1]
    .split("\n\n")[0]
    .matchAll(/^ {2}(?!help)(\w+)/gm),
];

/** The help of each subcommand, and under "" that of the command itself. */
export const HELP = new Map([
  ["", overview],
  ...commands.map(([, name]) => [name, stoup(["help", name]).stdout] as const),
]);

/** Whether a help lists the flag; and the word after it, if that is in small letters and the flag has choices. */
export function offers(help: string, flag: string, value = "") {
  const entry = help.split(/\n(?= {2}-)/).find((each) =>
    each
      .trim()
      .split(/ {2}| </)[0]
      .split(", ")
      .includes(flag),
  );
  if (entry === undefined) return false;
  return !entry.includes("(choices:") || !/^[a-z]+$/.test(value) || entry.includes(`"${value}"`);
}

/** Each flag in a command, with the word after it. What is in quotes is passed over. */
export const flagsIn = (command: string) =>
  [...command.replace(/"[^"]*"|'[^']*'/g, "TEXT").matchAll(/(?<=^| )(--?[a-z][\w-]*)(?=[ =]?(\S*))/g)].map(
    ([, flag, value]) => ({ flag, value }),
  );

/** Those that no subcommand has, and Node has not either. */
export const foreignFlags = (quotation: string) =>
  flagsIn(quotation.startsWith("--") ? quotation : "")
    .filter(({ flag, value }) => ![...HELP.values()].some((help) => offers(help, flag, value)))
    .map(({ flag }) => flag)
    .filter((flag) => !process.allowedNodeEnvironmentFlags.has(flag));
