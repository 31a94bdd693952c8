//! Chooses the channels to read from a file.

use super::catalogue::{Catalogue, Found};
use super::channels::{Column, Heading};
use super::names::{Axes, COLLECTIVE_PITCH, Frame, Place};
use super::options::{Options, Position, Role};
use super::run::Run;
use crate::units::{Kind, listed};

const BLADES: std::ops::RangeInclusive<u8> = 1..=9;

/// Where a role's values come from.
#[derive(Clone, Copy, Debug)]
pub enum Feed {
    /// By its place among the columns that are read.
    Column(usize),
    Constant(f64),
}

/// The x and y of a force or moment.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    pub x: Feed,
    pub y: Feed,
    pub frame: Frame,
}

#[derive(Clone, Copy, Debug)]
pub struct LoadFeeds {
    pub place: Place,
    pub radial: Pair,
    pub axial: Feed,
    pub moment: Pair,
}

#[derive(Debug)]
pub struct Selection {
    pub columns: Vec<Column>,
    /// Of the bearing whose duty is wanted.
    pub own: LoadFeeds,
    pub other_blades: Vec<LoadFeeds>,
    /// Of the other blades that have any load at their root, even too few to be read.
    pub other_blade_numbers: Vec<u8>,
    pub angle: Option<Feed>,
    /// Of each blade that has one. They tell whether the turbine works or stands feathered.
    pub pitches: Vec<Feed>,
    /// One or both horizontal components, or none.
    pub wind: Vec<Feed>,
    pub remarks: Vec<String>,
}

struct Chooser<'a> {
    catalogue: Catalogue<'a>,
    options: &'a Options,
    columns: Vec<Column>,
    /// Each role that nothing was found for, with what was tried.
    absent: Vec<(Role, String)>,
    remarks: Vec<String>,
}

pub fn select(headings: &[Heading], run: &Run, options: &Options) -> Result<Selection, String> {
    let simulator = run.layout.simulator();
    let catalogue = Catalogue::new(headings, simulator);
    let mut chooser = Chooser { catalogue, options, columns: Vec::new(), absent: Vec::new(), remarks: Vec::new() };
    let place = match options.position {
        Position::Pitch { blade } => Place::Blade(blade.unwrap_or(1)),
        Position::Yaw => Place::Yaw,
    };
    let axes = simulator.axes(place, headings);
    let radial = chooser.pair([Role::Fx, Role::Fy], &axes)?;
    let axial = chooser.single(Role::Fz, &usual_names(&axes, Role::Fz), true)?;
    let moment = chooser.pair([Role::Mx, Role::My], &axes)?;
    let needs_angle = run.purpose.takes_time() && options.still_speed.is_none();
    let mut angles = simulator.angles(place, headings);
    let is_own = |found: Found| !COLLECTIVE_PITCH.contains(&chooser.catalogue.name(found));
    let has_own = |names: &[String]| chooser.catalogue.first(names).is_some_and(is_own);
    let of_first = simulator.angles(Place::Blade(1), headings);
    if options.shares_pitch && options.name_for(Role::Angle).is_none() && !has_own(&angles) && has_own(&of_first) {
        angles = of_first;
        chooser.remarks.push("the pitch of blade 1 stands for the blade's own, which is not given".to_owned());
    }
    let angle = chooser.single(Role::Angle, &angles, needs_angle)?;
    let wind = chooser.wind(run.needs_wind())?;
    let (Some(radial), Some(axial), Some(moment), true) = (radial, axial, moment, chooser.absent.is_empty()) else {
        return Err(chooser.refusal());
    };
    let own = LoadFeeds { place, radial, axial, moment };
    let (mut other_blades, mut other_blade_numbers) = (Vec::new(), Vec::new());
    for blade in BLADES.skip(1).filter(|_| options.position == Position::Pitch { blade: None }) {
        let axes = chooser.catalogue.axes(Place::Blade(blade));
        let has_loads = axes.iter().flat_map(|axes| &axes.names).any(|names| chooser.catalogue.first(names).is_some());
        if has_loads || simulator.describes_root_of(blade, headings) {
            other_blade_numbers.push(blade);
            other_blades.extend(chooser.other_blade(blade, &axes, &own)?);
        }
    }
    // One blade may be stuck while the others feather.
    let mut pitches: Vec<Feed> = angle.filter(|_| place != Place::Yaw).into_iter().collect();
    for blade in BLADES.take(3).map(Place::Blade).filter(|blade| *blade != place) {
        let found = chooser.catalogue.first(&simulator.angles(blade, headings));
        let found = found.filter(|found| chooser.columns.iter().all(|column| column.index != found.index));
        pitches.extend(found.and_then(|found| chooser.read(found, Kind::Angle).ok()));
    }
    let Chooser { columns, remarks, .. } = chooser;
    Ok(Selection { columns, own, other_blades, other_blade_numbers, angle, pitches, wind, remarks })
}

fn usual_names(axes: &[Axes], role: Role) -> Vec<String> {
    axes.iter().filter_map(|axes| axes.names[role as usize].first().cloned()).collect()
}

