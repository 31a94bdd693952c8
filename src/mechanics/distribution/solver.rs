//! Finds the displacement at which the elements carry the load.

use pulp::Arch;

use super::balls::{Balls, Reach};
use super::newton::{self, Vector, add};
use super::ring::{Displacement, ElementLoad, Law, Ring};
use crate::mechanics::hertz::Contact;
use crate::mechanics::{Loads, statics};
use crate::units::{Angle, Force, Length};

/// A ring at rest under its load.
#[derive(Clone, Copy, Debug)]
pub struct Equilibrium<'a> {
    pub ring: &'a Ring,
    pub(super) position: Vector,
}

impl Ring {
    pub(super) fn load_vector(&self, loads: Loads) -> Vector {
        [loads.axial.0, loads.radial.0, loads.moment.over(self.radius).0]
    }

    /// `None` if the iteration does not converge.
    pub fn solve(&self, loads: Loads) -> Option<Equilibrium<'_>> {
        if loads.is_zero() {
            return Some(Equilibrium { ring: self, position: [0.0; 3] });
        }
        let applied = self.load_vector(loads);
        let (guess, reach) = self.first_guess(loads, applied);
        let position = newton::balance(|position| self.respond(position), applied, guess, reach)?;
        Some(Equilibrium { ring: self, position })
    }

    /// A displacement that gives the hand formula's element load, and the length of a generous step.
    ///
    /// A result's last digits depend on it, so a change here can turn a rounded figure of a stored report.
    fn first_guess(&self, loads: Loads, [axial, radial, moment]: Vector) -> (Vector, f64) {
        let (stiffness, exponent) = self.power_law();
        let compression = (statics::element_load(&self.geometry, loads).0 / stiffness).powf(1.0 / exponent);
        let closing = compression + (self.axial_clearance.0 * self.sin / 2.0).max(0.0);
        let direction = [axial / self.sin.powi(2), 2.0 * radial / self.cos.powi(2), 2.0 * moment / self.sin.powi(2)];
        let along = (direction[0] + direction[2]) * self.sin + direction[1] * self.cos;
        (add([0.0; 3], closing / along, direction), 20.0 * closing)
    }
}

impl Equilibrium<'_> {
    pub fn displacement(&self) -> Displacement {
        Displacement::of(self.position, self.ring.radius)
    }

    /// How far the raceways have closed in on `element`, axially and radially.
    pub fn closing(&self, element: &ElementLoad) -> (Length, Length) {
        let (axial, radial) =
            self.ring.closing_of(self.position, element.track).at(self.ring.stations.at(element.position).0);
        (Length(axial), Length(radial))
    }

    /// The contact at this place, if it is loaded.
    fn element(&self, track: usize, position: usize) -> Option<ElementLoad> {
        let (cos, multiplicity) = self.ring.stations.at(position);
        let contact = self.ring.press(self.ring.closing_of(self.position, track).at(cos))?;
        Some(ElementLoad { track, position, multiplicity, ..contact })
    }

    /// One without load, at the nominal angle.
    fn unloaded(&self) -> ElementLoad {
        ElementLoad { sin: self.ring.sin, cos: self.ring.cos, ..ElementLoad::default() }
    }

    /// Visits every loaded contact on half the ring.
    pub fn each_element(&self, mut visit: impl FnMut(ElementLoad)) {
        for track in self.ring.tracks() {
            (0..=self.ring.stations.last()).filter_map(|position| self.element(track, position)).for_each(&mut visit);
        }
    }

    /// The contact angle and load of the ball whose ellipse on `contact` ends highest in its groove.
    pub fn farthest_reaching(&self, contact: &Contact) -> (Angle, Force) {
        let ring = self.ring;
        // a grows with ∛Q, which is ∛Kn √δ, and the cosine of the reach needs no inverse functions.
        let sine_at_one_mm =
            2.0 * contact.under(Force(ring.power_law().0)).semi_major.0 / ring.geometry.element_diameter.0;
        let of_track = |track: usize| {
            let Law::Ball { centre_distance: centres, .. } = ring.law else { return None };
            let closing = ring.closing_of(self.position, track);
            let (cosine, around) =
                Arch::new().dispatch(Reach { balls: Balls { ring, centres, closing }, sine_at_one_mm })?;
            Some((cosine, closing.at(around)))
        };
        let farthest = ring.distinct_tracks().0.filter_map(of_track).min_by(|a, b| a.0.total_cmp(&b.0));
        let farthest = farthest.and_then(|(_, closing)| ring.press(closing)).unwrap_or_else(|| self.unloaded());
        (farthest.contact_angle(), farthest.load)
    }

    /// The most loaded element, or one without load. The load is convex in cos φ, so it is at an end of a track.
    pub fn peak(&self) -> ElementLoad {
        let ends = self.ring.distinct_tracks().0.flat_map(|track| [(track, 0), (track, self.ring.stations.last())]);
        let loaded = ends.filter_map(|(track, position)| self.element(track, position));
        loaded.fold(self.unloaded(), |peak, element| if element.load > peak.load { element } else { peak })
    }
}
