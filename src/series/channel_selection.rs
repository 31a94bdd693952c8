//! Chooses the channels to read from a file.

use super::arrays::Arrays;
use super::channel_lookup::{Channel, ChannelLookup};
use super::channel_names::{Axes, Bearing, Frame, is_collective_pitch};
use super::channels::{Column, Heading};
use super::options::{Options, Position, Role};
use super::run::Run;
use crate::units::{Kind, listed};

const BLADES: std::ops::RangeInclusive<u8> = 1..=9;

/// Where a role's values come from.
#[derive(Clone, Copy, Debug)]
pub enum Signal {
    /// An index into the columns that are read.
    Column(usize),
    Constant(f64),
}

/// The x and y of a force or moment.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub x: Signal,
    pub y: Signal,
    pub frame: Frame,
}

#[derive(Clone, Copy, Debug)]
pub struct LoadSignals {
    pub place: Bearing,
    pub radial: Pair,
    pub axial: Signal,
    pub moment: Pair,
    pub angle: Option<Signal>,
}

#[derive(Debug)]
pub struct Selection {
    pub columns: Vec<Column>,
    /// The loads on the bearing that is rated.
    pub own: LoadSignals,
    pub other_blades: Vec<LoadSignals>,
    /// The other blades that have any load channel at their root, even if there are too few to use.
    pub other_blade_numbers: Vec<u8>,
    /// The channel that was taken for the blade's own pitch, if it is that of all blades together.
    pub collective_pitch: Option<String>,
    /// The pitch of each blade that has one. These tell whether the turbine works or stands feathered.
    pub pitches: Vec<Signal>,
    /// One or both horizontal components, or none.
    pub wind: Vec<Signal>,
    pub remarks: Vec<String>,
}

struct Selector<'a> {
    lookup: ChannelLookup<'a>,
    options: &'a Options,
    columns: Vec<Column>,
    /// Each role that nothing was found for, with what was tried.
    missing: Vec<(Role, String)>,
    remarks: Vec<String>,
}

fn rated_bearing(options: &Options) -> Bearing {
    match options.position {
        Position::Pitch { blade } => Bearing::Blade(blade.unwrap_or(1)),
        Position::Yaw => Bearing::Yaw,
    }
}

pub fn select_arrays(arrays: &Arrays, run: &Run, options: &Options) -> Result<Selection, String> {
    let of = |role: Role| Signal::Column(role as usize);
    let pair = |x: Role, y: Role| Pair { x: of(x), y: of(y), frame: arrays.frame };
    let place = rated_bearing(options);
    let wind = arrays.mean_wind.or(options.constant_for(Role::Wind));
    if wind.is_none() && run.needs_wind() {
        return Err("it needs its mean wind, to find the share of the year that it stands for".to_owned());
    }
    Ok(Selection {
        columns: Vec::new(),
        own: LoadSignals {
            place,
            radial: pair(Role::Fx, Role::Fy),
            axial: of(Role::Fz),
            moment: pair(Role::Mx, Role::My),
            angle: Some(of(Role::Angle)),
        },
        other_blades: Vec::new(),
        other_blade_numbers: Vec::new(),
        collective_pitch: None,
        pitches: (place != Bearing::Yaw).then_some(of(Role::Angle)).into_iter().collect(),
        wind: wind.map(Signal::Constant).into_iter().collect(),
        remarks: Vec::new(),
    })
}

