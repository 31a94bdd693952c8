//! A bearing of any type as rows and load paths, and how a displacement of the inner ring compresses their elements.

use pulp::Simd;

use super::cage::{Cage, Places};
use super::lanes::{Float, Lanes};
use super::law::{Contacts, Law};
use crate::units::{Angle, Length};

/// Elements that share a cage and a pitch circle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// Z.
    pub elements: u32,
    pub law: Law,
    /// α.
    pub contact_angle: Angle,
    /// R.
    pub radius: Length,
    /// h, along the axis.
    pub offset: Length,
    /// ua, negative for preload.
    pub axial_clearance: Length,
    /// ur, of a row that carries only radial load.
    pub diametral_clearance: Length,
    /// s of each load path: +1 if it carries positive thrust, or −1.
    pub signs: &'static [f64],
}

/// The contacts of one row that carry thrust in one direction. They have a raceway of their own on each ring.
#[derive(Clone, Copy, Debug)]
pub struct LoadPath {
    /// The index of its row and cage.
    pub row: usize,
    /// s.
    pub sign: f64,
    pub law: Law,
    /// sin α and cos α.
    pub angle: (f64, f64),
    /// How far a tilt R·ϑ of 1 mm moves the raceways together where it presses most: axially, and radially.
    pub axial_lever: f64,
    pub radial_lever: f64,
    /// Half the clearances.
    axial_gap: f64,
    radial_gap: f64,
}

/// The elements between two rings, in the precision `F`.
#[derive(Clone, Debug)]
pub struct Rings<F> {
    pub paths: Vec<LoadPath>,
    pub cages: Vec<Cage<F>>,
    /// R of the first row, at which a tilt is measured as a displacement, and a moment as a force.
    pub radius: Length,
    /// The greatest clearance or preload, in mm.
    pub play: f64,
}

impl<F: Float> Rings<F> {
    pub fn new(rows: &[Row], cage: fn(u32) -> Cage<F>) -> Self {
        let radius = rows[0].radius;
        let mut paths = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            // The cosine of a right angle is not quite zero in floating point.
            let cos = if row.contact_angle.0 == 90.0 { 0.0 } else { row.contact_angle.cos() };
            paths.extend(row.signs.iter().map(|&sign| LoadPath {
                row: index,
                sign,
                law: row.law,
                angle: (row.contact_angle.sin(), cos),
                axial_lever: sign * row.radius.0 / radius.0,
                radial_lever: row.offset.0 / radius.0,
                axial_gap: row.axial_clearance.0 / 2.0,
                radial_gap: row.diametral_clearance.0 / 2.0,
            }));
        }
        let clearances = rows.iter().flat_map(|row| [row.axial_clearance.0, row.diametral_clearance.0]);
        let play = clearances.map(f64::abs).fold(0.0, f64::max);
        Rings { paths, cages: rows.iter().map(|row| cage(row.elements)).collect(), radius, play }
    }
}

impl LoadPath {
    /// How far the raceways have moved together at these places: axially, and radially.
    #[inline(always)]
    pub fn approach<S: Simd, F: Float, const N: usize>(
        &self,
        displacement: &[f64; N],
        places: Places<S, F>,
    ) -> (Lanes<S, F>, Lanes<S, F>) {
        let mut axial = places.cos.splat(self.sign * displacement[0] - self.axial_gap);
        let mut radial = places.cos.splat(-self.radial_gap);
        for side in 0..N / 2 {
            let toward = [places.cos, places.sin][side];
            let (shift, tilt) = (displacement[1 + 2 * side], displacement[2 + 2 * side]);
            axial = toward.mul_add(toward.splat(self.axial_lever * tilt), axial);
            radial = toward.mul_add(toward.splat(shift + self.radial_lever * tilt), radial);
        }
        (axial, radial)
    }

    /// The same path without clearance, whose approach is that of a change in the displacement.
    pub fn without_gaps(self) -> LoadPath {
        LoadPath { axial_gap: 0.0, radial_gap: 0.0, ..self }
    }

    /// Those at these places, unless none is loaded.
    #[inline(always)]
    pub fn contacts<S: Simd, F: Float, const N: usize>(
        &self,
        displacement: &[f64; N],
        places: Places<S, F>,
    ) -> Option<Contacts<S, F>> {
        let (axial, radial) = self.approach(displacement, places);
        self.law.contacts(self.angle, axial, radial)
    }
}
