use proptest::prelude::*;

use super::*;
use crate::testing::{assert_close, seeded};

fn read(text: &str, kind: Kind) -> Result<Reading, String> {
    read_quantity(text, kind, Worst::Low, Notation::default())
}

#[test]
fn base_units_are_in_the_order_of_kinds() {
    for (index, kind) in Kind::all().enumerate() {
        assert_eq!((kind as usize, kind.base().kind, kind.base().to_base(2.0)), (index, kind, 2.0));
    }
}

#[test]
fn reads_quantities_as_typed() {
    #[rustfmt::skip]
    let forms = [
        ("45°", Kind::Angle, 45.0), ("1900mm", Kind::Length, 1900.0), ("1.75\"", Kind::Length, 44.45),
        ("1 900 mm", Kind::Length, 1900.0), ("1'900 mm", Kind::Length, 1900.0), ("34,9 mm", Kind::Length, 34.9),
        ("1.900,5 mm", Kind::Length, 1900.5), ("1,900.5 mm", Kind::Length, 1900.5), ("0,285 r/min", Kind::Speed, 0.285),
        ("−0.01 mm", Kind::Length, -0.01), (".5 in", Kind::Length, 12.7), ("0.3 1/min", Kind::Speed, 0.3),
        ("3 min-1", Kind::Speed, 3.0), ("2 kN·m", Kind::Moment, 2e3), ("2 kN-m", Kind::Moment, 2e3),
        ("2 MNm", Kind::Moment, 2e6), ("2.1e6 Nm", Kind::Moment, 2.1e6), ("1 ft-lbf", Kind::Moment, 1.355_817_948),
        ("1,921,365 in-lbs", Kind::Moment, 217_085.096), ("1 kip", Kind::Force, 4_448.221_615),
        ("7 N/mm²", Kind::Stress, 7.0), ("1 ksi", Kind::Stress, 6.894_757_293), ("HRC 58", Kind::Rockwell, 58.0),
        ("58 HRC min", Kind::Rockwell, 58.0), ("≥ 58 HRC", Kind::Rockwell, 58.0), ("58-62 HRC", Kind::Rockwell, 58.0),
        ("HRC 58 – 62", Kind::Rockwell, 58.0), ("250..300 HB", Kind::Brinell, 250.0),
        ("250 BHN", Kind::Brinell, 250.0), ("250 HBW to 300 HBW", Kind::Brinell, 250.0), ("30 HRC", Kind::Brinell, 286.0),
        ("20 years", Kind::Time, 175_200.0), ("30 min", Kind::Time, 0.5), ("6 ± 0.5 mm", Kind::Length, 5.5),
        ("-40 °F", Kind::Temperature, -40.0), ("1.5 min", Kind::Number, 1.5),
    ];
    for (text, kind, expected) in forms {
        assert_close(read(text, kind).expect(text).value, expected, 1e-8);
    }
}

