//! The forces that the elements exert when one ring is displaced against the other.

use super::newton::{Vector, norm};
use super::rollers::Rollers;
use super::stations::Stations;
use crate::mechanics::hertz::{Contact, inner_curvature, outer_curvature};
use crate::mechanics::{Element, Geometry, Steel};
use crate::units::{Angle, Force, Length};

pub(super) fn path_sign(track: usize) -> f64 {
    if track.is_multiple_of(2) { 1.0 } else { -1.0 }
}

/// How an element's load grows with its compression δ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    /// Q = Kn δ^1.5. The contact angle follows the groove centres, which are `centre_distance` (A) apart.
    Ball { stiffness: f64, centre_distance: f64 },
    /// Q = K δ^(10/9), at a fixed angle.
    Roller { stiffness: f64 },
}

/// The inner ring's position against the outer.
#[derive(Clone, Copy, Debug)]
pub struct Displacement {
    pub axial: Length,
    pub radial: Length,
    pub tilt: Angle,
}

impl Displacement {
    pub(super) fn of(position: Vector, radius: Length) -> Self {
        // What is left of an exact zero differs between machines, and would keep a report from verifying.
        let [axial, radial, tilt] = position.map(|part| if part.abs() < 1e-7 * norm(position) { 0.0 } else { part });
        Displacement { axial: Length(axial), radial: Length(radial), tilt: Angle((tilt / radius.0).to_degrees()) }
    }
}

/// K of a roller's Q = K δ^(10/9), after Palmgren.
pub fn roller_stiffness(length: Length) -> f64 {
    35_948.0 * length.0.powf(8.0 / 9.0)
}

/// One loaded contact.
#[derive(Clone, Copy, Debug, Default)]
pub struct ElementLoad {
    /// Counts rows and, within a row, the two load paths. Even tracks carry positive thrust.
    pub track: usize,
    /// Counted from the element where the radial load and the moment press, up to half the ring.
    pub position: usize,
    /// How many elements have this load: the ring's two halves mirror each other.
    #[cfg_attr(not(test), expect(dead_code, reason = "tests sum the elements one by one"))]
    pub multiplicity: f64,
    pub load: Force,
    pub(super) sin: f64,
    pub(super) cos: f64,
}

impl ElementLoad {
    pub fn contact_angle(&self) -> Angle {
        Angle(self.sin.atan2(self.cos).to_degrees())
    }

    /// s: +1 or −1.
    pub fn path(&self) -> f64 {
        path_sign(self.track)
    }
}

/// How the raceways of one track approach each other.
#[derive(Clone, Copy)]
pub(super) struct Closing {
    /// Axially and radially.
    pub per_cos: [f64; 2],
    /// Axially, where cos φ is zero.
    pub at_side: f64,
}

impl Closing {
    /// Axially and radially, at this cos φ.
    pub fn at(self, cos: f64) -> (f64, f64) {
        (self.at_side + self.per_cos[0] * cos, self.per_cos[1] * cos)
    }
}

/// A slewing bearing as the equilibrium sees it.
#[derive(Clone, Debug)]
pub struct Ring {
    pub geometry: Geometry,
    pub law: Law,
    /// R.
    pub radius: Length,
    /// ua; negative for preload.
    pub axial_clearance: Length,
    /// h of each row.
    pub row_offsets: Vec<f64>,
    /// h/R of each row.
    pub(super) levers: Vec<f64>,
    pub(super) stations: Stations,
    pub(super) sin: f64,
    pub(super) cos: f64,
}

