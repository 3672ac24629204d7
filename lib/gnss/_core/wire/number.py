"""Reads a field as a decimal number, and tells a receiver's oddity from damage."""

from ..record import Record
from ..stats import Counter
from .ascii import COMMA, MINUS, PLUS, POINT, SPACE, ZERO, is_letter, lower
from .line import BLANK, Line

# What a field can be. An odd one costs its own value; the last two cost the whole sentence.
SOUND, ODD, GARBAGE, IMPOSSIBLE = range(4)

HUGE = 10**8  # a whole part is exact below this
MOST_DECIMALS = 9
NEGATIVE = 1000  # is added to the size of a tidied number that is below zero

_NOT_NUMBERS = b"nan,inf,infinity,"  # from printf


class Number(Record):
    """The number just read."""

    line: Line
    counter: Counter

    is_negative: bool = False
    whole: int = 0
    nano: int = 0  # billionths
    digits: int = 0  # before the point
    decimals: int = 0
    powers_of_ten: list[int] = [10**power for power in range(MOST_DECIMALS + 1)]

    def read(self, field: int) -> bool:
        """False if the field is no number."""
        text = self.line.text
        at = self.line.start_of(field)
        self.is_negative = False
        if text[at] < POINT:
            while text[at] == SPACE:
                at += 1
            self.is_negative = text[at] == MINUS
            if self.is_negative or text[at] == PLUS:
                at += 1
        self.digits = at
        value = 0
        digit = text[at] ^ ZERO  # below ten for digits alone
        while digit < 10:
            if value < HUGE:
                value = value * 10 + digit
            at += 1
            digit = text[at] ^ ZERO
        self.digits = at - self.digits
        self.whole = value
        value = decimals = 0
        if text[at] == POINT:
            at += 1
            digit = text[at] ^ ZERO
            while digit < 10:
                if decimals < MOST_DECIMALS:
                    decimals += 1
                    value = value * 10 + digit
                at += 1
                digit = text[at] ^ ZERO
        self.decimals = decimals
        self.nano = value * self.powers_of_ten[MOST_DECIMALS - decimals]
        return at == self.line.end_of(field) and decimals + self.digits > 0

    def is_below_zero(self) -> bool:
        return self.is_negative and self.whole + self.nano > 0

    def is_usable(self, field: int, most: int) -> bool:
        """Leave in the line's `numbers` a whole number up to `most`, or BLANK. False if garbage."""
        return (
            self.line.numbers[field] <= most
            or self.line.numbers[field] == BLANK
            or self.tidy(field, most, is_signed=False)
        )

    def tidy(self, field: int, most: int, is_signed: bool) -> bool:
        """As `is_usable`, by the field's text. Some receivers send tenths; those are cut off."""
        value = BLANK
        outcome = SOUND
        if not self.read(field):
            outcome = self.judge_text(field)
        elif self.whole > most or (self.is_negative and not is_signed):
            outcome = ODD
        else:
            value = self.whole + NEGATIVE if self.is_negative and self.whole else self.whole
        self.line.correct_number(field, value)
        if outcome == ODD:
            self.counter.count("odd_field")
        return outcome <= ODD

    def judge_text(self, field: int) -> int:
        """What to make of a field that is not what its place calls for. Mere padding is SOUND."""
        text = self.line.text
        at = self.line.start_of(field)
        end = self.line.end_of(field)
        while text[at] == SPACE:
            at += 1
        if at == end:
            return SOUND
        if at + 1 == end and is_letter(text[at]):
            return ODD
        if text[at] == MINUS and self._is_dashes(at, end):
            return ODD
        if text[at] in (MINUS, PLUS):
            at += 1
        return ODD if self._says_not_a_number(at, end) else GARBAGE

    def _is_dashes(self, at: int, end: int) -> bool:
        while self.line.text[at] in (MINUS, POINT):
            at += 1
        return at == end

    def _says_not_a_number(self, start: int, end: int) -> bool:
        at = start  # as far as the field spells the word at hand, or past its end
        for letter in _NOT_NUMBERS:
            if letter != COMMA:
                at = at + 1 if at < end and lower(self.line.text[at]) == letter else end + 1
            elif at == end:
                return True
            else:
                at = start
        return False
