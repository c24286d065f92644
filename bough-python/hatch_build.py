"""Builds the Java runtime with Bough in it, and puts it in the wheel."""

import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MAVEN_WORDS = ["-B", "-q", "-Dquick", "-Pstandalone", "-pl", "bough-cli", "-am", "package"]


class RuntimeHook(BuildHookInterface):  # type: ignore[type-arg]  # Generic only in newer hatchling.
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        sources = Path(self.root).parent
        maven = shutil.which("mvn")
        if maven is None:
            sys.exit("Building Bough needs JDK 17 or later and Maven, but mvn is not on the path.")
        subprocess.run([maven, *MAVEN_WORDS], cwd=sources, stdout=sys.stderr, check=True)
        parts = {
            "bough-cli/target/quick/runtime": "runtime",
            "bough-cli/src/dist/bin": "bin",
            "LICENSE": "LICENSE",
            "NOTICE": "NOTICE",
        }
        for source, target in parts.items():
            build_data["force_include"][str(sources / source)] = f"_bough_runtime/{target}"
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["tag"] = f"py3-none-{platform}"
        build_data["pure_python"] = False
