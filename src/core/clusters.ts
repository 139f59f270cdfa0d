/** The clusters of a frame: the sets of worlds that reach one another. They are found as in Kosaraju's algorithm. */

import type { Budget } from "./budget.js";
import type { Pair } from "./evidence.js";

const WORLD_BYTES = 200;
const PAIR_BYTES = 16;

export interface Cluster {
  readonly worlds: number[];
  /** The places of the other clusters that its pairs lead to. They are later in the list. */
  readonly exits: number[];
  /** Whether a pair leads from it to itself. */
  hasLoop: boolean;
}

/** The clusters of the worlds that world 0 reaches. Its own is the first. */
export function clustersOf(worlds: number, pairs: readonly Pair[], budget: Budget): Cluster[] {
  budget.expect(WORLD_BYTES * worlds + PAIR_BYTES * pairs.length);
  const [after, before] = [0, 1].map((end) => {
    const lists = Array.from({ length: worlds }, (): number[] => []);
    for (const pair of pairs) lists[pair[end]].push(pair[1 - end]);
    return lists;
  });
  // By world: how many of its pairs the search has followed.
  const followed = new Array<number>(worlds).fill(-1).fill(0, 0, 1);
  const finished: number[] = [];
  for (const path = [0]; path.length > 0; ) {
    budget.work(10);
    const world = path[path.length - 1];
    const next = after[world][followed[world]++];
    if (next === undefined) finished.push(path.pop() as number);
    else if (followed[next] < 0) {
      followed[next] = 0;
      path.push(next);
    }
  }
  const places = new Array<number>(worlds).fill(-1);
  const clusters: Cluster[] = [];
  for (const first of finished.reverse()) {
    if (places[first] >= 0) continue;
    const cluster: Cluster = { worlds: [first], exits: [], hasLoop: false };
    const place = clusters.push(cluster) - 1;
    places[first] = place;
    for (const world of cluster.worlds) {
      budget.work(20 + 10 * before[world].length);
      for (const source of before[world].filter((each) => followed[each] >= 0)) {
        if (places[source] < 0) {
          places[source] = place;
          cluster.worlds.push(source);
        }
        if (places[source] === place) cluster.hasLoop = true;
        else clusters[places[source]].exits.push(place);
      }
    }
  }
  return clusters;
}
