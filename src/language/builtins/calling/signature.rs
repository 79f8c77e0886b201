//! The parameters of a builtin, read from its signature.
//!
//! `A` is required. `[m]` may be left out, and so may `bits = 8`, whose default is only shown.
//! `items...` takes the remaining arguments, and `name = value...` takes any other names.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq)]
pub enum Parameter {
    Required(&'static str),
    Optional(&'static str),
    Rest,
    AnyName,
}

impl Parameter {
    fn of(text: &'static str) -> Parameter {
        if text.ends_with("...") {
            if text.contains('=') { Parameter::AnyName } else { Parameter::Rest }
        } else if let Some((name, _default)) = text.split_once('=') {
            Parameter::Optional(name.trim_end())
        } else if text.starts_with('[') {
            Parameter::Optional(text.trim_matches(['[', ']']))
        } else {
            Parameter::Required(text)
        }
    }

    pub fn name(self) -> Option<&'static str> {
        match self {
            Parameter::Required(name) | Parameter::Optional(name) => Some(name),
            Parameter::Rest | Parameter::AnyName => None,
        }
    }
}

/// A text such as `det(A, method = "auto")`.
#[derive(Clone, Copy)]
pub struct Signature(pub &'static str);

impl Signature {
    pub fn name(self) -> &'static str {
        &self.0[..self.0.bytes().position(|byte| byte == b'(').unwrap_or(self.0.len())]
    }

    /// The parameters, read only once for all the calls of a loop.
    pub fn known_parameters(self) -> Rc<[Parameter]> {
        thread_local! {
            static KNOWN: RefCell<FxHashMap<&'static str, Rc<[Parameter]>>> = RefCell::default();
        }
        let read = || self.parameters().collect();
        KNOWN.with_borrow_mut(|known| known.entry(self.0).or_insert_with(read).clone())
    }

    pub fn parameters(self) -> impl Iterator<Item = Parameter> {
        let list = self.0[self.name().len()..].trim_matches(['(', ')']);
        list.split(',').map(str::trim).filter(|text| !text.is_empty()).map(Parameter::of)
    }
}
