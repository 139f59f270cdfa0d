/** What the user hands to sbatch, read as sbatch reads it, since some of it bears on what we ask and do. */

import { InputError } from "../../src/core/errors.js";
import { tell } from "../run/progress.js";

/** Why the options that would run no shard are refused. */
const REFUSED: Record<string, string> = {
  wrap: "would run in place of the shards",
  "test-only": "submits no job",
  external: "runs no script",
  help: "submits no job",
  usage: "submits no job",
  version: "submits no job",
};
/** The variables that stand for an option. The first one wins. */
const VARIABLES: Record<string, readonly string[]> = {
  clusters: ["SLURM_CLUSTERS", "SBATCH_CLUSTERS"],
  "cpus-per-gpu": ["SBATCH_CPUS_PER_GPU"],
  export: ["SBATCH_EXPORT"],
  mem: ["SBATCH_MEM_PER_NODE"],
  "mem-per-cpu": ["SBATCH_MEM_PER_CPU"],
  "mem-per-gpu": ["SBATCH_MEM_PER_GPU"],
  partition: ["SBATCH_PARTITION"],
  time: ["SBATCH_TIMELIMIT"],
};
/** We choose the indices and the name, by which we find the job, and we do the waiting. */
const TAKEN_OVER = ["array", "job-name", "wait"];
const NAMES = [...Object.keys(REFUSED), ...Object.keys(VARIABLES), ...TAKEN_OVER, "time-min", "deadline"];
const LETTERS: Record<string, string> = {
  a: "array",
  h: "help",
  J: "job-name",
  M: "clusters",
  p: "partition",
  t: "time",
  V: "version",
  W: "wait",
};
/** The short options that take no value, and so may have another behind them in one word. */
const FLAGS = /^-([hHOQsvVW])(.*)$/s;
const OPTION = /^--?[a-z]/i;

interface Option {
  /** In full, if it is one that concerns us. */
  readonly name: string;
  readonly value: string;
  readonly words: readonly string[];
}

export class SbatchOptions {
  /** Those to pass on. */
  readonly words: readonly string[];
  /** The end of `--array` that says how many tasks may run at a time, as in `%4`. */
  readonly throttle: string;
  private readonly options: readonly Option[];

  constructor(given: readonly string[]) {
    this.options = [...optionsIn([...given])];
    for (const { name, value, words } of this.options) {
      const written = `--sbatch=${words.join(" ")}`;
      if (Object.hasOwn(REFUSED, name)) throw new InputError(`${written} ${REFUSED[name]}`);
      if (name === "job-name") tell(`${written} is left out: the job needs a name that no other has`);
      if (name === "array" && !/^%\d+$/.test(value))
        tell(`of ${written} only a limit such as %4 is used: --shards says how many tasks there are`);
    }
    this.words = this.options.flatMap(({ name, words }) => (TAKEN_OVER.includes(name) ? [] : words));
    this.throttle = /%\d+$/.exec(this.value("array") ?? "")?.[0] ?? "";
  }

  value(name: string): string | undefined {
    const values = [
      this.options.findLast((option) => option.name === name)?.value,
      ...(VARIABLES[name] ?? []).map((variable) => process.env[variable]),
    ];
    return values.find(Boolean);
  }
}

function* optionsIn(words: string[]): Generator<Option> {
  // A long option is joined to the word behind it, so that sbatch refuses a word that it would take for the script.
  const nextValue = (): string[] => (words.length > 0 && !OPTION.test(words[0]) ? words.splice(0, 1) : []);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (!OPTION.test(word))
      throw new InputError(`--sbatch takes the options of sbatch and their values, found "${word}"`);
    const [, flag, rest] = FLAGS.exec(word) ?? [];
    if (flag) {
      if (rest) words.unshift(`-${rest}`);
      yield { name: LETTERS[flag] ?? "", value: "", words: [`-${flag}`] };
    } else if (word.startsWith("--")) {
      const whole = [word, ...(word.includes("=") ? [] : nextValue())].join("=");
      const [start, ...value] = whole.slice(2).split("=");
      const fitting = NAMES.filter((name) => name.startsWith(start));
      const name = fitting.length === 1 ? fitting[0] : start;
      yield { name, value: value.join("="), words: [whole] };
    } else {
      // The value of -k may be left out, so it is never a word of its own.
      const apart = word.length > 2 || word === "-k" ? [] : nextValue();
      yield { name: LETTERS[word[1]] ?? "", value: apart[0] ?? word.slice(2), words: [word, ...apart] };
    }
  }
}
