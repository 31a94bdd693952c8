//! The kinds of quantity and every unit they may be written in.

use std::sync::LazyLock;

/// What a number measures. Each kind has one base unit, in which all values are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Number,
    Length,
    Area,
    Force,
    Moment,
    Stress,
    Angle,
    Time,
    Speed,
    Share,
    Rockwell,
    Brinell,
    Vickers,
    Revolutions,
    Viscosity,
    WindSpeed,
    Mass,
    Temperature,
    Energy,
}

/// Per kind: its name in schemas and rule packs, its name in a sentence, and an example.
const KINDS: [(Kind, &str, &str, &str); Kind::COUNT] = [
    (Kind::Number, "number", "a plain number", "2"),
    (Kind::Length, "length", "a length", "45 mm"),
    (Kind::Area, "area", "an area", "353 mm²"),
    (Kind::Force, "force", "a force", "225 kN"),
    (Kind::Moment, "moment", "a moment", "120 kNm"),
    (Kind::Stress, "stress", "a stress", "350 MPa"),
    (Kind::Angle, "angle", "an angle", "45 deg"),
    (Kind::Time, "time", "a time", "87600 h"),
    (Kind::Speed, "speed", "a speed", "0.3 rpm"),
    (Kind::Share, "share", "a share", "90 %"),
    (Kind::Rockwell, "rockwell", "a Rockwell C hardness", "58 HRC"),
    (Kind::Brinell, "brinell", "a Brinell hardness", "250 HB"),
    (Kind::Vickers, "vickers", "a Vickers hardness", "660 HV"),
    (Kind::Revolutions, "revolutions", "a number of revolutions", "30000 rev"),
    (Kind::Viscosity, "viscosity", "a viscosity", "33 cSt"),
    (Kind::WindSpeed, "wind-speed", "a wind speed", "8.5 m/s"),
    (Kind::Mass, "mass", "a mass", "800 kg"),
    (Kind::Temperature, "temperature", "a temperature", "-30 °C"),
    (Kind::Energy, "energy", "an energy", "27 J"),
];

impl Kind {
    pub const COUNT: usize = 19;

    pub fn all() -> impl Iterator<Item = Kind> {
        KINDS.iter().map(|row| row.0)
    }

    pub fn named(name: &str) -> Option<Kind> {
        Kind::all().find(|kind| kind.name() == name)
    }

    pub fn name(self) -> &'static str {
        KINDS[self as usize].1
    }

    pub fn noun(self) -> &'static str {
        KINDS[self as usize].2
    }

    /// The noun without its article.
    pub fn bare_noun(self) -> &'static str {
        self.noun().split_once(' ').map_or(self.noun(), |(_, noun)| noun)
    }

    pub fn example(self) -> &'static str {
        KINDS[self as usize].3
    }

    pub fn units(self) -> impl Iterator<Item = &'static Unit> {
        static OTHERS: LazyLock<[&[Unit]; Kind::COUNT]> = LazyLock::new(|| {
            let mut others = [&UNITS[..0]; Kind::COUNT];
            UNITS[Kind::COUNT..].chunk_by(|a, b| a.kind == b.kind).for_each(|run| others[run[0].kind as usize] = run);
            others
        });
        std::iter::once(self.base()).chain(OTHERS[self as usize])
    }

    /// The unit in which values of this kind are held and written to JSON.
    pub fn base(self) -> &'static Unit {
        &UNITS[self as usize]
    }
}

/// A unit and its size in the base unit of its kind.
#[derive(Debug, PartialEq)]
pub struct Unit {
    pub symbol: &'static str,
    pub kind: Kind,
    factor: f64,
    offset: f64,
    /// Accepted spellings, in the form that `folded` gives.
    spellings: &'static [&'static str],
}

const INCH: f64 = 25.4;
const POUND: f64 = 4.448_221_615_260_5;
const INCH_POUND: f64 = POUND * INCH / 1000.0;
const PSI: f64 = POUND / (INCH * INCH);
const RADIAN: f64 = 180.0 / std::f64::consts::PI;
pub const HOURS_PER_YEAR: f64 = 8760.0;

