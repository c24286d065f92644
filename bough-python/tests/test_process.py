"""The engine's process under mishaps."""

import gc
import io
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import bough
from bough._service import Message, service

SLOW = {"quantiles": [step / 1000 for step in range(1, 1000)], "min_length": 2, "quiet": True}


def diameter(tree):
    return tree.heaviest().loc[0, "sum"]


def held():
    with service.child() as child:
        return child.call(Message({"op": "held"})).members["held"]


def is_alive(pid):
    state = subprocess.run(["ps", "-o", "state=", "-p", str(pid)], capture_output=True).stdout
    return state.strip() not in (b"", b"Z")


@pytest.fixture(scope="module")
def large(large_edges):
    return bough.from_edges(large_edges)


def test_ctrl_c_stops_a_search(large):
    expected = diameter(large)
    threading.Timer(0.5, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        large.summary(**SLOW)
    assert diameter(large) == expected


def test_progress_shows_on_a_terminal(large, monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            super().write(text)
            if "bough" in text:
                raise KeyboardInterrupt

    monkeypatch.setattr(sys, "stderr", Terminal())
    with pytest.raises(KeyboardInterrupt):
        large.summary(**{**SLOW, "quiet": False})
    assert sys.stderr.getvalue().startswith("\rbough: ")
    assert sys.stderr.getvalue().endswith(" \r")


def test_a_killed_engine(small, large, engine_pid):
    diameter(large)
    threading.Timer(0.3, os.kill, [engine_pid(), signal.SIGKILL]).start()
    with pytest.raises(bough.ServiceError, match="status -9"):
        large.summary(**SLOW)
    assert diameter(small) == 7


def test_out_of_memory(small, large_edges, monkeypatch):
    monkeypatch.setenv("BOUGH_JAVA_OPTS", "-Xmx24m")
    service.stop()
    try:
        with pytest.raises(bough.ServiceError, match=r"out of memory.*-Xmx"):
            bough.from_edges(large_edges)
        assert diameter(small) == 7
    finally:
        service.stop()


def test_an_engine_that_cannot_start(small, monkeypatch):
    monkeypatch.setenv("BOUGH_JAVA_OPTS", "-Xnonsense")
    service.stop()
    with pytest.raises(bough.ServiceError, match="-Xnonsense"):
        diameter(small)


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_other_processes(small, method, engine_pid):
    before = engine_pid()
    with service.child(), multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map(diameter, [small] * 4) == [7] * 4
    assert diameter(small) == 7
    assert engine_pid() == before


def test_threads():
    def ask(size):
        return diameter(bough.from_tree(f"(a:{size},b:1);"))

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(ask, range(200))) == list(range(1, 201))


def test_collected_objects_are_freed(monkeypatch):
    monkeypatch.setattr("bough._data.CHUNK_CELLS", 1)
    gc.collect()
    before = held()
    tree = bough.from_tree("(a:1,b:1,c:1);")
    chunks = tree.list(among="tips", chunks=True)
    assert held() == before + 2
    del tree
    assert len(next(chunks)) == len(next(chunks)) == 1
    del chunks
    assert held() == before


@pytest.mark.parametrize("ending", ["pass", "os.kill(os.getpid(), 9)"])
def test_no_process_is_left(ending):
    script = (
        "import bough, os; from bough._service import service; bough.from_tree('(a:1,b:1);');"
        f"print(service._child.process.pid, flush=True); {ending}"
    )
    pid = int(subprocess.run([sys.executable, "-c", script], capture_output=True).stdout)
    for _ in range(600):
        if not is_alive(pid):
            break
        time.sleep(0.1)
    assert not is_alive(pid)
