//! The front ends. They alone touch the process, the clock and the terminal.

pub mod api;
mod assist;
#[cfg(feature = "shell")]
pub mod shell;
mod system;
