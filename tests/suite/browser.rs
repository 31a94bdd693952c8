//! Reports in headless Chromium, on screen and in print.

use std::process::Command;

use crate::support::*;

/// Lists what is cut off or overlaps, in the page's title.
const PROBE: &str = r#"<script>
const faults = [], box = element => element.getBoundingClientRect();
if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push("the page scrolls sideways");
for (const cell of document.querySelectorAll("td, th")) if (cell.scrollWidth > cell.clientWidth + 1) faults.push("overflows: " + cell.textContent);
for (const plot of document.querySelectorAll("svg")) {
  const frame = box(plot), labels = [...plot.querySelectorAll("text")];
  labels.forEach((label, index) => {
    const a = box(label);
    if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom) faults.push("clipped: " + label.textContent);
    for (const other of labels.slice(0, index)) {
      const b = box(other);
      if (a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1) faults.push(`overlap: ${label.textContent} / ${other.textContent}`);
    }
  });
}
document.title = `${document.querySelectorAll("svg").length} plots; faults: [${faults}]`;
</script>"#;

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn chromium(folder: &Folder, page: &str, action: &str) -> String {
    let mut command = Command::new("chromium");
    command.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]);
    // Chromium does not start as root with its sandbox.
    command.args((output(Command::new("id").arg("-u")).trim() == "0").then_some("--no-sandbox"));
    command.arg(format!("--user-data-dir={}", folder.path("profile").display())).args([
        "--window-size=1280,900",
        "--no-pdf-header-footer",
        action,
    ]);
    output(command.arg(folder.path(page)))
}

#[test]
#[ignore = "needs chromium, pdfinfo and pdftotext"]
fn reports_show_whole_on_screen_and_on_a4() {
    let long_name = "WWW a very long load case name as a simulation tool would write it, DLC 1.3 seed 12 yaw -8";
    let folder = crate::report::tender().and_copy("specs").and(
        "specs/long.yaml",
        edit(&edit(PITCH, "14 mph", &format!("'{long_name}'")), "name: limit", &format!("name: '{long_name}'")),
    );
    std::fs::remove_file(folder.path(".slewcheck.yaml")).unwrap();
    for (spec, plots) in [
        ("complete.yaml", 5),
        ("pitch-eight-point.yaml", 6),
        ("pitch-four-point.yaml", 6),
        ("long.yaml", 6),
        ("tapered-roller.yaml", 2),
        ("two-row-preloaded.yaml", 5),
        ("yaw-cross-roller.yaml", 5),
        ("tender", 16),
    ] {
        folder.run(&format!("report specs/{spec} --output r.html"));
        folder.write("probe.html", splice(&folder.read("r.html"), "<meta http-equiv", "\n", "") + PROBE);
        let page = chromium(&folder, "probe.html", "--dump-dom");
        assert_eq!(page.split("title>").nth(1).unwrap(), format!("{plots} plots; faults: []</"), "{spec}");

        let pdf = folder.path("r.pdf");
        chromium(&folder, "r.html", &format!("--print-to-pdf={}", pdf.display()));
        assert!(output(Command::new("pdfinfo").arg(&pdf)).contains("(A4)"));
        let text = output(Command::new("pdftotext").arg(&pdf).arg("-"));
        let first_page = text.split('\u{c}').next().unwrap();
        let summary: &[&str] = if spec == "tender" {
            &["Comparison of offers", "no certificate", "Reason", "Weakest margin", "Case depth", "Bolts"]
        } else {
            &["Verdict:", "no certificate", "Element diameter", "Fatigue life"]
        };
        assert!(
            summary.iter().all(|words| first_page.contains(words)) && !text.contains("\"format\""),
            "{spec}: {first_page}"
        );
    }
}
