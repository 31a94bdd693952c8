//! A supplier's own element loads: whether they balance the buyer's cases, and what they do to the raceways.

use super::claimed_ratios::{life_ratio, with_cases_left_out};
use super::distribution::record_reach;
use super::raceway::{Strength, Surface};
use super::rings::{Path, RingsRef};
use crate::facts::cases::Listed;
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{UNLOADED, greatest, known};
use crate::facts::{CaseFacts, ClaimedCase, ClaimedLoads, Fact, Gap, Known, Sheet, equations as eq};
use crate::mechanics::Loads;
use crate::mechanics::distribution::TrackSums;
use crate::mechanics::resultant::{PressedElement, Resultant, imbalance, resultant};
use crate::spec::{ClaimedContact, Spec};
use crate::units::{Angle, Force, Hours, Length, Share, Stress};

/// The claimed contacts of one case.
pub(in crate::facts) struct Contacts<'a> {
    paths: Vec<Path<'a>>,
    /// For each path.
    pub elements: Vec<Vec<PressedElement>>,
}

/// `None` if the spec claims none for the case of this name.
pub(in crate::facts) fn contacts_of<'a>(spec: &Spec, rings: RingsRef<'a>, case: &str) -> Option<Contacts<'a>> {
    let claimed = &spec.claims.element_loads.as_ref()?.0;
    let mut own = claimed.iter().filter(|contact| contact.is_of(case)).peekable();
    own.peek()?;
    let paths = rings.paths();
    let mut elements = vec![Vec::new(); paths.len()];
    for contact @ &ClaimedContact { position, load, .. } in own {
        let stated_angle = contact.contact_angle.unwrap_or_default();
        let index = rings.path_of(contact.row_index()?, stated_angle);
        let Path { radius, offset, contact_angle, .. } = *paths.get(index)?;
        let contact_angle = contact_angle.unwrap_or(stated_angle);
        elements[index].push(PressedElement { position, load, contact_angle, radius, offset });
    }
    Some(Contacts { paths, elements })
}

impl Contacts<'_> {
    fn pitch_diameter(&self) -> Length {
        self.paths[0].raceway.geometry.pitch_diameter
    }

    /// A table does not tell which of two rows is the upper one, so the order that balances `wanted` better is taken.
    pub fn resultant(&self, wanted: Loads) -> Resultant {
        let [first, second] = [1.0, -1.0].map(|side| {
            let elements = self.elements.iter().flatten();
            resultant(elements.map(|it| PressedElement { offset: Length(side * it.offset.0), ..*it }))
        });
        let miss = |it: &Resultant| imbalance(it.loads, wanted, self.pitch_diameter());
        if miss(&second) < miss(&first) { second } else { first }
    }

    fn occupancy(&self, sheet: &mut Sheet) -> Share {
        let loaded = |elements: &Vec<PressedElement>| elements.iter().filter(|it| it.load.0 > 0.0).count() as f64;
        let counts = self.paths.iter().zip(&self.elements).map(|(path, it)| [loaded(it), path.raceway.geometry.z()]);
        let [contacts, elements] = counts.max_by(|a, b| (a[0] / a[1]).total_cmp(&(b[0] / b[1]))).unwrap_or_default();
        sheet.put(&eq::OCCUPANCY, Share(contacts / elements), &[contacts, elements])
    }

    /// The most loaded element of each row that has a raceway of its own.
    fn strengths(&self, sheet: &mut Sheet, surface: Surface) -> Vec<(&Path<'_>, Force, Strength)> {
        let mut strengths = Vec::new();
        for (index, path) in self.paths.iter().enumerate() {
            if self.paths[..index].iter().any(|earlier| earlier.row_name == path.row_name) {
                continue;
            }
            let alike = self.paths.iter().zip(&self.elements).filter(|(other, _)| other.row_name == path.row_name);
            let loads: Vec<Force> = alike.flat_map(|(_, elements)| elements).map(|element| element.load).collect();
            let peak = sheet.put(&eq::CLAIMED_PEAK, Force(greatest(&loads)), &[]);
            let steps = &[".semi_minor", ".contact_stress", ".safety_factor", ".core_shear"];
            strengths.push((
                path,
                peak,
                sheet.with_steps_only(steps, |sheet| path.raceway.strength(sheet, surface, peak)),
            ));
        }
        strengths
    }

    fn ellipse_reach(&self, sheet: &mut Sheet) -> Known<Angle> {
        let raceway = self.paths[0].raceway;
        let balls = self.elements.iter().flatten().filter(|it| raceway.geometry.is_ball() && it.load.0 > 0.0);
        let angle = |it: &PressedElement| Angle(it.contact_angle.0.abs());
        let reach =
            |it: &PressedElement| raceway.contact.under(it.load).reach(angle(it), raceway.geometry.element_diameter).0;
        let farthest =
            balls.max_by(|a, b| reach(a).total_cmp(&reach(b))).ok_or(&Gap::Undefined("no ball is loaded"))?;
        Ok(record_reach(sheet, raceway, angle(farthest), farthest.load))
    }

    fn life(&self, rings: RingsRef, case: &CaseFacts) -> Known<Hours> {
        let mean = |(path, elements): (&Path, &Vec<PressedElement>)| {
            let mut sums = TrackSums::new(&path.raceway.geometry);
            elements.iter().for_each(|element| sums.add(element.load));
            sums.means()
        };
        let life = rings.life(case, &self.paths.iter().zip(&self.elements).map(mean).collect::<Vec<_>>())?;
        if life.0.is_finite() { Ok(life) } else { Err(UNLOADED) }
    }
}

