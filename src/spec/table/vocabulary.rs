//! The words, symbols and channel names with which the trade heads its columns.

use crate::spec::columns::{folded, key_for};
use crate::units::Kind;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A key of a load case.
    Key(&'static str),
    /// The least values of that key, beside a column of its greatest.
    Least(&'static str),
    Revolutions,
    Oscillations,
    SafetyFactor,
    /// A load which shows that z is not the bearing's axis.
    OtherAxes,
}

pub(super) const LOADS: [&str; 9] = ["radial", "axial", "moment", "paired_radial", "Fx", "Fy", "Fz", "Mx", "My"];
pub(super) const MOTION: [&str; 3] = ["time", "speed", "oscillation_angle"];

impl Role {
    pub fn is_load(self) -> bool {
        matches!(self, Role::Key(key) if LOADS.contains(&key))
    }

    /// Whether a column of this role can have a unit of `kind`.
    pub fn takes(self, kind: Kind) -> bool {
        match self {
            Role::Key("name") | Role::SafetyFactor | Role::Oscillations => false,
            Role::Key("time") => matches!(kind, Kind::Share | Kind::Time),
            Role::Key("speed") => kind == Kind::Speed,
            Role::Key("oscillation_angle") => kind == Kind::Angle,
            Role::Key(key) | Role::Least(key) if key.starts_with(['m', 'M']) => kind == Kind::Moment,
            Role::Key(_) | Role::Least(_) => kind == Kind::Force,
            Role::Revolutions => kind == Kind::Revolutions,
            Role::OtherAxes => matches!(kind, Kind::Force | Kind::Moment),
        }
    }
}

/// Beyond the names that a spec may use too. In lower case, and without spaces or punctuation.
#[rustfmt::skip]
const PHRASES: [(Role, &[&str]); 17] = [
    (Role::Key("name"), &[
        "loadcaseno", "caseno", "designloadcase", "bin", "lastfall", "lastfallnr", "betriebsfall", "bezeichnung", "工况", "载荷工况",
        "工况名称", "名称", "工況",
    ]),
    (Role::Key("time"), &[
        "operatingtime", "runningtime", "timeportion", "percentoftime", "percentageoftime", "fractionoftime", "dutycycle", "hours",
        "operatinghours", "timeatlevel", "zeit", "zeitanteil", "anteil", "dauer", "betriebsdauer", "betriebszeit", "einschaltdauer", "verweildauer",
        "wirkdauer", "stunden", "betriebsstunden", "时间", "时间比例", "时间占比", "时间百分比", "工作时间", "运行时间", "持续时间", "占比", "時間",
    ]),
    (Role::Key("speed"), &[
        "slewingspeed", "operatingspeed", "pitchspeed", "yawspeed", "pitchrate", "yawrate", "drehzahl", "betriebsdrehzahl",
        "drehgeschwindigkeit", "schwenkgeschwindigkeit", "schwenkfrequenz", "转速", "回转速度", "摆动频率", "轉速",
    ]),
    (Role::Key("oscillation_angle"), &["schwenkwinkel", "oszillationswinkel", "摆动角度", "摆动角", "摆角"]),
    (Role::Key("radial"), &["radialkraft", "radiallast", "radialbelastung", "querkraft", "径向力", "径向载荷", "径向负荷", "徑向力", "徑向載荷"]),
    (Role::Key("axial"), &["axialkraft", "axiallast", "axialbelastung", "轴向力", "轴向载荷", "轴向负荷", "軸向力", "軸向載荷"]),
    (Role::Key("moment"), &[
        "resultingmoment", "resultantmoment", "kippmoment", "biegemoment", "momentenbelastung", "倾覆力矩", "倾翻力矩", "弯矩", "力矩",
        "傾覆力矩", "resultierendesmoment", "resultierendeskippmoment", "resultingtiltingmoment", "finaltiltingmoment",
    ]),
    (Role::Key("Fx"), &["forcex", "forcesx"]), (Role::Key("Fy"), &["forcey", "forcesy"]), (Role::Key("Fz"), &["forcez", "forcesz"]),
    (Role::Key("Mx"), &["momentx", "momentsx"]), (Role::Key("My"), &["momenty", "momentsy"]),
    (Role::Key("Mz"), &["momentz", "momentsz", "torque", "torsion", "drehmoment", "torsionsmoment", "扭矩"]),
    (Role::Revolutions, &["revolutions", "revs", "numberofrevolutions", "umdrehungen", "anzahlumdrehungen", "转数", "圈数"]),
    (Role::Oscillations, &["oscillations", "numberofoscillations", "cycles", "numberofcycles", "schwenkzyklen", "zyklen", "摆动次数"]),
    (Role::SafetyFactor, &["factor", "multiplier", "faktor", "sf", "psf", "fos", "plf", "gamma", "γ", "safety", "sicherheit", "系数",
        "yf", "beiwert"]),
    (Role::OtherAxes, &["myz", "fyz", "mxz", "fxz"]),
];

/// A heading that holds one of these is one of safety factors, unless it has a load's unit.
#[rustfmt::skip]
const FACTOR_HEADINGS: [&str; 33] = [
    "safetyfact", "factorofsafety", "loadfactor", "partialfactor", "gammaf", "γf", "sicherheitsbeiwert", "sicherheitsfaktor",
    "lastfaktor", "lastbeiwert", "安全系数", "安全係數", "安全因子", "分项系数", "载荷系数", "desécurité", "deseguridad",
    "safetycoef", "loadcoef", "servicefactor", "applicationfactor", "dynamicfactor", "shockfactor", "impactfactor", "teilsicherheit",
    "betriebsfaktor", "anwendungsfaktor", "stoßfaktor", "stossfaktor", "工况系数", "冲击系数", "动载系数", "使用系数",
];

/// With one of these beside it, a symbol does not stand for the load or the motion itself.
#[rustfmt::skip]
const OTHER_THINGS: [&str; 40] = [
    "mean", "avg", "average", "std", "stdev", "sigma", "range", "delta", "δ", "del", "per", "pro", "ratio", "zul", "rating", "capacity",
    "drive", "bolt", "gear", "wind", "rotor", "generator", "cum", "thousand", "thousands", "tsd", "mio", "million", "millions", "kilo",
    "mega", "k", "千", "万", "许用", "额定", "平均", "摩擦", "幅", "累计",
];
const STARTS_OF_OTHER_THINGS: [&str; 10] =
    ["amplitud", "allow", "permi", "admissi", "zuläss", "frict", "reib", "mittel", "cumul", "tausend"];

/// Makers' forms go on to say which way a force acts, as in "Axial load parallel to the axis".
#[rustfmt::skip]
const DIRECTIONS: [(&str, &str); 5] = [
    ("parallel", "axial"), ("perpendicular", "radial"), ("atrightangle", "radial"), ("rechtwinklig", "radial"), ("senkrecht", "radial"),
];

pub(super) fn phrase(text: &str) -> Option<Role> {
    let folded = folded(text);
    let find = |name: &str| PHRASES.iter().find(|(_, names)| names.contains(&name)).map(|(role, _)| *role);
    let greatest = || {
        let name =
            ["maximum", "maximale", "maximales", "max", "最大"].iter().filter_map(|word| folded.strip_prefix(word));
        name.filter_map(|name| key_for(name).map(Role::Key).or_else(|| find(name))).find(|role| role.is_load())
    };
    let singular = || key_for(folded.strip_suffix('s').filter(|name| name.len() > 4)?).map(Role::Key);
    let with_direction = || {
        let (name, key) = DIRECTIONS.iter().find_map(|(words, key)| Some((folded.split_once(words)?.0, *key)))?;
        phrase(name).filter(|role| *role == Role::Key(key))
    };
    key_for(text).map(Role::Key).or_else(|| find(&folded)).or_else(greatest).or_else(singular).or_else(with_direction)
}

pub(super) fn names_safety_factor(text: &str) -> bool {
    let folded = folded(text);
    let is_short_for_it = |word: &str| ["SF", "PSF", "gF"].contains(&word);
    let is_of_the_bearing =
        ["static", "statisch", "required", "erforderlich", "静"].iter().any(|it| folded.contains(it));
    let is_named = FACTOR_HEADINGS.iter().any(|word| folded.contains(word));
    (is_named || text.split(|c: char| !c.is_alphanumeric()).any(is_short_for_it)) && !is_of_the_bearing
}

/// As in `Design moment` and `Moment incl. SF`, which are moments still.
pub(super) fn means_factored(word: &str) -> bool {
    let words =
        ["design", "factored", "ultimate", "extreme", "incl", "including", "with", "sf", "psf", "safety", "factor"];
    words.contains(&word.to_lowercase().as_str())
}

pub(super) fn means_something_else(word: &str) -> bool {
    let lower = word.to_lowercase();
    // A longer number is a multiplier, or the name of a load case. A capital K is a frame.
    let is_number = word.chars().filter(|c| c.is_numeric()).count() > 1;
    is_number
        || word != "K" && OTHER_THINGS.contains(&lower.as_str())
        || OTHER_THINGS.iter().any(|other| other.len() > 2 && !other.is_ascii() && word.contains(other))
        || STARTS_OF_OTHER_THINGS.iter().any(|start| lower.starts_with(start))
}

pub(super) fn means_least(word: &str) -> bool {
    ["min", "minimum", "minimal", "minimale", "minimales", "最小", "最小值"].contains(&word.to_lowercase().as_str())
}

/// A symbol, and the frame of axes that it names, if any.
pub(super) struct Symbol {
    pub role: Role,
    pub frame: Option<char>,
}

pub(super) fn symbol(word: &str) -> Option<Symbol> {
    let key = match word {
        "Fr" | "FR" | "Frad" | "Fres" => "radial",
        "Fa" | "FA" | "Fax" => "axial",
        "M" | "Mk" | "MK" | "Mres" => "moment",
        "n" => "speed",
        "t" | "ED" => "time",
        _ => return component(channel(word).unwrap_or(word)),
    };
    Some(Symbol { role: Role::Key(key), frame: None })
}

/// What follows the place in a channel of OpenFAST, such as `YawBrFxp` or `RootMyb1`.
fn channel(word: &str) -> Option<&str> {
    ["YawBr", "Root"].iter().find_map(|place| {
        let (head, tail) = word.split_at_checked(place.len())?;
        head.eq_ignore_ascii_case(place).then_some(tail)
    })
}

/// Like `Mx`, `MxyB` or `Fzc1`.
fn component(word: &str) -> Option<Symbol> {
    let lower = word.strip_suffix(['1', '2', '3']).unwrap_or(word).to_ascii_lowercase();
    let axes_end = lower.bytes().skip(1).take_while(|axis| b"xyz".contains(axis)).count() + 1;
    let (name, frame) = lower
        .split_at_checked(axes_end)
        .filter(|_| axes_end > 1 && word.starts_with(['F', 'M', 'f', 'm']) && word != "my")?;
    let role = phrase(name)?;
    match frame.as_bytes() {
        [] => Some(Symbol { role, frame: None }),
        // In GL's hub and rotor frames x is the axis. OpenFAST's small n is the nacelle, with z up.
        [b'n' | b'r'] if word.ends_with(['N', 'R']) => Some(Symbol { role: Role::OtherAxes, frame: None }),
        [letter] if letter.is_ascii_alphabetic() => Some(Symbol { role, frame: Some(char::from(*letter)) }),
        _ => None,
    }
}
