"""The `bough` command. It stands apart from the module, so that it starts without pandas."""

import os
import signal
import sys


def command() -> list[str]:
    """Return the words that start the launcher."""
    folder = os.path.join(os.path.dirname(os.path.abspath(__file__)), "bin")
    if sys.platform == "win32":
        return [os.path.join(folder, "bough.cmd")]
    return ["/bin/sh", os.path.join(folder, "bough")]


def main() -> None:
    words = command() + sys.argv[1:]
    if sys.platform == "win32":
        import subprocess

        sys.exit(subprocess.call(words))
    # Python ignores this signal, and a program that it starts would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    os.execv(words[0], words)
