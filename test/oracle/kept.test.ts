/** Theories in `serve`. The server runs in this process, so that a test can watch its threads, and end them. */

import { PassThrough } from "node:stream";
import { Worker } from "node:worker_threads";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, type Result } from "../../dist/src/index.js";
import { DEFAULT_ROOM } from "../../dist/src/oracle/kept/room.js";
import type { Task } from "../../dist/src/oracle/kept/worker.js";
import { THREADS } from "../../dist/src/oracle/pool.js";
import { Server } from "../../dist/src/oracle/serve.js";
import { hardFormula } from "../support/cnf.js";
import { stoup, until } from "../support/command.js";
import { Random } from "../support/random.js";

type Reply = Result & { id: number; size?: number; error?: { message: string } };
/** Text is a request's fields as they are written. */
type Request = object | string;

const slow = { formula: hardFormula(new Random(1)), timeoutMs: 1e6 };

/** Rules `r0: a0 -> a1` and so on. */
const ladder = (length: number) =>
  Object.fromEntries(Array.from({ length }, (_, at) => [`r${at}`, `a${at} -> a${at + 1}`]));

const gist = (reply: Reply) =>
  reply.error?.message ?? reply.proof?.used?.names?.join() ?? reply.reason ?? reply.status ?? "done";

const { postMessage } = Worker.prototype;

class Session {
  readonly threads: Worker[] = [];
  /** All that the threads were sent. */
  readonly tasks: Task[] = [];
  private readonly input = new PassThrough();
  private readonly awaited: ((reply: Reply) => void)[] = [];
  private readonly running: Promise<void>;

  constructor(room = {}) {
    const output = new PassThrough({ objectMode: true }).on("data", (line) => {
      const reply = JSON.parse(line);
      this.awaited[reply.id](reply);
    });
    const { threads, tasks } = this;
    Worker.prototype.postMessage = function (task: Task, transferred) {
      if (!threads.includes(this)) threads.push(this);
      tasks.push(task);
      postMessage.call(this, task, transferred);
    };
    this.running = new Server(output, { ...DEFAULT_ROOM, ...room }).run(this.input, 2 ** 24);
  }

  send(request: Request): Promise<Reply> & { cancel(): void } {
    const id = this.awaited.length;
    const fields = typeof request === "string" ? request : JSON.stringify(request).slice(1, -1);
    const reply = new Promise<Reply>((resolve) => this.awaited.push(resolve));
    this.input.write(`{"id":${id},${fields}}\n`);
    return Object.assign(reply, { cancel: () => this.input.write(`{"cancel":${id}}\n`) });
  }

  /** Sends all without waiting. Each reply is to have its gist. */
  async expect(...script: [Request, string | RegExp][]): Promise<void> {
    const replies = await Promise.all(script.map(([request]) => this.send(request)));
    for (const [at, [request, wanted]] of script.entries()) {
      const found = gist(replies[at]);
      const isMet = typeof wanted === "string" ? found === wanted : wanted.test(found);
      assert.ok(isMet, `line ${at + 1}, ${JSON.stringify(request).slice(0, 100)}: ${found}`);
    }
  }

  /** Has every thread take a question that it will not finish. */
  async occupy(theory: string) {
    const asked = () => this.tasks.filter((task) => "ask" in task).length;
    const before = asked();
    const calls = Array.from({ length: THREADS }, () => this.send({ theory, ...slow }));
    await until(() => asked() === before + THREADS, "every thread had a question");
    return calls;
  }

  async end(): Promise<void> {
    this.input.end(this.awaited.map((_, id) => `{"cancel":${id}}\n`).join(""));
    await this.running;
    Worker.prototype.postMessage = postMessage;
  }
}

function serving(name: string, body: (session: Session) => Promise<void>, room = {}) {
  test(name, async () => {
    const session = new Session(room);
    await body(session).finally(() => session.end());
  });
}

