//! What the environment says about the terminal.

pub fn is_dumb() -> bool {
    std::env::var_os("TERM").is_some_and(|name| name == "dumb")
}

pub fn allows_color() -> bool {
    std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()) && !is_dumb()
}

/// The value of `COLUMNS` or `LINES`.
pub fn size(variable: &str) -> Option<u16> {
    let size = std::env::var(variable).ok()?.parse().ok()?;
    if size > 0 { Some(size) } else { None }
}
