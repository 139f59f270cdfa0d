import { test } from "uvu";
import { interruptAndResume } from "../../support/interruptions.js";

test("over 50 interruptions at any moment, each row is made once and no process is left", async () => {
  await Promise.all([interruptAndResume(1, 26), interruptAndResume(2, 26, ["--jobs", "2"])]);
});

test.run();
