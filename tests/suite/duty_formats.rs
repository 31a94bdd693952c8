//! The channels and file formats that `duty` reads.

use serde_json::Value;

use crate::duty_sets::{PRODUCTION, column, damage, duty, limit_moment};
use crate::support::*;

#[track_caller]
fn assert_alike(actual: &Value, expected: &Value) {
    assert_close(damage(actual), damage(expected), 1e-3);
    assert_close(limit_moment(actual), limit_moment(expected), 1e-3);
}

fn production() -> Value {
    duty("production/wind-12.out").json()
}

#[test]
fn openfast_s_ways_of_writing_one_run_give_one_result() {
    for (arguments, words) in [
        ("from-the-side.out", ""),
        ("tail.outb", "more bytes follow the 151 time steps"),
        ("aliases.out", ""),
        ("beamdyn.out", ""),
        ("both-frames.out --channel my=RootMyb1", ""),
        ("negated.out", ""),
        ("prose.out", ""),
    ] {
        assert_alike(&duty(arguments).expect(0, words).json(), &production());
    }
    assert_alike(&duty("exponent.out").json(), &duty("zero.out").json());
    for (old, new) in [("RootMyc1", "mRootMOoP1"), ("BldPitch1", "_PtchPMzb1"), ("\t12\t0\t", "\t-12\t0\t")] {
        let run = Folder::with("a.out", edit(PRODUCTION, old, new)).run("duty a.out --format json");
        assert_alike(&run.json(), &production());
    }
}

#[test]
fn a_pair_shares_one_frame_and_torsion_is_no_bending() {
    duty("both-frames.out --channel mx=RootMxc1 --channel my=RootMyb1").expect(2, "are not in one frame");
    duty("both-frames.out --channel mx=RootMyc1").expect(2, "cannot give both Mx and My");
    let with = |old: &str, new: &str| Folder::with("a.out", edit(PRODUCTION, old, new));
    with("RootMyc1", "Flap").run("duty a.out --channel my=Flap").expect(2, "no Mx is known in the frame of Flap");
    with("RootMyc1", "Flap").run("duty a.out --channel my=Flap --channel mx=RootMxc1").expect(0, "");
    with("RootM", "Spn1ML").run("duty a.out --channel my=Spn1MLyc1").expect(0, "");
    let twisted = with("RootMyc1", "RootMzc1");
    assert!(!twisted.run("duty a.out").expect(2, "no channel for").err.contains("RootMzc1"));
    twisted.run("duty a.out --channel mx=RootMxc1 --channel my=RootMzc1").expect(2, "is the torsion");
}

#[test]
fn a_number_that_is_cut_short_does_not_go_unnoticed() {
    let whole = include_str!("../../examples/series/wind-12.csv").trim_end();
    Folder::with("a.csv", whole).run("duty a.csv").expect(0, "Reduced");
    for cut in 1..=4 {
        Folder::with("a.csv", &whole[..whole.len() - cut])
            .run("duty a.csv")
            .expect(2, "line 123: the file is truncated in the last value");
    }
    let of_any_width = PRODUCTION.trim_end();
    Folder::with("a.out", &of_any_width[..of_any_width.len() - 3]).run("duty a.out").expect(0, "may be cut short");
}

/// Time, wind, cross wind, pitch, Fx, Fy, Fz, Mx and My, in kN and kNm.
fn steps() -> Vec<Vec<f64>> {
    PRODUCTION.lines().skip(5).map(|line| line.split('\t').map(|field| field.parse().unwrap()).collect()).collect()
}

pub fn as_text(rows: impl Iterator<Item = Vec<f64>>) -> Vec<u8> {
    rows.map(|row| row.iter().map(|value| format!(" {value:.7e}")).collect::<String>() + "\r\n")
        .collect::<String>()
        .into()
}