#[test]
fn reads_values_as_data_sheets_print_them() {
    use Kind::{Angle, Brinell, Energy, Force, Length, Moment, Rockwell, Stress, Temperature, Time, Vickers};
    #[rustfmt::skip]
    let forms = [
        ("58+4 HRC", Rockwell, 58.0, Some(62.0)), ("58 HRC +4", Rockwell, 58.0, Some(62.0)),
        ("58⁺⁴ HRC", Rockwell, 58.0, Some(62.0)), ("HRC 60 +2/-2", Rockwell, 58.0, Some(62.0)),
        ("(60 ± 2) HRC", Rockwell, 58.0, Some(62.0)), ("５８～６２ＨＲＣ", Rockwell, 58.0, Some(62.0)),
        ("58 bis 62 HRC", Rockwell, 58.0, Some(62.0)), ("HRC≥58", Rockwell, 58.0, Some(OPEN_END)),
        ("5.5 mm +0/-1", Length, 4.5, Some(5.5)), ("5,5 0/−1 mm", Length, 4.5, Some(5.5)),
        ("5.5 (+2/0) mm", Length, 5.5, Some(7.5)), ("5.5 mm -0.5 mm / +1 mm", Length, 5.0, Some(6.5)),
        ("45 +0.5 +0.25 mm", Length, 45.25, Some(45.5)), ("-0.5..+1 mm", Length, -0.5, Some(1.0)),
        ("-0.5 - -0.25 mm", Length, -0.5, Some(-0.25)), ("-0.5--0.25 mm", Length, -0.5, Some(-0.25)),
        ("-0.5 mm to +1 mm", Length, -0.5, Some(1.0)), ("6 +/-0.5 mm", Length, 5.5, Some(6.5)),
        ("Ø45", Length, 45.0, None), ("⌀ 1.75 in", Length, 44.45, None), ("φ４５㎜", Length, 45.0, None),
        ("1-3/4 in", Length, 44.45, None), ("1 3/4\"", Length, 44.45, None), ("1¾ in", Length, 44.45, None),
        ("1/4-1/2 in", Length, 6.35, Some(12.7)), ("270 HBW 10/3000", Brinell, 270.0, None),
        ("250-300 HBW2,5/187,5", Brinell, 250.0, Some(300.0)), ("270 HB30", Brinell, 270.0, None),
        ("650 HV0.5", Vickers, 650.0, None), ("650 HV 10 - 700 HV 10", Vickers, 650.0, Some(700.0)),
        ("HV10 650", Vickers, 650.0, None), ("HV 100", Vickers, 100.0, None), ("Rm = 845 MPa", Brinell, 250.0, None),
        ("845-1014 N/mm²", Brinell, 250.0, Some(300.0)), ("45 Grad", Angle, 45.0, None), ("10°30'", Angle, 10.5, None),
        ("2200. kNm", Moment, 2.2e6, None), ("2.E3 Nm", Moment, 2e3, None), ("７㎫", Stress, 7.0, None),
        ("20 Jahre", Time, 175_200.0, None), ("55 ÷ 62 HRC", Rockwell, 55.0, Some(62.0)),
        ("0,25÷0,5 mm", Length, 0.25, Some(0.5)), ("0 incl. 0,3 mm", Length, 0.0, Some(0.3)),
        ("over 1 up to and including 3 mm", Length, 1.0, Some(3.0)), ("von 58 bis 62 HRC", Rockwell, 58.0, Some(62.0)),
        ("10.0×10⁴ N", Force, 1e5, None), ("1,7 x 10^6 N", Force, 1.7e6, None), ("2·10³ kN·m", Moment, 2e6, None),
        ("5×10⁻³ mm", Length, 0.005, None), ("1×10⁴ - 2×10⁴ N", Force, 1e4, Some(2e4)),
        ("2×10⁴ ± 500 N", Force, 19_500.0, Some(20_500.0)), ("1166–0,7 mm", Length, 1165.3, Some(1166.0)),
        ("1 166 mm −0.7", Length, 1165.3, Some(1166.0)), ("1110₋₀,₇ mm", Length, 1109.3, Some(1110.0)),
        ("60⁻² HRC", Rockwell, 58.0, Some(60.0)), ("0.02 mm preload", Length, -0.02, None),
        ("Preload: -0.02 mm", Length, -0.02, None), ("0,01 ÷ 0,05 mm (Vorspannung)", Length, -0.05, Some(-0.01)),
        ("max 0.02 mm preload", Length, -0.02, Some(0.0)), ("0.1 mm of play", Length, 0.1, None),
        ("-0.125 to -0.25 mm", Length, -0.25, Some(-0.125)),
        ("45° ± 2°", Angle, 43.0, Some(47.0)), ("45°±30'", Angle, 44.5, Some(45.5)), ("45° +5°", Angle, 45.0, Some(50.0)),
        ("KV ≥ 27 J", Energy, 27.0, Some(OPEN_END)), ("−40 ÷ −20 °C", Temperature, -40.0, Some(-20.0)),
    ];
    for (text, kind, value, far_end) in forms {
        let reading = read(text, kind).expect(text);
        let far_ends = reading.far_end.zip(far_end).map(|(found, wanted)| (found - wanted).abs() < 1e-9);
        assert!((reading.value - value).abs() < 1e-9, "{text}: {reading:?}");
        assert!(far_ends.unwrap_or(reading.far_end == far_end), "{text}: {reading:?}");
    }
}