serving("a theory answers with evidence that checks alone", async (session) => {
  const axioms = { ladder: "[](boss -> staff)", keys: "staff -> <>inside", odd: "pvq -> p" };
  const { warnings, ...defined } = await session.send({ define: "office", logic: "s4", axioms });
  assert.equal(defined, { id: 0, defined: "office", logic: "S4", size: 3 });
  assert.match(warnings?.[0].message ?? "", 'axiom "odd"');
  for (const [formula, wanted] of [
    ["boss -> <>inside", "ladder,keys"],
    ["inside", "invalid"],
  ]) {
    const reply = await session.send({ theory: "office", formula, logic: null, define: null, axioms: null });
    assert.equal([gist(reply), check(formula, "S4", reply, { axioms })], [wanted, { ok: true }]);
  }
  assert.equal(await session.send({ forget: "office" }), { id: 3, forgotten: "office" });
});

serving("a request sees the definitions before it, and none after", (session) => {
  const ask = (theory: string, formula: string) => ({ theory, formula });
  return session.expect(
    [ask("t", "p"), /no theory "t"/],
    [{ define: "t", logic: "IPC", axioms: { first: "p" } }, "done"],
    [ask("t", "p"), "first"],
    [ask("t", "q"), "invalid"],
    [{ define: "t", theory: "t", axioms: { second: "p -> q" } }, "done"],
    [{ define: "child", theory: "t", axioms: { third: "q -> r" } }, "done"],
    [ask("t", "r"), "invalid"],
    [{ define: "t", logic: "IPC", axioms: { bad: "p ->" } }, /^axiom "bad": line 1, column 5: expected/],
    [ask("t", "q"), "first,second"],
    [{ define: "t", logic: "IPC", axioms: { anew: "q" } }, "done"],
    [ask("t", "q"), "anew"],
    [{ forget: "t" }, "done"],
    [ask("t", "q"), /no theory "t"/],
    [{ forget: "t" }, /no theory "t"/],
    [{ define: "orphan", theory: "t" }, /no theory "t"/],
    [ask("child", "r"), "first,second,third"],
    [{ ...ask("child", "s"), premises: { own: "r -> s" } }, "own,first,second,third"],
  );
});

serving("random lines, sent at once, are answered as if one by one", (session) => {
  const random = new Random(17);
  const model = new Map<string, number[]>();
  const script = Array.from({ length: 3000 }, (_, at): [Request, string | RegExp] => {
    const [name, other] = [random.pick(["a", "b", "c"]), random.pick(["a", "b", "c"])];
    const kind = random.pick(["root", "extend", "extend", "fail", "forget", "ask", "ask", "ask"]);
    if (kind === "fail") return [{ define: name, logic: "K", axioms: ["("] }, /^axiom 1/];
    if (kind === "forget") return [{ forget: name }, model.delete(name) ? "done" : /no theory/];
    const facts = kind === "root" ? [] : model.get(other);
    if (kind === "ask") {
      const formula = facts?.map((fact) => `p${fact}`).join(" & ") ?? "p";
      return [{ theory: other, formula }, facts?.join() ?? /no theory/];
    }
    if (facts) model.set(name, [...facts, at]);
    const base = kind === "root" ? { logic: "K" } : { theory: other };
    return [{ define: name, ...base, axioms: { [at]: `p${at}` } }, facts ? "done" : /no theory/];
  });
  return session.expect(...script);
});

serving("a bad request says what is wrong", (session) =>
  session.expect(
    [{ define: "t", logic: "IPC" }, "done"],
    [{ define: "u" }, /either "logic", or "theory"/],
    [{ define: "u", logic: "K", theory: "t" }, /either "logic", or "theory"/],
    [{ define: "u", logic: "S7" }, /S7/],
    [{ define: "u", logic: 4 }, /logic/],
    [{ define: "u", logic: "K", axiom: [] }, /no field "axiom".*did you mean axioms/],
    [{ define: "u", logic: "K", axioms: "p" }, /must be an array/],
    [{ define: "u", logic: "K", timeoutMs: "1" }, /timeoutMs must be a number/],
    [{ define: "u", logic: "K", axioms: ladder(3000), timeoutMs: 0 }, /timeout/],
    [{ define: 7, logic: "K" }, /"define" must be the name of a theory, as a string, not 7/],
    [{ theory: ["t"], formula: "p" }, /"theory" must be the name/],
    [{ theory: "t", logic: "IPC", formula: "p" }, /its own logic/],
    [{ theory: "t" }, /formula/],
    [{ theory: "t", formula: "p", timeout: 1 }, /no option "timeout"/],
    [{ theory: "t", formula: "p", calculus: "./mine.mjs" }, /no calculus/],
    [{ forget: "t", formula: "p" }, /no field "formula"/],
    ['"forget":"u","forget":"t"', /the field "forget" is given twice/],
    [{ theory: "__proto__", formula: "p" }, /no theory "__proto__"/],
    [{ forget: "constructor" }, /no theory "constructor"/],
    ['"define":"__proto__","logic":"K","axioms":{"__proto__":"p"}', "done"],
    [{ theory: "__proto__", formula: "p" }, "__proto__"],
  ),
);

