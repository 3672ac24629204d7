"""`gnss flash`, through mpremote, to a board whose interpreter is the Arm MicroPython."""

import os
import runpy
import shutil
from types import SimpleNamespace

import pytest
import serial
from serial_board import SerialBoard

from gnss_tools.board import build, connection, install
from gnss_tools.cli import main
from runtimes import LIB, ROOT


class Bench:
    """A board's flash, and the command that writes to it."""

    def __init__(self, arm, folder):
        self._arm = arm
        self.folder = folder
        self.package = folder / "lib" / "gnss"

    def flash(self, *words, unplug_at_script=None):
        with SerialBoard(self._arm, self.folder, unplug_at_script) as board:
            code = main(["flash", "--port", board.port, *words])
        self.scripts = board.scripts
        return code

    def files(self):
        paths = (path for path in self.folder.rglob("*") if path.is_file())
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths}

    def parts(self):
        return {path.stem for path in self.package.glob("[a-z]*.*py")}

    def settings(self):
        names = runpy.run_path(self.folder / "gnss_config.py")
        return {name: value for name, value in names.items() if name.isupper()}


FIRST_FLASH = ("--family", "geos", "--extras", "geo", "--baud", "9600")


@pytest.fixture(scope="module")
def first_flash(arm, tmp_path_factory):
    bench = Bench(arm, tmp_path_factory.mktemp("flash"))
    assert bench.flash(*FIRST_FLASH) == 0
    return bench


@pytest.fixture
def blank(arm, tmp_path):
    return Bench(arm, tmp_path)


@pytest.fixture
def flashed(first_flash, blank):
    shutil.copytree(first_flash.folder, blank.folder, dirs_exist_ok=True)
    return blank


def test_installs_compiled_core_chosen_parts_and_application(first_flash):
    files = first_flash.files()
    assert first_flash.parts() == {"geos", "geo"}
    assert [name for name in files if name.startswith("lib/") and name.endswith(".py")] == []
    assert files["main.py"] == (ROOT / "main.py").read_bytes()
    assert files["boot.py"] == (ROOT / "boot.py").read_bytes()
    assert first_flash.settings() == {"FAMILY": "geos", "BAUDRATE": 9600}


def test_flash_with_no_flags_changes_nothing_and_reports_viper(flashed, capsys):
    before = flashed.files()
    assert flashed.flash() == 0
    assert flashed.files() == before
    output = capsys.readouterr().out
    assert "Copied 0 of" in output and "with viper" in output


def test_new_choice_replaces_parts_and_keeps_settings_and_the_users_module(flashed):
    config = flashed.folder / "gnss_config.py"
    config.write_text("# my rover\nFAMILY = 'geos'\nBAUDRATE = 9600  # slow\nWIFI = 'home'\n")
    (flashed.package / "mine.py").write_text("")
    assert flashed.flash("--family", "sony", "--extras", "--tx", "4", "--rx", "PA10") == 0
    assert flashed.parts() == {"sony", "mine"}
    assert config.read_text() == (
        "# my rover\nFAMILY = 'sony'\nBAUDRATE = 9600  # slow\nWIFI = 'home'\n"
        "TX_PIN = 4\nRX_PIN = 'PA10'\n"
    )


def test_users_application_is_overwritten_only_when_asked(flashed, capsys):
    (flashed.folder / "main.py").write_text("print('mine')")
    (flashed.folder / "boot.py").unlink()
    assert flashed.flash() == 0
    assert flashed.files()["main.py"] == b"print('mine')"
    assert "boot.py" not in flashed.files()
    assert "Kept your own main.py" in capsys.readouterr().out
    assert flashed.flash("--replace-app") == 0
    assert flashed.files()["main.py"] == (ROOT / "main.py").read_bytes()


def test_untouched_application_is_upgraded_and_an_edited_one_is_not(
    flashed, monkeypatch, tmp_path_factory
):
    release = tmp_path_factory.mktemp("release")
    for name in ("boot.py", "main.py"):
        (release / name).write_text("# the next release")
    monkeypatch.setattr(install, "app_directory", lambda: release)
    edited = flashed.files()["boot.py"] + b"import network\n"
    (flashed.folder / "boot.py").write_bytes(edited)
    assert flashed.flash() == 0
    assert flashed.files()["main.py"] == b"# the next release"
    assert flashed.files()["boot.py"] == edited


def test_no_app_installs_the_library_alone(flashed):
    for name in ("boot.py", "main.py", "gnss_config.py"):
        (flashed.folder / name).unlink()
    assert flashed.flash("--no-app") == 0
    assert os.listdir(flashed.folder) == ["lib"]


def test_no_source_is_left_to_shadow_the_compiled_files(first_flash, flashed):
    ignored = shutil.ignore_patterns("__pycache__", "_cpython.py", "*.pyi")
    shutil.copytree(LIB / "gnss", flashed.package, ignore=ignored, dirs_exist_ok=True)
    assert flashed.flash(*FIRST_FLASH) == 0
    assert flashed.files() == first_flash.files()


