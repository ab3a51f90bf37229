import subprocess
import sys
import tomllib
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_every_package_is_installed():
    folders = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["package-dir"]
    names = [
        ".".join([name, *path.parent.relative_to(ROOT / folder).parts])
        for name, folder in folders.items()
        for path in (ROOT / folder).rglob("__init__.py")
    ]
    assert "razbor.loaders.user" in names
    assert [name for name in names if not find_spec(name)] == []


def test_the_wheel_is_built_with_the_versions_that_it_runs_with():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    build = {each for each in settings["build-system"]["requires"] if not each.startswith("setuptools")}
    assert set() < build <= set(settings["project"]["dependencies"])


def test_importing_razbor_loads_nothing_heavy():
    code = "import razbor, sys; print(*{'pandas', 'numpy', 'clingo', 'rich', 'pymorphy3'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout.strip() == b""
