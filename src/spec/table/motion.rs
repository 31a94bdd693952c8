//! Turns a distribution's hours and revolutions into time shares and speeds.

use super::cells::Table;
use super::columns::{HOURS, OSCILLATIONS, REVOLUTIONS};
use super::reference::Reference;
use super::rows::Case;
use crate::document::Log;
use crate::input::{Data, Entry, Node};
use crate::units::{Kind, Unit};

const YEAR: f64 = 8760.0;

fn size(case: &Node, key: &str) -> Option<f64> {
    Some(case.get(key)?.number()?.0.abs())
}

/// Gives a case `key`, at the place of its value `from`.
fn set(case: &mut Node, key: &str, from: &str, value: f64, unit: &'static Unit) {
    let span = case.place(from);
    case.remove(key);
    if let Some(entries) = case.entries_mut() {
        entries.push(Entry { key: key.into(), key_span: span, value: Node { span, data: Data::Number(value, unit) } });
    }
}

fn unit(kind: Kind, symbol: &str) -> &'static Unit {
    Unit::of_kind(kind, symbol).unwrap_or(kind.base())
}

impl Table<'_> {
    fn has(&self, key: &str) -> bool {
        self.columns.iter().any(|column| *column.key == *key)
    }

    fn is_per_year(&self, key: &str) -> bool {
        let column = self.columns.iter().find(|column| *column.key == *key);
        column.and_then(|column| self.header.headings[column.index].as_ref()).is_some_and(|it| it.is_per_year)
    }

    pub fn work_out_motion(&self, cases: &mut [Case], reference: Reference, log: &mut Log) {
        for Case { node, .. } in cases.iter_mut() {
            if let Some(Node { data: Data::Number(speed, _), .. }) = node.get_mut("speed") {
                *speed = speed.abs();
            }
        }
        let count = [OSCILLATIONS, REVOLUTIONS].into_iter().find(|key| self.has(key));
        if count.is_none() && !self.has(HOURS) {
            if reference.period().is_some() {
                log.refuse(
                    reference.place("period"),
                    "`period` is for a duty cycle in hours or revolutions: remove it",
                );
            }
            return;
        }
        let outcome = self.check_distribution(cases, count).and_then(|()| self.spread(cases, count, reference, log));
        if let Err(reason) = outcome {
            log.refuse(reference.place("period"), reason);
        }
        for Case { node, .. } in cases {
            for key in [HOURS, OSCILLATIONS, REVOLUTIONS] {
                node.remove(key);
            }
        }
    }

    fn check_distribution(&self, cases: &[Case], count: Option<&str>) -> Result<(), String> {
        let is_in_seconds =
            self.columns.iter().any(|it| *it.key == *HOURS && it.unit.is_some_and(|it| it.symbol == "s"));
        let is_rising = || cases.is_sorted_by(|a, b| size(&a.node, HOURS) < size(&b.node, HOURS));
        if is_in_seconds && cases.len() > 3 && is_rising() {
            return Err(
                "this table's times rise row by row, as a time series' do: `slewcheck duty` makes a duty cycle of \
                        one. If they are durations, give them in hours"
                    .to_owned(),
            );
        }
        if self.has(HOURS) && count.is_some_and(|count| self.is_per_year(count) != self.is_per_year(HOURS)) {
            return Err(
                "this table gives one of its hours and its counts per year: give both over the same time".to_owned()
            );
        }
        Ok(())
    }

    fn spread(
        &self,
        cases: &mut [Case],
        count: Option<&str>,
        reference: Reference,
        log: &mut Log,
    ) -> Result<(), String> {
        let is_per_year = self.is_per_year(count.unwrap_or(HOURS));
        let stated = if is_per_year { Some(YEAR) } else { reference.period() };
        let sum = |cases: &[Case], key| cases.iter().filter_map(|case| size(&case.node, key)).sum::<f64>();
        if let Some(count) = count.filter(|_| !self.has(HOURS) && !self.has("time")) {
            // Life depends on the revolutions alone, so without speeds all cases may as well turn alike.
            let needs_period =
                || format!("this table counts {count}: add the time that they take, as in `period: 20 years`");
            let common_speed = if self.has("speed") { None } else { Some(stated.ok_or_else(needs_period)?) };
            let common_speed = common_speed.map(|period| sum(cases, count) / (60.0 * period));
            for Case { node, .. } in cases.iter_mut() {
                let Some((turns, speed)) = size(node, count).zip(common_speed.or(size(node, "speed"))) else {
                    continue;
                };
                let is_in_opm = node.get("speed").and_then(Node::number).map(|(_, unit)| unit.is_oscillation());
                if turns > 0.0 && (speed == 0.0 || is_in_opm == Some(count == REVOLUTIONS)) {
                    log.refuse(node.place("speed"), format!("this speed cannot make the case's {count}"));
                }
                set(node, HOURS, count, if turns == 0.0 { 0.0 } else { turns / (60.0 * speed) }, Kind::Time.base());
            }
        }
        let period = stated.unwrap_or_else(|| sum(cases, HOURS));
        if !(period > 0.0 && period.is_finite()) {
            return Err(
                "this table does not say how long all its cases take: add that, as in `period: 20 years`".to_owned()
            );
        }
        let why = match stated {
            _ if is_per_year => "a year, as its heading says",
            Some(_) => "its `period`",
            None => "the sum of its hours, since no `period` is stated",
        };
        log.assume(
            reference.place("period"),
            format!("the table is spread over {}: {why}", Kind::Time.base().show(period, 6)),
        );
        let (percent, speed_unit) =
            (unit(Kind::Share, "%"), unit(Kind::Speed, if count == Some(OSCILLATIONS) { "opm" } else { "rpm" }));
        for Case { node, .. } in cases {
            if let Some(hours) = size(node, HOURS) {
                set(node, "time", HOURS, hours / period, percent);
            }
            let Some(count) = count.filter(|_| !self.has("speed")) else { continue };
            let Some((turns, share)) = size(node, count).zip(size(node, "time")) else { continue };
            let speed = if turns == 0.0 { 0.0 } else { turns / (60.0 * share * period) };
            if !speed.is_finite() {
                log.refuse(node.place(count), format!("this case has {count}, and no time to make them in"));
            }
            set(node, "speed", count, speed, speed_unit);
        }
        Ok(())
    }
}
