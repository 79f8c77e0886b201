//! Results as lines of LaTeX that KaTeX and MathJax can set, for front ends that show mathematics.

use super::latex_words::text;
use super::pretty::{self, Legend};
use super::system::Named;
use super::{Notation, Style, latex, latex_words, step_text};
use crate::base::context::with_stack_room;
use crate::base::symbol::Symbol;
use crate::language::value::{Presentation, Record, Trace, Value};

/// A browser takes too long over more than this.
const MOST_BYTES: usize = 40_000;

/// Nothing for a value that is better read as text: a large one, or one with words or code in it.
pub fn typeset(name: Option<Symbol>, value: &Value) -> Option<Vec<String>> {
    let screen = Style { width: 200, height: 40, ..Style::default() };
    if !pretty::fits(&screen, value) {
        return None;
    }
    let mut legend = Legend::new(Notation::Latex);
    let mut lines = lines_of(&legend.renamed(value))?;
    if let Some(name) = name {
        lines.first_mut()?.insert_str(0, &(latex_words::name(name.name()) + " = "));
    }
    for root in &legend.roots {
        lines.push(format!("\\quad {} = {}", root.name, legend.definition(root, screen.width)));
    }
    let lines: Vec<_> = lines.iter().map(|line| portable(line)).collect();
    (lines.concat().len() <= MOST_BYTES).then_some(lines)
}

fn lines_of(value: &Value) -> Option<Vec<String>> {
    match value {
        Value::Record(record) if let Presentation::Steps(trace) = &record.presentation => {
            steps(trace, record.fields().next()?)
        }
        Value::Record(record) if matches!(record.presentation, Presentation::Exercise) => {
            exercise(record)
        }
        Value::Solutions(set) if let (Err(certificate), None) = (&set.found.answer, set.case) => {
            let named = Named::new(set);
            let part = |step| step_text(Notation::Latex, named.ring, step, usize::MAX);
            let parts: Vec<_> = named.obstruction(certificate).iter().map(part).collect();
            Some(vec![parts.join("\\text{ }")])
        }
        _ => is_mathematics(value).then(|| vec![latex(value)]),
    }
}

fn is_mathematics(value: &Value) -> bool {
    with_stack_room(|| match value {
        Value::Text(_) | Value::Function(_) | Value::Nothing => false,
        Value::List(items) | Value::Equation(items) => items.iter().all(is_mathematics),
        Value::Record(record) => {
            matches!(record.presentation, Presentation::Fields | Presentation::Product)
                && record.fields().all(|(_, field)| is_mathematics(field))
        }
        _ => true,
    })
}

fn steps(trace: &Trace, (field, outcome): (&str, &Value)) -> Option<Vec<String>> {
    let mut lines = Vec::new();
    for (ring, step) in &trace.steps {
        let (words, figure) = latex::step(ring, step);
        lines.push(words);
        lines.extend(figure.map(|figure| format!("\\quad {figure}")));
    }
    if trace.omitted > 0 {
        lines.push(text(&format!("… {} more steps", trace.omitted)));
    }
    if field == "error" {
        lines.push(text(&outcome.to_text().ok()?));
        return Some(lines);
    }
    let mut result = with_stack_room(|| lines_of(outcome))?;
    result.first_mut()?.insert_str(0, &text("result: "));
    lines.append(&mut result);
    Some(lines)
}

fn exercise(record: &Record) -> Option<Vec<String>> {
    let mut lines = vec![text(&record.field("question")?.to_text().ok()?)];
    let given = |name| Some(format!("{name} = {}", latex(record.field(name)?)));
    lines.push(Vec::from_iter(["A", "b"].into_iter().filter_map(given)).join(", \\quad "));
    lines.push(text("(check tests an answer; .solution has one)"));
    Some(lines)
}

/// What a command or a formula inside `\text` is outside it, and the rest after that.
fn leading_sign(text: &str) -> Option<(&str, &str)> {
    const NAMED: [(&str, &str); 3] = [
        ("\\textbackslash{}", "\\backslash"),
        ("\\textasciicircum{}", "{}^\\wedge"),
        ("\\textasciitilde{}", "\\sim"),
    ];
    if let Some(inside) = text.strip_prefix('$') {
        return inside.split_once('$');
    }
    let named = NAMED.iter().find_map(|&(name, sign)| Some((sign, text.strip_prefix(name)?)));
    named.or_else(|| text.split_at_checked(2).filter(|_| text.starts_with('\\')))
}

/// The line with nothing but plain characters in `\text` and `\textit`. MathJax 2 shows commands and
/// ligatures there as they are written, and VS Code takes an inner `$` for the end of the formula.
fn portable(line: &str) -> String {
    // MathJax does not know \relax.
    let line = line.replace("\\relax", "{}");
    let mut written = String::new();
    let mut rest = line.as_str();
    while let Some((before, group)) = rest.split_once("\\text") {
        let Some((font, inside)) = group.split_once('{') else { break };
        written.push_str(before);
        rest = inside;
        loop {
            let (words, after) = rest.split_at(rest.find(['\\', '$', '}']).unwrap_or(rest.len()));
            if !words.is_empty() {
                let words = words.replace("--", "–").replace("``", "“");
                written.push_str(&format!("\\text{font}{{{words}}}"));
            }
            let Some((sign, after_sign)) = leading_sign(after) else {
                rest = after.strip_prefix('}').unwrap_or(after);
                break;
            };
            written.push_str(&format!("{{{sign}}}"));
            rest = after_sign;
        }
    }
    written + rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_plain_characters_stay_in_text() {
        let words = latex_words::text("a_b – 5% ← {x^2}");
        assert_eq!(
            portable(&format!("{words} + {}", latex_words::name("my_x"))),
            "\\text{a}{\\_}\\text{b – 5}{\\%}\\text{ }{\\leftarrow}\\text{ }{\\{}\\text{x}\
             {{}^\\wedge}\\text{2}{\\}} + \\textit{my}{\\_}\\textit{x}"
        );
    }
}
