//! The progress line that long work shows on a terminal.

use std::io::IsTerminal;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::base::context::Context;

const PATIENCE: Duration = Duration::from_millis(500);
const FRAME: Duration = Duration::from_millis(100);

/// The bar, if it is showing, and the time of the last output.
struct StatusLine {
    bar: Option<ProgressBar>,
    quiet_since: Instant,
}

#[derive(Clone)]
pub struct Watcher {
    context: Context,
    ascii: bool,
    line: Arc<Mutex<StatusLine>>,
}

impl Watcher {
    pub fn new(context: &Context, ascii: bool) -> Watcher {
        let line = StatusLine { bar: None, quiet_since: Instant::now() };
        Watcher { context: context.clone(), ascii, line: Arc::new(Mutex::new(line)) }
    }

    /// Runs `work`, and shows its progress whenever it has been silent for a while.
    pub fn watching<T>(&self, work: impl FnOnce() -> T) -> T {
        if !std::io::stderr().is_terminal() || super::environment::is_dumb() {
            return work();
        }
        self.suspended(|| ());
        let (running, ended) = channel::<()>();
        let start = Instant::now();
        std::thread::scope(|scope| {
            scope.spawn(move || {
                while ended.recv_timeout(FRAME) == Err(RecvTimeoutError::Timeout) {
                    self.draw(start);
                }
                self.suspended(|| ());
            });
            // Dropping it, even in a panic, ends the thread.
            let _running = running;
            work()
        })
    }

    /// Clears the line, and keeps it clear while `write` runs.
    pub fn suspended<T>(&self, write: impl FnOnce() -> T) -> T {
        let mut line = self.line.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(bar) = line.bar.take() {
            bar.finish_and_clear();
        }
        let outcome = write();
        line.quiet_since = Instant::now();
        outcome
    }

    fn draw(&self, start: Instant) {
        let mut line = self.line.lock().unwrap_or_else(PoisonError::into_inner);
        if line.quiet_since.elapsed() < PATIENCE {
            return;
        }
        let bar = line.bar.get_or_insert_with(ProgressBar::new_spinner);
        let task = self.context.progress();
        let template = match task {
            Some(_) => "{prefix} {bar:24} {pos}/{len}  {msg}",
            None => "{spinner} {prefix}  {msg}",
        };
        let ticks = if self.ascii { "|/-\\ " } else { "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏ " };
        let cells = if self.ascii { "#>-" } else { "━╸─" };
        let style = ProgressStyle::with_template(template).expect("the templates are well formed");
        bar.set_style(style.tick_chars(ticks).progress_chars(cells));
        bar.update(|state| {
            if let Some(task) = &task {
                state.set_len(task.total);
                state.set_pos(task.done());
            }
        });
        bar.set_prefix(task.map_or("working", |task| task.label));
        bar.set_message(format!("{:.1} s, Ctrl-C stops", start.elapsed().as_secs_f64()));
    }
}
