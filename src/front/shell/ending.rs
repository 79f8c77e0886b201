//! How the process ends.

use std::io::{self, Write};

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Done,
    Failed,
    BadUsage,
    /// By Ctrl-C.
    Interrupted,
    /// Nobody reads the output, and statements were left unrun.
    Unheard,
}

impl Ending {
    /// After text about the program itself was `written`. A reader that stops early, as a pager may,
    /// is no error.
    pub fn after_writing(written: io::Result<()>) -> Ending {
        match written.and_then(|()| io::stdout().flush()) {
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                let _ = writeln!(io::stderr(), "error: cannot write the output: {cause}");
                Ending::Failed
            }
            _ => Ending::Done,
        }
    }

    /// Ends by the signal, if there is one: a shell's loop stops for that, and not for a status.
    /// Otherwise it gives the status.
    pub fn status(self) -> u8 {
        #[cfg(unix)]
        {
            use signal_hook::consts::{SIGINT, SIGPIPE};
            use signal_hook::low_level::emulate_default_handler;
            let _ = match self {
                Ending::Interrupted => emulate_default_handler(SIGINT),
                Ending::Unheard => emulate_default_handler(SIGPIPE),
                _ => Ok(()),
            };
        }
        match self {
            Ending::Done => 0,
            Ending::Failed => 1,
            Ending::BadUsage => 2,
            Ending::Interrupted => 130,
            Ending::Unheard => 141,
        }
    }
}
