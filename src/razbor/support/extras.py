"""Libraries that only an extra installs."""

from importlib import import_module
from typing import Any

from razbor.support.errors import InputError


def needed(module: str, extra: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        raise InputError(f"this needs {module}, from the extra `{extra}`: pip install '.[{extra}]'") from None
