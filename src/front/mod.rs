//! The front ends. They alone touch the process, the clock and the terminal.

pub mod api;
mod assist;
#[cfg(feature = "shell")]
mod kernel;
#[cfg(feature = "shell")]
mod limits;
#[cfg(all(feature = "page", target_family = "wasm"))]
mod page;
#[cfg(feature = "shell")]
pub mod shell;
mod system;

#[cfg(test)]
mod limit_tests;
