//! The trade's layouts, and the columns that change what a table means.

use serde_json::Value;

use super::{CLEAN, assert_limits, limit_spec, spec_with_table, with_limit_table, with_table};
use crate::support::*;

const GUST: [[f64; 3]; 1] = [[150.0, 225.0, 2200.0]];

#[test]
fn headings_are_known_by_symbol_channel_or_word() {
    for header in [
        "Caso,Fuerza radial Fr (kN),Fuerza axial Fa (kN),Momento de vuelco M (kNm)",
        "Случай,Радиальная сила Fr [кН],Осевая сила Fa [кН],Момент M [кН·м]",
        "工况,径向力Fr/kN,轴向力Fa/kN,倾覆力矩M/kN·m",
        "Lastfall,Radialkraft / Radial load [kN],Axialkraft / Axial load [kN],max. Kippmoment in kNm",
        "case,Radial load (Fr) [kN],Fa [kN] (axial),M [kNm]¹⁾",
        "case,F_r [kN],F_a [kN],M_k incl. safety factor [kNm]",
        "case,Radial loads [kN],Axial loads [kN],Design moment [kNm]",
        "case,fxyb_kN,fzb_kN,mxyb_kNm",
        "case,FxyK [kN],FzK [kN],MxyK [kNm]",
        "case,Yaw bearing Fxy [kN],Yaw bearing Fz [kN],Yaw bearing Mxy [kNm]",
        "case,Blade root 1 Fxy [kN],RootFzb1 (kN),Blade root 1 Mxy [kNm]",
        "case,Forces [kN],,Moment [kNm]\n,Fr,Fa,M",
        "case,radial,axial,tilting\n,force,force,moment\n,kN,kN,kNm",
        ",Radial load,Axial load,Tilting moment\ncase,Fr,Fa,M\n,[kN],[kN],[kN·m]",
        ",kN,kN,kNm\ncase,Fr,Fa,M",
        "1,2,3,4\ncase,Fr [kN],Fa [kN],M [kNm]\n----,----,----,----",
        "Fr,radial load\nFa,axial load\nM,tilting moment\nName,Yaw bearing,Thrust,450 kN\ncase,Fr [kN],Fa [kN],M [kNm]",
    ] {
        assert_limits(&with_limit_table(&format!("{header}\ngust,150,225,2200\n")), &GUST);
    }
}

#[test]
fn other_things_are_not_taken_for_loads() {
    let others = "Friction moment M [kNm],Mass M [kg],Wöhler slope m,allowable Fa [kN],Fa min [kN],Wind speed [m/s]";
    assert_limits(
        &with_limit_table(&format!("Fr [kN],Fa [kN],M [kNm],{others}\n150,225,2200,9,9,9,999,-9,9\n")),
        &GUST,
    );
    for heading in ["M x1000 [kNm]", "M [10³ kNm]", "M (thousands) [kNm]", "M [000 kNm]", "mean M [kNm]", "M min [kNm]"]
    {
        let spec = with_limit_table(&format!("Fr [kN],Fa [kN],{heading}\n150,225,2\n"));
        assert!(spec["problems"].to_string().contains(heading), "{heading}: {}", spec["problems"]);
    }
}

#[test]
fn a_unit_after_m_is_not_mega() {
    assert_limits(&with_limit_table("Fr_N,Fa N,M_Nm\n150000,225000,2200000\n1) incl. gravity\nPage 1 of 1\n"), &GUST);
}

#[test]
fn a_form_has_its_cases_in_columns() {
    let form = "Enquiry;;;Yaw bearing\nLoad case;Symbol;Unit;gust;stop;3;Remarks\nAxialkraft;Fa;kN;225;225,5;;see drawing\n\
                Radialkraft;Fr;kN;150;190;;\nKippmoment;M;kNm;2.200;1.900;;\n";
    assert_limits(&with_limit_table(form), &[GUST[0], [190.0, 225.5, 1900.0]]);
    assert_limits(&with_limit_table("Radial load,150 kN\nAxial load,225 kN\nTilting moment,2200 kNm\n"), &GUST);
    assert_refused(&with_limit_table(&form.replace(";1.900", ";")), 2, "has no `moment`");
}

