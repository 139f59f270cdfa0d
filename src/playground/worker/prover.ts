/** The worker that reads and proves. The page runs several, so that reading never waits for a search. */

import { calculi } from "../../../calculi/index.js";
import type { ProverJobs } from "../messages.js";
import { answer, written } from "./answer.js";
import { derived, inLogic } from "./compare.js";
import { weakest } from "./inclusions.js";
import { offer } from "./offer.js";
import { read } from "./read.js";

offer<ProverJobs>({
  calculi: () => calculi.map(({ name, summary }) => ({ name, summary })),
  read,
  answer,
  written,
  inLogic,
  weakest,
  derived,
});
