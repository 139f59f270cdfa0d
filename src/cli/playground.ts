import { type Command, InvalidArgumentError, Option } from "commander";
import { print } from "./output.js";
import { examples } from "./values.js";

const LAST_PORT = 65535;

export function addPlayground(program: Command): void {
  program
    .command("playground")
    .description("serve a web page that proves and draws, or write it as a static site")
    .addOption(
      new Option(
        "-p, --port <number>",
        "on 127.0.0.1; 0 takes a free one, as the default does if 8400 is busy",
      )
        .argParser(port)
        .conflicts("out"),
    )
    .option("-o, --out <folder>", "write the site there, in place of serving it")
    .addHelpText("after", examples("stoup playground", "stoup playground --out site"))
    .action(async (flags: { port?: number; out?: string }) => {
      const { readSite, writeSite } = await import("../playground/site.js");
      if (flags.out !== undefined) return print(writeSite(readSite(), flags.out));
      const { serve } = await import("../playground/server.js");
      await print(await serve(readSite(), flags.port));
      process.stderr.write("Open that address in a browser. Ctrl+C stops the server.\n");
    });
}

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from 0 to ${LAST_PORT}.`);
}
