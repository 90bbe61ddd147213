"""The Rust sources that follow from the table of operations."""

from table import Operation


def files(table: list[Operation]) -> dict[str, str]:
    return {}
