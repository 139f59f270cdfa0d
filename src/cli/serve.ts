import type { Command } from "commander";
import { DEFAULT_ROOM, type Room } from "../oracle/kept/room.js";
import { count, examples, positive } from "./values.js";

const REQUESTS = `
Requests:
  {"id", "formula", "logic", ...options}   prove a formula
  {"id", "define", "logic", "axioms"}      keep a theory under a name
  {"id", "define", "theory", "axioms"}     keep an extension of a theory
  {"id", "theory", "formula", ...options}  prove a formula from a theory
  {"id", "forget"}                         drop a name
  {"cancel": id}                           abort a request`;

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("answer JSON requests from standard input, a line each")
    .option("--max-line <MB>", "the longest request", positive, 16)
    .option("--max-theories <count>", "the most theories to keep", count, DEFAULT_ROOM.maxTheories)
    .option("--max-kept <MB>", "the total size of their definitions", positive, DEFAULT_ROOM.maxKept)
    .option("--max-learnt <MB>", "what a thread may gather from questions", positive, DEFAULT_ROOM.maxLearnt)
    .addHelpText("after", REQUESTS)
    .addHelpText(
      "after",
      examples(
        `stoup serve <<< '{"id": 1, "formula": "p | ~p", "logic": "IPC", "timeoutMs": 500}'`,
        `stoup serve <<< '{"id": 1, "define": "t", "logic": "K", "axioms": {"rule": "p"}}`,
        `                 {"id": 2, "theory": "t", "formula": "[]p"}'`,
      ),
    )
    .action(async ({ maxLine, ...room }: { maxLine: number } & Room) => {
      const { Server } = await import("../oracle/serve.js");
      await new Server(process.stdout, room).run(process.stdin, Math.floor(maxLine * 2 ** 20));
    });
}
