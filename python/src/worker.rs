//! Runs a job on other threads, while Python's own thread releases the interpreter and watches for Ctrl-C.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::Duration;

use pyo3::exceptions::{PyException, PyOSError};
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);
/// That of the command's main thread.
const STACK_BYTES: usize = 8 << 20;

pyo3::create_exception!(_native, Refused, PyException, "The library's error, with a line for each fault.");

pub fn refused(reason: impl Display) -> PyErr {
    Refused::new_err(reason.to_string())
}

#[derive(Default)]
pub struct Job {
    stop: Arc<AtomicBool>,
}

impl Job {
    pub fn stop_signal(&self) -> Arc<AtomicBool> {
        self.stop.clone()
    }

    /// On Ctrl-C it raises at once, and leaves `work` to end on its own.
    pub fn run<T: Send + 'static>(
        self,
        py: Python,
        work: impl FnOnce() -> Result<T, slewcheck::Error> + Send + 'static,
    ) -> PyResult<T> {
        let (sender, receiver) = mpsc::channel();
        spawn(move || drop(sender.send(catch_unwind(AssertUnwindSafe(work)))))?;
        py.detach(move || {
            loop {
                if let Ok(outcome) = receiver.recv_timeout(SIGNAL_INTERVAL) {
                    return outcome.unwrap_or_else(|panic| resume_unwind(panic)).map_err(refused);
                }
                Python::attach(|py| py.check_signals().inspect_err(|_| self.abandon()))?;
            }
        })
    }

    fn abandon(&self) {
        self.stop.store(true, Ordering::Relaxed);
        // The next job gets new threads, so that it does not wait for this one.
        *workers() = None;
    }
}

/// Rayon's global pool would hang in a child of `multiprocessing`, since `fork` copies no threads.
struct Workers {
    pool: ThreadPool,
    process_id: u32,
}

/// Only a thread that holds the interpreter takes this lock, so no `fork` finds it taken.
fn workers() -> MutexGuard<'static, Option<Workers>> {
    static WORKERS: Mutex<Option<Workers>> = Mutex::new(None);
    WORKERS.lock().unwrap_or_else(PoisonError::into_inner)
}

fn spawn(work: impl FnOnce() + Send + 'static) -> PyResult<()> {
    let (mut slot, process_id) = (workers(), std::process::id());
    // Dropping the parent's pool would wait on threads that are not here.
    std::mem::forget(slot.take_if(|workers| workers.process_id != process_id));
    let workers = match slot.take() {
        Some(workers) => workers,
        None => {
            let pool = ThreadPoolBuilder::new().stack_size(STACK_BYTES).build();
            Workers { pool: pool.map_err(|error| PyOSError::new_err(error.to_string()))?, process_id }
        }
    };
    slot.insert(workers).pool.spawn(work);
    Ok(())
}