/// The loads have two stations, of which the root is the second.
fn bladed(access: &str) -> Folder {
    let header = |variables: &str| {
        format!(
            "FILE\told.$00\nACCESS\t{access}\nFORMAT\tR*4\n{variables}\nAXISLAB\t'Time'\nAXIUNIT\tT\nMIN \t0.0E+000\nSTEP\t4.0E+000\nNVARS\t0\nULOADS 1 2\n 3 4\n"
        )
    };
    let data = |row: fn(&Vec<f64>) -> Vec<f64>| match access {
        "S" => as_text(steps().iter().map(row)),
        _ => steps().iter().flat_map(row).flat_map(|value| (value as f32).to_le_bytes()).collect(),
    };
    let names = ["Fx", "Fy", "Fz", "Mx", "My"].map(|load| format!("'Blade 1 {load} (Root axes)'")).join("\n  ");
    Folder::with(
        "run.%41",
        header(&format!("DIMENS\t5\t2\t151\nVARIAB\t{names}\nVARUNIT\tF F F\n FL FL\nAXIUNIT\t L\nAXIVAL\t20.0 0.0")),
    )
    .and(
        "run.$41",
        data(|step| [1.0, 1e3].iter().flat_map(|factor| step[4..].iter().map(move |load| load * factor)).collect()),
    )
    .and("run.%08", header("DIMENS\t2\t151\nVARIAB\t'Blade 1 pitch angle' 'Hub wind speed magnitude'\nVARUNIT\tA L/T"))
    .and("run.$08", data(|step| vec![step[3].to_radians(), step[1]]))
    .and("run.%99", "DIMENS\t1\nVARIAB\t'Summary'\n")
}

/// It has no forces. A channel halfway out comes before the root's, and the pitch speed before the pitch.
fn hawc2(format: &str) -> Folder {
    let channels = [
        ("s", "Time", 0, 1.0),
        ("rad/s", "pitch1 angle speed", 2, 1.0),
        ("deg", "pitch1 angle", 3, 0.001),
        ("kNm", "MomentMx Mbdy:blade1 nodenr:  13 coo: blade1  blade 1 50%", 4, 1.0),
        ("kNm", "MomentMy Mbdy:blade1 nodenr:  13 coo: blade1  blade 1 50%", 5, 1.0),
        ("kNm", "MomentMx Mbdy:blade1 nodenr:   3 coo: blade1  blade 1 root", 7, 0.25),
        ("kNm", "MomentMy Mbdy:blade1 nodenr:   3 coo: blade1  blade 1 root", 8, 0.25),
        ("m/s", "Free wind speed Vy, gl. coo, of gl. pos    0.00,   0.00,-119.00", 1, 0.001),
    ];
    let mut header = format!("{}        151      8        604.000       {format}\n\n\n\n", "_\n".repeat(8));
    for (number, (unit, description, ..)) in (1..).zip(channels) {
        header += &format!("{number:6}      {:31}{unit:11}{description}\n", "name");
    }
    header += &format!("___\nScale factors:\n{}", channels.map(|channel| format!("  {:.5E}\n", channel.3)).concat());
    let packed = |(.., place, scale): (&str, &str, usize, f64)| {
        steps().into_iter().flat_map(move |step| ((step[place] / scale).round() as i16).to_le_bytes())
    };
    let data = match format {
        "ASCII" => as_text(steps().iter().map(|step| channels.map(|channel| step[channel.2]).to_vec())),
        _ => channels.into_iter().flat_map(packed).collect(),
    };
    Folder::with("run.sel", header).and("run.dat", data)
}

const NO_FORCES: &str = "--constant fx=0 --constant fy=200kN --constant fz=600kN";

#[test]
fn bladed_is_read_as_binary_and_as_text() {
    for folder in ["D", "S"].map(bladed) {
        for files in [".", "run.%41", "run.$08", "run.%08 run.%41 run.$41"] {
            assert_alike(
                &folder.run(&format!("duty {files} --format json")).expect(0, "Reduced 1 file").json(),
                &production(),
            );
        }
    }
}

#[test]
fn hawc2_is_read_as_binary_and_as_text_and_constants_are_recorded() {
    for folder in ["BINARY", "ASCII"].map(hawc2) {
        folder.run("duty run.sel").expect(2, "give a force or the wind with --constant");
        for files in [".", "run.dat", "run.sel --channel mx=6 --channel angle=3"] {
            let run = folder.run(&format!("duty {files} {NO_FORCES} --format json"));
            let cycle = run.expect(0, "no channel gives Fz, so it is taken as 600,000 N").json();
            assert_alike(&cycle, &production());
            assert_close(column(&cycle, "duty_cycle", "radial")[0], 200e3, 1e-9);
            assert!(cycle["settings"].as_str().unwrap().contains("--constant fz=600000N"));
        }
        folder.run("duty run.sel --constant fz=600").expect(2, "with its unit");
        folder.run(&format!("duty run.sel {NO_FORCES} --channel mx=MomentMx")).expect(2, "describes several channels");
    }
    assert_alike(&duty("production/wind-12.out --constant wind=3 --constant fz=0").json(), &production());
}

