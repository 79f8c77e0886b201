//! The parameters of a builtin, read from its signature.
//!
//! `A` is required. `[m]` may be left out, and so may `bits = 8`, whose default is only shown.
//! `items...` takes the remaining arguments, and `name = value...` takes any other names.

use super::Builtin;

#[derive(Clone, Copy, PartialEq)]
pub enum Parameter {
    Required(&'static str),
    Optional(&'static str),
    Rest,
    AnyName,
}

impl Parameter {
    pub fn name(self) -> Option<&'static str> {
        match self {
            Parameter::Required(name) | Parameter::Optional(name) => Some(name),
            Parameter::Rest | Parameter::AnyName => None,
        }
    }
}

impl Builtin {
    pub fn parameters(&self) -> impl Iterator<Item = Parameter> + use<> {
        let list = self.signature[self.name().len()..].trim_matches(['(', ')']);
        list.split(',').map(str::trim).filter(|text| !text.is_empty()).map(|text| {
            match (text.split_once('='), text.ends_with("...")) {
                (Some(_), true) => Parameter::AnyName,
                (None, true) => Parameter::Rest,
                (Some((name, _)), false) => Parameter::Optional(name.trim_end()),
                _ if text.starts_with('[') => Parameter::Optional(text.trim_matches(['[', ']'])),
                _ => Parameter::Required(text),
            }
        })
    }
}
