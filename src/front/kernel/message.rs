//! Messages, and their signed form on the wire.

use std::collections::HashSet;
use std::time::SystemTime;

use hmac::{Hmac, KeyInit, Mac};
use serde_json::{Value as Json, json};
use sha2::Sha256;
use uuid::Uuid;

pub const PROTOCOL: &str = "5.3";
/// It parts the route of a message from the rest.
const DELIMITER: &[u8] = b"<IDS|MSG>";

pub type Frames = Vec<Vec<u8>>;

#[derive(Clone)]
pub struct Request {
    route: Frames,
    header: Json,
    pub content: Json,
}

impl Request {
    pub fn kind(&self) -> &str {
        self.header["msg_type"].as_str().unwrap_or_default()
    }
}

/// Writes the messages of one run of the kernel.
#[derive(Clone)]
pub struct Signer {
    key: Option<Hmac<Sha256>>,
    session: String,
}

impl Signer {
    pub fn new(key: &str) -> Signer {
        let keyed = || Hmac::new_from_slice(key.as_bytes()).expect("a key may have any length");
        Signer { key: (!key.is_empty()).then(keyed), session: Uuid::new_v4().to_string() }
    }

    fn digest(&self, parts: &[Vec<u8>]) -> Option<Hmac<Sha256>> {
        let mut digest = self.key.clone()?;
        for part in parts {
            digest.update(part);
        }
        Some(digest)
    }

    fn frames(&self, route: Frames, parent: &Request, kind: &str, content: &Json) -> Frames {
        let header = json!({
            "msg_id": Uuid::new_v4().to_string(),
            "session": self.session,
            "username": "cofactor",
            "date": humantime::format_rfc3339_micros(SystemTime::now()).to_string(),
            "msg_type": kind,
            "version": PROTOCOL,
        });
        let parts = [&header, &parent.header, &json!({}), content]
            .map(|part| part.to_string().into_bytes());
        let signature =
            self.digest(&parts).map(|digest| hex::encode(digest.finalize().into_bytes()));
        let signature = signature.unwrap_or_default().into_bytes();
        route.into_iter().chain([DELIMITER.to_vec(), signature]).chain(parts).collect()
    }

    pub fn reply(&self, request: &Request, content: &Json) -> Frames {
        let kind = request.kind().replace("_request", "_reply");
        self.frames(request.route.clone(), request, &kind, content)
    }

    /// For every client, with its kind as the topic.
    pub fn broadcast(&self, parent: &Request, kind: &str, content: &Json) -> Frames {
        self.frames(vec![kind.into()], parent, kind, content)
    }

    /// Tells every client that the kernel is "busy" with a request, or "idle" after it.
    pub fn status(&self, parent: &Request, state: &str) -> Frames {
        self.broadcast(parent, "status", &json!({"execution_state": state}))
    }
}

/// Reads requests. It lets none through that has a wrong signature, or that it has seen before.
pub struct Verifier {
    signer: Signer,
    seen: HashSet<Vec<u8>>,
}

impl Verifier {
    pub fn new(signer: Signer) -> Verifier {
        Verifier { signer, seen: HashSet::new() }
    }

    /// The error completes "a message was dropped, because".
    pub fn read(&mut self, frames: &[Vec<u8>]) -> Result<Request, &'static str> {
        const MALFORMED: &str = "it is not in Jupyter's format";
        let start = frames.iter().position(|frame| frame == DELIMITER).ok_or(MALFORMED)?;
        let signed = frames.get(start + 1..start + 6).ok_or(MALFORMED)?;
        let (signature, parts) = (&signed[0], &signed[1..]);
        if let Some(digest) = self.signer.digest(parts) {
            let signature = hex::decode(signature).unwrap_or_default();
            digest.verify_slice(&signature).map_err(|_| "its signature is wrong")?;
            if !self.seen.insert(signature) {
                return Err("it repeats an earlier one");
            }
        }
        let parsed = |part: &[u8]| {
            serde_json::from_slice(part).ok().filter(Json::is_object).ok_or(MALFORMED)
        };
        Ok(Request {
            route: frames[..start].to_vec(),
            header: parsed(&parts[0])?,
            content: parsed(&parts[3])?,
        })
    }
}
