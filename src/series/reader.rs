//! Reads runs, and caches them for the other blades and readings while there is room.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::channel_selection::{Selection, select, select_arrays};
use super::channels::{Column, Heading, Series};
use super::formats::read_series;
use super::options::Options;
use super::record::Record;
use super::run::{Layout, Run};
use crate::input::Files;

/// Runs that do not fit are read again whenever they are needed.
const CACHE_BYTES: usize = 512 << 20;

pub struct Reader<'a> {
    files: &'a dyn Files,
    /// These choose the channels to cache. Without them, nothing is cached.
    caching: Option<Options>,
    cache: Mutex<Cache>,
}

#[derive(Default)]
struct Cache {
    runs: HashMap<PathBuf, Arc<CachedRun>>,
    bytes: usize,
}

struct CachedRun {
    headings: Vec<Heading>,
    columns: Vec<Column>,
    series: Arc<Series>,
}

impl<'a> Reader<'a> {
    /// For a job that needs each run once.
    pub fn new(files: &'a dyn Files) -> Self {
        Reader { files, caching: None, cache: Mutex::default() }
    }

    /// Caches the channels that `options` choose.
    pub fn caching(files: &'a dyn Files, options: Options) -> Self {
        Reader { caching: Some(options), ..Reader::new(files) }
    }

    /// The error says what is wrong and where.
    pub fn read(&self, run: &Run, options: &Options) -> Result<Record, String> {
        options.stop.check()?;
        if let Layout::InMemory(arrays) = &run.layout {
            arrays.check()?;
            return Record::new(arrays.series.clone(), select_arrays(arrays, run, options)?, run, options);
        }
        if let Some(cached) = self.cached(run) {
            let selection = select(&cached.headings, cached.columns.clone(), run, options)?;
            let needs_other_columns = selection.columns.len() > cached.columns.len();
            if !needs_other_columns {
                return Record::new(cached.series.clone(), selection, run, options);
            }
        }
        let (series, selection) = self.read_file(run, options, |_| {})?;
        Record::new(series.into(), selection, run, options)
    }

    /// Reads the run into the cache at its first use. A run with a fault stays out, since the fault may lie in a
    /// channel that the caller does not need.
    fn cached(&self, run: &Run) -> Option<Arc<CachedRun>> {
        let options = self.caching.as_ref()?;
        let cache = self.lock();
        if cache.runs.contains_key(&run.path) || cache.bytes >= CACHE_BYTES {
            return cache.runs.get(&run.path).cloned();
        }
        drop(cache);

        let mut headings = Vec::new();
        let (mut series, selection) = self.read_file(run, options, |found| headings = found.to_vec()).ok()?;
        series.channels.iter_mut().for_each(Vec::shrink_to_fit);
        let bytes = size_of_val(&series.time[..]) * (series.channels.len() + 1) + size_of_val(&headings[..]);
        let cached = Arc::new(CachedRun { headings, columns: selection.columns, series: series.into() });
        let mut cache = self.lock();
        cache.bytes += bytes;
        cache.runs.insert(run.path.clone(), cached.clone());
        Some(cached)
    }

    fn lock(&self) -> MutexGuard<'_, Cache> {
        self.cache.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn read_file(
        &self,
        run: &Run,
        options: &Options,
        mut on_headings: impl FnMut(&[Heading]),
    ) -> Result<(Series, Selection), String> {
        let mut selection = None;
        let mut choose = |headings: &[Heading]| {
            on_headings(headings);
            Ok(selection.insert(select(headings, Vec::new(), run, options)?).columns.clone())
        };
        let series = read_series(self.files, run, options, &mut choose)?;
        Ok((series, selection.ok_or("the file names no channels")?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Disk;
    use crate::series::Position;

    #[test]
    fn a_cached_run_serves_every_blade_without_its_file() {
        let of_blade = |blade| {
            ["Fx", "Fy", "Fz"].map(|load| format!("Root{load}c{blade} [N],")).concat()
                + &format!("RootMxc{blade} [Nm],RootMyc{blade} [Nm],BldPitch{blade} [deg],")
        };
        let values = "1,1,1,1,1,1,2,2,2,2,2,2,12";
        let folder = tempfile::tempdir().unwrap();
        let run = Run::new(&folder.path().join("a.csv"), Layout::OneFile);
        let text = format!("Time [s],{}{}Wind1VelX [m/s]\n0,{values}\n1,{values}\n", of_blade(1), of_blade(2));
        std::fs::write(&run.path, text).unwrap();

        let reader = Reader::caching(&Disk, Options::default());
        let moment_on = |blade| {
            let options = Options { position: Position::Pitch { blade: Some(blade) }, ..Options::default() };
            reader.read(&run, &options).unwrap().loads().my[0]
        };
        assert_eq!(moment_on(1), 1.0);
        std::fs::remove_file(&run.path).unwrap();
        assert_eq!(moment_on(2), 2.0);
    }
}
