import { PassThrough } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Server } from "../../dist/src/oracle/serve.js";
import { hardFormula } from "../support/cnf.js";
import { start, stoup, until } from "../support/command.js";
import { Random } from "../support/random.js";

const line = (request: object) => `${JSON.stringify(request)}\n`;
const repliesIn = (output: string) =>
  output
    .split("\n")
    .slice(0, -1)
    .map((text) => JSON.parse(text));

test("answers come as they finish, and a request can be cancelled", async () => {
  const server = start(["serve"]);
  let output = "";
  server.stdout.on("data", (chunk) => {
    output += chunk;
  });
  server.stdin.write(line({ id: "slow", formula: hardFormula(new Random(1)), logic: "IPC", timeoutMs: 1e6 }));
  server.stdin.write(line({ id: 2, formula: "[]p", logic: "K", axioms: ["p"] }));
  await until(() => output.endsWith("\n"), "the short request had its reply");
  server.stdin.end(line({ cancel: "slow" }) + line({ cancel: "nobody" }));
  assert.equal(await server.ended, [0, null]);
  assert.equal(
    repliesIn(output).map(({ id, status, reason }) => [id, status, reason]),
    [
      [2, "valid", undefined],
      ["slow", "unknown", "aborted"],
    ],
  );
});

test("a bad line gets an error, and the server goes on to the end of its input", () => {
  const input = [
    "not json\n[1]\n\n",
    line({ id: 1, formula: "p ->", logic: "K" }),
    line({ id: 2, formula: "p".repeat(2 ** 21), logic: "K" }),
    line({ id: 3, formula: "p", logic: "K", calculus: "./mine.mjs" }),
    `{"id": ${"[".repeat(50_000)}${"]".repeat(50_000)}}\n`,
    line({ id: 4, logic: "K" }),
    line({ id: 6, formula: "p", logic: "K", signal: 1 }),
    line({ id: 5, formula: "p", logic: "K" }).trim(),
  ];
  const { status, stdout } = stoup(["serve", "--max-line", "1"], input.join(""));
  const replies = repliesIn(stdout);
  const of = (id: unknown) => replies.filter((reply) => reply.id === id);
  assert.equal([status, replies.length, of(null).length], [0, 9, 4]);
  assert.equal(of(1)[0].error, {
    message: "line 1, column 5: expected a formula, found the end of the input",
    line: 1,
    column: 5,
  });
  assert.match(of(null)[2].error.message, "longer than");
  assert.match(of(3)[0].error.message, "no calculus");
  assert.match(of(6)[0].error.message, 'no option "signal"');
  assert.is(of(5)[0].status, "invalid");
});

test("a flood is read no faster than its replies are", async () => {
  let sent = 0;
  async function* flood() {
    while (sent < 5000) yield Buffer.from(line({ id: ++sent, formula: "p", logic: "K" }));
  }
  const output = new PassThrough();
  const running = new Server(output).run(flood(), 1000);
  await until(() => output.writableNeedDrain, "the output was full");
  await setTimeout(300);
  assert.ok(sent < 2000, `${sent} were read`);
  let replies = "";
  output.on("data", (chunk) => {
    replies += chunk;
  });
  await running;
  await until(() => repliesIn(replies).length === 5000, "all had replies");
  assert.is(new Set(repliesIn(replies).map(({ id }) => id)).size, 5000);
});

test("an id that would be rounded is refused", () => {
  const [reply] = repliesIn(
    stoup(["serve"], '{"id":12345678901234567890,"formula":"p","logic":"K"}\n').stdout,
  );
  assert.is(reply.id, null);
  assert.match(reply.error.message, "send it as a string");
});

test.run();