serving("names keep the order of their line, and none may come twice", async (session) => {
  const axioms = String.raw`{"z\"}:\\":"r", "10":{"kind":"atom","name":"p"}, "2":"p -> q"}`;
  await session.expect(
    [`"define":"t","logic":"K","axioms":${axioms}`, "done"],
    [String.raw`"define":"u","logic":"K","axioms":{"a":"p","\u0061":"q"}`, /the name "a" is given twice/],
    ['"define":"u","logic":"K","axioms":["p"],"axioms":["q"]', /the field "axioms" is given twice/],
    ['"theory":"t","formula":"p","premises":{"a":"p","a":"q"}', /in premises, the name "a" is given twice/],
    ['"logic":"K","formula":"p","premises":{"a":"p","a":"q"}', /in premises, the name "a" is given twice/],
  );
  for (const context of ['"theory":"t"', `"logic":"K","axioms":${axioms}`]) {
    const { proof } = await session.send(`${context},"formula":"q & s","premises":{"9":"u","1":"s"}`);
    assert.equal(proof?.used, { premises: [1], axioms: [1, 2], names: ["1", "10", "2"] });
  }
});

serving("one call after another meets one thread, which is sent no axiom again", async (session) => {
  await session.send({ define: "t", logic: "IPC", axioms: ladder(100) });
  for (let at = 0; at < 20; at++) {
    await session.expect([{ define: "u", theory: "t", axioms: { fact: `a${at}` } }, "done"]);
    await session.expect([{ theory: "u", formula: `a${at + 1}` }, `r${at},fact`]);
  }
  await session.expect([{ forget: "t" }, "done"], [{ forget: "u" }, "done"]);
  assert.is(session.threads.length, 1);
  assert.is(session.tasks.filter((task) => JSON.stringify(task).includes("r99")).length, 1);
  assert.is(session.tasks.flatMap((task) => ("drop" in task ? task.drop : [])).length, 21);
});

serving("a cancel, a timeout or a dead thread loses no theory", async (session) => {
  const question = { theory: "u", formula: "a2" };
  const haveEnded = () => session.threads.every(({ threadId }) => threadId < 0);
  await session.expect(
    [{ define: "t", logic: "IPC", axioms: ladder(10) }, "done"],
    [{ define: "u", theory: "t", axioms: { fact: "a0" } }, "done"],
    [{ forget: "t" }, "done"],
    [{ ...question, ...slow, timeoutMs: 100 }, "timeout"],
    [question, "r0,r1,fact"],
  );
  for (const call of await session.occupy("u")) {
    call.cancel();
    assert.is(gist(await call), "aborted");
  }
  await until(haveEnded, "the cancelled threads ended");
  await session.expect([question, "r0,r1,fact"]);

  const calls = await session.occupy("u");
  await Promise.all(session.threads.map((thread) => thread.terminate()));
  for (const call of calls) assert.match(gist(await call), "internal error: worker exited");
  await session.expect([question, "r0,r1,fact"]);

  await Promise.all(session.threads.map((thread) => thread.terminate()));
  await session.expect([question, "r0,r1,fact"]);
});

