"""A limit on the processor time that one entry may take."""

import atexit
import os
import signal
import threading
from types import FrameType

_TICK = 0.05


class OutOfTime(BaseException):
    """No `Exception`, so that a dictionary's own Python does not catch it by accident."""


class _Deadline(threading.local):
    """Only a main thread can be interrupted, and not on Windows. Elsewhere this does nothing.

    To set a timer for each entry would be slow. One clock ticks for as long as it finds an entry under way.
    """

    _left: float | None = None
    _ticking = False

    def start(self, seconds: float) -> None:
        self._left = seconds
        if not self._ticking and self._claim_signal():
            self._ticking = True
            signal.setitimer(signal.ITIMER_VIRTUAL, _TICK)

    def stop(self) -> None:
        self._left = None

    def halt(self) -> None:
        if self._ticking:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            self._ticking = False

    def _tick(self, number: int, frame: FrameType | None) -> None:
        if self._left is None:
            self._ticking = False
            return
        signal.setitimer(signal.ITIMER_VIRTUAL, _TICK)
        if self._left <= 0:
            self._left = 1.0  # to the next interruption, should something swallow this one
            raise OutOfTime
        self._left -= _TICK

    def _claim_signal(self) -> bool:
        if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
            return False
        if signal.getsignal(signal.SIGVTALRM) not in (signal.SIG_DFL, self._tick):
            return False
        signal.signal(signal.SIGVTALRM, self._tick)
        return True


deadline = _Deadline()
atexit.register(deadline.halt)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=deadline.halt)
