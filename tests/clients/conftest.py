"""The service for the tests of its clients: the binary that `cargo test` has built, on loopback."""

import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "debug" / "cutfront"
sys.path.insert(0, str(ROOT / "examples"))


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def serve(tmp_path):
    """`with serve(*flags) as url`. Within one test, every service has the same database."""

    @contextmanager
    def serve(*flags):
        command = [BINARY, "serve", "--log-level", "warn", *flags]
        settings = {"CUTFRONT_LISTEN": "127.0.0.1:0"}
        with subprocess.Popen(
            command, cwd=tmp_path, env=settings, stdout=subprocess.PIPE, text=True
        ) as service:
            try:
                yield service.stdout.readline().split()[-1]
            finally:
                service.terminate()

    return serve
