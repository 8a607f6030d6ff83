"""examples/client.py against the real service."""

import json
import os
import queue
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from client import Client, CutfrontError, recommended, verify_callback
from standardwebhooks import Webhook

KEY = "a-secret-for-these-tests"
SECRET = "whsec_YSBzZWNyZXQgb2YgdGhpcnR5LXR3byBieXRlcyEhISE="
ORDER = {
    "stock": [{"length": Decimal("0.3")}],
    "items": [{"length": 0.1, "quantity": 3}, {"length": 0.2, "quantity": 3}],
}


def test_the_command_solves_every_example_order(serve, root):
    orders = sorted(root.glob("examples/*.json"))
    assert len(orders) >= 3
    with serve("--api-keys", f"erp:{KEY}") as url:
        for order in orders:
            command = [sys.executable, root / "examples/client.py", order, "--url", url]
            said = subprocess.check_output(command, env={**os.environ, "CUTFRONT_KEY": KEY})
            assert said.count(b"<- recommended") == 1 and b"take " in said


def test_numbers_stay_exact_and_a_key_makes_one_job(serve):
    with serve() as url:
        client = Client(url)
        job = client.submit(ORDER, "PO-1")
        assert client.submit(ORDER, "PO-1") == job
        assert recommended(client.wait(job))["material_cost"] == Decimal("0.9")


def test_a_refusal_has_its_code_and_its_places(serve):
    with serve() as url, pytest.raises(CutfrontError, match="/machine/kref") as refusal:
        Client(url).submit({**ORDER, "machine": {"kref": 3}})
    assert refusal.value.code == "invalid_order"


def test_a_full_queue_is_waited_out(serve):
    with serve("--workers", "0", "--max-queued", "1") as url, ThreadPoolExecutor() as pool:
        first = Client(url).submit(ORDER)
        second = pool.submit(Client(url, patience=20).submit, ORDER)
        with pytest.raises(TimeoutError):
            second.result(timeout=0.5)
        Client(url).request("DELETE", f"/jobs/{first}")
        assert second.result() != first


def test_a_callback_passes_this_check_and_the_reference_library_and_a_changed_one_does_not(serve):
    calls = queue.Queue()

    class Receiver(BaseHTTPRequestHandler):
        def do_POST(self):
            calls.put((dict(self.headers), self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(204)
            self.end_headers()

    with HTTPServer(("127.0.0.1", 0), Receiver) as receiver:
        threading.Thread(target=receiver.handle_request, daemon=True).start()
        host = f"127.0.0.1:{receiver.server_port}"
        with serve("--callback-hosts", host, "--callback-secret", SECRET) as url:
            job = Client(url).submit({**ORDER, "callback_url": f"http://{host}/"})
            headers, body = calls.get(timeout=30)

    assert verify_callback(SECRET, headers, body)["id"] == job
    assert Webhook(SECRET).verify(body, headers) == json.loads(body)
    with pytest.raises(ValueError, match="signature"):
        verify_callback(SECRET, headers, body.replace(b"succeeded", b"cancelled"))
    for timestamp in ["1", "9" * 400]:
        with pytest.raises(ValueError, match="too old"):
            verify_callback(SECRET, {**headers, "webhook-timestamp": timestamp}, body)
