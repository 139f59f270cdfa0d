"""An access policy kept in `stoup serve`. Run it as: python3 policy.py npx stoup

Each decision comes with the rules that justify it. Only a proof allows anything.
"""

import sys

from client import Stoup

RULES = {
    "managers_are_staff": "manager -> staff",
    "open_lobby": "staff | contractor | visitor -> enter(lobby)",
    "staff_enter_office": "staff & badge -> enter(office)",
    "vault_needs_escort": "manager & badge & escorted -> enter(vault)",
    "no_contractor_in_vault": "contractor -> ~enter(vault)",
    "suspension": "suspended -> ~enter(office) & ~enter(vault)",
}

# The facts that someone who is denied could still bring about.
REMEDIES = ["badge", "escorted"]

REQUESTS = [
    ("ann", ["manager", "badge"], "enter(office)"),
    ("ann", ["manager", "badge"], "enter(vault)"),
    ("bob", ["visitor"], "enter(lobby)"),
    ("bob", ["visitor"], "enter(office)"),
    ("eve", ["contractor", "badge"], "enter(vault)"),
    ("joe", ["staff", "badge", "suspended"], "enter(lobby)"),
]


class Undecided(Exception):
    """Neither a grant nor a denial. Keep the door shut, and tell whoever keeps the policy."""


def grounds(stoup, formula, **options):
    """The rules and facts from which the formula follows, as text. None if it is shown not to follow."""
    result = stoup.prove(formula, theory="case", **options)
    if result["status"] == "unknown":
        raise Undecided(f"the prover stopped ({result['reason']})")
    if result["status"] == "invalid":
        return None
    names = result["proof"]["used"]["names"]
    rules = ", ".join(name for name in names if name in RULES) or "no rule"
    facts = ", ".join(name for name in names if name not in RULES) or "no fact"
    return f"{rules}, given {facts}"


def judge(stoup, action, **limits):
    # Everything follows from a contradiction, every permission included.
    if conflict := grounds(stoup, "false", **limits):
        raise Undecided(f"there is a conflict of {conflict}")
    if grant := grounds(stoup, action, **limits):
        return f"allowed by {grant}"
    if ban := grounds(stoup, f"~({action})", **limits):
        return f"denied by {ban}"
    # The reply had a checked countermodel: all rules and facts hold in it, and the action is not allowed.
    for fact in REMEDIES:
        if grounds(stoup, action, premises=[fact], **limits) and not grounds(stoup, f"~{fact}", **limits):
            return f"denied, as no rule grants it; one would with {fact}"
    return "denied, as no rule grants it"


def decide(stoup, facts, action, **limits):
    """The facts extend the policy for this one decision. The rules are not sent or read again."""
    stoup.define("case", {fact: fact for fact in facts}, theory="policy")
    try:
        return judge(stoup, action, **limits)
    except Undecided as why:
        return f"undecided, as {why}"
    finally:
        stoup.forget("case")


if __name__ == "__main__":
    with Stoup(sys.argv[1:] or ["stoup"]) as stoup:
        for warning in stoup.define("policy", RULES, logic="IPC").get("warnings", []):
            print("warning:", warning["message"], file=sys.stderr)
        for who, facts, action in REQUESTS:
            print(f"{who}, {action}: {decide(stoup, facts, action)}")
        who, facts, action = REQUESTS[0]
        print(f"{who}, {action}, with no time: {decide(stoup, facts, action, timeoutMs=0)}")