#[test]
fn bladed_s_station_can_be_chosen_and_for_a_yaw_bearing_must_be() {
    let folder = bladed("D");
    let moment = |flags: &str| limit_moment(&folder.run(&format!("duty . --format json {flags}")).json());
    assert_close(moment("--station 20"), moment("") / 1e3, 1e-6);
    folder.run("duty . --station 7").expect(2, "no station `7`: choose `20.0` or `0.0` with --station");

    let of_blade = moment("");
    folder.write("run.%41", folder.read("run.%41").replace("Blade 1", "Yaw bearing").replace(" (Root axes)", ""));
    folder.run("duty . --bearing yaw --speed 0.02").expect(2, "any may be the yaw bearing: choose `20.0` or `0.0`");
    assert_close(moment("--bearing yaw --speed 0.02 --station 0"), of_blade, 1e-6);
}

#[test]
fn hawc2_s_own_start_time_and_interpolated_root_loads_are_read() {
    let interpolated = |load: &str, metres: f64| {
        format!("{load} Mbdy:blade1 s= {metres:6.2}[m] s/S= {:6.2} coo: blade1 center:c2def  loads", metres / 80.0)
    };
    let channels = [
        ("s", "Time".to_owned(), 0.005),
        ("deg", "pitch1 angle".to_owned(), 0.001),
        ("kN", interpolated("Force_intp  Fz", 40.0), 0.1),
        ("kN", interpolated("Force_intp  Fx", 0.0), 0.1),
        ("kN", interpolated("Force_intp  Fy", 0.0), 0.1),
        ("kN", interpolated("Force_intp  Fz", 0.0), 0.1),
        ("kNm", interpolated("Moment_intp  Mx", 0.0), 0.5),
        ("kNm", interpolated("Moment_intp  My", 0.0), 0.5),
    ];
    // From 100 s to 160 s, with the greatest moment at 130 s.
    let row = |step: u32| {
        let time = 100.0 + f64::from(step) / 2.0;
        vec![time, time.sin(), 1.0, 30.0, 40.0, 600.0, 0.0, if step == 60 { 9000.0 } else { 5000.0 }]
    };
    for format in ["ASCII", "BINARY"] {
        let mut header = format!("{}        120      8         60.000       {format}\n\n\n\n", "_\n".repeat(8));
        for (number, (unit, description, _)) in (1..).zip(&channels) {
            header += &format!("{number:6}      {:31}{unit:11}{description}\n", "name");
        }
        header += "___\nScale factors:\n";
        header += &channels.each_ref().map(|(.., scale)| format!("  {scale:.5E}\n")).concat();
        let packed = |channel: usize| {
            let scale = channels[channel].2;
            (1..=120).flat_map(move |step| ((row(step)[channel] / scale).round() as i16).to_le_bytes())
        };
        let data = if format == "ASCII" { as_text((1..=120).map(row)) } else { (0..8).flat_map(packed).collect() };
        let folder = Folder::with("run.sel", header).and("run.dat", data);
        let cycle = folder.run("duty run.sel --constant wind=12 --format json").expect(0, "run.sel at 130 s").json();
        assert_close(column(&cycle, "duty_cycle", "radial")[0], 50e3, 1e-6);
        assert_close(column(&cycle, "duty_cycle", "axial")[0], 600e3, 1e-6);
    }
}