const fn unit(kind: Kind, symbol: &'static str, factor: f64, spellings: &'static [&'static str]) -> Unit {
    Unit { symbol, kind, factor, offset: 0.0, spellings }
}

/// The base units come first, in the order of `Kind`. The others of a kind stand together.
#[rustfmt::skip]
static UNITS: &[Unit] = {
    use Kind::*;
    &[
        unit(Number, "", 1.0, &[""]),
        unit(Length, "mm", 1.0, &["mm", "millimeter", "millimeters", "millimetre", "millimetres", "毫米", "мм"]),
        unit(Area, "mm²", 1.0, &["mm2"]),
        unit(Force, "N", 1.0, &["n", "newton", "newtons", "牛"]),
        unit(Moment, "N·m", 1.0, &["nm", "牛米"]),
        unit(Stress, "MPa", 1.0, &["mpa", "n/mm2"]),
        unit(Angle, "deg", 1.0, &["deg", "°", "degree", "degrees", "grad", "度"]),
        unit(Time, "h", 1.0, &["h", "hr", "hrs", "hour", "hours", "std", "stunden", "小时"]),
        unit(Speed, "rpm", 1.0, &["rpm", "r/min", "rev/min", "u/min", "tr/min", "1/min", "/min", "min1", "upm", "umin1", "rmin1", "转/分", "转/分钟", "об/мин"]),
        unit(Share, "fraction", 1.0, &["fraction"]),
        unit(Rockwell, "HRC", 1.0, &["hrc", "rc"]),
        unit(Brinell, "HB", 1.0, &["hb", "hbw", "bhn", "hbs"]),
        unit(Vickers, "HV", 1.0, &["hv", "hvn", "hv1", "hv5", "hv10", "hv30"]),
        unit(Revolutions, "rev", 1.0, &["rev", "revs", "r", "revolution", "revolutions", "u", "umdr", "umdrehungen", "转"]),
        unit(Viscosity, "mm²/s", 1.0, &["mm2/s", "cst"]),
        unit(WindSpeed, "m/s", 1.0, &["m/s", "m/sec", "mps"]),
        unit(Mass, "kg", 1.0, &["kg"]),
        unit(Temperature, "°C", 1.0, &["°c", "degc", "c"]),
        unit(Energy, "J", 1.0, &["j", "joule", "joules"]),

        unit(Length, "µm", 0.001, &["µm", "um", "micron", "microns"]),
        unit(Length, "cm", 10.0, &["cm"]),
        unit(Length, "m", 1000.0, &["m", "meter", "meters", "metre", "metres"]),
        unit(Length, "in", INCH, &["in", "inch", "inches", "\"", "''"]),
        unit(Length, "ft", 12.0 * INCH, &["ft", "foot", "feet"]),
        unit(Area, "cm²", 100.0, &["cm2"]),
        unit(Area, "in²", INCH * INCH, &["in2", "sqin"]),
        unit(Force, "daN", 10.0, &["dan"]),
        unit(Force, "kN", 1e3, &["kn", "千牛", "кн"]),
        unit(Force, "MN", 1e6, &["mn"]),
        unit(Force, "kgf", 9.806_65, &["kgf"]),
        unit(Force, "tf", 9_806.65, &["tf"]),
        unit(Force, "lbf", POUND, &["lbf", "lb", "lbs"]),
        unit(Force, "kip", 1e3 * POUND, &["kip", "kips", "klbf"]),
        unit(Moment, "N·mm", 0.001, &["nmm"]),
        unit(Moment, "daNm", 10.0, &["danm"]),
        unit(Moment, "kN·mm", 1.0, &["knmm"]),
        unit(Moment, "kNm", 1e3, &["knm", "千牛米", "кнм"]),
        unit(Moment, "MNm", 1e6, &["mnm"]),
        unit(Moment, "kgf·m", 9.806_65, &["kgfm"]),
        unit(Moment, "tf·m", 9_806.65, &["tfm"]),
        unit(Moment, "in-lbf", INCH_POUND, &["inlbf", "inlb", "inlbs", "lbfin", "lbin", "lbsin"]),
        unit(Moment, "ft-lbf", 12.0 * INCH_POUND, &["ftlbf", "ftlb", "ftlbs", "lbfft", "lbft", "lbsft"]),
        unit(Moment, "kip-in", 1e3 * INCH_POUND, &["kipin", "inkip", "inkips"]),
        unit(Moment, "kip-ft", 12e3 * INCH_POUND, &["kipft", "ftkip", "ftkips"]),
        unit(Stress, "Pa", 1e-6, &["pa"]),
        unit(Stress, "kPa", 1e-3, &["kpa"]),
        unit(Stress, "GPa", 1e3, &["gpa", "kn/mm2"]),
        unit(Stress, "psi", PSI, &["psi", "lbf/in2"]),
        unit(Stress, "ksi", 1e3 * PSI, &["ksi"]),
        unit(Angle, "rad", RADIAN, &["rad", "radian", "radians"]),
        unit(Angle, "mrad", RADIAN / 1000.0, &["mrad"]),
        unit(Angle, "arcmin", 1.0 / 60.0, &["arcmin", "'"]),
        unit(Time, "s", 1.0 / 3600.0, &["s", "sec", "second", "seconds"]),
        unit(Time, "min", 1.0 / 60.0, &["min", "minute", "minutes"]),
        unit(Time, "days", 24.0, &["d", "day", "days", "tag", "tage", "天"]),
        unit(Time, "weeks", 168.0, &["week", "weeks"]),
        unit(Time, "months", HOURS_PER_YEAR / 12.0, &["month", "months"]),
        unit(Time, "years", HOURS_PER_YEAR, &["a", "y", "yr", "yrs", "year", "years", "jahr", "jahre", "年"]),
        unit(Speed, "opm", 1.0, &["opm", "osc/min", "cpm", "cycles/min"]),
        unit(Speed, "deg/s", 1.0 / 6.0, &["deg/s", "°/s", "deg/sec", "grad/s"]),
        unit(Speed, "rad/s", RADIAN / 6.0, &["rad/s"]),
        unit(Share, "%", 0.01, &["%", "percent", "pct", "prozent"]),
        unit(Revolutions, "Mrev", 1e6, &["mrev", "millionrev", "millionrevolutions", "mioumdrehungen"]),
        unit(WindSpeed, "km/h", 1.0 / 3.6, &["km/h"]),
        unit(WindSpeed, "mph", 0.447_04, &["mph"]),
        unit(Mass, "g", 0.001, &["g"]),
        unit(Mass, "t", 1e3, &["t", "tonne", "tonnes"]),
        unit(Mass, "lb", 0.453_592_37, &["lb", "lbs", "lbm"]),
        Unit { offset: -160.0 / 9.0, ..unit(Temperature, "°F", 5.0 / 9.0, &["°f", "degf", "f"]) },
        unit(Energy, "ft·lbf", 12.0 * INCH_POUND, &["ftlbf", "ftlb", "ftlbs"]),
    ]
};

impl Unit {
    /// The first unit that is printed just so.
    pub fn with_symbol(symbol: &str) -> Option<&'static Unit> {
        UNITS.iter().find(|unit| unit.symbol == symbol)
    }

    /// The unit of `kind` that `text` spells.
    pub fn of_kind(kind: Kind, text: &str) -> Option<&'static Unit> {
        Unit::spelled(text).find(|unit| unit.kind == kind)
    }

    /// Every unit that `text` spells: `lb` is both a force and a mass.
    pub fn spelled(text: &str) -> impl Iterator<Item = &'static Unit> + use<> {
        // Letter case is free, except that mN is never read as meganewton.
        let milli = text.starts_with("mN") || text.starts_with("mn");
        let text = folded(text);
        UNITS.iter().filter(move |unit| !milli && unit.spellings.contains(&text.as_str()))
    }

    /// The unit that `text` misspells. A hint must not change the size, as from `kN` to `MN`. So the only slip that
    /// counts in a symbol is a doubled letter, and a word must be right in its first letters, where a prefix would be.
    pub(super) fn misspelled(kind: Kind, text: &str) -> Option<&'static Unit> {
        let text: Vec<char> = folded(text).chars().take(32).collect();
        let is_slip_of = |spelling: &&str| {
            let spelling: Vec<char> = spelling.chars().collect();
            let is_doubled =
                |at: usize| text[at - 1] == text[at] && [&text[..at], &text[at + 1..]].concat() == spelling;
            let is_word = spelling.len() >= 6 && spelling.iter().all(char::is_ascii_alphabetic);
            let is_near = || strsim::generic_damerau_levenshtein(&text, &spelling) == 1;
            (1..text.len()).any(is_doubled) || is_word && text.starts_with(&spelling[..3]) && is_near()
        };
        let mut near = kind.units().filter(|unit| unit.spellings.iter().any(is_slip_of));
        near.next().filter(|_| near.next().is_none())
    }

    pub fn to_base(&self, value: f64) -> f64 {
        value * self.factor + self.offset
    }

    pub fn express(&self, base_value: f64) -> f64 {
        (base_value - self.offset) / self.factor
    }

    pub fn is_oscillation(&self) -> bool {
        self.symbol == "opm"
    }

    /// Years and months have no fixed length, so their reading is shown as an assumption.
    pub fn is_calendar(&self) -> bool {
        matches!(self.symbol, "years" | "months")
    }

    pub fn is_imperial(&self) -> bool {
        ["in", "ft", "lb", "kip", "psi", "ksi"].iter().any(|start| self.symbol.starts_with(start))
    }
}

/// A unit's spelling without what people write differently: case, the sign between two units, and the style of powers and marks.
fn folded(text: &str) -> String {
    let keeps = |c: &char| !c.is_whitespace() && !"·⋅∙•*×-‑–−⁻._^".contains(*c);
    let folded: String = text
        .chars()
        .filter(keeps)
        .map(|c| match c {
            '²' => '2',
            '¹' => '1',
            'º' | '˚' => '°',
            'μ' => 'µ',
            '″' | '”' | '“' => '"',
            '′' | '’' => '\'',
            other => other.to_lowercase().next().unwrap_or(other),
        })
        .collect();
    // A lone dash or dot must not pass for "no unit".
    if folded.is_empty() { text.trim().to_owned() } else { folded }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unit_is_among_those_of_its_kind() {
        assert!(UNITS.iter().all(|unit| unit.kind.units().any(|other| other == unit)));
    }
}
