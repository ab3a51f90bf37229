import gc
import io
import os
import subprocess
import sys
import tempfile
from importlib import import_module

import pytest

from razbor import Analyser
from razbor.corpus.documents import Document
from razbor.corpus.run import Run
from razbor.corpus.writers.base import Settings
from razbor.options import Options
from razbor.pipeline import Pipeline
from razbor.support.turns import ALLOCATIONS_BETWEEN_COLLECTIONS


def pytest_configure(config):
    """Tests never touch the user's cache. Set RAZBOR_CACHE to keep compiled tables between runs."""
    if "RAZBOR_CACHE" not in os.environ:
        folder = tempfile.TemporaryDirectory()
        config.add_cleanup(folder.cleanup)
        os.environ["RAZBOR_CACHE"] = folder.name
    if getattr(config.option, "numprocesses", 0):  # compile once, before the workers start
        Pipeline(Options()).paradigms.compile_once()
        Analyser().text("в доме")


def pytest_collection_finish():
    """Many tests call below the public face, which is where the collecting of garbage is made rare."""
    gc.freeze()
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)


@pytest.fixture(scope="session")
def analyser():
    return Analyser()


@pytest.fixture(scope="session")
def pipeline():
    return Pipeline(Options())


@pytest.fixture(scope="session")
def razbor():
    """Runs the command line in a process of its own."""

    def run(*arguments, stdin=b"", status=0, **options):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        command = [sys.executable, "-m", "razbor", *map(str, arguments)]
        done = subprocess.run(command, input=data, capture_output=True, **options)
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert done.returncode == status, done.stderr
        assert "Traceback" not in done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def written(pipeline):
    """What a format makes of texts and files, without the cost of a new process. A fault is raised."""

    def fail(fault):
        raise fault

    def write(to, *contents, layout="auto", report=fail, using=pipeline, **settings):
        documents = [Document(getattr(each, "name", "text"), each) for each in contents]
        writer = import_module(f"razbor.corpus.writers.{to}").Format(Settings(several=len(contents) > 1, **settings))
        output = io.BytesIO()
        with Run(writer, using, documents, report, layout=layout) as run:
            writer.write(run, output)
        return output.getvalue().decode()

    return write
