//! The channels that are wanted of a file, and their values.

use crate::units::{Kind, Unit, listed, nearest, shortened};

/// A channel to read: the first of `names` that the file has.
#[derive(Clone, Debug)]
pub struct Wanted {
    /// What it is for, in messages.
    pub role: &'static str,
    pub names: Vec<String>,
    pub kind: Kind,
    /// The channel that must be found under the same choice of name: x and y have to be in one frame.
    pub partner: Option<&'static str>,
}

/// The wanted channels in their order, in base units, and the time in seconds.
#[derive(Debug)]
pub struct Series {
    pub time: Vec<f64>,
    pub channels: Vec<Vec<f64>>,
    /// The channels' names in the file.
    pub names: Vec<String>,
}

/// Where a wanted channel is in the file.
pub(super) struct Column {
    pub index: usize,
    pub name: String,
    /// To the base unit.
    pub factor: f64,
}

/// Finds the wanted channels among a file's `names` and `units`. Of two with one name, the first is taken.
pub(super) fn find_columns(names: &[String], units: &[String], wanted: &[Wanted]) -> Result<Vec<Column>, String> {
    let position = |name: &String| names.iter().position(|candidate| candidate.eq_ignore_ascii_case(name));
    let missing = |channel: &Wanted| {
        let near = channel.names.iter().find_map(|name| nearest(name, names.iter().map(String::as_str)));
        let near = match (near, channel.partner) {
            (Some(name), Some(partner)) if channel.names.iter().any(|wanted| position(wanted).is_some()) => {
                format!("{name} is there, but no {partner} in its frame")
            }
            (Some(name), _) => format!("the nearest is {name}"),
            (None, _) => "none is near".to_owned(),
        };
        format!("{} (looked for {}; {near})", channel.role, listed(&channel.names, "or"))
    };
    let find = |channel: &Wanted| {
        let partner =
            wanted.iter().find(|other| Some(other.role) == channel.partner && other.names.len() == channel.names.len());
        let is_paired = |choice: usize| partner.is_none_or(|partner| position(&partner.names[choice]).is_some());
        channel.names.iter().enumerate().find_map(|(choice, name)| position(name).filter(|_| is_paired(choice)))
    };
    let found: Vec<Option<usize>> = wanted.iter().map(find).collect();
    let absent: Vec<String> =
        wanted.iter().zip(&found).filter(|(_, index)| index.is_none()).map(|(channel, _)| missing(channel)).collect();
    if !absent.is_empty() {
        return Err(format!("no channel for {}; name others with --channel", listed(absent, "or")));
    }
    let column = |(channel, index): (&Wanted, usize)| {
        let written = units.get(index).map_or("", |unit| unit.trim_matches(|c| "()[] ".contains(c)));
        let name = names[index].clone();
        // Some versions write the dot of kN·m in a code page that nothing identifies.
        match Unit::of_kind(channel.kind, &written.replace(['\u{fffd}', 'ù', 'ú'], "")) {
            Some(unit) => Ok(Column { index, name, factor: unit.to_base(1.0) }),
            None if written.is_empty() => {
                Err(format!("channel {name} has no unit: write it as `{name} [unit]`, or in a row under the names"))
            }
            None => Err(format!(
                "channel {name} is in `{}`, which is not a unit of {}",
                shortened(written),
                channel.kind.bare_noun()
            )),
        }
    };
    wanted.iter().zip(found.into_iter().flatten()).map(column).collect()
}

impl Series {
    pub(super) fn with_room(columns: &[Column], steps: usize) -> Series {
        Series {
            time: Vec::with_capacity(steps),
            channels: columns.iter().map(|_| Vec::with_capacity(steps)).collect(),
            names: columns.iter().map(|column| column.name.clone()).collect(),
        }
    }

    /// Adds one time step, unless a value is unusable or time runs backward.
    pub(super) fn push(&mut self, time: f64, values: impl Iterator<Item = f64>) -> Result<(), String> {
        const LARGEST: f64 = 1e15;
        let is_usable = |value: f64| value.abs() <= LARGEST;
        if !is_usable(time) {
            return Err(format!("the time is {time:e}"));
        }
        if let Some(previous) = self.time.last().filter(|previous| time < **previous) {
            return Err(format!("time runs backward, from {previous} s to {time} s"));
        }
        self.time.push(time);
        for ((channel, name), value) in self.channels.iter_mut().zip(&self.names).zip(values) {
            if !is_usable(value) {
                return Err(format!("channel {name} is {value:e} at {time} s"));
            }
            channel.push(value);
        }
        Ok(())
    }
}

/// Names and units are ASCII but for the odd `·` or `°`, in UTF-8 or Latin-1.
pub(super) fn label(bytes: &[u8]) -> String {
    let text = std::str::from_utf8(bytes).map_or_else(|_| encoding_rs::mem::decode_latin1(bytes), Into::into);
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}')).to_owned()
}
