//! A closed pipe, an unreadable file and a full disk each end cleanly.
#![cfg(target_os = "linux")]

use std::process::Stdio;

use crate::support::*;

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_exit_code() {
    for (arguments, code) in [
        ("check specs", 1),
        ("check specs/complete.yaml --format json", 0),
        ("schema", 0),
        ("completions zsh", 0),
        ("--help", 0),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Run::of(command(".".as_ref(), arguments).stdout(writer));
        assert_eq!((run.code, run.err.as_str()), (code, ""), "{arguments}");
    }
}

#[test]
fn a_full_disk_is_an_error_and_no_pass() {
    let full = || Stdio::from(std::fs::File::create("/dev/full").unwrap());
    Run::of(command(".".as_ref(), "check specs/complete.yaml").stdout(full())).expect(2, "the disk is full");
    assert_eq!(Run::of(command(".".as_ref(), "check nowhere.yaml").stdout(full()).stderr(full())).code, 2);
    run("report specs/complete.yaml --output /dev/full").expect(2, "the disk is full");
    run("report specs/complete.yaml --output nowhere/r.html").expect(2, "cannot write nowhere/r.html");
}

#[test]
fn a_write_that_fails_halfway_leaves_the_old_file() {
    let folder = Folder::with("spec.yaml", COMPLETE).and("r.html", "as it was");
    let script =
        format!("trap '' XFSZ; ulimit -f 8; exec {} report spec.yaml --output r.html", env!("CARGO_BIN_EXE_slewcheck"));
    Run::of(std::process::Command::new("sh").args(["-c", &script]).current_dir(folder.path("")))
        .expect(2, "cannot write r.html");
    assert_eq!((folder.read("r.html").as_str(), std::fs::read_dir(folder.path("")).unwrap().count()), ("as it was", 2));
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let folder = Folder::with("good.yaml", COMPLETE);
    std::os::unix::fs::symlink("gone.yaml", folder.path("link.yaml")).unwrap();
    std::os::unix::fs::symlink(".", folder.path("loop")).unwrap();
    assert!(std::process::Command::new("mkfifo").arg(folder.path("pipe.yaml")).status().unwrap().success());
    folder
        .run("check")
        .expect(2, "cannot read link.yaml")
        .expect(2, "cannot read pipe.yaml: it is not a regular file")
        .expect(2, "1 pass and 2 invalid");
}

#[test]
fn output_goes_through_links_and_leaves_them() {
    let folder = Folder::with("spec.yaml", COMPLETE).and("real/old.txt", "old").and("first.txt", "old");
    std::os::unix::fs::symlink("real/old.txt", folder.path("link.txt")).unwrap();
    std::os::unix::fs::symlink("real/new.txt", folder.path("dangling.txt")).unwrap();
    std::fs::hard_link(folder.path("first.txt"), folder.path("second.txt")).unwrap();
    let printed = folder.run("check spec.yaml").out;
    for (name, target) in [("link.txt", "real/old.txt"), ("dangling.txt", "real/new.txt"), ("second.txt", "first.txt")]
    {
        assert_eq!(folder.run(&format!("check spec.yaml --output {name}")).code, 0);
        assert_eq!(folder.read(target), printed, "{name}");
    }
    assert!(folder.path("link.txt").is_symlink() && folder.path("dangling.txt").is_symlink());
    std::os::unix::fs::symlink("circle", folder.path("circle")).unwrap();
    folder.run("check spec.yaml --output circle").expect(2, "its links lead in a circle");
}

#[test]
fn output_to_a_descriptor_keeps_what_the_shell_writes_around_it() {
    let folder = Folder::with("spec.yaml", COMPLETE);
    let curve = folder.run("curve spec.yaml").out;
    for name in ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"] {
        let program = env!("CARGO_BIN_EXE_slewcheck");
        let script = format!("{{ echo before; {program} curve spec.yaml --output {name}; echo after; }} > log");
        Run::of(std::process::Command::new("sh").args(["-c", &script]).current_dir(folder.path("")));
        assert_eq!(folder.read("log"), format!("before\n{curve}after\n"), "{name}");
    }
}
