/** What a logic's row can ask of its models, beside frame conditions. Each refuses a model that does not meet it. */

import type { Problem } from "../../core/calculus.js";
import type { ModelCondition } from "../../core/logics.js";
import { ensure } from "../refusal.js";
import type { Model } from "./forcing.js";

export const MODEL_CONDITIONS: Readonly<Record<ModelCondition, (model: Model, problem: Problem) => void>> = {
  /** ⊥ holds nowhere. */
  infallible({ fallible }, { logic }) {
    ensure(
      fallible.every((word) => word === 0),
      `a model of ${logic.name} has no fallible worlds`,
    );
  },
};
