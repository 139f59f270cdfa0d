/**
 * The names of modalities. An *agent's* name is one line of text. A *compound* modality is the converse of an agent's,
 * or the closure of a group: one or more steps, each by an agent or a converse. Its name has a line break, so it is
 * never taken for an agent's.
 */

/** The modality of a plain `[]` or `<>`. */
export const PLAIN_MODALITY = "1";

const CONVERSE = "\n";
const GROUP = "+\n";

export const isCompound = (name: string): boolean => name.includes("\n");

export const isConverse = (name: string): boolean => name[0] === CONVERSE;

export const converseOf = (agent: string): string => CONVERSE + agent;

/** Pre: it names an agent or a converse. */
export const agentOf = (name: string): string => (isConverse(name) ? name.slice(CONVERSE.length) : name);

/** Pre: each member names an agent or a converse. Their order does not count. */
export const groupOf = (members: readonly string[]): string =>
  GROUP + JSON.stringify([...new Set(members)].sort());

export const isGroup = (name: string): boolean => name[0] === GROUP[0] && name.startsWith(GROUP);

/** The members of a group. Any other modality is its own one member. */
export const membersOf = (name: string): string[] =>
  isGroup(name) ? JSON.parse(name.slice(GROUP.length)) : [name];

/** A group as formula objects and evidence have it: the agents that step forward, and those that step backward. */
export const groupFrom = (forward: readonly string[], backward: readonly string[] = []): string =>
  groupOf(forward.concat(backward.map(converseOf)));

export function agentsOf(group: string): [forward: string[], backward: string[]] {
  const members = membersOf(group);
  return [members.filter((member) => !isConverse(member)), members.filter(isConverse).map(agentOf)];
}