#[test]
fn a_clearance_from_high_to_low_is_no_size_with_a_tolerance() {
    let refusal = read_quantity("300-10 µm", Kind::Length, Worst::Largest, Notation::default()).unwrap_err();
    assert!(refusal.contains("from high to low"), "{refusal}");
}

#[test]
fn a_suggested_unit_never_changes_the_size() {
    #[rustfmt::skip]
    let unclear = [
        ("1 kN¡¤m", Kind::Moment), ("1 kN?m", Kind::Moment), ("1 kNcm", Kind::Moment), ("1 GN", Kind::Force),
        ("1 gon", Kind::Angle), ("1 mradian", Kind::Angle), ("1 km", Kind::Length), ("1 rps", Kind::Speed),
    ];
    for (text, kind) in unclear {
        assert!(read(text, kind).unwrap_err().contains(": use "), "{text}");
    }
    assert!(read("1 milimeter", Kind::Length).unwrap_err().ends_with("did you mean `mm`?"));
}

#[test]
fn three_decimals_may_be_thousands() {
    let other = |text| read_quantity(text, Kind::Force, Worst::Largest, Notation::default()).unwrap().as_thousands;
    assert_eq!([other("4.125 N"), other("-4.500 N"), other("2-4.125 N")], [4125.0, -4500.0, 4125.0].map(Some));
    assert_eq!([other("0.125 N"), other("4.1250 N"), other("1234.125 N"), other("4.125e0 N")], [None; 4]);
}

#[test]
fn vickers_converts_as_the_published_tables_do() {
    for (vickers, rockwell) in [(498, 49.0), (513, 50.0), (595, 55.0), (653, 58.0), (697, 60.0), (746, 62.0)] {
        assert_close(read(&format!("{vickers} HV"), Kind::Rockwell).unwrap().value, rockwell, 0.001);
    }
}

#[test]
fn refuses_with_the_reason() {
    let refusals = [
        ("45", Kind::Length, "has no unit"),
        ("45 kN", Kind::Length, "is a force, and a length is needed"),
        ("1,900 mm", Kind::Length, "either 1.9 or 1900"),
        ("1,90,0 mm", Kind::Length, "groups of three"),
        ("45 mmm", Kind::Length, "did you mean `mm`?"),
        ("5 mN", Kind::Force, "not a unit"),
        ("NaN mm", Kind::Length, "is not a length"),
        ("1e999 mm", Kind::Length, "too large"),
        ("62 HRC max", Kind::Rockwell, "only an upper bound"),
        ("6-0.5 mm", Kind::Length, "from high to low"),
        ("5 mm - 6 in", Kind::Length, "more than one unit"),
        ("1 3/4 mm", Kind::Length, "not one number"),
        ("58/62 HRC", Kind::Rockwell, "a range as LOW..HIGH"),
        ("58+4/2 HRC", Kind::Rockwell, "not one number"),
        ("250 HB 300", Kind::Brinell, "not one number"),
        ("5 mm +1 in", Kind::Length, "more than one unit"),
        ("2200¹ kNm", Kind::Moment, "not a unit"),
        ("±2 deg", Kind::Angle, "the whole sweep"),
        ("90 MPa", Kind::Brinell, "500 to 1500 MPa"),
        ("900 MPa", Kind::Rockwell, "is a stress"),
        ("58 HRC", Kind::Brinell, "20 to 40 HRC"),
        ("250 HB", Kind::Rockwell, "Brinell"),
        ("2 -", Kind::Number, "plain number"),
        ("62-58 HRC", Kind::Rockwell, "from high to low"),
        ("1166 ÷ 0,7 mm", Kind::Length, "from high to low"),
        ("170×104 N", Kind::Force, "not one number"),
        ("1,250×10³ N", Kind::Force, "either 1.25 or 1250"),
        ("10-12×10⁴ N", Kind::Force, "at one end only"),
        ("over 5 mm", Kind::Length, "is not a length"),
        ("min 0.02 mm preload", Kind::Length, "no clear preload"),
        ("-0.02..0.1 mm preload", Kind::Length, "no clear preload"),
        ("0.02 mm preload to 0.1 mm", Kind::Length, "more than one unit"),
    ];
    for (text, kind, reason) in refusals {
        let message = read(text, kind).expect_err(text);
        assert!(message.contains(reason), "{text}: {message}");
    }
}