pub(in crate::facts) struct Claims<'a> {
    spec: &'a Spec,
    rings: Known<RingsRef<'a>>,
    surface: Surface,
}

impl<'a> Claims<'a> {
    pub fn of(inputs: Inputs<'a>, rings: Known<RingsRef<'a>>, surface: Surface) -> Self {
        Claims { spec: inputs.spec, rings, surface }
    }

    /// Blank unless the spec claims element loads.
    pub fn judge(&self, sheet: &mut Sheet, limit: Listed, duty: Listed) -> ClaimedLoads {
        if self.spec.claims.element_loads.is_none() {
            return Fact::blank();
        }
        let claimed_limit = self.each(sheet, limit);
        let claimed_duty = self.each(sheet, duty);
        sheet.topic("Life");
        let life_ratio = known(&claimed_duty)
            .and_then(|cases| life_ratio(sheet, &eq::CLAIMED_RATIO, duty, cases.iter().map(|case| case.life)));
        if life_ratio.is_err() {
            let text = "the supplier's element loads leave the structure factor as it is, since not every moving duty case has them";
            sheet.assume("claims.element_loads", text);
        }
        let given = ClaimedLoads { duty: claimed_duty, limit: claimed_limit, life_ratio, ..Fact::blank() };
        with_cases_left_out(sheet, given, limit, duty)
    }

    fn each(&self, sheet: &mut Sheet, Listed { cases, facts, .. }: Listed) -> Known<Vec<ClaimedCase>> {
        let rings = self.rings?;
        let one = |(index, case): (usize, &CaseFacts)| {
            let name = case.name.clone()?;
            let Some(contacts) = contacts_of(self.spec, rings, &name) else {
                return Ok(ClaimedCase { name: Ok(name), given: Ok(false), ..Fact::blank() });
            };
            cases.place(index, name).open_part(sheet, "the supplier's element loads", "element_loads.");
            self.case(sheet, rings, case, &contacts)
        };
        known(facts)?.iter().enumerate().map(one).collect()
    }

    fn case(&self, sheet: &mut Sheet, rings: RingsRef, case: &CaseFacts, contacts: &Contacts) -> Known<ClaimedCase> {
        let occupancy = contacts.occupancy(sheet);
        let (wanted, diameter) = (case.loads()?, contacts.pitch_diameter());
        let carried = contacts.resultant(wanted).loads;
        let radial = sheet.put(&eq::CARRIED_RADIAL, carried.radial, &[]);
        let axial = sheet.put(&eq::CARRIED_AXIAL, carried.axial, &[]);
        let moment = sheet.put(&eq::CARRIED_MOMENT, carried.moment, &[]);
        let inputs = [axial.0, wanted.axial.0, radial.0, wanted.radial.0, moment.0, wanted.moment.0, diameter.0];
        let imbalance = sheet.put(&eq::IMBALANCE, Share(imbalance(carried, wanted, diameter)), &inputs);

        let rows = contacts.strengths(sheet, self.surface);
        let greatest_by =
            |size: fn(&Strength) -> f64| rows.iter().max_by(|a, b| size(&a.2).total_cmp(&size(&b.2))).ok_or(UNLOADED);
        let (stressed_row, load, stressed) = greatest_by(|it| it.contact_stress.0)?;
        let (sheared_row, _, sheared) = greatest_by(|it| it.core_shear.unwrap_or_default().0)?;
        let stresses = rows.iter().map(|row| [row.2.contact_stress.0]);
        let shears = rows.iter().map(|row| [row.2.core_shear.unwrap_or(Stress(0.0)).0]);
        let name = |path: &Path| path.row_name.map_or(Fact::blank(), |name| Ok(name.into()));
        let life = if case.moving == Ok(true) { contacts.life(rings, case) } else { Fact::blank() };
        Ok(ClaimedCase {
            name: case.name.clone(),
            given: Ok(true),
            occupancy: Ok(occupancy),
            radial: Ok(radial),
            axial: Ok(axial),
            moment: Ok(moment),
            imbalance: Ok(imbalance),
            contact_stress: Ok(sheet.put_over(&eq::WORST_STRESS, stressed.contact_stress, &[], stresses)),
            element_load: Ok(sheet.put(&eq::WORST_ROW_LOAD, *load, &[])),
            safety_factor: stressed.safety_factor.map(|factor| sheet.put(&eq::WORST_ROW_SAFETY, factor, &[])),
            core_shear: sheared.core_shear.map(|shear| sheet.put_over(&eq::WORST_SHEAR, shear, &[], shears)),
            ellipse_reach: contacts.ellipse_reach(sheet),
            life: life.map(|life| sheet.put(&eq::CLAIMED_LIFE, life, &[])),
            row: name(stressed_row),
            core_row: name(sheared_row),
            ..Fact::blank()
        })
    }
}