#[test]
fn a_header_that_promises_more_than_its_file_holds_is_refused() {
    let huge = "4000000000000";
    for (folder, header, old, new, words) in [
        (bladed("D"), "run.%41", "\t151", format!("\t{huge}"), "run.$41: the file is truncated"),
        (bladed("S"), "run.%41", "\t151", format!("\t{huge}"), "run.$41: the file is truncated"),
        (bladed("D"), "run.%41", "\t5\t2", format!("\t{huge}\t2"), "VARIAB has 5 entries"),
        (bladed("D"), "run.%41", "\t5\t2", format!("\t5\t{huge}"), "AXIVAL gives 2 stations"),
        (bladed("D"), "run.%41", "20.0 0.0", "20.0 9.0".to_owned(), "no station of AXIVAL is at 0"),
        (bladed("D"), "run.%08", "4.0E+000", "2.0".to_owned(), "not those of the run's other groups"),
        (hawc2("BINARY"), "run.sel", "151", huge.to_owned(), "run.dat: the file is truncated"),
        (hawc2("BINARY"), "run.sel", "151", "150".to_owned(), "run.dat: the file is of another run"),
        (hawc2("BINARY"), "run.sel", "E-1\n  1.00000E-3\n", "E-1\n  1.00".to_owned(), "before the end of its 8 scale"),
        (hawc2("ASCII"), "run.sel", "151", huge.to_owned(), "run.dat: the file is truncated"),
        (hawc2("ASCII"), "run.sel", "151      8", format!("151 {huge}"), "past the limit"),
        (hawc2("ASCII"), "run.sel", "151      8", "151 7".to_owned(), "a time step of 7 values ends inside it"),
    ] {
        folder.write(header, edit(&folder.read(header), old, &new));
        folder.run(&format!("duty {header} {NO_FORCES} --constant wind=12")).expect(2, words);
    }
}

#[test]
fn formats_that_cannot_be_read_are_named() {
    for (name, content, words) in [
        ("run.int", &b"\x01\0\0\0\0\0\0\0name"[..], "this is Flex output"),
        ("run.hdf5", b"\x89HDF\r\n\x1a\n\0\0", "this is an HDF5 file"),
        ("run.out", b"\x89HDF\r\n\x1a\n\0\0", "pass them as arrays to the Python module"),
        ("run.mat", b"PK\x03\x04\x14\0\0\0", "a binary file of no format"),
    ] {
        let run = Folder::with(name, content).run(&format!("duty {name}")).expect(2, words);
        assert!(!run.err.contains("UTF-8"));
    }
    Folder::with("runs/a.res", "").run("duty runs").expect(2, "Flex output cannot be read");
}

#[test]
#[ignore = "needs the shared simulator files"]
fn other_simulators_real_output_gives_the_expected_values() {
    let rows = csv_rows(&std::fs::read_to_string(shared("simulators/expected.csv")).unwrap());
    assert_eq!(rows.len(), 5);
    let reduce =
        |arguments: &str| Run::of(&mut command(&shared("simulators"), &format!("duty {arguments} --format json")));
    for row in rows {
        let cycle = reduce(&format!("{} --blade 1 --limit-factor 1", row["file"])).expect(0, "").json();
        for (key, heading) in [
            ("wind", "wind_m_s"),
            ("speed", "speed_opm"),
            ("oscillation_angle", "oscillation_angle_deg"),
            ("radial", "travel_radial_N"),
            ("axial", "travel_axial_N"),
            ("moment", "travel_moment_Nm"),
        ] {
            assert_close(column(&cycle, "duty_cycle", key)[0], row[heading].parse().unwrap(), 1e-3);
        }
        assert_close(limit_moment(&cycle), row["peak_moment_Nm"].parse().unwrap(), 1e-3);
    }
    reduce("fast/run-folder").expect(0, "Reduced 1 file");
    for header in ["HAWC2_out_bin.sel", "HAWC2_out_ascii.sel"] {
        reduce(&format!("hawc2/{header}")).expect(2, "Mx at the root of blade1");
    }
}

#[test]
fn a_commented_header_and_the_companions_of_a_run_are_no_obstacle() {
    let commented = edit(&edit(crate::duty_sets::PRODUCTION, "Time\t", "# Time\t"), "(s)\t", "# (s)\t");
    let folder = Folder::with("a.out", commented).and("a.sum", "A summary.\n").and("a.fst", "An input.\n");
    let run = folder.run("duty a.fst a.out a.sum --format json").expect(0, "no time series: a.fst and a.sum");
    assert_alike(&run.json(), &production());
    folder.run("duty a.sum").expect(2, "no simulator output is named");
}