/// The selection's columns start with `columns`, which it uses where it can.
pub fn select(headings: &[Heading], columns: Vec<Column>, run: &Run, options: &Options) -> Result<Selection, String> {
    let simulator = run.layout.simulator();
    let lookup = ChannelLookup::new(headings, simulator);
    let mut selector = Selector { lookup, options, columns, missing: Vec::new(), remarks: Vec::new() };
    let place = rated_bearing(options);
    let axes = simulator.axes(place, headings);
    let radial = selector.pair([Role::Fx, Role::Fy], &axes)?;
    let axial = selector.single(Role::Fz, &usual_names(&axes, Role::Fz), true)?;
    let moment = selector.pair([Role::Mx, Role::My], &axes)?;
    let angle_names = selector.angle_names(place);
    let collective_pitch = selector.collective_pitch(&angle_names);
    let needs_angle = run.purpose.takes_time() && options.speed_if_held.is_none();
    let angle = selector.single(Role::Angle, &angle_names, needs_angle)?;
    let wind = selector.wind(run.needs_wind())?;
    let (Some(radial), Some(axial), Some(moment), true) = (radial, axial, moment, selector.missing.is_empty()) else {
        return Err(selector.refusal());
    };
    let own = LoadSignals { place, radial, axial, moment, angle };
    let (mut other_blades, mut other_blade_numbers) = (Vec::new(), Vec::new());
    for blade in BLADES.skip(1).filter(|_| options.position == Position::Pitch { blade: None }) {
        let axes = selector.lookup.axes(Bearing::Blade(blade));
        let has_loads = axes.iter().flat_map(|axes| &axes.names).any(|names| selector.lookup.first(names).is_some());
        if has_loads || simulator.describes_root_of(blade, headings) {
            other_blade_numbers.push(blade);
            other_blades.extend(selector.other_blade(blade, &axes, &own)?);
        }
    }
    // One blade may be stuck while the others feather.
    let mut pitches: Vec<Signal> = angle.filter(|_| place != Bearing::Yaw).into_iter().collect();
    for blade in BLADES.take(3).map(Bearing::Blade).filter(|blade| *blade != place) {
        let found = selector.lookup.first(&simulator.angles(blade, headings));
        pitches.extend(found.and_then(|found| selector.read(found, Kind::Angle).ok()));
    }
    let Selector { columns, remarks, .. } = selector;
    Ok(Selection { columns, own, other_blades, other_blade_numbers, collective_pitch, pitches, wind, remarks })
}

fn usual_names(axes: &[Axes], role: Role) -> Vec<String> {
    axes.iter().filter_map(|axes| axes.names[role as usize].first().cloned()).collect()
}