impl Chooser<'_> {
    fn read(&mut self, found: Found, kind: Kind) -> Result<Feed, String> {
        let heading = &self.catalogue.headings[found.index];
        let factor = found.sign * heading.factor(kind)?;
        self.columns.push(Column { index: found.index, name: heading.name.clone(), factor });
        Ok(Feed::Column(self.columns.len() - 1))
    }

    fn read_pair(&mut self, [x, y]: [Found; 2], kind: Kind, frame: Frame) -> Result<Pair, String> {
        Ok(Pair { x: self.read(x, kind)?, y: self.read(y, kind)?, frame })
    }

    fn constant(&mut self, role: Role) -> Option<Feed> {
        let value = self.options.constant_for(role)?;
        let unit = if role == Role::Wind { Kind::WindSpeed.base() } else { Kind::Force.base() };
        self.remarks.push(format!("no channel gives {}, so it is taken as {}", role.noun(), unit.show(value, 6)));
        Some(Feed::Constant(value))
    }

    fn note_absent(&mut self, role: Role, names: &[String]) {
        let hint = self.catalogue.hint(role, names);
        self.absent.push((role, format!("looked for {}; {hint}", listed(names, "or"))));
    }

    fn refusal(&self) -> String {
        let absent = self.absent.iter().map(|(role, tried)| format!("{} ({tried})", role.noun()));
        let mut text = format!("no channel for {}; name others with --channel", listed(absent, "or"));
        let lacks = |wanted: fn(&Role) -> bool| self.absent.iter().any(|(role, _)| wanted(role));
        if lacks(|role| Role::CONSTANT.contains(role)) {
            text += ", or give a force or the wind with --constant";
        }
        if lacks(|role| *role == Role::Angle) && self.options.position == Position::Yaw {
            text += "; with --speed, no angle is needed";
        }
        text
    }

    /// The channel that the user named for `role`. One that is not there is an error, whatever could stand in.
    fn named(&mut self, role: Role) -> Result<Option<Found>, String> {
        let Some(name) = self.options.name_for(role) else { return Ok(None) };
        let found = self.catalogue.named_by_user(name)?;
        if found.is_none() {
            self.note_absent(role, &[name.to_owned()]);
        }
        Ok(found)
    }

    fn single(&mut self, role: Role, usual: &[String], is_needed: bool) -> Result<Option<Feed>, String> {
        if self.options.name_for(role).is_some() {
            return self.named(role)?.map(|found| self.read(found, role.kind())).transpose();
        }
        if let Some(found) = self.catalogue.first(usual) {
            let name = self.catalogue.name(found);
            if COLLECTIVE_PITCH.contains(&name) {
                self.remarks.push(format!("`{name}` stands for the blade's own pitch, and hides individual pitching"));
            }
            return self.read(found, role.kind()).map(Some);
        }
        let constant = self.constant(role);
        if constant.is_none() && is_needed {
            self.note_absent(role, usual);
        }
        Ok(constant)
    }

    /// x and y always come from one frame, or their resultant would be wrong.
    fn pair(&mut self, roles: [Role; 2], axes: &[Axes]) -> Result<Option<Pair>, String> {
        if roles.iter().any(|role| self.options.name_for(*role).is_some()) {
            return self.named_pair(roles);
        }
        if let Some((found, frame)) = self.catalogue.pair(roles, axes) {
            return self.read_pair(found, roles[0].kind(), frame).map(Some);
        }
        // At most one of the two is taken from the file, since they are not there in one frame.
        let lone = axes.iter().find_map(|axes| {
            roles.iter().find_map(|role| Some((*role, self.catalogue.first(&axes.names[*role as usize])?, axes.frame)))
        });
        let mut feeds = Vec::new();
        for (role, partner) in [(roles[0], roles[1]), (roles[1], roles[0])] {
            let names = usual_names(axes, role);
            match lone.filter(|(own, ..)| *own == role) {
                Some((_, found, _)) if self.options.constant_for(partner).is_some() => {
                    feeds.push(self.read(found, role.kind())?);
                }
                Some((_, found, _)) => {
                    let (name, partner) = (self.catalogue.name(found), partner.noun());
                    self.absent.push((role, format!("{name} is there, but no {partner} in its frame")));
                }
                None => match self.constant(role) {
                    Some(constant) => feeds.push(constant),
                    None => self.note_absent(role, &names),
                },
            }
        }
        let frame = lone.map_or(Frame::Fixed, |(.., frame)| frame);
        Ok(if let [x, y] = feeds[..] { Some(Pair { x, y, frame }) } else { None })
    }

    fn named_pair(&mut self, roles: [Role; 2]) -> Result<Option<Pair>, String> {
        let lacking = self.absent.len();
        let named = [self.named(roles[0])?, self.named(roles[1])?];
        if self.absent.len() > lacking {
            return Ok(None);
        }
        let places = BLADES.map(Place::Blade).chain([Place::Yaw]);
        let known: Vec<Axes> = places.flat_map(|place| self.catalogue.axes(place)).collect();
        let home = |found: Found| {
            known.iter().position(|axes| axes.names.iter().any(|names| self.catalogue.is_among(found, names)))
        };
        let mut found = named;
        for (own, other) in [(0, 1), (1, 0)] {
            let (Some(given), None) = (named[own], named[other]) else { continue };
            found[other] = match home(given) {
                Some(home) => self.catalogue.first(&known[home].names[roles[other] as usize]),
                None => self.catalogue.twin(given, other),
            };
            if found[other].is_none() {
                let Some(constant) = self.constant(roles[other]) else {
                    let (name, partner) = (self.catalogue.name(given), roles[other]);
                    let (noun, key) = (partner.noun(), partner.key());
                    return Err(format!(
                        "no {noun} is known in the frame of {name}: name it with --channel {key}=NAME"
                    ));
                };
                let mut feeds = [constant; 2];
                feeds[own] = self.read(given, roles[own].kind())?;
                return Ok(Some(Pair { x: feeds[0], y: feeds[1], frame: Frame::Unknown }));
            }
        }
        let [Some(x), Some(y)] = found else { return Ok(None) };
        let (x_name, y_name) = (self.catalogue.name(x), self.catalogue.name(y));
        let [x_noun, y_noun] = roles.map(Role::noun);
        if x.index == y.index {
            return Err(format!("channel {x_name} cannot give both {x_noun} and {y_noun}"));
        }
        let frame = match (home(x), home(y)) {
            (Some(of_x), Some(of_y)) if of_x != of_y => {
                return Err(format!("{x_name} and {y_name} are not in one frame, as {x_noun} and {y_noun} must be"));
            }
            (Some(home), Some(_)) if self.catalogue.is_among(x, &known[home].names[roles[0] as usize]) => {
                known[home].frame
            }
            _ => Frame::Unknown,
        };
        if let Some(torsion) = [x_name, y_name].iter().find(|name| self.catalogue.is_torsion(name)) {
            return Err(format!("channel {torsion} is the torsion about the bearing's axis, and no bending moment"));
        }
        self.read_pair([x, y], roles[0].kind(), frame).map(Some)
    }

    fn wind(&mut self, is_needed: bool) -> Result<Vec<Feed>, String> {
        let winds = self.catalogue.simulator.winds(self.catalogue.headings);
        let names: Vec<String> = winds.iter().map(|wind| wind.along.clone()).collect();
        let Some(along) = self.single(Role::Wind, &names, is_needed)? else { return Ok(Vec::new()) };
        let Feed::Column(column) = along else { return Ok(vec![along]) };
        let index = self.columns[column].index;
        let own = winds.iter().find(|wind| self.catalogue.find(&wind.along).is_some_and(|found| found.index == index));
        let across = own.and_then(|wind| self.catalogue.find(wind.across.as_ref()?));
        let across = across.map(|found| self.read(found, Kind::WindSpeed)).transpose()?;
        Ok([along].into_iter().chain(across).collect())
    }

    /// Half of a pair is the least that the moment can be, which may still be more than blade 1's.
    fn other_moment(&mut self, blade: u8, axes: &[Axes]) -> Result<Option<Pair>, String> {
        if let Some((found, frame)) = self.catalogue.pair([Role::Mx, Role::My], axes) {
            return self.read_pair(found, Kind::Moment, frame).map(Some);
        }
        let of_role = |role: Role| axes.iter().find_map(|axes| self.catalogue.first(&axes.names[role as usize]));
        let Some(lone) = of_role(Role::My).or_else(|| of_role(Role::Mx)) else {
            self.remarks
                .push(format!("blade {blade} gives no limit cases, as it has no moments in axes that can be used"));
            return Ok(None);
        };
        let name = self.catalogue.name(lone);
        self.remarks.push(format!(
            "blade {blade} lacks Mx and My in one frame, so its limit cases have {name} alone, and may be too low"
        ));
        Ok(Some(Pair { x: Feed::Constant(0.0), y: self.read(lone, Kind::Moment)?, frame: Frame::Unknown }))
    }

    fn other_blade(&mut self, blade: u8, axes: &[Axes], first: &LoadFeeds) -> Result<Option<LoadFeeds>, String> {
        let place = Place::Blade(blade);
        let Some(moment) = self.other_moment(blade, axes)? else { return Ok(None) };
        let radial = self.catalogue.pair([Role::Fx, Role::Fy], axes);
        let radial = radial.map(|(found, frame)| self.read_pair(found, Kind::Force, frame)).transpose()?;
        let axial = self.catalogue.first(&usual_names(axes, Role::Fz));
        let axial = axial.map(|found| self.read(found, Kind::Force)).transpose()?;
        if radial.is_none() || axial.is_none() {
            self.remarks.push(format!("blade {blade} lacks forces, so its limit cases take those of blade 1"));
        }
        Ok(Some(LoadFeeds {
            place,
            radial: radial.unwrap_or(first.radial),
            axial: axial.unwrap_or(first.axial),
            moment,
        }))
    }
}
