//! The operating system as a [`Platform`], for the shell and the Rust API alike.

mod allocator;
mod patient;
mod replace;
mod timer;

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use crate::base::platform::{self, Alarm, Content, Platform};

/// Gives the storeys below the clock, the files and the settings of this process.
pub fn supply() {
    platform::supply(&OperatingSystem);
    allocator::keep_freed_blocks();
}

struct OperatingSystem;

impl Platform for OperatingSystem {
    fn now(&self) -> Duration {
        static FIRST_READING: LazyLock<Instant> = LazyLock::new(Instant::now);
        FIRST_READING.elapsed()
    }

    fn set_alarm(&self, delay: Duration) -> Box<dyn Alarm> {
        Box::new(timer::Timer::start(delay))
    }

    fn yield_thread(&self) {
        std::thread::yield_now();
    }

    fn instruction_set(&self) -> Option<String> {
        std::env::var("COFACTOR_SIMD").ok()
    }

    fn home_folder(&self) -> Option<PathBuf> {
        std::env::home_dir()
    }

    fn is_file(&self, path: &Path) -> bool {
        path.is_file()
    }

    fn open_file(&self, path: &Path) -> io::Result<Box<dyn Read>> {
        Ok(Box::new(patient::PatientFile::open(path)?))
    }

    fn replace_file(&self, path: &Path, content: Content) -> io::Result<()> {
        replace::replace(path, content)
    }
}
