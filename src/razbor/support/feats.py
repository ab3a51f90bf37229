"""Features as CoNLL-U writes them: Case=Loc|Number=Sing."""

from collections.abc import Mapping


def feats_text(feats: Mapping[str, str]) -> str:
    return "|".join([f"{name}={value}" for name, value in feats.items()])


def parsed_feats(text: str | None) -> dict[str, str]:
    return {name: value for name, _, value in (each.partition("=") for each in (text or "").split("|")) if value}
