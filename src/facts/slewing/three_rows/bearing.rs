//! What follows from the three rows' sizes, before any load.

use crate::facts::equations::{self as eq, ASSUMED, Equation};
use crate::facts::geometry::{Keys, THREE_ROWS};
use crate::facts::inputs::Inputs;
use crate::facts::over_cases::{greatest, known};
use crate::facts::rating::{DynamicRating, dynamic_rating};
use crate::facts::shaft::abma_rating;
use crate::facts::slewing::friction::FrictionModel;
use crate::facts::slewing::model::NO_CONVERGENCE;
use crate::facts::slewing::raceway::{Hardening, Raceway, Surface};
use crate::facts::slewing::ratings;
use crate::facts::{Fact, Gap, GeometryFacts, Known, RowFacts, Sheet};
use crate::mechanics::distribution::Equilibrium;
use crate::mechanics::distribution::three_rows::{Role, RollerRow, ThreeRows};
use crate::mechanics::life::ROLLER_EXPONENT;
use crate::mechanics::{Geometry, Loads, Steel, oscillation};
use crate::spec::{self, AxialRow};
use crate::units::{Angle, Force, Length, Share};

pub(in crate::facts) const ROW_NAMES: [&str; 3] = ["main row", "counter row", "radial row"];
pub(in crate::facts) const ROW_SECTIONS: [&str; 3] = ["bearing.main_row", "bearing.counter_row", "bearing.radial_row"];

pub(in crate::facts) struct ThreeRowModel {
    pub rows: ThreeRows,
    pub raceways: [Raceway; 3],
    /// The rows on which the axial load may press: both, unless the spec says which and the load keeps its sign.
    pub thrust_on: &'static [Role],
}

impl ThreeRowModel {
    /// One for each of `thrust_on`.
    pub fn solve(&self, loads: Loads) -> Known<Vec<Equilibrium<'_>>> {
        self.thrust_on.iter().map(|row| self.rows.solve(loads, *row).ok_or(NO_CONVERGENCE)).collect()
    }

    /// The greatest contact stress of any row.
    pub fn stress(&self, equilibrium: &Equilibrium) -> f64 {
        let stress =
            |role: Role| self.raceways[role as usize].contact.under(equilibrium.peak_on(role as usize).load).stress;
        greatest(&Role::ALL.map(stress))
    }
}

pub(in crate::facts) struct ThreeRowBearing<'a> {
    pub model: Known<ThreeRowModel>,
    pub geometry: GeometryFacts,
    /// Without their lives.
    pub rows: Vec<RowFacts>,
    pub surface: Surface,
    pub rating: DynamicRating,
    pub static_rating: Known<Force>,
    pub critical_angle: Known<Angle>,
    pub friction: FrictionModel,
    pub inputs: Inputs<'a>,
}

/// One row: its facts, and what the loads need of it.
struct Row {
    facts: RowFacts,
    rollers: Known<(RollerRow, Raceway)>,
}

impl<'a> ThreeRowBearing<'a> {
    pub fn new(sheet: &mut Sheet, inputs: Inputs<'a>) -> Self {
        let Inputs { spec, profile, .. } = inputs;
        sheet.topic("Bearing");
        note_method(sheet, inputs);
        let hardening = Hardening::new(sheet, inputs);
        let coefficient = sheet.chosen(&eq::FRICTION, spec.method.friction_coefficient, profile.roller_friction);
        let axial_clearance = clearance(sheet, &eq::CLEARANCE, spec.bearing.axial_clearance, "bearing.axial_clearance");
        let diametral_clearance =
            clearance(sheet, &eq::DIAMETRAL_CLEARANCE, spec.bearing.diametral_clearance, "bearing.diametral_clearance");

        let stated = [&spec.bearing.main_row, &spec.bearing.counter_row, &spec.bearing.radial_row];
        let [main, counter, radial] =
            Role::ALL.map(|role| row(sheet, role, stated[role as usize].as_ref(), profile.steel()));

        sheet.topic("Ratings");
        let main_geometry = known(&main.rollers).map(|(rollers, _)| rollers.geometry);
        let geometry = GeometryFacts {
            pitch_diameter: main
                .facts
                .pitch_diameter
                .map(|it| sheet.put(&eq::PITCH_DIAMETER.from("The main row"), it, &[])),
            element_diameter: main
                .facts
                .element_diameter
                .map(|it| sheet.put(&eq::ELEMENT_DIAMETER.from("The main row"), it, &[])),
            axial_clearance: Ok(axial_clearance),
            diametral_clearance: Ok(diametral_clearance),
            ..Fact::blank()
        };
        let computed = main.facts.rating.map(|rating| sheet.put(&eq::MAIN_RATING, rating, &[]));
        let rating = dynamic_rating(sheet, computed, &spec.claims, ROLLER_EXPONENT);
        let static_rating = main_geometry.map(|geometry| ratings::static_axial(sheet, &geometry, profile.steel()));
        let surface = hardening.surface(sheet, main_geometry);
        let rows = vec![main.facts, counter.facts, radial.facts];
        let critical_angle = rows.iter().map(|row| row.critical_angle).collect::<Known<Vec<Angle>>>().map(|angles| {
            sheet.put_over(&eq::GREATEST_CRITICAL, Angle(greatest(&angles)), &[], angles.iter().map(|angle| [angle.0]))
        });

        let model = main.rollers.and_then(|main| {
            let (counter, radial) = (counter.rollers?, radial.rollers?);
            Ok(ThreeRowModel {
                rows: ThreeRows::new([main.0, counter.0, radial.0], axial_clearance, diametral_clearance),
                raceways: [main.1, counter.1, radial.1],
                thrust_on: match spec.bearing.thrust_on.filter(|_| !inputs.loaded.thrust_reverses) {
                    Some(AxialRow::MainRow) => &[Role::Main],
                    Some(AxialRow::CounterRow) => &[Role::Counter],
                    None => &[Role::Main, Role::Counter],
                },
            })
        });
        let friction = FrictionModel { pitch_diameter: geometry.pitch_diameter, coefficient };
        ThreeRowBearing { model, geometry, rows, surface, rating, static_rating, critical_angle, friction, inputs }
    }
}

