//! The one place that reads files. A device or a pipe may never end, or never begin.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use super::decode::decode;
use super::failure;
use super::unpack::{gunzip, read_all};
use crate::base::context::checkpoint;
use crate::base::error::{Result, Source};

pub struct Loaded {
    pub source: Arc<Source>,
    /// What was guessed about its encoding.
    pub note: Option<String>,
}

/// A script, which may be compressed.
pub fn load(path: &Path) -> Result<Loaded> {
    decoded(path, gunzip(&path.display().to_string(), load_bytes(path)?)?)
}

/// `path` names the stream.
pub fn load_from(path: &Path, stream: impl Read) -> Result<Loaded> {
    decoded(
        path,
        read_all(&path.display().to_string(), stream, |cause| failure("read", path, cause))?,
    )
}

pub(super) fn load_bytes(path: &Path) -> Result<Vec<u8>> {
    let failed = |cause: &io::Error| failure("read", path, cause);
    let file = Patient::open(path).map_err(|cause| failed(&cause))?;
    read_all(&path.display().to_string(), file, failed)
}

/// Relative paths start from the folder of `path`.
pub(super) fn decoded(path: &Path, bytes: Vec<u8>) -> Result<Loaded> {
    let name = path.display().to_string();
    let (text, note) = decode(&name, bytes)?;
    let folder = path.parent().map(Path::to_owned);
    Ok(Loaded { source: Arc::new(Source { name: Some(name), folder, text }), note })
}

/// A file whose waits for a writer are checkpoints.
struct Patient(File);

#[cfg(unix)]
impl Patient {
    fn open(path: &Path) -> io::Result<Patient> {
        use rustix::fs::{Mode, OFlags, open};
        let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::CLOEXEC;
        Ok(Patient(open(path, flags, Mode::empty())?.into()))
    }

    fn is_ready(&self) -> io::Result<bool> {
        use rustix::event::{PollFd, PollFlags, Timespec, poll};
        const PATIENCE: Timespec = Timespec { tv_sec: 0, tv_nsec: 20_000_000 };
        Ok(poll(&mut [PollFd::new(&self.0, PollFlags::IN)], Some(&PATIENCE))? > 0)
    }
}

#[cfg(not(unix))]
impl Patient {
    fn open(path: &Path) -> io::Result<Patient> {
        File::open(path).map(Patient)
    }

    fn is_ready(&self) -> io::Result<bool> {
        Ok(true)
    }
}

impl Read for Patient {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            checkpoint();
            if self.is_ready()? {
                match self.0.read(buffer) {
                    Err(cause) if cause.kind() == io::ErrorKind::WouldBlock => {}
                    outcome => return outcome,
                }
            }
        }
    }
}