#[test]
fn rounding_is_allowed_for_and_never_lowers_a_load() {
    let table = |row: &str| with_limit_table(&format!("Fr [kN],Fa [kN],Mx [MNm],My [MNm],Mxy [MNm]\n150,225,{row}\n"));
    assert_limits(&table("0.3,0.4,0.4"), &[[150.0, 225.0, 500.0]]);
    assert_refused(&table("0.3,0.4,0.3"), 2, "from Mx and My it would be 0.5 MNm");
}

#[test]
fn what_may_be_loads_is_never_passed_over() {
    let header = "name,Fr [kN],Fa [kN],M [kNm]";
    for (table, line, words) in [
        (format!("storm,190,225,4100\n{header}\ngust,150,225,2200"), 1, "above the header"),
        (format!("Fa [kN],M [kNm]\n225,4100\n\n{header}\ngust,150,225,2200"), 1, "a second table"),
        (format!("{header},,,\ngust,150,225,2200,,Fa [kN],M [kNm]\nstop,1,1,1,,225,4100"), 2, "a second table"),
        (format!("{header},,Fr [kN],M [kNm]\ngust,150,225,2200,,190,4100"), 1, "both give `radial`"),
        (format!("{header}\ngust,150,225,2200\n\nname,M [kNm],Fa [kN],Fr [kN]\nstop,4100,225,190"), 4, "radial: "),
        (format!("{header}\ngust,150,225,2200,,190,225,4100").replace(',', ";"), 2, "a second table"),
        (format!("{header},\ngust,150,225,600,4100").replace(',', ";"), 2, "a second column of numbers"),
        (format!("{header},design moment Mk [kNm]\ngust,150,225,2200,2970"), 1, "both give `moment`"),
        (format!("{header},Moment incl. SF [kNm]\ngust,150,225,2200,2970"), 1, "both give `moment`"),
        (format!("{header},Unnamed: 4\ngust,150,225,600,4100"), 2, "a second column of numbers"),
        (format!("storm,,225,4100\n{header}\ngust,150,225,2200"), 1, "above the header"),
        (format!("{header}\nDLC 6.1,150,225,2200\nDLC 6.2,,,"), 3, "has no loads"),
        ("name,FxR [kN],FyR [kN],MxR [kNm]\na,1,2,3".to_owned(), 1, "z is not the bearing's axis"),
        (format!("{header},M min [kNm]\ngust,150,225,2200,-4100"), 2, "larger in size"),
        (format!("{header}\ngust,150,225,2200\n\nstorm from the north;190;225;4100;1"), 4, "has no loads"),
        (format!("{header}\ngust,150,225,2200\n\nstorm from the north,tbd,tbd,tbd"), 4, "`tbd` is not"),
        ("Axial force Fx [kN],Fy [kN],Fz [kN],M [kNm]\n1,2,3,4".to_owned(), 1, "z is not the bearing's axis"),
        ("FxN [kN],Fr [kN],Fa [kN],M [kNm]\n1,2,3,4".to_owned(), 1, "z is not the bearing's axis"),
        ("Fr [kN],Fa [kN],MxB [kNm],MyK [kNm]\n1,2,3,4".to_owned(), 1, "different frames"),
        ("Loads\nPoint,Push [kN],Tilt [kNm]\n1,2,3".to_owned(), 2, "seen are `Point`, `Push [kN]` and `Tilt [kNm]`"),
    ] {
        assert_refused(&with_limit_table(&table), line, words);
    }
}

pub fn with_keys(spec: fn(&str) -> String, keys: &str, table: &str) -> Value {
    Folder::with("spec.yaml", spec(&format!("{{file: loads.csv, {keys}}}"))).and("loads.csv", table).assess("spec.yaml")
}

