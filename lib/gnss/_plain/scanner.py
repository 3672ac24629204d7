"""Bytes to sentences: framing and the checksum."""

from array import array

from .._port import const

_AT = const(0)  # in the chunk
_END = const(1)
_LENGTH = const(2)  # of the line being read
_XOR = const(3)
_COMMAS = const(4)
_MAX_LENGTH = const(5)
_LINE_END = const(6)  # of the line just ended: where its terminator stands
_BODY_END = const(7)  # where its `*` stands

_INTACT = const(1)
_ODD = const(2)

_SPACE = const(32)
_DOLLAR = const(36)
_STAR = const(42)
_COMMA = const(44)
_MINUS = const(45)


def scan(at: int, shift: int, xor: int, state: array, line: bytearray, data: bytes) -> int:
    """Read on to the end of a line: _INTACT, or _ODD for anything else worth a look. Else 0.

    The first three come from `state`, as arguments because viper keeps those in registers.
    The byte at `at` in the chunk goes to `at + shift` in the line.
    """
    commas = state[_COMMAS]
    outcome = 0
    # One bound guards both the chunk and the line.
    stop = state[_MAX_LENGTH] + 1 - shift
    if stop > state[_END]:
        stop = state[_END]
    while at < stop:
        byte = line[at + shift] = data[at]
        at += 1
        xor ^= byte
        if byte < _MINUS:  # one test passes digits, letters and the point
            if byte == _COMMA:
                commas += 1
            elif byte == _DOLLAR or byte < _SPACE:
                # The checksum is judged only here, at the terminator: otherwise a damaged byte
                # that became `*` would end one line in 256 early, and well.
                length = at + shift - 1
                if length > 1:
                    if line[0] == _DOLLAR:
                        outcome = _ODD
                    if length > 2 and line[length - 3] == _STAR:
                        high = line[length - 2]
                        low = line[length - 1]
                        xor ^= byte ^ high ^ low ^ _STAR ^ _DOLLAR
                        digits: bytes = b"0123456789abcdef"
                        wrong = digits[xor >> 4] ^ (high | 32) | digits[xor & 15] ^ (low | 32)
                        outcome = _INTACT if outcome and not wrong else _ODD
                    if outcome:
                        state[_BODY_END] = length - 3
                        state[_LINE_END] = length
                        if byte == _DOLLAR:  # it begins the next
                            at -= 1
                        shift = 0 - at
                        break
                shift = 0 - at
                xor = commas = 0
                if byte == _DOLLAR:
                    line[0] = xor = byte
                    shift += 1
    state[_AT] = at
    state[_LENGTH] = at + shift
    state[_XOR] = xor
    state[_COMMAS] = commas
    return _ODD if at + shift > state[_MAX_LENGTH] else outcome
