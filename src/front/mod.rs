//! The front ends. They alone touch the process, the clock and the terminal.

pub mod api;
mod assist;
pub mod shell;
mod system;
