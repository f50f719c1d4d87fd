import json
import os
import re
import subprocess

import numpy
import pytest
import scipy.optimize

import processsim


def test_the_answer_is_the_commands(plant, root):
    command = [os.environ["PROCESSSIM"], "run", root / "flowsheets/flash-and-column.yaml", "--format", "json"]
    printed = json.loads(subprocess.check_output([*command, "--set", "drum.temperature=110 degC"]))

    result = plant.solve({"drum.temperature": "110 degC"})

    assert result["column.reboiler_duty"] == printed["units"]["column"]["results"]["reboiler_duty"]
    assert result.json == printed


@pytest.mark.parametrize("value", [383.15, numpy.float64(383.15), "383.15 K", "230 °F"])
def test_a_plain_number_is_si(plant, value):
    assert plant.solve({"drum.temperature": value})["drum.liquid.temperature"] == pytest.approx(383.15)


def test_one_specification_replaces_another(plant):
    result = plant.solve({"drum.temperature": None, "drum.vapor_fraction": 0.5, "drum.pressure": 120e3})

    assert result.read(["drum.vapor.flow", "drum.pressure"]) == pytest.approx({"drum.vapor.flow": 50 / 3.6, "drum.pressure": 120e3})
    assert plant.solve()["drum.temperature"] == 382


def test_scipy_drives_it(plant):
    def benzene(temperature):
        return plant.solve({"drum.temperature": temperature})["drum.liquid.composition.benzene"] - 0.25

    assert scipy.optimize.brentq(benzene, 378, 386) == pytest.approx(380.52, abs=0.01)


def test_a_result_outlives_many_later_ones(plant):
    first = plant.solve({"drum.temperature": 380})
    for step in range(100):
        plant.solve({"drum.temperature": 381 + step / 100})

    assert first["drum.temperature"] == 380


def test_a_failure_raises_with_its_code_and_line(plant, tmp_path):
    with pytest.raises(processsim.NotSolved) as failure:
        plant.solve({"column.reflux_factor": None, "column.reflux_ratio": 0.1})
    assert failure.value.code == "infeasible"

    (tmp_path / "é.yaml").write_text(
        "components: [water]\nfeeds:\n  a: {flow: 1 mol/s, pressure: 1 bar, temperature: 300}\nproperties: AntoineRaoult"
    )
    with pytest.raises(processsim.InvalidFlowsheet, match="needs a unit") as invalid:
        processsim.load(tmp_path / "é.yaml")
    assert (invalid.value.code, invalid.value.line) == ("bad-value", 3)


@pytest.mark.parametrize("changes", [{"drum.temperature": float("nan")}, {"drum.temperature": -1}, {"drum.temp": 1}, {"": []}])
def test_a_wrong_change_is_refused(plant, changes):
    with pytest.raises(processsim.InvalidFlowsheet):
        plant.solve(changes)


def test_a_wrong_address_is_a_key_error(plant):
    with pytest.raises(KeyError, match="reboiler_duty"):
        plant.solve()["column.reboiler_dty"]


def test_streams_and_profiles_are_frames(root):
    result = processsim.load(root / "tests/cases/rigorous/depropanizer.yaml").solve()

    assert result.streams.loc["column.distillate", "composition.propane"] == result["column.distillate.composition.propane"]
    assert result.table("column")["temperature"].iloc[-1] == pytest.approx(result["column.bottoms.temperature"])


def test_a_sweep_is_a_frame_in_si(plant):
    frame = plant.sweep({"drum.temperature": ["107 degC", "109 degC"], "crude.flow": numpy.array([-1.0, 10])}, ["drum.liquid.flow"])

    assert list(frame["status"]) == ["invalid", "solved"] * 2
    assert list(frame["drum.temperature"]) == pytest.approx([380.15, 380.15, 382.15, 382.15])
    assert numpy.isnan(frame.loc[1, "drum.liquid.flow"])
    assert frame.loc[4, "drum.liquid.flow"] == pytest.approx(
        plant.solve({"drum.temperature": 382.15, "crude.flow": 10})["drum.liquid.flow"]
    )
    assert frame.attrs["units"]["drum.liquid.flow"] == "mol/s"
    assert len(plant.sweep()) == 20


def test_a_notebook_shows_the_report_and_its_charts(plant, tmp_path):
    result = plant.solve()

    assert result._repr_html_().startswith("<iframe sandbox")
    assert result.charts()["flowsheet"]._repr_svg_().startswith("<svg")
    result.save(tmp_path, "us")
    assert "°F" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_manual_runs(root, tmp_path, monkeypatch):
    (tmp_path / "plant.yaml").write_bytes((root / "flowsheets/flash-and-column.yaml").read_bytes())
    monkeypatch.chdir(tmp_path)
    names = {}

    for code in re.findall(r"```python\n(.*?)```", (root / "docs/python.md").read_text(encoding="utf-8"), re.DOTALL):
        exec(code, names)

    assert 1.05 <= names["best"].x <= 3
