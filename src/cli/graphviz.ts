/** The thread in which Graphviz lays a graph out. It says when it has loaded, and then sends the picture. */

import { parentPort, workerData } from "node:worker_threads";
import { instance } from "@viz-js/viz";

const viz = await instance();
parentPort?.postMessage(undefined);
parentPort?.postMessage(viz.renderString(workerData, { format: "svg" }).trimEnd());
