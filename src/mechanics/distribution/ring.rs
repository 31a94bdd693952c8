//! The forces that the elements exert when one ring is displaced against the other.

use std::f64::consts::TAU;

use super::newton::{Response, Vector, add, norm};
use crate::mechanics::hertz::{Contact, inner_curvature, outer_curvature};
use crate::mechanics::{Element, Geometry, Steel};
use crate::units::{Angle, Force, Length};

fn path_sign(track: usize) -> f64 {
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

/// cos φ of each element around half the ring, and how many elements share it.
pub(super) fn stations(elements: u32) -> Vec<(f64, f64)> {
    let station = |index: u32| {
        let is_on_axis = index == 0 || 2 * index == elements;
        ((TAU * f64::from(index) / f64::from(elements)).cos(), if is_on_axis { 1.0 } else { 2.0 })
    };
    (0..=elements / 2).map(station).collect()
}

/// One loaded contact.
#[derive(Clone, Copy, Debug, Default)]
pub struct ElementLoad {
    /// Counts rows and, within a row, the two load paths. Even tracks carry positive thrust.
    pub track: usize,
    /// Counted from the element where the radial load and the moment press, up to half the ring.
    pub position: usize,
    /// How many elements have this load: the ring's two halves mirror each other.
    pub multiplicity: f64,
    pub load: Force,
    pub(super) compression: f64,
    pub(super) sin: f64,
    pub(super) cos: f64,
    /// How much the load grows per mm of compression.
    pressing: f64,
    /// How much the load turns per mm of sideways movement.
    turning: f64,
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
    levers: Vec<f64>,
    /// cos φ and multiplicity around half the ring.
    stations: Vec<(f64, f64)>,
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
            stations: stations(geometry.elements),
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
    fn press(&self, axial: f64, radial: f64) -> Option<ElementLoad> {
        let along = axial * self.sin + radial * self.cos;
        let (compression, per_compression, sin, cos, per_distance) = match self.law {
            Law::Roller { stiffness } if along > 0.0 => {
                (along, stiffness * along.powf(1.0 / 9.0), self.sin, self.cos, 0.0)
            }
            Law::Roller { .. } => return None,
            Law::Ball { stiffness, centre_distance } => {
                // x² + r² − A², in a form that keeps its digits under light load.
                let excess = 2.0 * centre_distance * along + axial * axial + radial * radial;
                if excess <= 0.0 {
                    return None;
                }
                let distance = (centre_distance * centre_distance + excess).sqrt();
                let (compression, per_distance) = (excess / (distance + centre_distance), 1.0 / distance);
                let (x, r) = (centre_distance * self.sin + axial, centre_distance * self.cos + radial);
                (compression, stiffness * compression.sqrt(), x * per_distance, r * per_distance, per_distance)
            }
        };
        let (load, pressing) = (per_compression * compression, self.power_law().1 * per_compression);
        Some(ElementLoad {
            load: Force(load),
            compression,
            sin,
            cos,
            pressing,
            turning: load * per_distance,
            ..ElementLoad::default()
        })
    }

    /// How a track's raceways approach: axially and radially per cos φ, and axially where cos φ is zero.
    #[inline]
    fn closing_terms(&self, [axial, radial, tilt]: Vector, track: usize) -> ([f64; 2], f64) {
        let sign = path_sign(track);
        ([sign * tilt, radial + self.levers[track / 2] * tilt], sign * axial - self.axial_clearance.0 / 2.0)
    }

    /// The axial and radial approach of the raceways at one contact.
    pub(super) fn closing(&self, displacement: Vector, element: &ElementLoad) -> (Length, Length) {
        let ((per_cos, at_side), cos) =
            (self.closing_terms(displacement, element.track), self.stations[element.position].0);
        (Length(at_side + per_cos[0] * cos), Length(per_cos[1] * cos))
    }

    pub(super) fn tracks(&self) -> std::ops::Range<usize> {
        0..2 * self.levers.len()
    }

    /// Visits the loaded contacts of one row and load path, each with its cos φ.
    #[inline]
    pub(super) fn each_contact(&self, displacement: Vector, track: usize, mut visit: impl FnMut(ElementLoad, f64)) {
        let (per_cos, at_side) = self.closing_terms(displacement, track);
        for (position, &(cos, multiplicity)) in self.stations.iter().enumerate() {
            if let Some(contact) = self.press(at_side + per_cos[0] * cos, per_cos[1] * cos) {
                visit(ElementLoad { track, position, multiplicity, ..contact }, cos);
            }
        }
    }

    pub(super) fn respond(&self, displacement: Vector) -> Response {
        let mut response = Response::default();
        for track in self.tracks() {
            // Axial (x) and radial (r) forces and stiffnesses, summed with the powers of cos φ that they need.
            let (mut x, mut r, mut xx, mut xr, mut rr) = ([0.0; 2], 0.0, [0.0; 3], [0.0; 2], 0.0);
            self.each_contact(displacement, track, |contact, around| {
                let ElementLoad { sin, cos, multiplicity: count, .. } = contact;
                let (load, turning) = (count * contact.load.0, count * contact.turning);
                let (surplus, square) = (count * contact.pressing - turning, around * around);
                let (axial, coupled, radial) =
                    (surplus * sin * sin + turning, surplus * sin * cos, surplus * cos * cos + turning);
                x = [x[0] + load * sin, x[1] + load * sin * around];
                r += load * cos * around;
                xx = [xx[0] + axial, xx[1] + axial * around, xx[2] + axial * square];
                xr = [xr[0] + coupled * around, xr[1] + coupled * square];
                rr += radial * square;
                response.energy += load * contact.compression;
                response.total += load;
            });
            let (sign, lever) = (path_sign(track), self.levers[track / 2]);
            let (axial_tilt, radial_tilt) = (xx[1] + sign * lever * xr[0], sign * xr[1] + lever * rr);
            let stiffness = [
                [xx[0], sign * xr[0], axial_tilt],
                [sign * xr[0], rr, radial_tilt],
                [axial_tilt, radial_tilt, xx[2] + lever * (sign * xr[1] + radial_tilt)],
            ];
            response.load = add(response.load, 1.0, [sign * x[0], r, sign * x[1] + lever * r]);
            response.stiffness = [0, 1, 2].map(|row| add(response.stiffness[row], 1.0, stiffness[row]));
        }
        response.energy /= self.power_law().1 + 1.0;
        response
    }
}
