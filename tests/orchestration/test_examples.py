import gzip
import subprocess
import sys

from rwd2cdisc import bundle


def test_the_demos_data_is_what_its_generator_writes(tmp_path):
    subprocess.run([sys.executable, bundle.ROOT / "examples" / "make_demo.py", tmp_path], check=True)

    def contents(folder):
        paths = {path.relative_to(folder): path.read_bytes() for path in folder.glob("*/*")}
        return {name: gzip.decompress(data) if name.suffix == ".gz" else data for name, data in paths.items()}

    assert contents(tmp_path) == contents(bundle.DEMO_STUDY.parent) != {}


def test_the_cancer_clinics_data_is_what_its_generator_writes(tmp_path):
    subprocess.run([sys.executable, bundle.ROOT / "examples" / "make_cancer_clinic.py", tmp_path], check=True)
    kept = {path.name: path.read_bytes() for path in (bundle.ROOT / "examples/designs/cancer-clinic").iterdir()}
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == kept != {}


def test_the_external_controls_data_is_what_its_generator_writes(tmp_path):
    subprocess.run([sys.executable, bundle.ROOT / "examples" / "make_external_control.py", tmp_path], check=True)

    def contents(folder):
        return {path.relative_to(folder): path.read_bytes() for path in folder.glob("[tr]*/*")}

    assert contents(tmp_path) == contents(bundle.ROOT / "examples/external-control") != {}
