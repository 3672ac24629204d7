"""The journal holds the values of sentences until it is known which epoch they belong to."""

from array import array

from .._port import const

_TOP = const(12)
_DRAFT = const(72)  # the open epoch's fix
_RANKS = const(147)  # for each contested slot, the rank of the value in the draft
_JOURNAL = const(160)  # pairs of words: slot | tag | rank << _RANK_SHIFT, and the value
_RANK_SHIFT = const(12)
_CONTESTED = const(13)
_UNKNOWN = const(-0x3FFFFFFF)


def settle(state: array, take: int, keep: int) -> None:
    """Move the entries tagged `take` into the draft, and drop those not tagged `keep`."""
    at = top = _JOURNAL
    end = state[_TOP]
    while at != end:
        entry = state[at]
        value = state[at + 1]
        at += 2
        if entry & take:
            slot = entry & 127
            wins = state[_DRAFT + slot] == _UNKNOWN
            if slot < _CONTESTED:
                entry >>= _RANK_SHIFT
                if wins or entry > state[_RANKS + slot]:
                    state[_RANKS + slot] = entry
                    wins = True
            if wins:
                state[_DRAFT + slot] = value
        elif entry & keep:
            state[top] = entry
            state[top + 1] = value
            top += 2
    state[_TOP] = top
