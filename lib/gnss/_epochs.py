"""Where one epoch ends and the next begins: the decisions that `route` leaves to its caller."""

from ._dates import Dates
from ._engine import foresee, hand_over, settle
from ._fix import Fix
from ._port import const
from ._stats import Stats, zeros
from ._verdict import judge

if False:  # types only
    from ._satellites import Satellites

# The epoch and its journal (see _plain/router.py).
_KIND = const(0)
_TIME_MS = const(1)
_TOP = const(2)
_LEADING = const(3)
_OPEN_TIME_MS = const(5)
_MISSING = const(6)
_DOUBT = const(7)
_DAMAGED = const(8)
_WAITING = const(9)
_KINDS = const(10)
_LAST_KIND = const(11)
_JOURNAL = const(32)
_JOURNAL_FULL = const(128)
_NO_KIND = const(-1)
_NEW = const(0x100)
_TRAILING = const(0x200)
_AHEAD = const(0x400)
_ASIDE = const(0x800)

# In place of a time.
_EMPTY = const(-1)  # the field was
_TIMELESS = const(-2)  # the sentence has no such field
_UNTIMED = const(-3)  # of the open epoch and the sentences let into it, when its time is _EMPTY
_NONE = const(-4)

_GLL = const(3)
_GSA = const(8)
_VTG = const(9)
_GSV = const(12)
_KIND_COUNT = const(13)
_POSITION_KINDS = const(0x000F)
_TIMELESS_KINDS = const(0x1F00)

_UNKNOWN = const(-0x3FFFFFFF)
_SATS_USED = const(6)  # slots of the fix
_MODE = const(7)
_GSA_HDOP = const(10)
_TOLD_DATE = const(11)
_VTG_COURSE = const(15)
_HDOP_X100 = const(17)
_COURSE_X100 = const(18)
_FIX_TIME_MS = const(19)
_YEAR = const(20)
_MONTH = const(21)
_DAY = const(22)
_SATS_IN_VIEW = const(23)

_EPOCHS = const(2)  # counters
_LATE = const(10)
_TIME_JUMPS = const(11)

_GPS = const(1)
_DAY_MS = const(86_400_000)
_NEVER = const(0xFFFF)  # more sentences than a burst can be awaiting
_LESSONS = const(2)  # bursts to watch before foreseeing one; the first may be partial
_MOST_FORGIVEN = const(4)  # damaged bursts in a row; after that damage is the norm


