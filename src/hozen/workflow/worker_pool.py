"""The process that `workers` starts: it imports the libraries, and hands each call to a fork.

A new fork must copy every page that it touches and fill every cache, which costs as much as a small
job. So a fork takes one job after another, until one fails, runs an author's code or grows large.
"""

import gc
import os
import select
import signal
import socket
import sys
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from resource import RUSAGE_SELF, getrusage
from typing import NamedTuple, NoReturn

from hozen.workflow.preloading import Preloaded
from hozen.workflow.workers import JOB, PLANNING

# Typst keeps what it has laid out, and Python gives little memory back.
_MOST_KILOBYTES = 400_000
# Or the forks of many cores would hold their memory while the last few jobs need most.
_MOST_IDLE = 3
_FREE = b"."


class _Call(NamedTuple):
    """`descriptors` are the socket to the caller and, where it waits for us, its two streams."""

    module: str
    argument: str
    descriptors: list[int]


def serve(listener: socket.socket, analyses: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    gc.disable()
    preloaded = Preloaded(analyses)
    pool = _Pool(listener, preloaded)
    while True:
        # Loading goes on while the plan is made, when a core would otherwise be idle.
        while not select.select([listener], [], [], 0)[0] and preloaded.load_more():
            pass
        # Standard input closes when the command that started us ends, however it does.
        if sys.stdin in select.select([listener, sys.stdin], [], [])[0]:
            return
        caller, _ = listener.accept()
        call = _received(caller)
        call.descriptors.insert(0, caller.detach())
        while call.module != PLANNING and preloaded.load_more():
            pass
        if len(call.descriptors) > 1:
            pool.hand_over(call)
        else:
            with suppress(Exception):  # A job will meet the fault itself, and report it.
                import_module(call.module).main()
            gc.collect()
        for descriptor in call.descriptors:
            os.close(descriptor)


def _received(source: socket.socket) -> _Call:
    """A call without a module, once the source has closed."""
    words, descriptors, _, _ = socket.recv_fds(source, 4096, 3)
    module, _, argument = words.decode().partition(" ")
    return _Call(module, argument, descriptors)


class _Pool:
    """Holds a channel to each fork, on which the fork says when it is free."""

    def __init__(self, listener: socket.socket, preloaded: Preloaded) -> None:
        self._listener, self._preloaded = listener, preloaded
        self._forks: dict[socket.socket, int] = {}

    def hand_over(self, call: _Call) -> None:
        idle = select.select(list(self._forks), [], [], 0)[0]
        for channel in idle[_MOST_IDLE:]:
            self._dismiss(channel)
        for channel in idle[:_MOST_IDLE]:
            with suppress(OSError):
                if channel.recv(1) == _FREE:
                    words = f"{call.module} {call.argument}".encode()
                    socket.send_fds(channel, [words], call.descriptors)
                    return
            self._dismiss(channel)
        ours, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
        with theirs:
            if (process := os.fork()) == 0:
                for inherited in (self._listener, ours, *self._forks):
                    inherited.close()
                _work(theirs, call, self._preloaded)
        self._forks[ours] = process

    def _dismiss(self, channel: socket.socket) -> None:
        channel.close()
        os.waitpid(self._forks.pop(channel), 0)


def _work(channel: socket.socket, call: _Call, preloaded: Preloaded) -> NoReturn:
    try:
        gc.freeze()
        # A job is short, so its garbage can mostly wait until it has ended.
        gc.set_threshold(100_000)
        gc.enable()
        nowhere = os.open(os.devnull, os.O_RDWR)
        os.dup2(nowhere, 0)
        while call.module:
            caller, ended = socket.socket(fileno=call.descriptors[0]), threading.Event()
            threading.Thread(target=_end_with, args=[caller, ended], daemon=True).start()
            for number, stream in enumerate(call.descriptors[1:], 1):
                os.dup2(stream, number)
                os.close(stream)
            status = _run(call, preloaded)
            # The caller's reader waits until nobody holds its streams.
            for number in (1, 2):
                os.dup2(nowhere, number)
            ended.set()
            small = getrusage(RUSAGE_SELF).ru_maxrss < _MOST_KILOBYTES
            if reusable := call.module == JOB and not status and small and preloaded.is_unspoilt():
                channel.send(_FREE)  # Before the answer, which may bring the next call.
            caller.sendall(bytes([status % 256]))
            if not reusable:
                break
            gc.collect()
            call = _received(channel)
    finally:
        os._exit(0)


def _run(call: _Call, preloaded: Preloaded) -> int:
    try:
        preloaded.forget_edited()
        # Or every job would draw the same unseeded numbers.
        import_module("numpy.random").seed()
        import_module(call.module).main(call.argument)
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 1
    except BaseException:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
    return 0


def _end_with(caller: socket.socket, ended: threading.Event) -> None:
    """A job that Snakemake cancels must not go on writing."""
    with caller, suppress(OSError):
        caller.recv(1)
    if not ended.is_set():
        os._exit(1)


if __name__ == "__main__":
    serve(socket.socket(fileno=int(sys.argv[1])), sys.argv[2])
