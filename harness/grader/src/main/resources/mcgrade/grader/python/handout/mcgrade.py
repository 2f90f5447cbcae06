"""The public checks, and densities and proposals for your experiments. The grader has its own copy of this file."""

import collections
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from inspect import ismodule
from pathlib import Path
from typing import Any, Optional, Sequence

_HERE = Path(__file__).resolve().parent
_GET_JAVA = "Install a Java runtime, version 17 or later, as from https://adoptium.net. You need no JDK and no Maven."


class CannotCheck(Exception):
    """The checks did not run, which says nothing of your code."""


def check(*exercises: str, seed: Optional[int] = None) -> None:
    """Runs the public checks of these exercises, or of all, and prints the result.

    In a notebook it checks the cells that you have run. Elsewhere it checks the files in this folder.
    """
    try:
        print(run_checks(exercises, seed)[0])
    except CannotCheck as problem:
        print(problem, file=sys.stderr)


def run_checks(exercises: Sequence[str], seed: Optional[int] = None) -> tuple[str, Any]:
    """The table of results, and the content of report.json."""
    if not (_HERE / "mcgrade.jar").exists():
        raise CannotCheck(f"The checks need the handout's mcgrade.jar in {_HERE}.")
    out = _HERE / "mcgrade-out"
    command = [_java(), "-jar", str(_HERE / "mcgrade.jar"), "check", ".", "--python", sys.executable, "--out", str(out)]
    command += [f"--only={exercise}" for exercise in exercises] + ([] if seed is None else [f"--seed={seed}"])
    with tempfile.TemporaryDirectory() as session:
        folder = Path(session) if _save_session(Path(session)) else _HERE
        ran = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")
    if ran.returncode != 0:
        raise CannotCheck(ran.stderr.strip())
    return ran.stdout, json.loads((out / "report.json").read_text(encoding="utf-8"))


def _java() -> str:
    java = shutil.which("java", path=os.path.join(os.environ.get("JAVA_HOME", ""), "bin")) or shutil.which("java")
    said = subprocess.run([java, "-version"], capture_output=True, errors="replace").stderr if java else ""
    version = re.search(r'version "(\d+)', said)
    if not java or not version:
        raise CannotCheck(f"The checks run on Java, which was not found. {_GET_JAVA}")
    if int(version[1]) < 17:
        raise CannotCheck(f"The checks run on Java, and {java} is too old. {_GET_JAVA}")
    return java


def _save_session(folder: Path) -> bool:
    """Writes the cells that a notebook has run, under its own numbers, and the files that they have imported or run."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    history = shell.history_manager.input_hist_raw[1:] if shell else []
    if not any("def " in code for code in history):
        return False
    cells = [{"cell_type": "code", "source": code} for code in history]
    notebook = {"cells": cells, "metadata": {"kernelspec": {"language": "python"}}}
    (folder / "session.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    here = Path.cwd()
    files = {file for file in here.glob("*.py") if any(file.name in code for code in history)}
    files |= {Path(vars(module).get("__file__") or "") for module in list(sys.modules.values()) if ismodule(module)}
    for file in files:
        installed = file.is_relative_to(Path(os.__file__).parent) or "-packages" in str(file)
        if file.is_relative_to(here) and file.suffix == ".py" and file.exists() and not installed:
            copy = folder / file.relative_to(here)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(file, copy)
    return True


def _record(name: str, fields: str) -> Any:
    return collections.namedtuple(name, fields)
