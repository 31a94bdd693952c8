"""`check` and `compare`, on files and dicts."""

import pickle
from importlib import metadata, resources
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from support import command, command_json, write_spec

import slewcheck

TENDER = "specs/tender/template.yaml"


def test_the_wheel_installs_the_command_and_the_types() -> None:
    assert command("--version").stdout.split()[1] == slewcheck.__version__ == metadata.version("slewcheck")
    specs = ["specs/complete.yaml", "specs/yaw-cross-roller.yaml", "missing.yaml"]
    assert [command("check", spec).returncode for spec in specs] == [0, 1, 2]
    assert all((resources.files(slewcheck) / name).is_file() for name in ("py.typed", "_native.pyi"))


def test_results_are_the_json_of_the_command() -> None:
    offer = "specs/tender/offer-b.yaml"
    result = slewcheck.check(Path(offer), tender=TENDER)
    assert result.to_dict() == command_json("check", offer, "--tender", TENDER)["specs"][0]
    assert result.to_dict().keys() - slewcheck.Assessment.__annotations__.keys() == {"checks"}
    assert all(hasattr(result, field) for field in slewcheck.Assessment.__annotations__)
    assert pickle.loads(pickle.dumps(result)).facts == result.facts
    comparison = slewcheck.compare("examples/returned-forms", tender=TENDER)
    assert comparison.to_dict() == command_json("compare", "examples/returned-forms", "--tender", TENDER)
    assert comparison.to_dict().keys() >= slewcheck.Comparison.__annotations__.keys()


def test_dicts_give_what_files_give(spec: dict[str, Any]) -> None:
    expected = slewcheck.check(write_spec("spec.json", spec)).facts
    assert expected["life"]["adjusted"] > 0
    spec["bearing"].update(elements_per_row=np.int64(102), groove_conformity=np.float64(0.53))
    assert slewcheck.check(spec).facts == expected
    tender = {"template": True, **{key: spec.pop(key) for key in ("application", "mounting", "loads")}}
    assert slewcheck.check(spec, tender=tender).facts == expected
    assert slewcheck.check({"extends": Path(write_spec("tender.json", tender)), **spec}).facts == expected


def test_a_dict_lies_beside_no_template(spec: dict[str, Any]) -> None:
    alone = slewcheck.check(spec).checks
    write_spec("tender.json", {"template": True, "application": "pitch", "requirements": {"life": "30 years"}})
    assert slewcheck.check(spec).checks == alone


def test_the_profile_and_the_config_count(spec: dict[str, Any]) -> None:
    assert slewcheck.check(spec, profile="dg03-2000").profile == "dg03-2000"
    Path("own.yaml").write_text("profile: dg03-2000\n")
    assert slewcheck.check(spec, config="own.yaml").profile == "dg03-2000" != slewcheck.check(spec).profile
    with pytest.raises(slewcheck.Error, match="missing.yaml"):
        slewcheck.check(spec, rules="missing.yaml")


def test_an_error_names_its_place_in_a_dict(spec: dict[str, Any]) -> None:
    spec["name"] = 'Größe "2", {[ 😀'
    spec["bearing"].update(pitch_diameter=2400, pich=1, groove_conformity=float("nan"))
    spec["loads"]["limit"].append({"radial": "1 kN", "axial": "2 mm", "moment": "3 kNm"})
    with pytest.raises(slewcheck.Error) as raised:
        slewcheck.check(spec)
    assert {line.split(": ")[0] for line in str(raised.value).splitlines()} == {
        "spec['bearing']['pitch_diameter']",
        "spec['bearing']['pich']",
        "spec['bearing']['groove_conformity']",
        "spec['loads']['limit'][1]['axial']",
    }
    with pytest.raises(slewcheck.Error, match=r"^tender\['application'\]"):
        slewcheck.check("specs/complete.yaml", tender={"template": True, "application": "roll"})


def test_an_error_names_its_place_in_a_file() -> None:
    Path("bad.yaml").write_text("slewcheck: 1\napplication: yaw\nbearing: {type: cube}\n")
    with pytest.raises(slewcheck.Error, match="^bad.yaml:3:17: "):
        slewcheck.check("bad.yaml")
    with pytest.raises(slewcheck.Error, match="missing.yaml"):
        slewcheck.check("missing.yaml")
    with pytest.raises(slewcheck.Error, match="`compare`"):
        slewcheck.check("specs/tender")


def test_an_invalid_offer_does_not_stop_a_comparison(spec: dict[str, Any]) -> None:
    small = {**spec, "bearing": {**spec["bearing"], "element_diameter": "20 mm"}}
    offers = [{"name": "empty"}, {**small, "name": "small"}, {**spec, "name": "large"}]
    ranked = slewcheck.compare(offers).specs
    assert [offer.name for offer in ranked] == ["large", "small", "empty"]
    assert ranked[-1].verdict == "invalid" and ranked[-1].problems


def test_a_table_stands_for_its_offers() -> None:
    table, tender = "examples/catalogue/rings.csv", "examples/catalogue/tender.yaml"
    by_mass = slewcheck.compare(table, tender=tender, sort="mass")
    assert by_mass.to_dict() == command_json("compare", table, "--tender", tender, "--sort", "mass")
    ranked = slewcheck.compare(table, tender=tender)
    assert [offer.name for offer in by_mass.specs] != [offer.name for offer in ranked.specs]
    with pytest.raises(slewcheck.Error, match="`compare`"):
        slewcheck.check(table, tender=tender)
