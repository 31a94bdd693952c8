//! A file's channels: their headings, and the values of those that are read.

use crate::units::{Kind, Unit, shortened};

/// A channel as a file announces it.
#[derive(Clone, Debug)]
pub struct Heading {
    pub name: String,
    pub unit: String,
}

impl Heading {
    pub fn new(name: String, unit: &str) -> Heading {
        // Some versions write the dot of kN·m in a code page that nothing identifies.
        Heading { name, unit: unit.trim_matches(|c| "()[] ".contains(c)).replace(['\u{fffd}', 'ù', 'ú'], "") }
    }

    /// OpenFAST writes zeros under this unit for a channel that its modules do not compute.
    pub fn is_invalid(&self) -> bool {
        self.unit.eq_ignore_ascii_case("invalid")
    }

    /// From its unit to the base unit.
    pub fn factor(&self, kind: Kind) -> Result<f64, String> {
        let name = shortened(&self.name);
        match Unit::of_kind(kind, &self.unit) {
            Some(unit) => Ok(unit.to_base(1.0)),
            None if self.unit.is_empty() => {
                Err(format!("channel {name} has no unit: write it as `{name} [unit]`, or in a row under the names"))
            }
            None => Err(format!(
                "channel {name} is in `{}`, which is not a unit of {}",
                shortened(&self.unit),
                kind.bare_noun()
            )),
        }
    }
}

/// A channel to read.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Among the file's headings.
    pub index: usize,
    pub name: String,
    /// To the base unit.
    pub factor: f64,
}

/// Picks the channels to read from a file's headings.
pub type Choose<'a> = &'a mut dyn FnMut(&[Heading]) -> Result<Vec<Column>, String>;

/// The chosen channels in their order, in base units, and the time in seconds.
#[derive(Debug)]
pub struct Series {
    pub time: Vec<f64>,
    pub channels: Vec<Vec<f64>>,
    /// What is odd about the file.
    pub remarks: Vec<String>,
}

/// A time step that cannot be used.
pub struct BadStep {
    pub step: usize,
    pub reason: String,
}

impl From<BadStep> for String {
    fn from(bad: BadStep) -> String {
        format!("time step {}: {}", bad.step + 1, bad.reason)
    }
}

pub fn first_backward_step(time: &[f64]) -> Option<usize> {
    time.windows(2).position(|pair| pair[1] < pair[0]).map(|before| before + 1)
}

pub fn first_unusable(values: &[f64]) -> Option<usize> {
    const LARGEST: f64 = 1e15;
    values.iter().position(|value| value.is_nan() || value.abs() > LARGEST)
}

impl Series {
    pub fn with_room(columns: &[Column], steps: usize) -> Series {
        Series {
            time: Vec::with_capacity(steps),
            channels: columns.iter().map(|_| Vec::with_capacity(steps)).collect(),
            remarks: Vec::new(),
        }
    }

    /// Refuses a value that is not finite, and time that runs backward.
    pub fn check(&self, columns: &[Column]) -> Result<(), BadStep> {
        let time = &self.time;
        if let Some(step) = first_unusable(time) {
            return Err(BadStep { step, reason: format!("the time is {:e}", time[step]) });
        }
        if let Some(step) = first_backward_step(time) {
            let reason = format!("time runs backward, from {} s to {} s", time[step - 1], time[step]);
            return Err(BadStep { step, reason });
        }
        for (values, column) in self.channels.iter().zip(columns) {
            if let Some(step) = first_unusable(values) {
                let reason = format!("channel {} is {:e} at {} s", column.name, values[step], time[step]);
                return Err(BadStep { step, reason });
            }
        }
        Ok(())
    }
}
