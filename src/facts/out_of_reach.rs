//! Whether any bearing of the offered type and pitch circle could meet the life.

use super::inputs::{Extent, Inputs};
use super::kinds::kind_of;
use super::resizing::Resizing;
use super::usual_geometry::unstated_geometry;
use super::{Calculation, OutOfReach, Sheet, equations as eq};
use crate::input::Node;
use crate::spec::{BearingType, ProfileValues};
use crate::units::{Hours, Length};

/// In HRC. A harder raceway earns no more life.
const FULL_HARDNESS: f64 = 58.0;

/// The best that a supplier could build on the offered pitch circle.
struct BestBearing {
    element_diameter: Length,
    limit: &'static str,
    life: Hours,
}

impl Calculation {
    /// Adds the facts under `out_of_reach`, if the life falls short and would with the best such bearing too.
    pub(super) fn find_out_of_reach(&mut self) {
        let Ok(required) = self.facts.required.life else { return };
        let lives = [self.facts.life.adjusted, self.facts.rated.life, self.facts.estimate.life.high];
        if lives.into_iter().flatten().all(|life| life.0 >= required.0) {
            return;
        }
        let Some(best) = self.best_bearing().filter(|best| best.life.0 < required.0) else { return };
        self.sheet.topic("Life");
        self.facts.out_of_reach = OutOfReach {
            element_diameter: Ok(self.sheet.put(&eq::LARGEST_SIZE, best.element_diameter, &[])),
            limit: Ok(best.limit.into()),
            life: Ok(self.sheet.put(&eq::BEST_LIFE, best.life, &[])),
        };
    }

    fn best_bearing(&self) -> Option<BestBearing> {
        let bearing_type = self.loaded.spec.bearing.r#type.filter(|it| it.is_slewing())?;
        let usual = unstated_geometry(&self.loaded.root, bearing_type)?;
        let mut loaded = self.loaded.varied(&|root| {
            usual.iter().for_each(|usual| usual.state(root, usual.end_of_longest_life()));
            remove_weaknesses(root);
        })?;
        let is_three_row = bearing_type == BearingType::ThreeRowRoller;
        let rows: &[Option<usize>] = if is_three_row { &[Some(0), Some(1), Some(2)] } else { &[None] };
        let resizing = Resizing::new(&loaded, rows)?.in_millimetres();
        let (diameter, limit) = resizing.largest();
        resizing.apply(diameter, &mut loaded.spec.bearing);

        // A deeper case would lift the core's factor.
        let profile = ProfileValues { core_fatigue_reduces_life: false, ..self.profile.values.clone() };
        let (extent, experience) = (Extent::LifeAndSafety, self.experience);
        let inputs = Inputs { spec: &loaded.spec, loaded: &loaded, profile: &profile, extent, experience };
        let facts = kind_of(bearing_type).calculate(&mut Sheet::default(), inputs, &self.facts.required).facts;
        Some(BestBearing { element_diameter: Length(diameter), limit, life: facts.life.adjusted.ok()? })
    }
}

/// Takes out what shortens the life, and a supplier could change without another size.
fn remove_weaknesses(root: &mut Node) {
    root.remove("claims");
    root.change_number("heat_treatment.surface_hardness", |hardness| hardness.max(FULL_HARDNESS));
    if let Some(bearing) = root.get_mut("bearing") {
        bearing.remove("axial_clearance");
        bearing.remove("diametral_clearance");
    }
}
