//! One simulation: its files, and what it stands for.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::arrays::Arrays;
use super::channel_names::Simulator;
use crate::input::Source;
use crate::units::Share;

/// Where a run's values are.
#[derive(Clone, Debug)]
pub enum Layout {
    OneFile,
    Bladed { headers: Arc<[PathBuf]> },
    Hawc2 { data: PathBuf },
    InMemory(Arrays),
}

impl Layout {
    pub fn simulator(&self) -> Simulator {
        match self {
            Layout::OneFile | Layout::InMemory(_) => Simulator::OpenFast,
            Layout::Bladed { .. } => Simulator::Bladed,
            Layout::Hawc2 { .. } => Simulator::Hawc2,
        }
    }
}

/// A stated time or count is that of a whole row of the table of runs, whose files share it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    Production { time: Option<Share> },
    Idling { time: Option<Share> },
    Event { per_year: f64 },
    Extreme,
}

impl Purpose {
    /// Production for as long as its wind blows.
    pub const BY_WIND: Purpose = Purpose::Production { time: None };

    pub fn takes_time(self) -> bool {
        self != Purpose::Extreme
    }

    pub fn word(self) -> &'static str {
        match self {
            Purpose::Production { .. } => "production",
            Purpose::Idling { .. } => "idling",
            Purpose::Event { .. } => "event",
            Purpose::Extreme => "extreme",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Run {
    /// Its only file, a header, or the name of a run in memory.
    pub path: PathBuf,
    pub layout: Layout,
    pub purpose: Purpose,
    /// The nominal wind in m/s, if it is stated.
    pub wind: Option<f64>,
    /// The safety factor on its limit loads, if it has its own.
    pub factor: Option<f64>,
    /// In seconds, if it has its own start-up to leave out.
    pub skip: Option<f64>,
    /// The line of the table of runs that describes it. A run in memory that states its purpose has a row to itself.
    pub row: Option<usize>,
}

impl Run {
    /// One that no table describes.
    pub fn new(path: &Path, layout: Layout) -> Run {
        Run {
            path: path.to_owned(),
            layout,
            purpose: Purpose::BY_WIND,
            wind: None,
            factor: None,
            skip: None,
            row: None,
        }
    }

    pub fn needs_wind(&self) -> bool {
        self.purpose == Purpose::BY_WIND && self.wind.is_none()
    }

    pub fn is_in_memory(&self) -> bool {
        matches!(self.layout, Layout::InMemory(_))
    }

    /// Its path as it is shown.
    pub fn file(&self) -> String {
        Source::name_of(&self.path)
    }

    /// Its file's name without the folder.
    pub fn name(&self) -> String {
        let name = self.path.file_name().filter(|_| !self.is_in_memory());
        name.map_or_else(|| self.file(), |name| name.to_string_lossy().into_owned())
    }

    pub fn stem(&self) -> &OsStr {
        self.path.file_stem().unwrap_or_default()
    }

    /// Every file that it may be read from.
    pub fn files(&self) -> Vec<PathBuf> {
        match &self.layout {
            Layout::OneFile => vec![self.path.clone()],
            Layout::InMemory(_) => Vec::new(),
            Layout::Hawc2 { data } => vec![self.path.clone(), data.clone()],
            Layout::Bladed { headers } => headers.iter().flat_map(|it| [it.clone(), bladed_data(it)]).collect(),
        }
    }
}

/// The values that belong to a Bladed header. Its own FILE is the name that the run had when it was written.
pub fn bladed_data(header: &Path) -> PathBuf {
    header.with_extension(header.extension().unwrap_or_default().to_string_lossy().replacen('%', "$", 1))
}