serving("a call that waits keeps its theory, and a change that waits can be cancelled", async (session) => {
  await session.expect(
    [{ define: "t", logic: "IPC", axioms: { old: "p" } }, "done"],
    [{ define: "u", theory: "t" }, "done"],
  );
  const calls = await session.occupy("u");
  const waiting = session.send({ theory: "u", formula: "p" });
  await session.expect([{ forget: "u" }, "done"]);
  const changes = [{ define: "t", logic: "IPC", axioms: { new: "p" } }, { forget: "t" }].map((change) =>
    session.send(change),
  );
  const [behind, dropped] = [1, 2].map(() => session.send({ theory: "t", formula: "p" }));
  dropped.cancel();
  assert.is(gist(await dropped), "aborted");
  for (const change of changes.reverse()) {
    change.cancel();
    assert.match(gist(await change), "cancelled, and has changed nothing");
  }
  for (const call of calls) call.cancel();
  assert.equal([gist(await waiting), gist(await behind)], ["old", "old"]);
});

serving("a definition that a thread is reading can be cancelled", async (session) => {
  await session.send({ define: "t", logic: "IPC", axioms: { old: "p" } });
  const defining = session.send({ define: "t", logic: "IPC", axioms: ladder(100_000) });
  while (session.tasks.length < 2) await new Promise(setImmediate);
  defining.cancel();
  await session.expect([{ theory: "t", formula: "p" }, "old"]);
  assert.match(gist(await defining), "cancelled");
});

serving("a new thread builds a long chain of extensions, outside the timeout", async (session) => {
  await session.expect(
    [{ define: "t", logic: "IPC", axioms: ladder(30_000) }, "done"],
    ...Array.from({ length: 5000 }, (_, at): [Request, string] => [
      { define: "t", theory: "t", axioms: { [`f${at}`]: `b${at}` } },
      "done",
    ]),
  );
  await session.threads[0].terminate();
  // On a slow machine the question itself may time out. Its thread must then have been kept for the next.
  const question = { theory: "t", formula: "b0 & b4999", timeoutMs: 100 };
  for (let tries = 0; gist(await session.send(question)) !== "f0,f4999"; tries++) assert.ok(tries < 20);

  await Promise.all(session.threads.map((thread) => thread.terminate()));
  const cancelled = session.send(question);
  while (!("rebuild" in (session.tasks.at(-1) as Task))) await new Promise(setImmediate);
  cancelled.cancel();
  assert.is(gist(await cancelled), "aborted");
});

serving(
  "the limits count what an extension rests on, and room is given back",
  (session) => {
    const define = (name: string, size = 1) => ({ define: name, logic: "K", axioms: ["p".repeat(size)] });
    return session.expect(
      [define("a"), "done"],
      [{ define: "a", theory: "a" }, "done"],
      [define("b"), /limit of 2 theories.*forget a theory.*--max-theories/],
      [{ define: "a", theory: "a" }, /limit of 2 theories/],
      [define("a", 600_000), "done"],
      [define("b", 600_000), /limit of 1 MB.*--max-kept/],
      [define("a", 700_000), "done"],
      [{ define: "b", logic: "K", axioms: ["("] }, /^axiom 1/],
      [{ define: "b", theory: "a" }, "done"],
      [{ forget: "a" }, "done"],
      [define("c"), /limit of 2 theories/],
      [{ forget: "b" }, "done"],
      [define("c", 900_000), "done"],
      [define("d"), "done"],
    );
  },
  { maxTheories: 2, maxKept: 1 },
);

serving(
  "a thread that has gathered too much is replaced",
  async (session) => {
    await session.send({ define: "t", logic: "IPC", axioms: ladder(3) });
    for (let at = 0; at < 3; at++) await session.expect([{ theory: "t", formula: "a0 -> a1" }, "r0"]);
    assert.ok(session.threads.length > 1);
  },
  { maxLearnt: 0.001 },
);

test("the command takes the limits, and exits at the end of its input", () => {
  const input = ["a", "b"].map((define) => `${JSON.stringify({ define, logic: "K" })}\n`).join("");
  for (const [flag, value, limit] of [
    ["--max-theories", "1", "1 theories"],
    ["--max-kept", "0.00004", "0.00004 MB"],
  ]) {
    const { status, stdout } = stoup(["serve", flag, value], input);
    const [first, second] = stdout.split("\n");
    assert.equal([status, first], [0, '{"id":null,"defined":"a","logic":"K","size":0}']);
    assert.match(second, `limit of ${limit}`);
  }
});

test.run();
