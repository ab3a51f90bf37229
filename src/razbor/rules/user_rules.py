"""Adds a user's rules to ours. They are read and tried in a process of their own, where a crash does no harm."""

import json
import pickle
import subprocess
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path

from razbor.loaders.tables import Tables
from razbor.options import UserFile
from razbor.rules.grammar import LEVELS, Grammar, Rule, shipped_rules
from razbor.support import cache as disk
from razbor.support.errors import InputError
from razbor.support.resources import ASP

SECONDS = 10
MEGABYTES = 2000
_TRIAL = "razbor.tools.rule_trial"  # the program that the process runs


def grammar_with(
    files: Sequence[UserFile], without: Sequence[str], tables: Tables, levels: Sequence[str] = LEVELS
) -> Grammar:
    blocks = shipped_rules(levels=levels)
    if not files:
        return Grammar(blocks, without)
    sources: list[Path | str] = [*(each.text for each in blocks), *sorted((ASP / "modes").glob("*.lp"))]
    sources += [repr(tables.schema.variables), *(each for file in files for each in (file.name, file.data.hex()))]
    key = disk.fingerprint(sources, _TRIAL)
    if (stored := disk.load("rules", key, _TRIAL)) is None:
        disk.store("rules", key, stored := {"": _tried(files, blocks, tables)}, _TRIAL)
    found = json.loads(bytes(stored[""]))
    for warning in found["warnings"]:
        warnings.warn(warning, stacklevel=2)
    return Grammar([*blocks, *(Rule(*each) for each in found["rules"])], without)


def _tried(files: Sequence[UserFile], shipped: list[Rule], tables: Tables) -> bytes:
    places = ", ".join(dict.fromkeys(file.name for file in files))
    code = f"import sys; sys.path[:0] = {sys.path!r}; import {_TRIAL} as trial; trial.main({SECONDS}, {MEGABYTES})"
    done = subprocess.run(
        [sys.executable, "-c", code],
        input=pickle.dumps((list(files), shipped, tables)),
        capture_output=True,
        check=False,
    )
    if done.returncode == 0:
        if error := json.loads(done.stdout).get("error"):
            raise InputError(error)
        return done.stdout
    complaint = done.stderr.decode(errors="replace").strip()
    if complaint.startswith("Timeout"):
        limit = f"{SECONDS} seconds"
    elif "Memory" in complaint or "alloc" in complaint:
        limit = f"{MEGABYTES} MB"
    else:
        raise InputError(f"{places}: clingo could not take these rules: {complaint.rpartition(chr(10))[2]}")
    raise InputError(f"{places}: the rules did not ground within {limit}; one of them may build terms without end")
