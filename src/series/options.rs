//! What the user can set about the reading and weighing of a load set.

use std::path::PathBuf;

use super::channel_names::is_collective_pitch;
use super::stop::StopSignal;
use crate::units::{Angle, Kind, Unit, listed};

/// A bearing that stays within this angle is held. A yaw spring yields far less, and a manoeuvre is larger.
pub const HELD_WITHIN: Angle = Angle(0.5);
/// A reversal up to this size is the rounding of a printed angle, or a controller's numerical noise.
const ROUNDING: Angle = Angle(0.001);

/// What a channel is read for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Fx,
    Fy,
    Fz,
    Mx,
    My,
    Angle,
    Wind,
}

impl Role {
    pub const ALL: [Role; 7] = [Role::Fx, Role::Fy, Role::Fz, Role::Mx, Role::My, Role::Angle, Role::Wind];
    /// Moments and the movement decide the life, so no constant may stand for them.
    pub const CONSTANT: [Role; 4] = [Role::Fx, Role::Fy, Role::Fz, Role::Wind];

    /// The one of `roles` that has this key.
    pub fn among(roles: &[Role], key: &str) -> Result<Role, String> {
        let role = roles.iter().find(|role| role.key().eq_ignore_ascii_case(key.trim()));
        role.copied().ok_or_else(|| format!("the role must be {}", listed(roles.iter().map(|role| role.key()), "or")))
    }

    /// In flags.
    pub fn key(self) -> &'static str {
        ["fx", "fy", "fz", "mx", "my", "angle", "wind"][self as usize]
    }

    /// In messages.
    pub fn noun(self) -> &'static str {
        ["Fx", "Fy", "Fz", "Mx", "My", "the bearing's angle", "the wind speed"][self as usize]
    }

    pub fn kind(self) -> Kind {
        match self {
            Role::Fx | Role::Fy | Role::Fz => Kind::Force,
            Role::Mx | Role::My => Kind::Moment,
            Role::Angle => Kind::Angle,
            Role::Wind => Kind::WindSpeed,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// Without a blade, the first gives the duty cycle, and all give limit cases.
    Pitch {
        blade: Option<u8>,
    },
    Yaw,
}

#[derive(Clone, Debug)]
pub struct Options {
    pub position: Position,
    /// The table that says what each file is.
    pub runs: Option<PathBuf>,
    /// Channels in place of the usual ones.
    pub renamed: Vec<(Role, String)>,
    /// Values, in base units, for channels that a file lacks.
    pub constants: Vec<(Role, f64)>,
    /// The station to read, where a group of Bladed's has several.
    pub station: Option<String>,
    /// Whether a blade without a pitch channel of its own takes the first blade's.
    pub may_borrow_pitch: bool,
    /// Seconds left out at the start of each file.
    pub skip: f64,
    pub dead_band: Angle,
    /// Loads are weighted by the angle moved, rather than by time.
    pub by_travel: bool,
    /// In rpm, for runs in which the bearing is held, or moves less than this.
    pub speed_if_held: Option<f64>,
    /// In m/s, like the bin width and the ends of the operating range.
    pub mean_wind: f64,
    pub weibull_shape: f64,
    pub bin_width: f64,
    pub cut_in: Option<f64>,
    pub cut_out: Option<f64>,
    pub limit_factor: f64,
    pub stop: StopSignal,
}

impl Default for Options {
    /// The wind is that of IEC 61400-1 class II, and the factor its own for normal load cases, as in Keller and Guo.
    fn default() -> Self {
        Options {
            position: Position::Pitch { blade: None },
            runs: None,
            renamed: Vec::new(),
            constants: Vec::new(),
            station: None,
            may_borrow_pitch: false,
            skip: 0.0,
            dead_band: Angle(0.0),
            by_travel: true,
            speed_if_held: None,
            mean_wind: 8.5,
            weibull_shape: 2.0,
            bin_width: 2.0,
            cut_in: None,
            cut_out: None,
            limit_factor: 1.35,
            stop: StopSignal::default(),
        }
    }
}

/// The unit of a setting, and the values that make sense for it.
#[derive(Clone, Copy)]
pub struct Bounds {
    symbol: &'static str,
    least: f64,
    most: f64,
}

impl Bounds {
    pub const BLADE: Bounds = Bounds { symbol: "", least: 1.0, most: 9.0 };
    pub const MEAN_WIND: Bounds = Bounds { symbol: "m/s", least: 0.5, most: 50.0 };
    pub const WIND: Bounds = Bounds { symbol: "m/s", least: 0.0, most: 150.0 };
    pub const SHAPE: Bounds = Bounds { symbol: "", least: 0.5, most: 10.0 };
    pub const BIN_WIDTH: Bounds = Bounds { symbol: "m/s", least: 0.1, most: 100.0 };
    pub const SKIP: Bounds = Bounds { symbol: "s", least: 0.0, most: 1e9 };
    pub const DEAD_BAND: Bounds = Bounds { symbol: "deg", least: 0.0, most: 180.0 };
    pub const SPEED: Bounds = Bounds { symbol: "rpm", least: 0.0, most: 1e3 };
    pub const FACTOR: Bounds = Bounds { symbol: "", least: 1.0, most: 10.0 };
    pub const FORCE: Bounds = Bounds { symbol: "N", least: -1e9, most: 1e9 };
    pub const TIME: Bounds = Bounds { symbol: "%", least: 0.0, most: 100.0 };
    pub const PER_YEAR: Bounds = Bounds { symbol: "", least: 0.0, most: 1e7 };

    pub fn of_constant(role: Role) -> Bounds {
        if role == Role::Wind { Bounds::WIND } else { Bounds::FORCE }
    }

    pub fn unit(self) -> &'static Unit {
        Unit::spelled(self.symbol).next().unwrap_or(Kind::Number.base())
    }

    pub fn check(self, value: f64) -> Result<f64, String> {
        if (self.least..=self.most).contains(&value) {
            return Ok(value);
        }
        Err(format!("must be from {} to {}", self.least, self.unit().after(self.most.to_string())))
    }

    pub fn check_setting(self, name: &str, value: Option<f64>) -> Result<(), String> {
        value.map_or(Ok(()), |value| self.check(value).map(drop)).map_err(|reason| format!("{name} {reason}"))
    }
}

