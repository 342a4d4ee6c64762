"""A press in a process of its own, where printing holds neither the server's GIL nor its share of a core."""

import gc
import multiprocessing
import os
import signal
import threading
import traceback
from contextlib import suppress
from multiprocessing.connection import Connection

# What a long document takes is never given back to the system, so its process is replaced.
_LONG_DOCUMENT = 600_000  # characters
_NICENESS = 10


class TooLong(Exception):
    """A document was not finished in the time that any one may take."""


class PressWorker:
    def __init__(self, most_seconds: float) -> None:
        self._most_seconds = most_seconds
        self._start()

    def print_html(self, html: str) -> bytes:
        try:
            return self._attempt(html)
        except (EOFError, OSError):  # the process died, and has been replaced
            return self._attempt(html)

    def _attempt(self, html: str) -> bytes:
        is_spent = True
        try:
            self._pipe.send(html)
            if not self._pipe.poll(self._most_seconds):
                raise TooLong
            printed: bytes | str = self._pipe.recv()
            is_spent = len(html) > _LONG_DOCUMENT
        finally:
            if is_spent:
                self._replace()
        if isinstance(printed, str):
            raise RuntimeError(f"The press failed:\n{printed}")
        return printed

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self._pipe.close()

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")  # a fork would copy the locks of the server's threads
        self._pipe, far_end = context.Pipe()
        self.process = context.Process(target=_work, args=(far_end,), name="press", daemon=True)
        self.process.start()
        far_end.close()

    def _replace(self) -> None:
        self.stop()
        self._start()


def _work(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the server's to handle
    threading.Thread(target=_end_with_server, daemon=True).start()
    _be_nicer()
    with suppress(Exception):  # a missing library is reported with the first document
        _print("<p>م <math><mi>x</mi></math></p>")
    gc.freeze()  # what is loaded now stays, so the collector need never walk it again
    with suppress(EOFError, OSError):  # the server has gone
        while True:
            html = pipe.recv()
            if len(html) > _LONG_DOCUMENT:  # it leaves the cores to short ones. Its successor starts afresh
                _be_nicer()
            try:
                printed: bytes | str = _print(html)
            except Exception:
                printed = traceback.format_exc()
            pipe.send(printed)
            gc.collect()


def _end_with_server() -> None:
    """Even one that is killed, and even in the middle of a document."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(0)


def _be_nicer() -> None:
    if hasattr(os, "nice"):
        os.nice(_NICENESS)


def _print(html: str) -> bytes:
    from calculators.render.press import print_html  # only this process needs WeasyPrint

    return print_html(html)
