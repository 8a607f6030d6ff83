"""The curl lines of the manual, typed as they stand, but for the service's port."""

import re
import subprocess

import pytest

PRELUDE = 'curl() { command curl --show-error --fail-with-body "$@"; }\n'


@pytest.mark.parametrize("page", ["README.md", "docs/integration.md"])
def test_the_curl_lines_work(page, serve, root, tmp_path):
    blocks = re.findall(r"^```sh\n(.*?)^```", (root / page).read_text(), re.DOTALL | re.MULTILINE)
    lines = "".join(block for block in blocks if "curl " in block).splitlines()
    script = "\n".join(line for line in lines if not line.startswith(("cargo ", "docker ")))
    (tmp_path / "examples").symlink_to(root / "examples")
    with serve() as url:
        script, calls = re.subn(r"(http://)?(localhost|127\.0\.0\.1):8080", url, script)
        assert calls >= script.count("curl ") > 0, "a curl line names another address"
        command = ["bash", "-euo", "pipefail", "-c", PRELUDE + script]
        said = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert "setups" in said