impl Options {
    pub fn check(&self) -> Result<(), String> {
        let settings = [
            ("the blade", self.blade().map(f64::from), Bounds::BLADE),
            ("the mean wind", Some(self.mean_wind), Bounds::MEAN_WIND),
            ("the Weibull shape", Some(self.weibull_shape), Bounds::SHAPE),
            ("the bin width", Some(self.bin_width), Bounds::BIN_WIDTH),
            ("the cut-in wind", self.cut_in, Bounds::WIND),
            ("the cut-out wind", self.cut_out, Bounds::WIND),
            ("the time to skip", Some(self.skip), Bounds::SKIP),
            ("the dead band", Some(self.dead_band.0), Bounds::DEAD_BAND),
            ("the speed", self.speed_if_held, Bounds::SPEED),
            ("the limit factor", Some(self.limit_factor), Bounds::FACTOR),
        ];
        let constants =
            self.constants.iter().map(|(role, value)| (role.noun(), Some(*value), Bounds::of_constant(*role)));
        for (name, value, bounds) in settings.into_iter().chain(constants) {
            bounds.check_setting(name, value)?;
        }
        if self.cut_in.zip(self.cut_out).is_some_and(|(cut_in, cut_out)| cut_in >= cut_out) {
            return Err("the cut-in wind must be below the cut-out wind".to_owned());
        }
        Ok(())
    }

    /// The stated one, or the default. That is wider for a yaw bearing, which wobbles between its manoeuvres.
    pub fn dead_band_in_force(&self) -> Angle {
        match (self.dead_band.0 > 0.0, self.position == Position::Yaw) {
            (true, _) => self.dead_band,
            (false, true) => HELD_WITHIN,
            (false, false) => ROUNDING,
        }
    }

    /// Whether a channel is named that belongs to one blade only.
    pub fn names_channels_of_one_blade(&self) -> bool {
        self.renamed.iter().any(|(role, name)| *role != Role::Wind && !is_collective_pitch(name))
    }

    /// The blade that was named.
    pub fn blade(&self) -> Option<u8> {
        if let Position::Pitch { blade } = self.position { blade } else { None }
    }

    pub(super) fn name_for(&self, role: Role) -> Option<&str> {
        self.renamed.iter().rfind(|(renamed, _)| *renamed == role).map(|(_, name)| name.as_str())
    }

    pub(super) fn constant_for(&self, role: Role) -> Option<f64> {
        self.constants.iter().rfind(|(constant, _)| *constant == role).map(|(_, value)| *value)
    }
}