@pytest.mark.parametrize(
    "compiler, bytecode, viper", [((5, 0), ".py", ".py"), ((6, 1), ".mpy", ".py")]
)
def test_falls_back_to_source_where_versions_differ(
    flashed, monkeypatch, capsys, compiler, bytecode, viper
):
    monkeypatch.setattr(build, "compiler_version", lambda: compiler)
    assert flashed.flash() == 0
    assert {path.suffix for path in flashed.package.glob("_*.*")} == {bytecode}
    assert {path.suffix for path in flashed.package.glob("_viper/*")} == {viper}
    assert "with viper" in capsys.readouterr().out


def test_interrupted_flash_is_mended_by_running_it_again(first_flash, blank, capsys):
    # Each attempt gets a little further, and is cut at a different kind of step.
    cuts = 0
    while blank.flash(*FIRST_FLASH, unplug_at_script=25 + 7 * cuts):
        assert "lost the board" in capsys.readouterr().err
        for name, content in blank.files().items():
            assert name.endswith(".tmp") or content == first_flash.files()[name]
        cuts += 1
    assert cuts >= 3
    assert blank.files() == first_flash.files()


def test_none_clears_the_family_and_the_pins(flashed):
    assert flashed.flash("--family", "none", "--tx", "none") == 0
    assert flashed.parts() == {"geo"}
    assert flashed.settings() == {"FAMILY": None, "BAUDRATE": 9600, "TX_PIN": None}


def test_damaged_file_is_copied_again(first_flash, flashed):
    (flashed.package / "geo.mpy").write_bytes(b"M")
    assert flashed.flash() == 0
    assert flashed.files() == first_flash.files()


@pytest.mark.parametrize(
    "name, content, complaint",
    [
        ("gnss.py", "", "gnss.py hides"),
        ("gnss.py", "raise MemoryError", "does not import: MemoryError"),
        ("gnss_config.py", "BAUDRATE = (", "not valid Python"),
    ],
)
def test_file_that_is_in_the_way_is_named_and_kept(flashed, capsys, name, content, complaint):
    (flashed.folder / name).write_text(content)
    assert flashed.flash("--baud", "4800") == 1
    assert complaint in _only_line(capsys)
    assert (flashed.folder / name).read_text() == content


def _only_line(capsys):
    (line,) = capsys.readouterr().err.splitlines()
    return line


def _plug_in(monkeypatch, **vendors):
    ports = [SimpleNamespace(device=name, vid=vendor) for name, vendor in vendors.items()]
    monkeypatch.setattr(connection.list_ports, "comports", lambda: ports)


@pytest.mark.parametrize(
    "vendors, complaint",
    [({"builtin": None}, "no board found"), ({"a": 0x2E8A, "b": 0xF055}, "(a, b): choose")],
)
def test_no_board_or_two_get_one_line(monkeypatch, capsys, vendors, complaint):
    _plug_in(monkeypatch, **vendors)
    assert main(["flash"]) == 1
    assert complaint in _only_line(capsys)


def test_board_is_preferred_to_a_serial_adapter(monkeypatch):
    _plug_in(monkeypatch, adapter=0x0403, pico=0x2E8A)
    assert connection.find_port() == "pico"
    _plug_in(monkeypatch, builtin=None, esp32=0x10C4)
    assert connection.find_port() == "esp32"


def test_missing_port_gets_one_line(tmp_path, capsys):
    assert main(["flash", "--port", str(tmp_path / "ttyACM9")]) == 1
    assert "no such port" in _only_line(capsys)


@pytest.fixture
def silent_port():
    ends = os.openpty()
    yield os.ttyname(ends[1])
    for end in ends:
        os.close(end)


def test_busy_port_gets_one_line(silent_port, capsys):
    with serial.Serial(silent_port, exclusive=True):
        assert main(["flash", "--port", silent_port]) == 1
    assert "is busy" in _only_line(capsys)


def test_port_without_micropython_gets_one_line(silent_port, monkeypatch, capsys):
    monkeypatch.setattr(connection, "_PROMPT_TIMEOUT_S", 0.1)
    assert main(["flash", "--port", silent_port]) == 1
    output = capsys.readouterr()
    assert output.out == "" and output.err.count("\n") == 1
    assert "no MicroPython prompt" in output.err


@pytest.mark.parametrize(
    "words", ["--family ublox", "--extras geos", "--baud 0", "--uart -1", "--tx 1;2"]
)
def test_bad_flag_is_refused_before_a_port_is_opened(tmp_path, words):
    with pytest.raises(SystemExit) as stop:
        main(["flash", "--port", str(tmp_path / "none"), *words.split()])
    assert stop.value.code == 2
