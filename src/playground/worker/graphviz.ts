/** The worker in which Graphviz lays graphs out. */

import { instance } from "@viz-js/viz";
import type { GraphvizJobs } from "../messages.js";
import { offer } from "./offer.js";

const loading = instance();

offer<GraphvizJobs>({ drawn: async (graph) => (await loading).renderString(graph, { format: "svg" }) });
