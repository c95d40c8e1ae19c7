"""Plain arrays from masked ones and from pandas, whose masks and labels `numpy.asarray` drops."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ._native import Problem

if TYPE_CHECKING:
    from numpy.typing import NDArray

# The reader of labels takes no larger table, and nor does any solver.
LARGEST_TABLE = 1000


def array_of(value: Any, what: str, masked_as: float | None = None) -> NDArray[Any]:  # noqa: ANN401
    """`value` as an array, with `masked_as` in place of each masked entry."""
    import numpy as np

    try:
        table = np.ma.array(value) if has_mask(value) else np.asarray(value)
    except ValueError:
        raise ValueError(f"the rows of {what} differ in length") from None
    if not isinstance(table, np.ma.MaskedArray):
        return table
    if not np.ma.is_masked(table):
        return np.asarray(table)
    if masked_as is None:
        raise ValueError(f"{what} has a masked entry, where a number is needed")
    if table.dtype.kind in "OUT":
        return np.where(table.mask, masked_as, table.data.astype(object))
    return np.where(table.mask, masked_as, table.data)


def has_mask(value: object) -> bool:
    """Whether `value` is a masked array, or a list of rows or grids of which one is."""
    import numpy as np

    parts = value if isinstance(value, list | tuple) else [value]
    return any(isinstance(part, np.ma.MaskedArray) for part in parts)


def in_order_of_labels(frame: Any, table: NDArray[Any]) -> NDArray[Any]:  # noqa: ANN401
    """`table`, the cells of `frame`, in the order that the frame's own CSV file would be read in.

    Labels that count the rows or columns, such as the index of a sorted DataFrame, say where each
    belongs. The reader of files decides that here too, on a copy that holds each cell's place.
    """
    import numpy as np

    if not (hasattr(frame, "to_csv") and hasattr(frame, "columns")):
        return table
    size = len(table)
    axes = [frame.index, frame.columns]
    is_plain = all(list(axis) == list(range(size)) for axis in axes)
    is_nested = any(getattr(axis, "nlevels", 1) > 1 for axis in axes)
    if is_plain or is_nested or table.shape != (size, size) or size > LARGEST_TABLE:
        return table
    places = type(frame)(np.arange(table.size).reshape(table.shape), *axes)
    text = (
        "the DataFrame",
        places.to_csv().encode(errors="replace"),
        [("format", "csv"), ("format", "labelled")],
    )
    try:
        order = Problem.read(text, "weights", "point", None, None)[0][1].whole_weights()
    except ValueError:
        # Labels that the reader cannot make out do not count the lines.
        return table
    is_whole = sorted(order) == list(range(table.size))
    return table.ravel()[order].reshape(table.shape) if is_whole else table


def in_order_of_index(series: Any, items: NDArray[Any]) -> NDArray[Any]:  # noqa: ANN401
    """`items`, the values of `series`, sorted by its index if that counts them from 0 or 1."""
    import numpy as np

    if not hasattr(series, "to_frame") or not hasattr(series, "index"):
        return items
    labels = np.asarray(series.index)
    if labels.dtype.kind not in "iu" or labels.size == 0:
        return items
    order = np.argsort(labels)
    counts = labels.min() in (0, 1) and (np.diff(labels[order]) == 1).all()
    return items[order] if counts else items