impl Ring {
    pub fn new(geometry: Geometry, steel: Steel, axial_clearance: Length, row_spacing: Length) -> Self {
        let (diameter, gamma, angle) = (geometry.element_diameter, geometry.gamma(), geometry.contact_angle);
        let (law, groove_offset) = match geometry.element {
            Element::Roller { length } => (Law::Roller { stiffness: roller_stiffness(length) }, 0.0),
            Element::Ball { inner_conformity, outer_conformity } => {
                let raceways = [(inner_conformity, inner_curvature(gamma)), (outer_conformity, outer_curvature(gamma))];
                let compliance =
                    raceways.into_iter().filter_map(|(f, c)| Contact::ball(diameter, f, c, steel).compliance());
                let centre_distance = (inner_conformity + outer_conformity - 1.0) * diameter.0;
                let law = Law::Ball { stiffness: compliance.sum::<f64>().powf(-1.5), centre_distance };
                (law, (inner_conformity - 0.5) * diameter.0 * angle.cos())
            }
        };
        let radius = Length(geometry.pitch_diameter.0 / 2.0 + groove_offset);
        let row_offsets = if geometry.rows == 1 { vec![0.0] } else { vec![row_spacing.0 / 2.0, -row_spacing.0 / 2.0] };
        Ring {
            geometry,
            law,
            radius,
            axial_clearance,
            levers: row_offsets.iter().map(|offset| offset / radius.0).collect(),
            row_offsets,
            stations: Stations::new(geometry.elements),
            sin: angle.sin(),
            cos: angle.cos(),
        }
    }

    /// K and n of Q = K δ^n.
    pub fn power_law(&self) -> (f64, f64) {
        match self.law {
            Law::Ball { stiffness, .. } => (stiffness, 1.5),
            Law::Roller { stiffness } => (stiffness, 10.0 / 9.0),
        }
    }

    /// The contact of an element whose raceways have closed in by `axial` and `radial`, if it is loaded.
    #[inline]
    pub(super) fn press(&self, (axial, radial): (f64, f64)) -> Option<ElementLoad> {
        let (compression, per_compression, sin, cos) = match self.law {
            Law::Roller { stiffness } => {
                let along = Some(axial * self.sin + radial * self.cos).filter(|along| *along > 0.0)?;
                (along, stiffness * along.powf(1.0 / 9.0), self.sin, self.cos)
            }
            Law::Ball { stiffness, centre_distance } => {
                // x² + r² − A², in a form that keeps its digits under light load.
                let excess =
                    2.0 * centre_distance * (axial * self.sin + radial * self.cos) + axial * axial + radial * radial;
                if excess <= 0.0 {
                    return None;
                }
                let distance = (centre_distance * centre_distance + excess).sqrt();
                let (compression, per_distance) = (excess / (distance + centre_distance), 1.0 / distance);
                let (x, r) = (centre_distance * self.sin + axial, centre_distance * self.cos + radial);
                (compression, stiffness * compression.sqrt(), x * per_distance, r * per_distance)
            }
        };
        Some(ElementLoad { load: Force(per_compression * compression), sin, cos, ..ElementLoad::default() })
    }

    #[inline(always)]
    pub(super) fn closing_of(&self, [axial, radial, tilt]: Vector, track: usize) -> Closing {
        let sign = path_sign(track);
        let per_cos = [sign * tilt, radial + self.levers[track / 2] * tilt];
        Closing { per_cos, at_side: sign * axial - self.axial_clearance.0 / 2.0 }
    }

    #[inline(always)]
    pub(super) fn rollers(&self, Closing { per_cos, at_side }: Closing) -> Rollers<'_> {
        let per_cos = per_cos[0] * self.sin + per_cos[1] * self.cos;
        Rollers { stations: &self.stations, at_side: at_side * self.sin, per_cos }
    }

    #[inline(always)]
    pub(super) fn tracks(&self) -> std::ops::Range<usize> {
        0..2 * self.levers.len()
    }

    /// The tracks that differ, and how many there are of each. Rows in one plane are loaded alike.
    #[inline(always)]
    pub(super) fn distinct_tracks(&self) -> (std::ops::Range<usize>, usize) {
        if self.levers[0] == 0.0 { (0..2, self.levers.len()) } else { (self.tracks(), 1) }
    }
}
