//! The `cofactor` program.

fn main() -> std::process::ExitCode {
    cofactor::command_line()
}
