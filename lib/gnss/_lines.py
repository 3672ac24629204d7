"""What to make of a line that is not a sentence with a good checksum."""

from array import array

from ._port import const

_LENGTH = const(2)
_LINE_END = const(6)
_BODY_END = const(7)
_CHECKSUM_OPTIONAL = const(25)

_INTACT = const(1)  # outcomes, numbered as their counters
_BAD_CHECKSUM = const(4)
_NO_CHECKSUM = const(5)
_TRUNCATED = const(6)
_TOO_LONG = const(7)

_LF = const(10)
_CR = const(13)
_BANG = const(33)  # starts a line to pass over: AIS, or the rest of one that is already counted
_DOLLAR = const(36)
_STAR = const(42)
_A = const(65)
_Z = const(90)
_TILDE = const(126)


def judge_line(state: array, line: bytearray) -> int:
    """Returns the counter for the line, or 0 if it is none of our business."""
    end = state[_LINE_END]
    ours = line[0] == _DOLLAR
    if state[_LENGTH]:
        outcome = _TOO_LONG
    elif line[end] == _CR or line[end] == _LF:
        if ours:
            return _judge_whole_line(state, line, end)
        return 0 if line[0] == _BANG else _TRUNCATED  # it lost its `$`
    elif not ours:
        return 0
    else:
        outcome = _BAD_CHECKSUM if end > 3 and line[end - 3] == _STAR else _TRUNCATED
        if line[end] == _DOLLAR:
            return outcome
        if end < 4 or not (_A <= line[1] <= _Z and _A <= line[2] <= _Z):
            return 0  # a chance `$` in binary data; or its tail will be counted
    line[0] = _BANG
    state[_LENGTH] = 1
    return outcome if ours else 0


def _judge_whole_line(state: array, line: bytearray, end: int) -> int:
    outcome = _INTACT if state[_CHECKSUM_OPTIONAL] else _NO_CHECKSUM
    for at in range(end - 1, -1, -1):  # from the end, where a `*` is soon found
        if line[at] == _STAR and at != end - 1:
            return _BAD_CHECKSUM
        if line[at] > _TILDE:
            outcome = _TRUNCATED
    state[_BODY_END] = end - 1 if line[end - 1] == _STAR else end
    return outcome if end > 4 else _TRUNCATED
