"""Frozen dataclasses are slow to make, since each field is set through a call."""

from collections.abc import Callable
from dataclasses import fields, make_dataclass
from typing import Any, TypeVar

Value = TypeVar("Value")


def maker(frozen: type[Value]) -> Callable[..., Value]:
    """Takes every field by position, and fills in a twin that is not frozen, which then changes its class."""

    def freeze(draft: Any) -> None:
        draft.__class__ = frozen

    names = [each.name for each in fields(frozen)]  # type: ignore[arg-type]
    namespace = {"__post_init__": freeze}
    return make_dataclass("Draft", names, namespace=namespace, slots=True, eq=False, repr=False)