#[test]
fn safety_factors_are_applied_or_included_as_stated() {
    let table = "Fr [kN];Fa [kN];Mx [kNm];My [kNm];γf [-]\n100;200;600;800;1,350\n100;200;600;800;1,1\n";
    let with = |keys: &str, table: &str| with_keys(limit_spec, keys, table);
    assert_limits(&with("safety_factors: apply", table), &[[135.0, 270.0, 1350.0], [110.0, 220.0, 1100.0]]);
    assert_limits(&with("safety_factors: included", table), &[[100.0, 200.0, 1000.0]; 2]);
    let common = "Partial safety factor:,1.5\nFr [kN],Fa [kN],M [kNm]\n100,150,1000\n";
    assert_limits(&with("safety_factors: apply", common), &[[150.0, 225.0, 1500.0]]);
    assert_refused(&with("safety_factors: apply", &table.replace(";1,1", ";")), 3, "has no safety factor");
    let without = with("safety_factors: apply", "Fr [kN],Fa [kN],M [kNm]\n1,2,3\n");
    assert!(without["problems"].to_string().contains("no column of safety factors"));
}

fn distribution(headings: &str, rows: [&str; 3]) -> String {
    let loads = ["35,225,120", "55,225,245", "40,225,290"];
    let rows = rows.into_iter().zip(loads).map(|(row, loads)| format!("{row},{loads}\n"));
    format!("{headings},Fr [kN],Fa [kN],M [kNm]\n{}", String::from_iter(rows))
}

#[test]
fn distributions_give_the_life_of_their_time_shares() {
    let life = fact(&assess(COMPLETE), "life.adjusted");
    let revolutions = ["788400", "551880", "236520"];
    for (keys, headings, rows, factor) in [
        ("", "Hours,n [rpm]", ["500,0.3", "350,-0.3", "150,0.3"], 1.0),
        ("period: 2000 h", "Dauer [h],Drehzahl [U/min]", ["500,0.3", "350,0.3", "150,0.3"], 2.0),
        ("", "duration,speed", ["500 h,0.3 rpm", "350 h,0.3 rpm", "150 h,0.3 rpm"], 1.0),
        ("period: 20 years", "Duration [h/a],n [rpm]", ["4380,0.3", "3066,0.3", "1314,0.3"], 1.0),
        ("period: 10 years", "Revolutions [-]", revolutions, 1.0),
        ("period: 20 years", "Umdrehungen", revolutions, 2.0),
        ("", "Revolutions per year", ["78840", "55188", "23652"], 1.0),
        ("", "Revolutions,Duration [h]", ["9000,500", "6300,350", "2700,150"], 1.0),
        ("period: 1000 h", "Revolutions,time [%]", ["9000,50", "6300,35", "2700,15"], 1.0),
        ("period: 1000 h", "Revolutions,n [rpm]", ["9000,3", "6300,-1", "2700,1"], 1.0),
    ] {
        let spec = with_keys(spec_with_table, keys, &distribution(headings, rows));
        assert_close(fact(&spec, "life.adjusted"), factor * life, 1e-9);
    }
    let hours = distribution("name,Hours,n [rpm]", ["a,500,0.3", "b,350,0.3", "c,150,0.3"]);
    assert_close(fact(&with_table("loads.csv", hours + "Total,1000,,,,\n"), "life.adjusted"), life, 1e-9);
    for (keys, table, words) in [
        ("", distribution("Revolutions", revolutions), "as in `period: 20 years`"),
        ("period: 1 year", CLEAN.to_owned(), "`period` is for"),
        ("", distribution("Time [s],n [rpm]", ["0,1", "1,1", "2,1"]) + "3,1,1,1,1\n", "time series"),
    ] {
        assert!(with_keys(spec_with_table, keys, &table)["problems"].to_string().contains(words), "{words}");
    }
}

#[test]
fn a_form_may_say_which_way_its_forces_act_and_have_its_units_last() {
    for form in [
        "Belastung;;Lastfall 1\nAxialkraft parallel zur Drehachse;kN;225\nRadialkraft rechtwinklig zur Drehachse;kN;150\n\
         Resultierendes Moment;kNm;2200\n",
        "Load,Case 1,Unit\nAxial loads parallel to the axis,225,kN\nRadial load,150,kN\nTilting moment,2200,kNm\n",
    ] {
        assert_limits(&with_limit_table(form), &GUST);
    }
}
