"""How large a station's file may be."""

from __future__ import annotations

from ...base.messages import InputError, tr

MAX_ROWS = 12_000_000
MAX_BYTES = 4 * 10**9
#: GDAL holds a whole workbook in memory. This counts its XML, unpacked.
MAX_WORKBOOK_BYTES = 500 * 10**6


def too_large(name: str) -> InputError:
    """The refusal of anything beyond the size limit."""
    return InputError(
        tr(
            "{name} is beyond the limit of {rows} million records, {text} GB of text or {sheets} MB"
            " of unpacked workbook: split it by years."
        ).format(
            name=name,
            rows=MAX_ROWS // 10**6,
            text=MAX_BYTES // 10**9,
            sheets=MAX_WORKBOOK_BYTES // 10**6,
        )
    )
