"""The process in which a user's rules are read, checked and first ground. `rules.user_rules` starts it."""

import dataclasses
import faulthandler
import gc
import json
import pickle
import sys

from razbor.rules.grammar import Grammar
from razbor.support.errors import InputError
from razbor.tools.rule_trial import checks, grounding, reading


def main(seconds: float, megabytes: int) -> None:
    gc.disable()  # the process is short, and its many small values hold no cycles
    files, shipped, tables = pickle.load(sys.stdin.buffer)
    _limit_memory(megabytes)
    try:
        faulthandler.dump_traceback_later(seconds, exit=True)
        own = [rule for file in files for rule in reading.rules_of(file, Grammar(shipped))]
        # Our own rules are parsed here when the cache lacks them, which is no fault of the user's.
        faulthandler.cancel_dump_traceback_later()
        grammar = Grammar([*shipped, *own])
        checks.check(grammar, shipped, own, tables)
        warnings = list(checks.never_holding(grammar, own, tables))
        faulthandler.dump_traceback_later(seconds, exit=True)
        grounding.ground(grammar, {rule.level for rule in own}, tables)
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps({"rules": list(map(dataclasses.astuple, own)), "warnings": warnings}))
    except InputError as error:
        print(json.dumps({"error": str(error)}))
    gc.freeze()  # or they would all be looked through at the exit


def _limit_memory(megabytes: int) -> None:
    if sys.platform == "linux":
        import resource

        limit, (_, hard) = megabytes << 20, resource.getrlimit(resource.RLIMIT_DATA)
        resource.setrlimit(resource.RLIMIT_DATA, (limit if hard == resource.RLIM_INFINITY else min(limit, hard), hard))
