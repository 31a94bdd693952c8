//! A duty cycle as the `loads` of a spec.

use crate::input::{Data, Entry, Node, Span};
use crate::mechanics::Loads;
use crate::series::DutyCycle;
use crate::units::{Kind, Unit};

/// Puts `cycle` in the place of the spec's own loads.
pub(super) fn replace_loads(root: &mut Node, cycle: &DutyCycle) {
    let loads = NodeBuilder(root.place("loads")).loads(cycle);
    root.remove("loads");
    if let Some(entries) = root.entries_mut() {
        entries.push(loads);
    }
}

/// Builds values of a spec that all stand at one place.
struct NodeBuilder(Span);

impl NodeBuilder {
    fn entry(&self, key: &str, data: Data) -> Entry {
        Entry { key: key.into(), key_span: self.0, value: Node { span: self.0, data } }
    }

    fn number(&self, key: &str, value: f64, kind: Kind) -> Entry {
        self.entry(key, Data::Number(value, kind.base()))
    }

    fn case(&self, name: &str, loads: Loads, mut entries: Vec<Entry>) -> Node {
        entries.extend([
            self.entry("name", Data::Text(name.into())),
            self.number("radial", loads.radial.0, Kind::Force),
            self.number("axial", loads.axial.0, Kind::Force),
            self.number("moment", loads.moment.0, Kind::Moment),
        ]);
        Node::map(self.0, entries)
    }

    fn loads(&self, cycle: &DutyCycle) -> Entry {
        let mut duty = Vec::new();
        for case in &cycle.cases {
            let run = &case.reduced;
            let mut motion = vec![self.number("time", case.time.0, Kind::Share)];
            match Unit::of_kind(Kind::Speed, "opm").filter(|_| run.speed.oscillating) {
                Some(opm) => motion.extend([
                    self.entry("speed", Data::Number(run.speed.per_minute, opm)),
                    self.number("oscillation_angle", run.sweep.0, Kind::Angle),
                ]),
                None => motion.push(self.number("speed", run.speed.per_minute, Kind::Speed)),
            }
            duty.push(self.case(&case.name(), run.loads, motion));
        }
        // Whether the open time matters is settled with the life from every step, so here it stands still too.
        let rest = cycle.rest.standstill_time().0 + cycle.rest.open.0;
        let at_rest = vec![self.number("time", rest, Kind::Share), self.number("speed", 0.0, Kind::Speed)];
        duty.push(self.case("standstill", Loads::default(), at_rest));
        let limit = cycle.limits.iter().map(|case| self.case(&case.name, case.loads, Vec::new()));
        let lists = vec![self.entry("duty_cycle", Data::List(duty.into())), self.entry("limit", Data::list(limit))];
        self.entry("loads", Data::Map(lists.into()))
    }
}
