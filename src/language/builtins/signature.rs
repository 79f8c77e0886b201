//! The parameters of a builtin, read from its signature.
//!
//! `A` is required. `[m]` may be left out, and so may `bits = 8`, whose default is only shown.
//! `items...` takes the remaining arguments, and `name = value...` takes any other names.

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
        self.0.split_once('(').map_or(self.0, |(name, _)| name)
    }

    pub fn parameters(self) -> impl Iterator<Item = Parameter> {
        let list = self.0[self.name().len()..].trim_matches(['(', ')']);
        list.split(',').map(str::trim).filter(|text| !text.is_empty()).map(Parameter::of)
    }
}