class Epochs:
    def __init__(self, stats: Stats, sky: "Satellites | None", earliest: int, eager: bool) -> None:
        self.fix = Fix()
        self.draft = Fix()._values
        self.cadence = bytearray(8 * _KIND_COUNT)
        self.state = zeros(_JOURNAL_FULL + 32)  # room for one more sentence
        self.step_ms = 0  # between the last two epochs
        self.now_ticks_ms = self.fix_ticks_ms = self._open_ticks_ms = -1  # kept for a Receiver
        self._stats = stats
        self._sky = sky
        self._dates = Dates(earliest)
        self._eager = eager
        self._lessons = _LESSONS + 1
        self._opener = self._opener_system = self._previous_kinds = self._forgiven = 0
        self.abandon()

    def abandon(self) -> None:
        """Forget the open epoch and its time; whatever comes next begins a burst."""
        state = self.state
        state[_KIND] = _NO_KIND
        state[_TOP] = _JOURNAL
        state[_MISSING] = _NEVER
        state[_WAITING] = state[_DOUBT] = 0
        state[_OPEN_TIME_MS] = self._time_ms = self._previous_ms = self._aside_ms = _NONE
        for slot in range(len(self.draft)):
            self.draft[slot] = _UNKNOWN
        self._between = True

    def place(self, system: int) -> bool:
        """Deal with a sentence whose time is not the open epoch's. True if that gave a fix."""
        state = self.state
        kind = state[_KIND]
        time_ms = state[_TIME_MS]
        repeat = state[_KINDS] >> kind & 1
        if time_ms == _EMPTY:
            # With no time to go by, only a second sentence of a kind shows a new epoch.
            if kind <= _GLL:
                if self._between or (repeat and system in (_GPS, self._opener_system)):
                    return self._begin(kind, time_ms, system)
                if state[_OPEN_TIME_MS] == _UNTIMED:
                    state[_TIME_MS] = _UNTIMED
                    return False
            state[_TIME_MS] = _TIMELESS
        elif time_ms == self._time_ms:
            self._stats._add(_LATE)
            state[_TIME_MS] = _TIMELESS  # still counted, so that it is awaited next time
        elif time_ms == self._previous_ms and (kind > _GLL or not self._previous_kinds >> kind & 1):
            self._stats._add(_LATE)
            state[_KIND] = _NO_KIND
        elif (
            kind > _GLL
            and state[_KINDS] & _POSITION_KINDS
            and self._time_ms != _NONE
            and not repeat
            and self._aside_ms in (_NONE, time_ms)
        ):
            # It may lead the next burst or just run on another clock; a position will tell.
            if self._aside_ms == _NONE:
                self._take_trailing()
            self._aside_ms = time_ms
            state[_KIND] = _NO_KIND
        else:
            return self._begin(kind, time_ms, system)
        self._leave_out(time_ms)
        return False

    def _leave_out(self, time_ms: int) -> None:
        """Set the new sentence aside or drop it. Either way its date holds."""
        state = self.state
        aside = time_ms == self._aside_ms and state[_TOP] <= _JOURNAL_FULL
        for at in range(_JOURNAL, state[_TOP], 2):
            if state[at] & _NEW:
                if state[at] & 255 == _TOLD_DATE and time_ms >= 0:
                    self._dates.tell(state[at + 1], time_ms)
                if aside:
                    state[at] ^= _NEW | _ASIDE
        settle(state, self.draft, 0, _TRAILING | _AHEAD | _ASIDE)

    def _take_trailing(self, tags: int = _TRAILING, lost: int = 0) -> None:
        """Give the open epoch the timeless sentences since its last timestamp, or drop them."""
        state = self.state
        top = state[_TOP]
        keep = (_NEW | _TRAILING | _AHEAD | _ASIDE) ^ tags
        if state[_OPEN_TIME_MS] == _NONE or lost:
            tags = 0
        settle(state, self.draft, tags, keep)
        if not tags and state[_TOP] != top:
            self._stats._add(_LATE)

    def _begin(self, kind: int, time_ms: int, system: int) -> bool:
        state = self.state
        jumped = self._time_jumped(time_ms)
        doubt = state[_DOUBT]
        announced = time_ms == self._aside_ms
        if self._aside_ms != _NONE and not announced:
            self._take_trailing(_ASIDE, True)
        if state[_WAITING]:
            if jumped and doubt & state[_LEADING]:  # they may have led a burst that was lost
                self._take_trailing(_AHEAD, True)
            if not (self._between or announced):
                # After an overrun, what follows the hole may be the middle of a later burst.
                strange = kind != self._opener
                if doubt:
                    lost = strange or jumped
                else:
                    lost = strange and self.cadence[kind << 3] < self.cadence[kind << 3 | 1]
                self._take_trailing(_TRAILING, lost)
            elif doubt:
                self._take_trailing(_TRAILING, True)
            elif self._between:
                state[_LEADING] |= state[_WAITING] & _TIMELESS_KINDS
        gave_fix = state[_OPEN_TIME_MS] != _NONE
        if gave_fix:
            self.publish()
        if announced:
            settle(state, self.draft, _ASIDE, _NEW | _TRAILING | _AHEAD)
        if self._sky is not None:
            self._sky._next_round(state[_DAMAGED])
        self._foresee()

        self._previous_ms = self._time_ms
        self._previous_kinds = state[_KINDS]
        self._time_ms = time_ms
        self._aside_ms = _NONE
        self._between = False
        self._opener = kind
        self._opener_system = system
        self._open_ticks_ms = self.now_ticks_ms
        state[_KINDS] = state[_WAITING] = state[_DAMAGED] = 0
        state[_OPEN_TIME_MS] = state[_TIME_MS] = _UNTIMED if time_ms == _EMPTY else time_ms
        return gave_fix

    def _time_jumped(self, time_ms: int) -> bool:
        if self._time_ms < 0:
            return False
        step_ms = time_ms - self._time_ms
        if step_ms < -_DAY_MS // 2:
            step_ms += _DAY_MS + 1000 if self._time_ms >= _DAY_MS else _DAY_MS
        usual_ms = self.step_ms
        jumped = time_ms < 0 or step_ms < 0 or (usual_ms > 0 and 2 * step_ms > 3 * usual_ms)
        if jumped:
            self._stats._add(_TIME_JUMPS)
        if time_ms >= 0 and step_ms > 0 and not (jumped and self.state[_DOUBT]):
            self.step_ms = step_ms
        return jumped

    def _foresee(self) -> None:
        state = self.state
        if not state[_DAMAGED]:
            self._forgiven = 0
        elif self._forgiven <= _MOST_FORGIVEN:
            self._forgiven += 1
        forgive = not self._lessons and 0 < self._forgiven <= _MOST_FORGIVEN
        missing = foresee(self.cadence, state[_LAST_KIND], forgive)
        if self._lessons:
            self._lessons -= 1
        state[_MISSING] = missing if missing and self._eager and not self._lessons else _NEVER

    def complete(self) -> None:
        """Every awaited sentence has come."""
        if self.state[_WAITING]:
            settle(self.state, self.draft, _TRAILING, _AHEAD | _ASIDE)
        self.publish()

    def end_burst(self, seen: bool) -> bool:
        """The line fell silent (`seen`), or the input ended. True if that gave a fix."""
        state = self.state
        if seen:  # nothing leads a burst that has not begun
            state[_LEADING] &= ~state[_WAITING]
        elif self._time_ms == _NONE and state[_TOP] > _JOURNAL:
            state[_OPEN_TIME_MS] = _UNTIMED  # timeless sentences alone are an epoch too
            seen = True
        self._take_trailing(_TRAILING | _AHEAD if seen else _TRAILING, seen and self.in_doubt())
        gave_fix = state[_OPEN_TIME_MS] != _NONE
        if gave_fix:
            self.publish()
        if self._sky is not None:
            self._sky._next_round(state[_DAMAGED])
        state[_WAITING] = state[_DOUBT] = 0
        self._between = True
        return gave_fix

    def end_aside(self) -> bool:
        """The input ended on a timestamp with no position. True if that gave a fix."""
        if self._aside_ms == _NONE:
            return False
        self._time_ms = self._aside_ms
        self._aside_ms = _NONE
        settle(self.state, self.draft, _ASIDE, 0)
        self.publish()
        return True

    def in_doubt(self) -> bool:
        """Whether only the next timestamp can show that the waiting sentences are this epoch's."""
        return self._time_ms != _NONE and self.state[_DOUBT] != 0 and self.state[_WAITING] != 0

    def publish(self) -> None:
        state = self.state
        draft = self.draft
        time_ms = self._time_ms
        if time_ms >= 0:
            draft[_FIX_TIME_MS] = time_ms
        told = draft[_TOLD_DATE]
        date = self._dates.carry(time_ms) if told == _UNKNOWN else self._dates.tell(told, time_ms)
        if date:
            draft[_YEAR] = date >> 9
            draft[_MONTH] = date >> 5 & 15
            draft[_DAY] = date & 31
        if draft[_GSA_HDOP] != draft[_HDOP_X100]:
            self._compare(_GSA_HDOP, _HDOP_X100, 1 << _GSA | 1 << _GSV)
        if draft[_VTG_COURSE] != draft[_COURSE_X100]:
            self._compare(_VTG_COURSE, _COURSE_X100, 1 << _VTG)
        sky = self._sky
        if sky is not None:
            if not state[_WAITING] & state[_LEADING] & (1 << _GSA | 1 << _GSV):
                sky._show(state[_DAMAGED])
            if sky._groups:
                draft[_SATS_IN_VIEW] = len(sky)
            # GGA stops counting at 12 on many receivers.
            used = draft[_SATS_USED]
            if used in (_UNKNOWN, 12) and draft[_MODE] != _UNKNOWN and not state[_DAMAGED]:
                if sky._used_count > max(used, 0):
                    draft[_SATS_USED] = sky._used_count
        valid = judge(draft)
        fix = self.fix
        fix.valid = False
        hand_over(draft, fix._values)
        fix.valid = valid
        self.fix_ticks_ms = self._open_ticks_ms
        state[_OPEN_TIME_MS] = _NONE
        state[_MISSING] = _NEVER
        self._stats._add(_EPOCHS)

    def _compare(self, timeless: int, timed: int, kinds: int) -> None:
        """A value comes in a timed and a timeless sentence, and the two differ.

        Between two bursts, order alone cannot say whose a timeless sentence is. If its value is
        that of the epoch next door, it has been put on the wrong side.
        """
        draft = self.draft
        last = self.fix._values
        if draft[timed] == _UNKNOWN:
            draft[timed] = draft[timeless]
        elif draft[timeless] != _UNKNOWN:
            state = self.state
            if state[_LEADING] & kinds:
                if draft[timeless] == last[timed]:
                    state[_LEADING] &= ~kinds
                    self._lessons = _LESSONS
            elif last[timeless] == draft[timed] != last[timed]:
                state[_LEADING] |= kinds
                self._lessons = _LESSONS
