//! Errors, with the line that caused them and the span underlined.

use annotate_snippets::renderer::DecorStyle;
use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};

use super::{Style, escape_controls};
use crate::base::error::{Error, Place};

/// Longer spans are underlined on their first line only.
const MOST_LINES: usize = 4;

/// The error as it is shown to the user.
pub fn diagnostic(style: &Style, error: &Error) -> String {
    let words = |text: &str| escape_controls(&style.words(text));
    let mut group = Group::with_title(Level::ERROR.primary_title(words(&error.to_string())));
    if let Some(place) = error.place() {
        group = group.element(snippet(place, AnnotationKind::Primary, None));
    }
    if let Some(place) = error.caller() {
        group = group.element(snippet(place, AnnotationKind::Context, Some("called from here")));
    }
    if let Some(hint) = error.hint() {
        let narrower = Style { width: style.width.saturating_sub(12).max(30), ..*style };
        group = group.element(Level::HELP.message(narrower.paragraph(&words(hint), "")));
    }
    let renderer = if style.has_color() { Renderer::styled() } else { Renderer::plain() };
    let decor = if style.ascii { DecorStyle::Ascii } else { DecorStyle::Unicode };
    renderer.decor_style(decor).term_width(style.width.max(40)).render(&[group])
}

/// Only the lines of the span, so that a long script costs nothing.
fn snippet<'a>(
    Place { source, span }: &'a Place,
    kind: AnnotationKind,
    label: Option<&'a str>,
) -> Snippet<'a, Annotation<'a>> {
    let text = source.text.as_str();
    let mut range = span.range();
    let line_end = |from: usize| text[from..].find('\n').map_or(text.len(), |length| from + length);
    if text[range.clone()].lines().count() > MOST_LINES {
        range.end = line_end(range.start);
    }
    let start = text[..range.start].rfind('\n').map_or(0, |index| index + 1);
    // The renderer makes the ASCII controls visible. The others become a sign of the same length.
    let is_control = |c: char| ('\u{80}'..='\u{9f}').contains(&c);
    Snippet::source(text[start..line_end(range.end)].replace(is_control, "¿"))
        .line_start(text[..start].matches('\n').count() + 1)
        .path(source.name.as_deref().map(escape_controls))
        .annotation(kind.span(range.start - start..range.end - start).label(label))
}
