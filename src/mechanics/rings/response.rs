//! The load that the elements carry at a displacement, and their stiffness there. Solving spends its time here.

use pulp::Simd;

use super::cage::Places;
use super::lanes::{Float, Lanes};
use super::law::Contacts;
use super::load_path::{LoadPath, Rings};
use super::newton::Response;

/// Neighbouring elements, of which at least one is loaded.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Loaded<S: Simd, F: Float> {
    /// The index of the first in its cage.
    pub first: usize,
    pub places: Places<S, F>,
    pub contacts: Contacts<S, F>,
}

impl<S: Simd, F: Float> Loaded<S, F> {
    /// Their loads, for a K of 1, and sin β, after a small `step` of the displacement. It is taken as linear.
    #[inline(always)]
    pub fn after<const N: usize>(&self, path: LoadPath, step: &[f64; N]) -> (Lanes<S, F>, Lanes<S, F>) {
        let Contacts { compression, secant, sin, cos, turning } = self.contacts;
        let (axial, radial) = path.without_gaps().approach(step, self.places);
        let along = axial.mul_add(sin, radial * cos);
        let load = secant * along.mul_add(along.splat(path.law.exponent()), compression);
        (load, (axial - along * sin).mul_add(turning, sin))
    }
}

/// The elements that are loaded at one displacement.
pub struct LoadZones<S: Simd, F: Float, const N: usize> {
    simd: S,
    pub displacement: [f64; N],
    pub response: Response<N>,
    zones: Vec<Zone<S, F>>,
}

/// Those of one load path. It has room for all its elements, since a list that may grow would slow the loops.
struct Zone<S: Simd, F: Float> {
    room: Vec<Loaded<S, F>>,
    used: usize,
}

impl<S: Simd, F: Float, const N: usize> LoadZones<S, F, N> {
    /// With nothing loaded.
    pub fn new(simd: S, rings: &Rings<F>) -> Self {
        let zero = Lanes::all(simd, 0.0);
        let contacts = Contacts { compression: zero, secant: zero, sin: zero, cos: zero, turning: zero };
        let zone = |path: &LoadPath| {
            let room = rings.cages[path.row].vectors(simd).map(|places| Loaded { first: 0, places, contacts });
            Zone { room: room.collect(), used: 0 }
        };
        let zones = rings.paths.iter().map(zone).collect();
        LoadZones { simd, displacement: [0.0; N], response: Response::NONE, zones }
    }

    /// In the order of the load paths.
    #[inline(always)]
    pub fn each(&self) -> impl Iterator<Item = &[Loaded<S, F>]> {
        self.zones.iter().map(|zone| &zone.room[..zone.used])
    }

    pub fn move_to(&mut self, rings: &Rings<F>, displacement: [f64; N]) -> Response<N> {
        self.displacement = displacement;
        // Two short loops are quicker than one long one, since the processor can overlap more of their turns.
        self.simd.vectorize(
            #[inline(always)]
            || {
                self.find(rings);
                self.response = self.sum(rings);
            },
        );
        self.response
    }

    #[inline(always)]
    fn find(&mut self, rings: &Rings<F>) {
        let displacement = self.displacement;
        for (&path, zone) in rings.paths.iter().zip(&mut self.zones) {
            let (room, mut used) = (&mut zone.room[..], 0);
            for (vector, places) in rings.cages[path.row].vectors(self.simd).enumerate() {
                let Some(contacts) = path.contacts(&displacement, places) else { continue };
                room[used] = Loaded { first: vector * places.cos.values().len(), places, contacts };
                used += 1;
            }
            zone.used = used;
        }
    }

    #[inline(always)]
    fn sum(&self, rings: &Rings<F>) -> Response<N> {
        let mut load = [Lanes::<S, F>::all(self.simd, 0.0); N];
        let mut stiffness = [load; N];
        let mut work = load[0];
        for (&path, zone) in rings.paths.iter().zip(self.each()) {
            let LoadPath { sign, axial_lever, radial_lever, law, .. } = path;
            for Loaded { places, contacts, .. } in zone {
                let secant = contacts.secant * places.count * law.stiffness();
                let force = secant * contacts.compression;
                // The load turns with a movement across its line, and grows with one along it.
                let across = force * contacts.turning;
                let surplus = secant * law.exponent() - across;

                // How much the compression grows with δa, and with δr and R·ϑ toward the element.
                let by_thrust = contacts.sin * sign;
                let by_shift = contacts.cos;
                let by_tilt = contacts.sin.mul_add(across.splat(axial_lever), contacts.cos * radial_lever);
                let (thrust, shift, tilt) = (surplus * by_thrust, surplus * by_shift, surplus * by_tilt);
                let thrust_shift = thrust * by_shift;
                let thrust_tilt = thrust.mul_add(by_tilt, across * (sign * axial_lever));
                let shift_shift = shift.mul_add(by_shift, across);
                let shift_tilt = shift.mul_add(by_tilt, across * radial_lever);
                let tilt_tilt = tilt.mul_add(by_tilt, across * (axial_lever.powi(2) + radial_lever.powi(2)));

                work.add_product(force, contacts.compression);
                load[0].add_product(force, by_thrust);
                stiffness[0][0] += thrust.mul_add(by_thrust, across);
                let toward = [places.cos, places.sin];
                for side in 0..N / 2 {
                    let (shift, tilt) = (1 + 2 * side, 2 + 2 * side);
                    load[shift].add_product(force * by_shift, toward[side]);
                    load[tilt].add_product(force * by_tilt, toward[side]);
                    stiffness[0][shift].add_product(thrust_shift, toward[side]);
                    stiffness[0][tilt].add_product(thrust_tilt, toward[side]);
                    for other in side..N / 2 {
                        let (other_shift, other_tilt) = (1 + 2 * other, 2 + 2 * other);
                        let both = toward[side] * toward[other];
                        stiffness[shift][other_shift].add_product(shift_shift, both);
                        stiffness[shift][other_tilt].add_product(shift_tilt, both);
                        stiffness[tilt][other_tilt].add_product(tilt_tilt, both);
                    }
                }
            }
        }
        let mut response = Response { work: work.sum(), ..Response::NONE };
        response.load[0] = load[0].sum();
        let mut set = |row: usize, column: usize, value: f64| {
            response.stiffness[row][column] = value;
            response.stiffness[column][row] = value;
        };
        set(0, 0, stiffness[0][0].sum());
        for side in 0..N / 2 {
            let (shift, tilt) = (1 + 2 * side, 2 + 2 * side);
            response.load[shift] = load[shift].sum();
            response.load[tilt] = load[tilt].sum();
            set(0, shift, stiffness[0][shift].sum());
            set(0, tilt, stiffness[0][tilt].sum());
            for other in side..N / 2 {
                let (other_shift, other_tilt) = (1 + 2 * other, 2 + 2 * other);
                set(shift, other_shift, stiffness[shift][other_shift].sum());
                set(tilt, other_tilt, stiffness[tilt][other_tilt].sum());
                set(shift, other_tilt, stiffness[shift][other_tilt].sum());
                set(tilt, other_shift, stiffness[shift][other_tilt].sum());
            }
        }
        response
    }
}
