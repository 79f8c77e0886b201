//! Noticing that the Jupyter which started the kernel has ended without shutting it down.

/// Waits for the end of the process that `JPY_PARENT_PID` names, and for ever if it names none.
#[cfg(unix)]
pub async fn gone() {
    use rustix::io::Errno;
    use rustix::process::{Pid, getppid, test_kill_process};

    const POLL: std::time::Duration = std::time::Duration::from_millis(500);

    let exists = |pid: &Pid| test_kill_process(*pid) != Err(Errno::SRCH);
    let number = std::env::var("JPY_PARENT_PID").ok().and_then(|text| text.parse::<i32>().ok());
    // In a container, the number may be that of a process outside.
    let jupyter = number.filter(|&number| number > 0).and_then(Pid::from_raw).filter(exists);
    let Some(jupyter) = jupyter else { return std::future::pending().await };
    // A process that has ended exists until it is waited for, but its children leave it at once.
    let was_parent = getppid() == Some(jupyter);
    while exists(&jupyter) && (!was_parent || getppid() == Some(jupyter)) {
        tokio::time::sleep(POLL).await;
    }
}

/// On Windows the variable holds a handle, which only `unsafe` code could wait on.
#[cfg(not(unix))]
pub async fn gone() {
    std::future::pending().await
}
