//! The front ends. They alone touch the process, the clock and the terminal.

pub mod api;
pub mod shell;
mod system;
