"""A client for `stoup serve`. Run it as: python3 client.py npx stoup"""

import itertools
import json
import subprocess
import sys


class Stoup:
    def __init__(self, command=("stoup",)):
        self.server = subprocess.Popen(
            [*command, "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        )
        self.ids = itertools.count(1)

    def prove(self, formula, logic=None, **options):
        """Give a logic, or theory=NAME."""
        return self.send(formula=formula, logic=logic, **options)

    def define(self, name, axioms, logic=None, theory=None):
        """Keeps a list or a dict of axioms. Give a logic, or a theory to extend."""
        return self.send(define=name, axioms=axioms, logic=logic, theory=theory)

    def forget(self, name):
        return self.send(forget=name)

    def send(self, **fields):
        """Returns the reply as a dict. Bad input raises ValueError."""
        print(json.dumps({"id": next(self.ids), **fields}), file=self.server.stdin, flush=True)
        line = self.server.stdout.readline()
        if not line:
            raise RuntimeError("stoup serve has ended")
        reply = json.loads(line)
        if "error" in reply:
            raise ValueError(reply["error"]["message"])
        return reply

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.server.stdin.close()
        self.server.wait()


if __name__ == "__main__":
    with Stoup(sys.argv[1:] or ["stoup"]) as stoup:
        print(stoup.prove("q", "IPC", premises=["r", "p", "p -> q"])["proof"]["used"]["premises"])
        print(stoup.prove("p | ~p", "IPC", timeoutMs=5000)["countermodel"]["worlds"])
        try:
            stoup.prove("p ->", "IPC")
        except ValueError as error:
            print(error)
