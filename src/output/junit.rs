//! JUnit XML, which GitLab and most CI servers show as tests: a suite for each spec, and a case for each rule.

use super::Reporter;
use super::escape::markup;
use super::wording::{self, Remark};
use crate::engine::{Assessment, Checker, Tally};
use crate::packs::Severity;

pub struct Junit {
    /// A warning fails, as it does the exit code.
    pub is_strict: bool,
}

/// A test case: its name, the element that holds its result, and the result's text.
struct Case {
    name: String,
    element: &'static str,
    lines: Vec<String>,
}

impl Junit {
    fn element(&self, remark: &Remark) -> &'static str {
        let fails = remark.severity == Severity::Error || (self.is_strict && remark.severity == Severity::Warning);
        match remark.check {
            None if remark.severity == Severity::Error => "error",
            _ if fails && !remark.is_waived() => "failure",
            Some(check) if check.lacks_input || remark.is_waived() => "skipped",
            _ => "system-out",
        }
    }

    /// Adds `remarks` to the cases of their ids. They come gravest first, so the first sets the result.
    fn cases<'a>(&self, mut cases: Vec<Case>, remarks: impl IntoIterator<Item = Remark<'a>>) -> Vec<Case> {
        for remark in remarks {
            let index = cases.iter().position(|case| case.name == remark.id).unwrap_or(cases.len());
            cases.extend((index == cases.len()).then(|| Case::passed(remark.id)));
            if matches!(cases[index].element, "" | "system-out")
                || (cases[index].element == "skipped" && self.element(&remark) == "failure")
            {
                cases[index].element = self.element(&remark);
            }
            cases[index].lines.push(remark.line());
        }
        cases
    }
}

impl Case {
    fn passed(name: &str) -> Case {
        Case { name: name.to_owned(), element: "", lines: Vec::new() }
    }
}

fn suite(name: &str, cases: &[Case], notes: &[String]) -> String {
    // Jenkins takes what follows the last dot for the class, which would be `yaml` for every spec.
    let class = markup(&name.replace('.', "_"));
    let (name, count) = (markup(name), |element: &str| cases.iter().filter(|case| case.element == element).count());
    let body = |lines: &[String]| lines.iter().map(|line| markup(line)).collect::<Vec<_>>().join("\n");
    let (tests, failures, errors, skipped) = (cases.len(), count("failure"), count("error"), count("skipped"));
    let mut text = format!(
        "  <testsuite name=\"{name}\" tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\" skipped=\"{skipped}\">\n"
    );
    for Case { name: case, element, lines } in cases {
        text += &format!("    <testcase classname=\"{class}\" name=\"{}\" file=\"{name}\"", markup(case));
        text += &match (*element, lines.first()) {
            (_, None) => "/>\n".to_owned(),
            ("system-out", _) => format!(">\n      <system-out>{}</system-out>\n    </testcase>\n", body(lines)),
            (_, Some(first)) => format!(
                ">\n      <{element} message=\"{}\">{}</{element}>\n    </testcase>\n",
                markup(first),
                body(lines)
            ),
        };
    }
    text + &format!("    <system-out>{}</system-out>\n  </testsuite>\n", body(notes))
}

impl Reporter for Junit {
    fn head(&self, _: &Checker) -> String {
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"slewcheck\">\n".to_owned()
    }

    fn spec(&self, assessment: &Assessment) -> String {
        let rules =
            assessment.checks.chunk_by(|a, b| a.rule.id == b.rule.id).map(|checks| Case::passed(&checks[0].rule.id));
        let verdict = format!("{}: {} ({})", assessment.name, assessment.verdict, wording::verdict_reason(assessment));
        let notes: Vec<String> = [verdict]
            .into_iter()
            .chain(wording::assumptions(assessment).map(|text| format!("Assumed: {text}")))
            .collect();
        suite(&assessment.path, &self.cases(rules.collect(), wording::remarks_by_rule(assessment)), &notes)
    }

    fn tail(&self, checker: &Checker, tally: &Tally, _: bool) -> String {
        let off = checker.rules_off().into_iter().map(|id| Case {
            element: "skipped",
            lines: vec!["switched off by the config".to_owned()],
            ..Case::passed(id)
        });
        let none = (tally.total() == 0).then(|| Case {
            element: "error",
            lines: vec![wording::totals(tally)],
            ..Case::passed("specs")
        });
        let cases = self.cases(off.chain(none).collect(), tally.notices.iter().map(Remark::from));
        let policy = wording::policy(checker);
        let run =
            if cases.is_empty() && policy.is_empty() { String::new() } else { suite("slewcheck", &cases, &policy) };
        run + "</testsuites>\n"
    }
}
