"""Jeevan as someone else gets it: from a git repository, into an environment of their own."""

import shutil
import site
import subprocess
import venv

from support import ROOT, copy_project


def run(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def install(folder, requirement):
    """A new environment. It borrows the dependencies, which would take minutes to install."""
    venv.create(folder, symlinks=True)
    (packages,) = folder.glob("lib/*/site-packages")
    (packages / "dependencies.pth").write_text(site.getsitepackages()[0])
    pip = [folder / "bin/python", "-I", "-m", "pip", "install", "--ignore-installed"]
    if requirement:
        run(*pip, "--no-deps", "--no-build-isolation", "--no-index", requirement)
    return packages


def committed(folder):
    copy_project(folder)
    for name in ["pyproject.toml", "README.md", "LICENSE", ".gitignore"]:
        shutil.copy(ROOT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for arguments in [["init", "-b", "main"], ["add", "."], ["commit", "--no-gpg-sign", "-mCopy"]]:
        run(*git, *arguments)
    return folder
