//! The ranges in which makers build what their data sheets leave out.

use std::f64::consts::PI;

use super::slewing::three_rows::ROW_SECTIONS;
use crate::input::{Data, Node};
use crate::spec::{BearingType, MOST_ELEMENTS};
use crate::units::Kind;

/// The share of the pitch circle that the elements take.
const FILL: [f64; 2] = [0.75, 1.0];
const BALL_ANGLE: [f64; 2] = [45.0, 60.0];
const CROSS_ROLLER_ANGLE: f64 = 45.0;
const CONFORMITY: [f64; 2] = [0.52, 0.55];
/// A roller's length over its diameter.
const ROLLER_LENGTH: [f64; 2] = [0.7, 1.0];
const HARDNESS: [f64; 2] = [55.0, 58.0];

/// A key that a spec does not state, and the two ends of its usual range.
#[derive(Clone)]
pub(super) struct Usual {
    pub path: String,
    pub kind: Kind,
    pub ends: [f64; 2],
}

impl Usual {
    pub fn has_range(&self) -> bool {
        self.ends[0] != self.ends[1]
    }

    /// A close groove lengthens the life, and so does more of everything else.
    pub fn end_of_longest_life(&self) -> usize {
        if self.path.ends_with("groove_conformity") { 0 } else { 1 }
    }

    /// Makes the spec `root` state the first or the second end.
    pub fn state(&self, root: &mut Node, end: usize) {
        root.put(&self.path, Data::Number(self.ends[end], self.kind.base()));
    }
}

/// All that life and static safety need and the spec `root` lacks. `None` without the two diameters, or if they
/// belong to no bearing.
pub(super) fn unstated_geometry(root: &Node, bearing_type: BearingType) -> Option<Vec<Usual>> {
    let number = |path: &str| Some(root.at(path)?.number()?.0);
    let mut all = Vec::new();
    let mut usual = |path: String, kind, ends| all.push(Usual { path, kind, ends });
    let sections: &[&str] = if bearing_type == BearingType::ThreeRowRoller { &ROW_SECTIONS } else { &["bearing"] };
    for section in sections {
        // Data sheets give the size of the main row only. The others are seldom larger.
        let size = |key: &str| number(&format!("{section}.{key}")).or(number(&format!("{}.{key}", sections[0])));
        let (pitch, diameter) = (size("pitch_diameter")?, size("element_diameter")?);
        let sets = if bearing_type == BearingType::CrossRoller { 2.0 } else { 1.0 };
        // A counter or radial row is not calculated if its rollers overlap, however slightly.
        let room = if *section == sections[0] { PI * pitch / diameter } else { PI / (diameter / pitch).asin() };
        let counts = FILL.map(|fill| (fill * room / sets).floor());
        if !(counts[0] >= 3.0 && counts[1] <= f64::from(MOST_ELEMENTS)) {
            return None;
        }
        usual(format!("{section}.pitch_diameter"), Kind::Length, [pitch; 2]);
        usual(format!("{section}.element_diameter"), Kind::Length, [diameter; 2]);
        usual(format!("{section}.elements_per_row"), Kind::Number, counts);
        if bearing_type != BearingType::FourPointBall {
            usual(format!("{section}.roller_length"), Kind::Length, ROLLER_LENGTH.map(|share| share * diameter));
        }
    }
    if bearing_type == BearingType::CrossRoller {
        usual("bearing.contact_angle".to_owned(), Kind::Angle, [CROSS_ROLLER_ANGLE; 2]);
    }
    if bearing_type == BearingType::FourPointBall {
        usual("bearing.contact_angle".to_owned(), Kind::Angle, BALL_ANGLE);
        let [inner, outer] = ["bearing.inner_groove_conformity", "bearing.outer_groove_conformity"];
        let groove = match (number(inner), number(outer)) {
            (None, None) => "bearing.groove_conformity",
            (None, Some(_)) => inner,
            (Some(_), _) => outer,
        };
        usual(groove.to_owned(), Kind::Number, CONFORMITY);
    }
    usual("heat_treatment.surface_hardness".to_owned(), Kind::Rockwell, HARDNESS);
    all.retain(|usual| root.at(&usual.path).is_none());
    Some(all)
}
