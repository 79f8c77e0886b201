//! The five sockets. They have a thread of their own, so that interrupts and heartbeats are heard
//! while a cell runs.

use std::io::Write;
use std::path::Path;
use std::sync::mpsc;
use std::time::Duration;

use serde_json::json;
use zeromq::{PubSocket, RepSocket, RouterSocket, Socket, SocketRecv, SocketSend, ZmqMessage};

use super::cells::Cells;
use super::connection::Connection;
use super::message::{Frames, Request, Signer, Verifier};
use super::outbox::{Outbox, Outgoing};
use super::parent;
use super::requests::{answer_all, kernel_info};
use crate::base::context::Context;
use crate::base::error::{Error, Result};
use crate::front::limits::Limits;

/// The messages that may wait for the sockets.
const BACKLOG: usize = 64;
/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;
/// Time for the last replies to leave.
const LINGERING: Duration = Duration::from_millis(100);

/// Serves the client of a connection file until that shuts the kernel down, or is gone.
pub fn serve(path: &Path, limits: Limits) -> Result<()> {
    let connection = Connection::read(path)?;
    let context = limits.context.clone();
    // Some clients interrupt by a signal. Without a handler, that would end the kernel.
    let signalled = context.clone();
    let _ = ctrlc::set_handler(move || {
        signalled.set_interrupted(true);
    });

    let failed = |cause| Error::invalid(format!("cannot start the kernel: {cause}"));
    let (requests, inbox) = mpsc::channel();
    let evaluator = std::thread::Builder::new().stack_size(STACK_BYTES);
    evaluator.spawn(move || answer_all(Cells::new(limits), &inbox)).map_err(failed)?;
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    runtime.map_err(failed)?.block_on(listen(&connection, &context, &requests))
}

async fn bound<S: Socket>(connection: &Connection, channel: &str) -> Result<S> {
    let endpoint = connection.endpoint(channel)?;
    let mut socket = S::new();
    match socket.bind(&endpoint).await {
        Ok(_) => Ok(socket),
        Err(cause) => Err(Error::invalid(format!("cannot listen at {endpoint}: {cause}"))),
    }
}

/// A client that has gone does not miss it.
async fn send(socket: &mut impl SocketSend, frames: Frames) {
    let mut frames = frames.into_iter();
    let mut message = ZmqMessage::from(frames.next().unwrap_or_default());
    for frame in frames {
        message.push_back(frame.into());
    }
    let _ = socket.send(message).await;
}

fn verified(verifier: &mut Verifier, message: ZmqMessage) -> Option<Request> {
    let frames: Frames = message.iter().map(|frame| frame.to_vec()).collect();
    let complain = |cause: &&str| {
        let _ = writeln!(std::io::stderr(), "cofactor: a message was dropped, because {cause}");
    };
    verifier.read(&frames).inspect_err(complain).ok()
}

async fn listen(
    connection: &Connection,
    context: &Context,
    requests: &mpsc::Sender<Outbox>,
) -> Result<()> {
    let signer = Signer::new(connection.key()?);
    let mut verifier = Verifier::new(signer.clone());
    let mut iopub: PubSocket = bound(connection, "iopub").await?;
    let mut shell: RouterSocket = bound(connection, "shell").await?;
    let mut control: RouterSocket = bound(connection, "control").await?;
    let mut heartbeat: RepSocket = bound(connection, "hb").await?;
    let _stdin: RouterSocket = bound(connection, "stdin").await?;
    let (sender, mut outgoing) = tokio::sync::mpsc::channel(BACKLOG);
    let mut orphaned = std::pin::pin!(parent::gone());
    loop {
        tokio::select! {
            () = &mut orphaned => break,
            Ok(message) = heartbeat.recv() => drop(heartbeat.send(message).await),
            Ok(message) = shell.recv() => {
                let Some(request) = verified(&mut verifier, message) else { continue };
                let outbox = Outbox { sender: sender.clone(), signer: signer.clone(), request };
                if requests.send(outbox).is_err() {
                    break;
                }
            }
            Ok(message) = control.recv() => {
                let Some(request) = verified(&mut verifier, message) else { continue };
                send(&mut iopub, signer.status(&request, "busy")).await;
                if let Some(reply) = controlled(context, &request) {
                    send(&mut control, signer.reply(&request, &reply)).await;
                }
                send(&mut iopub, signer.status(&request, "idle")).await;
                if request.kind() == "shutdown_request" {
                    break;
                }
            }
            Some(message) = outgoing.recv() => match message {
                Outgoing::Reply(frames) => send(&mut shell, frames).await,
                Outgoing::Broadcast(frames) => send(&mut iopub, frames).await,
                Outgoing::End => break,
            },
        }
    }
    tokio::time::sleep(LINGERING).await;
    Ok(())
}

/// Acts on a request of the control channel, and gives its reply.
fn controlled(context: &Context, request: &Request) -> Option<serde_json::Value> {
    match request.kind() {
        "kernel_info_request" => Some(kernel_info()),
        "interrupt_request" => {
            context.set_interrupted(true);
            Some(json!({"status": "ok"}))
        }
        "shutdown_request" => {
            Some(json!({"status": "ok", "restart": request.content["restart"] == true}))
        }
        _ => None,
    }
}
