"""The one child process that holds the trees. It is started on first use, and again if it ends."""

import atexit
import contextlib
import itertools
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
import weakref
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from io import BufferedReader
from typing import Any

import _bough_runtime
from bough._errors import ServiceError

PROTOCOL = 1

# A search stops sooner than this. Reading may not, and then the child is killed.
CANCEL_SECONDS = 0.5


@dataclass
class Message:
    """A JSON object, and the buffers that its members refer to by number."""

    members: dict[str, Any] = field(default_factory=dict)
    buffers: list[bytes] = field(default_factory=list)

    def attach(self, buffer: bytes) -> int:
        self.buffers.append(buffer)
        return len(self.buffers) - 1


class Child:
    """One run of the engine. The caller must hold the service's lock."""

    def __init__(self) -> None:
        self.handles: set[int] = set()
        self.freed: deque[int] = deque()
        self._log = tempfile.TemporaryFile()  # noqa: SIM115  # It lives as long as the child.
        try:
            # In a session of its own, Ctrl-C at a terminal does not reach it.
            self.process = subprocess.Popen(
                [*_bough_runtime.command(), "--service"],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as failure:
            self._log.close()
            raise ServiceError(f"the engine cannot be started ({failure})") from failure
        self._input: Any = self.process.stdin
        self._pipe: Any = self.process.stdout
        self._output: BufferedReader[Any] = BufferedReader(self._pipe)
        self._between_messages = False
        hello = self.call(Message({"op": "hello", "protocol": PROTOCOL}))
        if "error" in hello.members:
            self.stop()
            raise ServiceError(hello.members["error"])

    def is_running(self) -> bool:
        return not self._input.closed and self.process.poll() is None

    def call(self, request: Message, show_progress: bool = False) -> Message:
        """Send a request, and wait for its reply."""
        try:
            self._between_messages = False
            # If the child has given up, what it said last is still to be read.
            with contextlib.suppress(BrokenPipeError):
                self.send(request)
            with _progress_line(show_progress) as show:
                while "progress" in (reply := self._receive()).members:
                    show(reply.members["progress"])
        except (EOFError, OSError) as failure:
            raise ServiceError(self._last_words()) from failure
        except BaseException:
            self._cancel()
            raise
        if "failure" in reply.members:
            self.stop()
            raise ServiceError(reply.members["failure"])
        return reply

    def send(self, message: Message) -> None:
        freed = [self.freed.popleft() for _ in range(len(self.freed))]
        self.handles.difference_update(freed)
        members = {**message.members, "free": freed, "buffers": list(map(len, message.buffers))}
        for part in (json.dumps(members).encode() + b"\n", *message.buffers):
            rest = memoryview(part)
            while rest:
                rest = rest[self._input.write(rest) :]

    def _receive(self) -> Message:
        self._between_messages = True
        self._output.peek(1)
        self._between_messages = False
        line = self._output.readline()
        if not line.endswith(b"\n"):
            raise EOFError
        members = json.loads(line)
        buffers = [self._output.read(size) for size in members["buffers"]]
        if list(map(len, buffers)) != members["buffers"]:
            raise EOFError
        return Message(members, buffers)

    def _cancel(self) -> None:
        """Bring the child back to waiting for a request, or else end it."""
        recovered = False
        deadline = threading.Timer(CANCEL_SECONDS, self.process.kill)
        try:
            if self._between_messages:
                deadline.start()
                self.send(Message({"cancel": True}))
                while "progress" in (reply := self._receive()).members:
                    pass
                recovered = "failure" not in reply.members
        except (EOFError, OSError):
            pass
        finally:
            deadline.cancel()
            if not recovered:
                self.stop()

    def _last_words(self) -> str:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(CANCEL_SECONDS)
        self._log.seek(0)
        said = self._log.read(2000).decode(errors="replace").strip()
        self.stop()
        return f"the engine ended with status {self.process.returncode}: " + (
            said or "it may have been killed for lack of memory; the next call starts it again"
        )

    def stop(self) -> None:
        self.close_files()
        self.process.kill()
        self.process.wait()

    def close_files(self) -> None:
        for file in (self._input, self._pipe, self._log):
            file.close()


@contextlib.contextmanager
def _progress_line(wanted: bool) -> Iterator[Any]:
    """Give a function that shows progress on a terminal or in a notebook, and wipe it after."""
    start, width = time.monotonic(), 0

    def show(rows: int) -> None:
        nonlocal width
        if wanted and sys.stderr and (sys.stderr.isatty() or "ipykernel" in sys.modules):
            line = f"bough: {time.monotonic() - start:.0f} s" + (f", {rows:,} rows" if rows else "")
            width = max(width, len(line))
            print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        if width:
            print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)


class Service:
    """Gives one thread at a time the child of this process."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._child: Child | None = None
        self._inherited: list[Child] = []
        self._handles = itertools.count(1)

    def new_handle(self, owner: object) -> int:
        """Return a handle, which is freed when its owner is collected."""
        handle = next(self._handles)
        weakref.finalize(owner, self.free, handle)
        return handle

    @contextlib.contextmanager
    def child(self) -> Iterator[Child]:
        with self._lock:
            if self._child is None or not self._child.is_running():
                self.stop()
                self._child = Child()
            yield self._child
        self._send_freed()

    def free(self, handle: int) -> None:
        """Let go of a tree or an unfinished answer. The garbage collector calls this anywhere."""
        child = self._child
        if child is not None and handle in child.handles:
            child.freed.append(handle)
            self._send_freed()

    def _send_freed(self) -> None:
        child = self._child
        if child is not None and child.freed and self._lock.acquire(blocking=False):
            try:
                if child.is_running():
                    with contextlib.suppress(OSError):
                        child.send(Message())
            finally:
                self._lock.release()

    def stop(self) -> None:
        child, self._child = self._child, None
        if child is not None:
            child.stop()

    def forget_after_fork(self) -> None:
        """The child belongs to the parent, and another thread may have held the lock."""
        self._lock = threading.Lock()
        if self._child is not None:
            self._child.close_files()
            # Collecting it would warn that it still runs, or wait for a lock of its reader.
            self._inherited.append(self._child)
            self._child.process.returncode = 0
        self._child = None


service = Service()
atexit.register(service.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=service.forget_after_fork)
