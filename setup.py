"""Compiles the shipped grammar into the wheel. All else is in pyproject.toml."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

# Whatever these uses leave in an empty cache is shipped. The words are chosen for the tables that they need.
FIRST_USES = """
from razbor import Analyser
from razbor.french import Glosser
from razbor.options import Options
from razbor.pipeline import Pipeline

Pipeline(Options(context=False)).no_context.compile_once()
for spelling in ("auto", "old"):
    Analyser(spelling=spelling).text("В кресле-качалке попридремал кот. Хлѣбъ и ариѳметика новаго Кіева, раз-\\nсказъ.")
analyser = Analyser()
analyser.explain("к новому столи")
analyser.inflect("новый стол", "Case=Dat")
Glosser().text("Кот спит.")
"""


class BuildWithTables(build_py):
    def run(self) -> None:
        super().run()
        package = Path(self.build_lib).resolve()
        folder = package / "razbor" / "compiled"
        shutil.rmtree(folder, ignore_errors=True)  # that of an earlier build
        if self.editable_mode or os.environ.get("RAZBOR_COMPILE") == "no":
            return
        own = {"RAZBOR_CACHE": str(folder), "RAZBOR_SHIPPING": "1", "PYTHONDONTWRITEBYTECODE": "1", "PYTHONUTF8": "1"}
        script = f"import sys; sys.path.insert(0, {str(package)!r})\n{FIRST_USES}"
        subprocess.run([sys.executable, "-"], input=script.encode(), env=os.environ | own, check=True)


setup(cmdclass={"build_py": BuildWithTables})
