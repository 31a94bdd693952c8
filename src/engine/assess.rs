//! Assesses one spec: it is read, calculated and judged.

use std::path::Path;
use std::sync::Arc;

use super::assessment::verdict_of;
use super::judge::Judge;
use super::other_ends::at_other_ends;
use super::with_tender::WithTender;
use super::{Assessment, Checker, Notice, RuleOff, Verdict, doubts};
use crate::document::Assumption;
use crate::facts::{Calculation, Sheet};
use crate::input::{Problem, Source, Span};
use crate::packs::Body;
use crate::spec::{Document, Loaded, PROVEN_FILE, Profile};

struct Calculated {
    calculation: Box<Calculation>,
    /// At the other ends of the spec's ranges, each with its words.
    other_ends: Vec<(String, Calculation)>,
}

impl Checker {
    pub fn check_file(&self, path: &Path, sheet: Sheet) -> Assessment {
        self.check(Document::read(path, self.files.as_ref()), sheet, None)
    }

    /// `profile` replaces every other choice, to show what another edition would say.
    pub fn check(&self, document: Document, sheet: Sheet, profile: Option<&Arc<Profile>>) -> Assessment {
        self.check_with(document, sheet, profile, |loaded| loaded)
    }

    /// Checks what `adapt` makes of the spec once that is read and valid.
    pub fn check_with(
        &self,
        mut document: Document,
        sheet: Sheet,
        profile: Option<&Arc<Profile>>,
        adapt: impl FnOnce(Loaded) -> Loaded,
    ) -> Assessment {
        let (file, in_table) = (document.path.clone(), document.in_table.take());
        let name = in_table.as_ref().map(|offer| offer.name.clone()).or_else(|| document.text("name"));
        let remarks = in_table.iter().filter_map(|offer| offer.remarks.as_ref());
        let notices = remarks.map(|remarks| Notice::of(remarks, &document.sources)).collect();
        let label = in_table.map(|offer| offer.label);
        let supplier = document.form.as_ref().and_then(|form| form.text("supplier"));
        let WithTender { sources, loaded, template_beside } =
            WithTender::load(document, self.tender.as_deref(), &self.templates, &self.reader, self.files.as_ref());
        let mut assessment = Assessment {
            path: Source::name_of(&file) + &label.as_ref().map(|label| format!("#{label}")).unwrap_or_default(),
            name: name
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| file.file_stem().unwrap_or_default().to_string_lossy().into_owned()),
            file,
            label,
            supplier,
            verdict: Verdict::Invalid,
            sources,
            problems: Vec::new(),
            checks: Vec::new(),
            rules_off: Vec::new(),
            assumptions: Vec::new(),
            notices,
            waivers: Vec::new(),
            calculation: None,
            template_beside,
        };
        let loaded = loaded.map_err(|problems| assessment.problems = problems).ok();
        if let Some(calculated) = loaded.and_then(|it| self.calculate(&mut assessment, adapt(it), sheet, profile)) {
            self.judge(&mut assessment, calculated);
        }
        assessment
    }

    /// `None` if there is nothing to judge: the spec is a template, or its profile is refused.
    fn calculate(
        &self,
        assessment: &mut Assessment,
        mut loaded: Loaded,
        sheet: Sheet,
        imposed: Option<&Arc<Profile>>,
    ) -> Option<Calculated> {
        assessment.supplier = loaded.spec.supplier.clone();
        assessment.notices.extend(loaded.terms.other_revision.iter().map(|it| Notice::of(it, &assessment.sources)));
        let mut assumptions = std::mem::take(&mut loaded.assumptions);
        let profile = imposed.map_or_else(|| self.profiles.for_spec(&loaded, &mut assumptions), Ok);
        let profile = profile.map_err(|problem| assessment.problems.push(problem)).ok()?.clone();
        assessment.assumptions = assumptions;
        let Some(bearing_type) = loaded.spec.bearing.r#type.filter(|_| !loaded.spec.template) else {
            assessment.notices.extend(
                disguised_offer(&loaded)
                    .map(|(span, message)| Notice { message, location: assessment.sources.locate(span) }),
            );
            assessment.verdict = Verdict::Template;
            return None;
        };
        let mut calculation = Box::new(Calculation::new(loaded, bearing_type, profile, sheet));
        if let Some(problem) = proven_without_life(&calculation) {
            assessment.problems.push(problem);
            return None;
        }
        let mut other_ends = at_other_ends(&calculation);
        calculation.find_least_size(other_ends.iter_mut().map(|(_, end)| end).collect());
        assessment.assumptions.append(&mut calculation.assumptions);
        assessment.assumptions.extend_from_slice(&self.assumptions);
        Some(Calculated { calculation, other_ends })
    }

    fn judge(&self, assessment: &mut Assessment, Calculated { mut calculation, other_ends }: Calculated) {
        if !self.waivers.is_empty() {
            // A waiver names a whole table of offers, or one of them.
            let identities = [&assessment.file, Path::new(&assessment.path)].map(|path| self.files.identity(path));
            assessment.waivers = self
                .waivers
                .iter()
                .filter(|waiver| waiver.spec.as_ref().is_none_or(|spec| identities.contains(spec)))
                .cloned()
                .collect();
        }
        let judge = Judge { rules: &self.rules, waivers: &assessment.waivers, today: self.today };
        let mut results = judge.run_over(&calculation, other_ends);
        for end in results.deciding {
            assessment.assumptions.push(Assumption {
                text: format!("some checks are made {}, where they fare worse", end.words),
                span: None,
                key: None,
            });
            calculation.sheet.add_differences(&end.words, end.sheet);
        }
        assessment.assumptions.extend(doubts::settle(judge, &calculation, &mut results.checks));
        for (rule, mut checks) in self.rules.iter().zip(results.checks) {
            if rule.is_off() {
                let applies = !matches!(*rule.body, Body::Pack { .. }) || !judge.run_one(rule, &calculation).is_empty();
                assessment.rules_off.push(RuleOff {
                    rule: rule.info.clone(),
                    applies,
                    position: assessment.checks.len(),
                });
            }
            assessment.checks.append(&mut checks);
        }
        assessment.verdict = verdict_of(&assessment.checks);
        assessment.calculation = Some(calculation);
    }
}

/// Otherwise the offer would be asked for the keys that the proven bearing lacks.
fn proven_without_life(Calculation { loaded, facts, .. }: &Calculation) -> Option<Problem> {
    let gap = facts.life.proven_life.err().filter(|_| loaded.proven.is_some())?;
    let message = format!("the proven bearing has no life to set its service against, because {gap}: mend its spec");
    Some(Problem::new(loaded.root.place(PROVEN_FILE), message))
}

/// `template: true` must not be a quiet way for an offer to escape the check.
fn disguised_offer(Loaded { spec, root, .. }: &Loaded) -> Option<(Span, String)> {
    let has_bearing =
        spec.bearing.element_diameter.is_some() || spec.claims.dynamic_rating.is_some() || spec.supplier.is_some();
    let message =
        "this template describes a whole offer, yet a template is not judged: remove `template: true` to check it";
    (has_bearing && spec.loads.duty_cycle.is_some()).then(|| (root.place("template"), message.to_owned()))
}
