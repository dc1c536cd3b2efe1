"""A reviewer's machine: a copy of m5/, and a Python that has only duckdb, pyreadstat and what they require."""

import shutil
import subprocess
import sys
from importlib.metadata import distribution

import pyarrow.parquet as pq
import pyreadstat
from packaging.requirements import Requirement


def _with_requirements(name):
    yield (found := distribution(name))
    for each in map(Requirement, found.requires or ()):
        if not each.marker or each.marker.evaluate({"extra": ""}):
            yield from _with_requirements(each.name)


class Reviewer:
    def __init__(self, run, folder):
        """The submitted ADaM is read first, so that a test may take it away."""
        self.packages, self.target = folder / "packages", folder / "it's [re]built"
        (study,) = shutil.copytree(run / "m5", folder / "m5").glob("datasets/*")
        self.sdtm, self.adam = study / "tabulations/sdtm", study / "analysis/adam/datasets"
        self.programs = study / "analysis/adam/programs"
        self.submitted = {path.stem: self._read(path) for path in self.adam.glob("*.xpt")}
        self.packages.mkdir()
        for package in (*_with_requirements("duckdb"), *_with_requirements("pyreadstat")):
            for top in {path.parts[0] for path in package.files} - {"..", "__pycache__"}:
                (self.packages / top).symlink_to(package.locate_file(top))

    @staticmethod
    def _read(path):
        columns, _ = pyreadstat.read_xport(path, output_format="dict")
        return [(name, [None if each == "" else each for each in values]) for name, values in columns.items()]

    def python(self, *arguments):
        """-S leaves out the installed packages."""
        command, environment = [sys.executable, "-S", *arguments], {"PYTHONPATH": str(self.packages)}
        return subprocess.run(command, cwd=self.programs, env=environment, capture_output=True, text=True, check=False)

    def rebuild(self):
        return self.python("run.txt", self.target)

    @property
    def rebuilt(self):
        return {path.stem: list(pq.read_table(path).to_pydict().items()) for path in self.target.iterdir()}
