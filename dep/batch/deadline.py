"""A limit on the processor time that one entry may take."""

import signal
import threading
from types import FrameType

_AGAIN = 1.0
"""Seconds to the next interruption, should something swallow the first."""


class OutOfTime(BaseException):
    """No `Exception`, so that a dictionary's own Python does not catch it by accident."""


def _interrupt(number: int, frame: FrameType | None) -> None:
    raise OutOfTime


class Deadline:
    """Only a main thread can be interrupted, and not on Windows. Elsewhere this does nothing."""

    def __init__(self) -> None:
        self._owner: int | None = None
        self._running = False

    def start(self, seconds: float) -> None:
        if threading.get_ident() == self._owner or self._claim():
            self._running = True
            signal.setitimer(signal.ITIMER_VIRTUAL, seconds, _AGAIN)

    def stop(self) -> None:
        if self._running and threading.get_ident() == self._owner:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            self._running = False

    def _claim(self) -> bool:
        if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
            return False
        if signal.getsignal(signal.SIGVTALRM) not in (signal.SIG_DFL, _interrupt):
            return False
        signal.signal(signal.SIGVTALRM, _interrupt)
        self._owner = threading.get_ident()
        return True
