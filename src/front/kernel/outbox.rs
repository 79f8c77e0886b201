//! The way from the evaluator's thread to the sockets.

use serde_json::Value as Json;
use tokio::sync::mpsc::Sender;

use super::message::{Frames, Request, Signer};

pub enum Outgoing {
    Reply(Frames),
    Broadcast(Frames),
    /// The kernel is to end, now that all before this has been sent.
    End,
}

/// Sends on behalf of one request. It waits while the sockets are behind.
#[derive(Clone)]
pub struct Outbox {
    pub sender: Sender<Outgoing>,
    pub signer: Signer,
    pub request: Request,
}

impl Outbox {
    pub fn send(&self, outgoing: Outgoing) {
        // The sockets only close as the process ends.
        let _ = self.sender.blocking_send(outgoing);
    }

    pub fn reply(&self, content: &Json) {
        self.send(Outgoing::Reply(self.signer.reply(&self.request, content)));
    }

    pub fn broadcast(&self, kind: &str, content: &Json) {
        self.send(Outgoing::Broadcast(self.signer.broadcast(&self.request, kind, content)));
    }

    pub fn status(&self, state: &str) {
        self.send(Outgoing::Broadcast(self.signer.status(&self.request, state)));
    }
}
