//! The answers to requests on the shell channel, given one after another on the evaluator's thread.

use std::collections::VecDeque;
use std::sync::mpsc::Receiver;
use std::time::Duration;

use serde_json::{Value as Json, json};

use super::cells::Cells;
use super::message::PROTOCOL;
use super::outbox::{Outbox, Outgoing};
use crate::base::context::catch;
use crate::base::error::{ErrorKind, Source};
use crate::base::symbol::Symbol;
use crate::front::assist::{Names, goes_on, name_at};
use crate::language::builtins::{self, Host};
use crate::language::eval::Interpreter;
use crate::language::print;
use crate::language::syntax::{Origin, parse_foreign};

/// Cells that were sent together with one that failed have arrived by then.
const STRAGGLERS: Duration = Duration::from_millis(50);

pub fn kernel_info() -> Json {
    let version = env!("CARGO_PKG_VERSION");
    json!({
        "status": "ok",
        "protocol_version": PROTOCOL,
        "implementation": "cofactor",
        "implementation_version": version,
        "language_info": {
            "name": "cofactor",
            "version": version,
            "mimetype": "text/x-cofactor",
            "file_extension": ".cof",
            "codemirror_mode": "julia",
            "pygments_lexer": "text",
        },
        "banner": format!("cofactor {version}: try help or lesson"),
        "help_links": [],
    })
}

/// Goes on for as long as there can be requests.
pub fn answer_all(mut cells: Cells, requests: &Receiver<Outbox>) {
    // The requests that were waiting when a cell failed.
    let mut overtaken = VecDeque::new();
    loop {
        let is_overtaken = !overtaken.is_empty();
        let Some(outbox) = overtaken.pop_front().or_else(|| requests.recv().ok()) else { return };
        let content = &outbox.request.content;
        outbox.status("busy");
        let mut ends = false;
        match outbox.request.kind() {
            "execute_request" if is_overtaken => outbox.reply(&cells.aborted()),
            "execute_request" => {
                let (reply, fault) = cells.execute(&outbox);
                ends = fault == Some(ErrorKind::Quit);
                if fault.is_some() && content["stop_on_error"] != false && content["silent"] != true
                {
                    overtaken.extend(std::iter::from_fn(|| requests.recv_timeout(STRAGGLERS).ok()));
                }
                outbox.reply(&reply);
            }
            "shutdown_request" => {
                outbox.reply(&json!({"status": "ok", "restart": content["restart"] == true}));
                ends = true;
            }
            kind => {
                if let Some(reply) = question(&cells.interpreter, kind, content) {
                    outbox.reply(&reply);
                }
            }
        }
        outbox.status("idle");
        if ends {
            outbox.send(Outgoing::End);
        }
    }
}

/// The reply to a request that runs no code, if it is known.
fn question(interpreter: &Interpreter, kind: &str, content: &Json) -> Option<Json> {
    let code = content["code"].as_str().unwrap_or_default();
    // The protocol counts characters.
    let position = content["cursor_pos"].as_u64().map_or(usize::MAX, |position| position as usize);
    let cursor = code.char_indices().nth(position).map_or(code.len(), |(offset, _)| offset);
    Some(match kind {
        "kernel_info_request" => kernel_info(),
        "complete_request" => completions(interpreter, &code[..cursor]),
        "inspect_request" => {
            let text = name_at(code, cursor).and_then(|name| description(interpreter, name));
            let data = text.as_ref().map_or(json!({}), |text| json!({"text/plain": text}));
            json!({"status": "ok", "found": text.is_some(), "data": data, "metadata": {}})
        }
        "is_complete_request" if goes_on(code) => json!({"status": "incomplete", "indent": "  "}),
        "is_complete_request" => match parse_foreign(Source::new(None, code), Origin::Prompt) {
            Ok(_) => json!({"status": "complete"}),
            Err(_) => json!({"status": "invalid"}),
        },
        "history_request" => json!({"status": "ok", "history": []}),
        "comm_info_request" => json!({"status": "ok", "comms": {}}),
        _ => return None,
    })
}

fn completions(interpreter: &Interpreter, before: &str) -> Json {
    let (start, choices) = Names::new(&interpreter.variables()).complete(before);
    json!({
        "status": "ok",
        "matches": choices,
        "cursor_start": before[..start].chars().count(),
        "cursor_end": before.chars().count(),
        "metadata": {},
    })
}

/// The value of a variable, or the help on a builtin.
fn description(interpreter: &Interpreter, name: Symbol) -> Option<String> {
    let variables = interpreter.variables();
    match variables.iter().find(|variable| variable.0 == name) {
        Some((_, value)) => catch(|| Ok(print::result(&interpreter.style, Some(name), value))).ok(),
        None => builtins::find(name.name()).and_then(|_| interpreter.help_page(name.name()).ok()),
    }
}
