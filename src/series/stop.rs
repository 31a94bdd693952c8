//! Lets another thread end a long job.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

#[derive(Clone, Debug, Default)]
pub struct StopSignal(pub Arc<AtomicBool>);

impl StopSignal {
    pub fn check(&self) -> Result<(), String> {
        if self.0.load(Ordering::Relaxed) { Err("the job was stopped".to_owned()) } else { Ok(()) }
    }
}

/// A reader that fails once the signal is given.
pub struct Stoppable<'a, R>(pub R, pub &'a StopSignal);

impl<R: Read> Read for Stoppable<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.check().map_err(io::Error::other)?;
        self.0.read(buffer)
    }
}