#[test]
fn a_known_decimal_mark_settles_three_digits() {
    let with = |text, decimal_mark| {
        read_quantity(text, Kind::Number, Worst::Neither, Notation { decimal_mark, unit: None }).map(|r| r.value).ok()
    };
    assert_eq!((with("1,264", DecimalMark::Comma), with("1.264", DecimalMark::Comma)), (Some(1.264), Some(1264.0)));
    assert_eq!((with("1,264", DecimalMark::Point), with("1.264", DecimalMark::Point)), (Some(1264.0), Some(1.264)));
    assert_eq!((with("1,264", DecimalMark::Unknown), with("1.264", DecimalMark::Unknown)), (None, None));
}

#[test]
fn a_value_never_looks_equal_to_a_limit_it_misses() {
    let hours = Kind::Time.base();
    assert_eq!(hours.show_against(87_358.0, 87_360.0), ("87,358 h".into(), "87,360 h".into()));
    assert_eq!(hours.show_against(3_175.4, 87_600.0), ("3180 h".into(), "87,600 h".into()));
    assert_eq!(percent(-0.000_04), "-0.004 %");
}

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn no_text_panics(text in "\\PC{0,24}|[0-9 .,'eE+±~–−÷×⁻⁴₋°-]{0,16}(mm|HRC|min|°|mm preload)?") {
        for kind in [Kind::Length, Kind::Rockwell, Kind::Time, Kind::Number, Kind::Angle] {
            match read(&text, kind) {
                Ok(reading) => prop_assert!(reading.value.is_finite() && reading.unit.kind == kind),
                Err(reason) => prop_assert!(!reason.is_empty()),
            }
        }
    }

    #[test]
    fn print_then_parse_gives_the_value_back(mantissa in -9.99..9.99f64, power in -6..9i32) {
        let value = mantissa * 10f64.powi(power);
        for unit in Kind::all().flat_map(Kind::units).filter(|unit| unit.kind != Kind::Temperature) {
            let notation = Notation { decimal_mark: DecimalMark::Point, unit: None };
            let reading = read_quantity(&unit.show(value, 15), unit.kind, Worst::Neither, notation).unwrap();
            assert_close(reading.value, value, 1e-12);
            prop_assert_eq!(reading.unit, unit);
        }
    }

    #[test]
    fn a_suggestion_reads_back_on_the_safe_side(mantissa in 1.0..9.99f64, power in -3..9i32) {
        let value = mantissa * 10f64.powi(power);
        for unit in Kind::Moment.units() {
            let typed = |direction| read(&unit.suggest(value, direction), Kind::Moment).unwrap().value / value;
            prop_assert!((1.0 - 1e-11..1.011).contains(&typed(Rounding::Up)));
            prop_assert!((0.989..1.0 + 1e-11).contains(&typed(Rounding::Down)));
        }
    }
}
