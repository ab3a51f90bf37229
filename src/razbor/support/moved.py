"""Keeps alive the module paths that programs and pickles of earlier releases hold."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "razbor.explaining": "razbor.tools.explaining",
    "razbor.explaining.values": "razbor.tools.explaining.values",
    "razbor.frozen": "razbor.support.frozen",
    "razbor.inflecting": "razbor.tools.inflecting",
    "razbor.inflecting.results": "razbor.results",
    "razbor.loaders.errors": "razbor.support.errors",
    "razbor.spacy_component": "razbor.integrations.spacy_component",
}


class Forwarder:
    """An importer that is asked last, so a moved module is loaded only when its old path is used."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        present = vars(import_module(MOVED[module.__name__]))
        vars(module).update({name: value for name, value in present.items() if not name.startswith("__")})


def forward_old_paths() -> None:
    sys.meta_path.append(Forwarder())