impl Selector<'_> {
    fn read(&mut self, found: Channel, kind: Kind) -> Result<Signal, String> {
        let heading = &self.lookup.headings[found.index];
        let factor = found.sign * heading.factor(kind)?;
        let column = Column { index: found.index, name: heading.name.clone(), factor };
        if let Some(known) = self.columns.iter().position(|other| *other == column) {
            return Ok(Signal::Column(known));
        }
        self.columns.push(column);
        Ok(Signal::Column(self.columns.len() - 1))
    }

    /// The channel of this bearing's own angle, as opposed to the pitch of all blades together.
    fn own_angle(&self, place: Bearing) -> Option<Channel> {
        let found = self.lookup.first(&self.lookup.simulator.angles(place, self.lookup.headings))?;
        (!is_collective_pitch(self.lookup.name(found))).then_some(found)
    }

    fn angle_names(&mut self, place: Bearing) -> Vec<String> {
        let first = Bearing::Blade(1);
        let may_borrow = self.options.may_borrow_pitch && self.options.name_for(Role::Angle).is_none();
        let borrows = may_borrow && self.own_angle(place).is_none() && self.own_angle(first).is_some();
        if borrows {
            self.remarks.push("the pitch of blade 1 stands for the blade's own, which is not given".to_owned());
        }
        self.lookup.simulator.angles(if borrows { first } else { place }, self.lookup.headings)
    }

    /// A user who names such a channel says that the blades pitch together, so that draws no remark.
    fn collective_pitch(&mut self, angle_names: &[String]) -> Option<String> {
        let name = self.lookup.name(self.lookup.first(angle_names)?);
        if !is_collective_pitch(name) || self.options.name_for(Role::Angle).is_some() {
            return None;
        }
        self.remarks.push(format!("`{name}` stands for the blade's own pitch, and hides individual pitching"));
        Some(name.to_owned())
    }

    fn read_pair(&mut self, [x, y]: [Channel; 2], kind: Kind, frame: Frame) -> Result<Pair, String> {
        Ok(Pair { x: self.read(x, kind)?, y: self.read(y, kind)?, frame })
    }

    fn constant(&mut self, role: Role) -> Option<Signal> {
        let value = self.options.constant_for(role)?;
        let unit = if role == Role::Wind { Kind::WindSpeed.base() } else { Kind::Force.base() };
        self.remarks.push(format!("no channel gives {}, so it is taken as {}", role.noun(), unit.show(value, 6)));
        Some(Signal::Constant(value))
    }

    fn note_missing(&mut self, role: Role, names: &[String]) {
        let hint = self.lookup.hint(role, names);
        self.missing.push((role, format!("looked for {}; {hint}", listed(names, "or"))));
    }

    fn refusal(&self) -> String {
        let missing = self.missing.iter().map(|(role, tried)| format!("{} ({tried})", role.noun()));
        let mut text = format!("no channel for {}; name others with --channel", listed(missing, "or"));
        let lacks = |wanted: fn(&Role) -> bool| self.missing.iter().any(|(role, _)| wanted(role));
        if lacks(|role| Role::CONSTANT.contains(role)) {
            text += ", or give a force or the wind with --constant";
        }
        if lacks(|role| *role == Role::Angle) && self.options.position == Position::Yaw {
            text += "; with --speed, no angle is needed";
        }
        text
    }

    /// The channel that the user named for `role`. One that is not there is an error, whatever could stand in.
    fn named(&mut self, role: Role) -> Result<Option<Channel>, String> {
        let Some(name) = self.options.name_for(role) else { return Ok(None) };
        let found = self.lookup.named_by_user(name)?;
        if found.is_none() {
            self.note_missing(role, &[name.to_owned()]);
        }
        Ok(found)
    }

    fn single(&mut self, role: Role, usual: &[String], is_needed: bool) -> Result<Option<Signal>, String> {
        if self.options.name_for(role).is_some() {
            return self.named(role)?.map(|found| self.read(found, role.kind())).transpose();
        }
        if let Some(found) = self.lookup.first(usual) {
            return self.read(found, role.kind()).map(Some);
        }
        let constant = self.constant(role);
        if constant.is_none() && is_needed {
            self.note_missing(role, usual);
        }
        Ok(constant)
    }

    /// x and y must come from one frame, or their resultant would be wrong.
    fn pair(&mut self, roles: [Role; 2], axes: &[Axes]) -> Result<Option<Pair>, String> {
        if roles.iter().any(|role| self.options.name_for(*role).is_some()) {
            return self.named_pair(roles);
        }
        if let Some((found, frame)) = self.lookup.pair(roles, axes) {
            return self.read_pair(found, roles[0].kind(), frame).map(Some);
        }
        // At most one of the two is taken from the file, since they are not there in one frame.
        let lone = axes.iter().find_map(|axes| {
            roles.iter().find_map(|role| Some((*role, self.lookup.first(&axes.names[*role as usize])?, axes.frame)))
        });
        let mut signals = Vec::new();
        for (role, partner) in [(roles[0], roles[1]), (roles[1], roles[0])] {
            let names = usual_names(axes, role);
            match lone.filter(|(own, ..)| *own == role) {
                Some((_, found, _)) if self.options.constant_for(partner).is_some() => {
                    signals.push(self.read(found, role.kind())?);
                }
                Some((_, found, _)) => {
                    let (name, partner) = (self.lookup.name(found), partner.noun());
                    self.missing.push((role, format!("{name} is there, but no {partner} in its frame")));
                }
                None => match self.constant(role) {
                    Some(constant) => signals.push(constant),
                    None => self.note_missing(role, &names),
                },
            }
        }
        let frame = lone.map_or(Frame::Fixed, |(.., frame)| frame);
        Ok(if let [x, y] = signals[..] { Some(Pair { x, y, frame }) } else { None })
    }

    fn named_pair(&mut self, roles: [Role; 2]) -> Result<Option<Pair>, String> {
        let missing_before = self.missing.len();
        let named = [self.named(roles[0])?, self.named(roles[1])?];
        if self.missing.len() > missing_before {
            return Ok(None);
        }
        let places = BLADES.map(Bearing::Blade).chain([Bearing::Yaw]);
        let known: Vec<Axes> = places.flat_map(|place| self.lookup.axes(place)).collect();
        let axes_of = |found: Channel| {
            known.iter().position(|axes| axes.names.iter().any(|names| self.lookup.is_among(found, names)))
        };
        let mut found = named;
        for (own, other) in [(0, 1), (1, 0)] {
            let (Some(given), None) = (named[own], named[other]) else { continue };
            found[other] = match axes_of(given) {
                Some(index) => self.lookup.first(&known[index].names[roles[other] as usize]),
                None => self.lookup.partner(given, other),
            };
            if found[other].is_none() {
                let Some(constant) = self.constant(roles[other]) else {
                    let (name, partner) = (self.lookup.name(given), roles[other]);
                    let (noun, key) = (partner.noun(), partner.key());
                    return Err(format!(
                        "no {noun} is known in the frame of {name}: name it with --channel {key}=NAME"
                    ));
                };
                let mut signals = [constant; 2];
                signals[own] = self.read(given, roles[own].kind())?;
                return Ok(Some(Pair { x: signals[0], y: signals[1], frame: Frame::Unknown }));
            }
        }
        let [Some(x), Some(y)] = found else { return Ok(None) };
        let (x_name, y_name) = (self.lookup.name(x), self.lookup.name(y));
        let [x_noun, y_noun] = roles.map(Role::noun);
        if x.index == y.index {
            return Err(format!("channel {x_name} cannot give both {x_noun} and {y_noun}"));
        }
        let frame = match (axes_of(x), axes_of(y)) {
            (Some(of_x), Some(of_y)) if of_x != of_y => {
                return Err(format!("{x_name} and {y_name} are not in one frame, as {x_noun} and {y_noun} must be"));
            }
            (Some(index), Some(_)) if self.lookup.is_among(x, &known[index].names[roles[0] as usize]) => {
                known[index].frame
            }
            _ => Frame::Unknown,
        };
        if let Some(torsion) = [x_name, y_name].iter().find(|name| self.lookup.is_torsion(name)) {
            return Err(format!("channel {torsion} is the torsion about the bearing's axis, and no bending moment"));
        }
        self.read_pair([x, y], roles[0].kind(), frame).map(Some)
    }

    fn wind(&mut self, is_needed: bool) -> Result<Vec<Signal>, String> {
        let winds = self.lookup.simulator.winds(self.lookup.headings);
        let names: Vec<String> = winds.iter().map(|wind| wind.along.clone()).collect();
        let Some(along) = self.single(Role::Wind, &names, is_needed)? else { return Ok(Vec::new()) };
        let Signal::Column(column) = along else { return Ok(vec![along]) };
        let index = self.columns[column].index;
        let own = winds.iter().find(|wind| self.lookup.find(&wind.along).is_some_and(|found| found.index == index));
        let across = own.and_then(|wind| self.lookup.find(wind.across.as_ref()?));
        let across = across.map(|found| self.read(found, Kind::WindSpeed)).transpose()?;
        Ok([along].into_iter().chain(across).collect())
    }

    /// If only Mx or My is there, it is a lower bound of the moment, and may still exceed that of blade 1.
    fn other_moment(&mut self, blade: u8, axes: &[Axes]) -> Result<Option<Pair>, String> {
        if let Some((found, frame)) = self.lookup.pair([Role::Mx, Role::My], axes) {
            return self.read_pair(found, Kind::Moment, frame).map(Some);
        }
        let of_role = |role: Role| axes.iter().find_map(|axes| self.lookup.first(&axes.names[role as usize]));
        let Some(lone) = of_role(Role::My).or_else(|| of_role(Role::Mx)) else {
            self.remarks
                .push(format!("blade {blade} gives no limit cases, as it has no moments in axes that can be used"));
            return Ok(None);
        };
        let name = self.lookup.name(lone);
        self.remarks.push(format!(
            "blade {blade} lacks Mx and My in one frame, so its limit cases have {name} alone, and may be too low"
        ));
        Ok(Some(Pair { x: Signal::Constant(0.0), y: self.read(lone, Kind::Moment)?, frame: Frame::Unknown }))
    }

    fn other_blade(&mut self, blade: u8, axes: &[Axes], first: &LoadSignals) -> Result<Option<LoadSignals>, String> {
        let place = Bearing::Blade(blade);
        let Some(moment) = self.other_moment(blade, axes)? else { return Ok(None) };
        let radial = self.lookup.pair([Role::Fx, Role::Fy], axes);
        let radial = radial.map(|(found, frame)| self.read_pair(found, Kind::Force, frame)).transpose()?;
        let axial = self.lookup.first(&usual_names(axes, Role::Fz));
        let axial = axial.map(|found| self.read(found, Kind::Force)).transpose()?;
        if radial.is_none() || axial.is_none() {
            self.remarks.push(format!("blade {blade} lacks forces, so its limit cases take those of blade 1"));
        }
        let angle = self.own_angle(place).and_then(|found| self.read(found, Kind::Angle).ok());
        Ok(Some(LoadSignals {
            place,
            radial: radial.unwrap_or(first.radial),
            axial: axial.unwrap_or(first.axial),
            moment,
            angle: angle.or(first.angle),
        }))
    }
}
