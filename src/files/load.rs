//! The one place that reads files. A device or a pipe may never end, or never begin.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use super::decode::decode;
use super::failure;
use crate::context::{checkpoint, reserve};
use crate::error::{Error, Result, Source};

/// Places in a text are 32-bit.
const MOST_BYTES: usize = 1 << 30;
const PIECE_BYTES: usize = 1 << 16;

pub struct Loaded {
    pub source: Arc<Source>,
    /// What was guessed about its encoding.
    pub note: Option<String>,
}

pub fn load(path: &Path) -> Result<Loaded> {
    let file = Patient::open(path).map_err(|cause| failure("read", path, &cause))?;
    load_from(path, file)
}

/// `path` names the stream, and its folder is where relative paths start.
pub fn load_from(path: &Path, mut stream: impl Read) -> Result<Loaded> {
    let name = path.display().to_string();
    let mut bytes = Vec::new();
    loop {
        checkpoint();
        // The bytes may have room to spare, and decoding may copy them.
        reserve(3.0 * bytes.len() as f64);
        if bytes.len() > MOST_BYTES {
            return Err(Error::too_large(format!("{name} is too large: the limit is 1 GiB")));
        }
        let piece = (&mut stream).take(PIECE_BYTES as u64).read_to_end(&mut bytes);
        if piece.map_err(|cause| failure("read", path, &cause))? < PIECE_BYTES {
            break;
        }
    }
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
