"""A dictionary that cannot change."""

from typing import Any, NoReturn


class FrozenMap(dict[str, str]):
    """Analyses share their features, so nobody may edit them. Still a dict, for json and pandas."""

    __slots__ = ("_hash",)

    def _refuse(self, *_arguments: Any, **_options: Any) -> NoReturn:
        raise TypeError("this mapping is read-only; copy it with dict()")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        try:
            return self._hash
        except AttributeError:
            self._hash: int = hash(frozenset(self.items()))
            return self._hash

    def __reduce__(self) -> tuple[type["FrozenMap"], tuple[dict[str, str]]]:
        return FrozenMap, (dict(self),)
