//! A program written against slewcheck 0.2.0 that uses every item and method which that release exports.
//! Every later release must compile and run it as it is. It runs in the project's folder.

use std::collections::HashSet;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use serde::Serialize;
use serde_json::{Value, json};
use slewcheck::{
    Assessment, Builder, Check, Checker, Comparison, DutyCycle, Error, Files, Location, Missing, Notice, Outcome, Query,
    Reducer, Rule, Severity, Status, Subject, Verdict, Verification, run_command, verify,
};

type Done = Result<(), Box<dyn std::error::Error>>;

pub fn main() -> Done {
    traits();
    checking()?;
    own_rules()?;
    settings()?;
    tender()?;
    reports()?;
    duty_cycles()
}

fn stored(name: &str) -> PathBuf {
    Path::new("tests/stored/0.2.0").join(name)
}

fn traits() {
    fn shared<T: Debug + Send + Sync>() {}
    fn cloned<T: Debug + Send + Sync + Clone>() {}
    fn copied<T: Debug + Copy>() {}
    fn choice<T: Copy + Debug + Display + Eq + Hash + Serialize + schemars::JsonSchema>() {}
    fn record<T: Clone + Debug + Serialize + schemars::JsonSchema>() {}
    fn error<T: std::error::Error + Clone + Send + Sync + 'static>() {}
    shared::<(Checker, Assessment, Comparison<'static>, Query, Verification, DutyCycle)>();
    cloned::<(Builder, Files, Reducer, Outcome, Location, Notice)>();
    copied::<(Check<'static>, Subject<'static>)>();
    choice::<Status>();
    choice::<Verdict>();
    choice::<Severity>();
    record::<Location>();
    record::<Notice>();
    error::<Error>();
    error::<Missing>();
    // It reads the arguments of the process, so it is not called here.
    let _: fn() -> ExitCode = run_command;

    let statuses = [Status::Pass, Status::Fail, Status::Unchecked, Status::Waived];
    assert_eq!(statuses.map(|it| it.to_string()), ["pass", "fail", "unchecked", "waived"]);
    let verdicts = [Verdict::Pass, Verdict::Incomplete, Verdict::Fail, Verdict::Invalid, Verdict::Template];
    assert_eq!(json!(verdicts), json!(["pass", "incomplete", "fail", "invalid", "template"]));
    assert!(Severity::Note < Severity::Warning && Severity::Warning.max(Severity::Error) == Severity::Error);
    assert_eq!(serde_json::from_str::<Severity>("\"warning\"").unwrap(), Severity::Warning);
}

fn checking() -> Done {
    let checker: Checker = Checker::builder().build()?;
    let offer: Assessment = checker.check_file(stored("tender/offer-b.yaml"));
    let (path, name): (&str, &str) = (offer.path(), offer.name());
    assert!(path.ends_with("offer-b.yaml") && !name.is_empty());
    assert_eq!(offer.verdict(), Verdict::Fail);
    let assumptions: Vec<String> = offer.assumptions();
    assert!(!assumptions.is_empty() && offer.problems().is_empty());
    assert_eq!(serde_json::from_str::<Value>(&offer.to_json())?["verdict"], "fail");

    let core: Check = offer.checks().find(|check| check.rule() == "case-core/yield").ok_or("no such rule")?;
    assert_eq!((core.status(), core.severity()), (Status::Fail, Severity::Error));
    let figures: [Option<f64>; 3] = [core.value(), core.limit(), core.margin()];
    assert!(matches!(figures, [Some(value), Some(limit), Some(margin)] if value > limit && margin < 0.0));
    let words: [Option<&str>; 3] = [core.load_case(), Some(core.message()), core.help()];
    assert!(words.iter().all(|text| text.is_some_and(|text| !text.is_empty())));
    let location: Location = core.location();
    let (file, line, column, cell): (&String, usize, usize, &Option<String>) =
        (&location.file, location.line, location.column, &location.cell);
    assert_eq!((location.to_string(), cell), (format!("{file}:{line}:{column}"), &None));
    assert_eq!(location, core.location());

    let facts: Subject = offer.facts().ok_or("no facts")?;
    assert!(facts.number("rating.dynamic")? > 0.0 && facts.flag("duty.1.moving")?);
    assert_eq!((facts.text("limit.0.name")?, facts.count("limit")?), ("50-year gust", 2));
    let missing: Missing = facts.number("spec.gear.module").unwrap_err();
    assert!(missing.to_string().contains("gear"));

    let broken = checker.check_text("broken.yaml", "slewcheck: 1\nbearing: [\n");
    let problems: Vec<Notice> = broken.problems();
    let (message, place): (&String, &Location) = (&problems[0].message, &problems[0].location);
    assert!(broken.verdict() == Verdict::Invalid && broken.facts().is_none());
    assert!(!message.is_empty() && place.file == "broken.yaml");

    let all: Vec<Assessment> = checker.check_paths([stored("tender")]);
    let verdicts: HashSet<Verdict> = all.iter().map(Assessment::verdict).collect();
    assert!(all.len() == 4 && verdicts.contains(&Verdict::Template));
    Ok(())
}

struct Size;

impl Rule for Size {
    fn id(&self) -> &str {
        "stored/sized"
    }

    fn title(&self) -> &str {
        "The bearing is of a size that we can handle"
    }

    fn severity(&self) -> Severity {
        Severity::Warning
    }

    fn check(&self, subject: &Subject) -> Result<Vec<Outcome>, Missing> {
        let diameter = subject.number("spec.bearing.pitch_diameter")?;
        Ok(vec![
            Outcome::at_least(diameter, 100.0, "mm"),
            Outcome::at_most(diameter, 200.0, "mm").at("bearing.pitch_diameter").load_case("any").help("make it smaller"),
        ])
    }
}

struct Never;

impl Rule for Never {
    fn id(&self) -> &str {
        "stored/never"
    }

    fn title(&self) -> &str {
        "Nothing meets this"
    }

    fn check(&self, _: &Subject) -> Result<Vec<Outcome>, Missing> {
        Ok(vec![Outcome::holds(false)])
    }
}

fn own_rules() -> Done {
    let _: &dyn Rule = &Never;
    let checker = Builder::default().rule(Size).rule(Never).rules(stored("acme.yaml")).build()?;
    let spec = checker.check_file(stored("complete.yaml"));
    let worst = |rule: &str| spec.checks().find(|check| check.rule() == rule).ok_or("no such rule");
    let sized = worst("stored/sized")?;
    assert_eq!((sized.status(), sized.severity(), sized.limit()), (Status::Fail, Severity::Warning, Some(200.0)));
    assert_eq!((sized.load_case(), sized.help()), (Some("any"), Some("make it smaller")));
    assert_eq!((worst("stored/never")?.severity(), spec.verdict()), (Severity::Error, Verdict::Fail));
    worst("acme/certificate")?;
    Ok(())
}

fn settings() -> Done {
    let config = "waivers:\n  - {rule: case-core/yield, spec: offer-b.yaml, reason: Tested, approved_by: Design \
                  authority, expires: 2027-06-30}\n";
    let mut contents = vec![("config.yaml", config.as_bytes().to_vec())];
    for name in ["template.yaml", "loads.csv", "offer-b.yaml"] {
        contents.push((name, std::fs::read(stored("tender").join(name))?));
    }
    let files: Files = Files::in_memory(contents);
    let builder: Builder = Checker::builder().files(&files).config("config.yaml").tender("template.yaml");
    for (day, status) in [("2027-06-01", Status::Waived), ("2027-07-01", Status::Fail)] {
        let offer = builder.clone().profile("dg03-2009").date(day).build()?.check_file("offer-b.yaml");
        assert_eq!(offer.checks().find(|check| check.rule() == "case-core/yield").map(|it| it.status()), Some(status));
    }
    let error: Error = builder.profile("no-such-profile").build().unwrap_err();
    assert!(error.to_string().contains("no-such-profile"));
    Ok(())
}

fn tender() -> Done {
    let checker = Checker::builder().tender(stored("tender/template.yaml")).build()?;
    let comparison: Comparison = checker.compare([stored("tender")])?.showing(["bearing.rows"])?;
    let (ranking, unranked): (Vec<(&str, Verdict)>, Vec<(&str, Verdict)>) =
        (comparison.ranking(), comparison.unranked());
    assert!(ranking.len() == 3 && ranking[0].0.ends_with("offer-a.yaml") && unranked.is_empty());
    assert!(serde_json::from_str::<Value>(&comparison.to_json())?.is_object());
    let tables: [String; 2] = [comparison.to_csv(), comparison.to_markdown()];
    assert!(tables.iter().all(|table| table.contains("fail")));
    let workbooks: [Vec<u8>; 2] = [comparison.to_xlsx()?, checker.form(stored("tender/template.yaml"))?];
    assert!(workbooks.iter().all(|bytes| bytes.starts_with(b"PK")));

    let query: Query = checker.query(stored("forms/offer-b.xlsx"))?;
    assert_eq!(query.verdict(), Verdict::Fail);
    let letters: [String; 3] = [query.to_markdown(), query.to_text(), query.to_html()];
    assert!(letters.iter().all(|letter| letter.contains("core")));
    Ok(())
}

fn reports() -> Done {
    let html: String = Checker::builder().date("2027-01-15").build()?.report([stored("complete.yaml")])?;
    let verification: Verification = verify(html.as_bytes())?.against(&Files::on_disk(), ".")?;
    let (differences, notes): (&[String], &[String]) = (verification.differences(), verification.notes());
    assert!(verification.is_consistent() && differences.is_empty() && !notes.is_empty(), "{differences:?}");
    let edited = verify(html.replacen("<h1>", "<h1>Approved: ", 1).as_bytes())?;
    assert!(!edited.is_consistent() && !edited.differences().is_empty());
    assert!(verify(b"no report").is_err());
    Ok(())
}

fn duty_cycles() -> Done {
    let disk = Files::on_disk();
    let reducer: Reducer = Reducer::new()
        .blade(1)
        .climate(8.5, 2.0)
        .operating_range(3.0, 25.0)
        .bin_width(4.0)
        .skip(1.0)
        .dead_band(0.01)
        .speed(0.1)
        .limit_factor(1.35)
        .channel("angle", "BldPitch1")
        .constant("wind", 10.0);
    let cycle: DutyCycle = reducer.reduce(&disk, [stored("runs/series")])?;
    assert!(cycle.to_yaml().contains("duty_cycle:"));
    assert!(serde_json::from_str::<Value>(&cycle.to_json())?["duty_cycle"][0]["moment"].as_f64() > Some(0.0));
    let remarks: Vec<String> = cycle.remarks();
    assert!(!remarks.is_empty());

    let tabled = Reducer::default().bin_width(4.0).runs(stored("runs/runs.csv")).reduce(&disk, Vec::<PathBuf>::new())?;
    assert!(tabled.to_yaml().contains("limit:"));
    // These runs have no yaw channels.
    assert!(Reducer::new().yaw().reduce(&disk, [stored("runs/series")]).is_err());
    Ok(())
}
