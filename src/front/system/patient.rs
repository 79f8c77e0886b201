//! Reading that can be stopped. A device or a pipe may never end, or never begin.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::base::context::checkpoint;

/// A file whose waits for a writer are checkpoints.
pub struct PatientFile(File);

#[cfg(unix)]
impl PatientFile {
    pub fn open(path: &Path) -> io::Result<PatientFile> {
        use rustix::fs::{Mode, OFlags, open};
        let flags = OFlags::RDONLY | OFlags::NONBLOCK | OFlags::CLOEXEC;
        Ok(PatientFile(open(path, flags, Mode::empty())?.into()))
    }

    fn is_ready(&self) -> io::Result<bool> {
        use rustix::event::{PollFd, PollFlags, Timespec, poll};
        const PATIENCE: Timespec = Timespec { tv_sec: 0, tv_nsec: 20_000_000 };
        Ok(poll(&mut [PollFd::new(&self.0, PollFlags::IN)], Some(&PATIENCE))? > 0)
    }
}

#[cfg(not(unix))]
impl PatientFile {
    pub fn open(path: &Path) -> io::Result<PatientFile> {
        File::open(path).map(PatientFile)
    }

    fn is_ready(&self) -> io::Result<bool> {
        Ok(true)
    }
}

impl Read for PatientFile {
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