fn note_method(sheet: &mut Sheet, Inputs { spec, loaded, .. }: Inputs) {
    sheet.assume(
        "bearing.type",
        "DG03 does not cover three-row bearings: the roller loads are solved between rigid rings and judged by its \
         criteria, without the rollers' tilt and the stress at their ends",
    );
    if spec.bearing.thrust_on.is_none() {
        sheet.assume(
            "bearing",
            "bearing.thrust_on is not stated: both ways are solved, and the worse of each result counts",
        );
    } else if loaded.thrust_reverses {
        sheet.assume(
            "bearing.thrust_on",
            "the axial loads differ in sign, so both ways are solved whatever bearing.thrust_on says, and the worse of \
             each result counts",
        );
    }
    if spec.method.moment_factor.is_some() || spec.method.loads.is_some() {
        sheet.assume(
            "method",
            "method.moment_factor and method.loads have no effect, since there is no hand formula for three rows",
        );
    }
}

fn clearance(sheet: &mut Sheet, equation: &Equation, stated: Option<Length>, path: &str) -> Length {
    let Some(clearance) = stated else {
        sheet.assume("bearing", format!("{path} is not stated: the rollers are solved with neither play nor preload"));
        return sheet.put(&equation.from(ASSUMED), Length(0.0), &[]);
    };
    sheet.put(equation, clearance, &[])
}

pub(in crate::facts) fn open_row(sheet: &mut Sheet, role: Role) {
    sheet.section(format_args!("The {}", ROW_NAMES[role as usize]), format_args!("rows.{}", role as usize));
}

fn row(sheet: &mut Sheet, role: Role, stated: Option<&spec::RollerRow>, steel: Steel) -> Row {
    open_row(sheet, role);
    let (name, keys): (_, &'static Keys) = (ROW_NAMES[role as usize], THREE_ROWS[role as usize]);
    let nothing = spec::RollerRow::default();
    let stated = stated.unwrap_or(&nothing);
    let pitch = sheet.given(&eq::PITCH_DIAMETER.giving(".pitch_diameter"), stated.pitch_diameter, &keys.pitch_diameter);
    let diameter =
        sheet.given(&eq::ELEMENT_DIAMETER.giving(".element_diameter"), stated.element_diameter, &keys.element_diameter);
    let length = sheet.given(&eq::ROLLER_LENGTH.giving(".roller_length"), stated.roller_length, &keys.roller_length);
    let count = sheet.given(&eq::ELEMENTS, stated.elements_per_row.map(f64::from), &keys.elements_per_row);
    let fill = diameter.and_then(|diameter| {
        let (count, pitch) = (count?, pitch?);
        Ok(sheet.put(
            &eq::FILL.giving(".fill"),
            Share(Geometry::fill(count, diameter, pitch)),
            &[count, diameter.0, pitch.0],
        ))
    });
    let rollers = fill.and_then(|_| {
        if diameter? >= pitch? {
            return Err(&Gap::Undefined("the elements are as large as the pitch circle"));
        }
        Ok(RollerRow::new(role, pitch?, diameter?, length?, count? as u32))
    });
    let critical_angle = known(&rollers).map(|RollerRow { geometry: it, .. }| {
        sheet.put(&eq::ROW_GAMMA, it.gamma(), &[it.element_diameter.0, it.contact_angle.0, it.pitch_diameter.0]);
        sheet.put(&eq::CRITICAL_ANGLE.giving(".critical_angle"), oscillation::critical_angle(it), &[it.z(), it.gamma()])
    });
    let rating = known(&rollers).map(|rollers| record_rating(sheet, rollers));
    let facts = RowFacts {
        name: Ok(name.into()),
        key: Ok(ROW_SECTIONS[role as usize].into()),
        pitch_diameter: pitch,
        element_diameter: diameter,
        roller_length: length,
        fill,
        critical_angle,
        rating,
        life: Fact::blank(),
    };
    let with_raceway = |rollers: RollerRow| {
        sheet.put(&eq::ROLLER_STIFFNESS, rollers.stiffness, &[rollers.length.0]);
        let raceway = Raceway::new(sheet, rollers.geometry, steel);
        (rollers, raceway)
    };
    Row { facts, rollers: rollers.map(with_raceway) }
}

fn record_rating(sheet: &mut Sheet, RollerRow { role, geometry, length, rating, .. }: &RollerRow) -> Force {
    if *role == Role::Radial {
        return abma_rating(sheet, &eq::ABMA_RATING.giving(".rating"), geometry, *length);
    }
    sheet.put(
        &eq::AXIAL_ROW_RATING,
        *rating,
        &[geometry.element_diameter.0, geometry.pitch_diameter.0, length.0, geometry.z()],
    )
}
