import json
import socket
import subprocess
from urllib.request import Request, urlopen

import pytest

from portal.commandline import calc
from tests.portal.helpers import BEAM, SOFFIT, pdf_pages, users_environment

PAIRS = [f"{name}={value}" for name, value in BEAM.items()]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["beam-design", *PAIRS], 0, "PASS: 300 × 500"),
        (["beam-design", *PAIRS, "tension_bars=2-12"], 1, "Provide at least"),
        (["beam-design", "--example", "span_m=6000"], 2, "span_m: Must be from 0.1 to 100 m"),
        (["beam-design", *PAIRS, "span_m=5"], 2, "span_m: This is given twice"),
        (["beam-design", "span_m", "6"], 2, "name=value"),
        (["beam-design"], 2, "live_load_kn_m"),
        (["beam-desing", "a=1"], 2, "Did you mean beam-design"),
        (["beam-design", "--inputs", "absent.json"], 2, "absent.json: No such file"),
        ([], 0, "beam-shear"),
    ],
)
def test_calc(arguments, status, words, capsys):
    assert calc.main(arguments) == status
    printed = capsys.readouterr()
    assert words in (printed.err if status == 2 else printed.out)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("text", [json.dumps(BEAM, indent=1), "\r\n".join(PAIRS)])
def test_inputs_from_a_file_with_one_overridden(text, encoding, tmp_path, capsys):
    (tmp_path / "beam").write_bytes(text.encode(encoding))
    assert calc.main(["beam-design", "--inputs", str(tmp_path / "beam"), "span_m=4", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["moment_knm"] == pytest.approx(77.25)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "empty"),
        (b'{"fck": 25,}', "line 1"),
        (b'{"fck": 25, "fck": 30}', "fck is given twice"),
        (b"[1, 2]", "neither a JSON object"),
        (b'fck = 25\ntension_bars = "4\xf820"', "Line 2"),
        (b'{"a":' * 100_000, "nested too deeply"),
        (b" " * (6 * 2**20), "larger than 5 MB"),
    ],
    ids=range(7),
)
def test_an_unreadable_file_is_refused_with_the_cause(content, reason, tmp_path, capsys):
    (tmp_path / "beam").write_bytes(content)
    assert calc.main(["beam-design", "--inputs", str(tmp_path / "beam")]) == 2
    assert reason in capsys.readouterr().err


def test_json_output_can_be_run_again(tmp_path, capsys):
    calc.main(["beam-design", *PAIRS, "--json"])
    (tmp_path / "sheet.json").write_text(first := capsys.readouterr().out)
    calc.main(["beam-design", "--inputs", str(tmp_path / "sheet.json"), "--json"])
    assert capsys.readouterr().out == first


def test_a_pdf_needs_no_data_folder(pango, tmp_path):
    command = [*SOFFIT, "calc", "beam-design", *PAIRS, "--pdf", "beam.pdf", "--summary"]
    subprocess.run(command, cwd=tmp_path, env=users_environment(tmp_path / "data"), check=True)
    assert "173.8" in pdf_pages((tmp_path / "beam.pdf").read_bytes())[0]
    assert not (tmp_path / "data").exists()


def test_serve_needs_nothing_configured_and_stops_cleanly(serve):
    server = serve()
    assert json.load(urlopen(f"{server.url}/healthz"))["status"] == "ok"
    for path in ("/static/css/site.css", "/static/django_htmx/htmx-2.min.js", "/accounts/signup/"):
        assert urlopen(server.url + path).status == 200
    key = server.data / "secret-key"
    assert key.stat().st_mode & 0o077 == 0
    assert server.stop() == 0
    assert "Traceback" not in server.log.read_text()
    first = key.read_text()
    assert serve().url
    assert key.read_text() == first


def test_serve_stays_on_this_machine_without_a_public_address(serve):
    server = serve("--host", "0.0.0.0")
    assert (server.url, server.process.wait(60)) == (None, 2)
    assert "set SOFFIT_URL" in server.log.read_text()


def test_serve_says_when_its_port_is_taken(serve):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        server = serve("--port", str(taken.getsockname()[1]))
        assert server.process.wait(60) == 2
    assert "Choose another port" in server.log.read_text()


def test_a_public_https_address_closes_sign_up_and_secures_cookies(serve):
    server = serve(SOFFIT_URL="https://soffit.example.com")
    host = {"Host": "soffit.example.com"}
    assert (
        b"Sign-up is closed"
        in urlopen(Request(f"{server.url}/accounts/signup/", headers=host)).read()
    )
    headers = urlopen(Request(f"{server.url}/accounts/login/", headers=host)).headers
    assert "Secure" in headers["Set-Cookie"]
    assert "max-age" in headers["Strict-Transport-Security"]
