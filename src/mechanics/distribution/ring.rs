//! The forces that the elements exert when one ring is displaced against the other.

use std::f64::consts::TAU;

use crate::mechanics::hertz::{Contact, inner_curvature, outer_curvature};
use crate::mechanics::{Element, Geometry, Steel};
use crate::units::{Angle, Force, Length};

/// δa, δr and R·ϑ in mm; or the matching loads Fa, Fr and M/R in N.
pub(super) type Vector = [f64; 3];

/// How an element's load grows with its compression δ.
#[derive(Clone, Copy, Debug)]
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
    /// How much the load turns per mm of sideways movement.
    turning: f64,
}

impl ElementLoad {
    pub fn contact_angle(&self) -> Angle {
        Angle(self.sin.atan2(self.cos).to_degrees())
    }

    /// s: +1 or −1.
    pub fn path(&self) -> f64 {
        if self.track.is_multiple_of(2) { 1.0 } else { -1.0 }
    }
}

/// The stored energy with its gradient, which is the load carried, and its Hessian, the Jacobian.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Response {
    pub energy: f64,
    pub load: Vector,
    pub stiffness: [Vector; 3],
    /// ΣQ, the scale of rounding errors in `load`.
    pub total: f64,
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
        const ROLLER_STIFFNESS: f64 = 35_948.0;
        let (diameter, gamma, angle) = (geometry.element_diameter, geometry.gamma(), geometry.contact_angle);
        let (law, groove_offset) = match geometry.element {
            Element::Roller { length } => (Law::Roller { stiffness: ROLLER_STIFFNESS * length.0.powf(8.0 / 9.0) }, 0.0),
            Element::Ball { inner_conformity, outer_conformity } => {
                let raceways = [(inner_conformity, inner_curvature(gamma)), (outer_conformity, outer_curvature(gamma))];
                let compliance =
                    raceways.into_iter().filter_map(|(f, c)| Contact::ball(diameter, f, c, steel).compliance());
                let centre_distance = (inner_conformity + outer_conformity - 1.0) * diameter.0;
                let law = Law::Ball { stiffness: compliance.sum::<f64>().powf(-1.5), centre_distance };
                (law, (inner_conformity - 0.5) * diameter.0 * angle.cos())
            }
        };
        let station = |index: u32| {
            let is_on_axis = index == 0 || 2 * index == geometry.elements;
            ((TAU * f64::from(index) / geometry.z()).cos(), if is_on_axis { 1.0 } else { 2.0 })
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
            stations: (0..=geometry.elements / 2).map(station).collect(),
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
        let (compression, load, sin, cos, turning) = match self.law {
            Law::Roller { stiffness } if along > 0.0 => {
                (along, stiffness * along.powf(10.0 / 9.0), self.sin, self.cos, 0.0)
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
                let load = stiffness * compression * compression.sqrt();
                let (x, r) = (centre_distance * self.sin + axial, centre_distance * self.cos + radial);
                (compression, load, x * per_distance, r * per_distance, load * per_distance)
            }
        };
        Some(ElementLoad { load: Force(load), compression, sin, cos, turning, ..ElementLoad::default() })
    }

    /// The axial and radial approach of the raceways at one contact.
    #[inline]
    pub(super) fn closing(&self, [axial, radial, tilt]: Vector, row: usize, sign: f64, position: usize) -> (f64, f64) {
        let cos = self.stations[position].0;
        (sign * (axial + tilt * cos) - self.axial_clearance.0 / 2.0, (radial + self.levers[row] * tilt) * cos)
    }

    /// Visits every loaded contact, with its cos φ and its row's h/R.
    #[inline]
    pub(super) fn each_contact(&self, displacement: Vector, mut visit: impl FnMut(ElementLoad, f64, f64)) {
        for (row, &lever) in self.levers.iter().enumerate() {
            for (path, sign) in [1.0, -1.0].into_iter().enumerate() {
                for (position, &(cos, multiplicity)) in self.stations.iter().enumerate() {
                    let (axial, radial) = self.closing(displacement, row, sign, position);
                    if let Some(contact) = self.press(axial, radial) {
                        visit(ElementLoad { track: 2 * row + path, position, multiplicity, ..contact }, cos, lever);
                    }
                }
            }
        }
    }

    pub(super) fn respond(&self, displacement: Vector) -> Response {
        let (_, exponent) = self.power_law();
        let mut response = Response::default();
        self.each_contact(displacement, |contact, cos_phi, lever| {
            let (sin, cos, sign) = (contact.sin, contact.cos, contact.path());
            let load = contact.multiplicity * contact.load.0;
            let normal = [sign * sin, cos * cos_phi, (sign * sin + lever * cos) * cos_phi];
            let sideways = [sign * cos, -sin * cos_phi, (sign * cos - lever * sin) * cos_phi];
            let (pressing, turning) = (exponent * load / contact.compression, contact.multiplicity * contact.turning);
            response.energy += load * contact.compression;
            response.total += load;
            for row in 0..3 {
                response.load[row] += load * normal[row];
                for column in 0..3 {
                    response.stiffness[row][column] +=
                        pressing * normal[row] * normal[column] + turning * sideways[row] * sideways[column];
                }
            }
        });
        response.energy /= exponent + 1.0;
        response
    }
}
