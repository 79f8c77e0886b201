//! A whole LaTeX document: problems, and then their worked solutions.

use super::Output;
use super::latex::{latex, step};
use super::latex_words::{name, prose};
use crate::language::value::{Trace, Value};

/// A problem, the steps that solve it, and its answer.
pub struct Worked {
    pub question: &'static str,
    pub givens: Vec<(&'static str, Value)>,
    pub trace: Trace,
    pub answer: Value,
}

/// It needs only packages that every installation has. `\fitted` shrinks what is wider than a line.
const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=22mm]{geometry}
\usepackage{amsmath,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\lineskip}{6pt}
\setlength{\lineskiplimit}{2pt}
\newsavebox{\formula}
\newcommand{\fitted}[1]{\sbox{\formula}{$#1$}%
  \ifdim\wd\formula>\linewidth\resizebox{\linewidth}{!}{\usebox{\formula}}\else\usebox{\formula}\fi}
\begin{document}
\raggedright
";

pub fn worksheet(text: &mut Output, problems: &[Worked]) {
    text.push_str(PREAMBLE);
    text.push_str("\\section*{Problems}\n\\begin{enumerate}\n");
    for problem in problems {
        statement(text, problem);
    }
    text.push_str("\\end{enumerate}\n\\newpage\n\\section*{Solutions}\n\\begin{enumerate}\n");
    for problem in problems {
        statement(text, problem);
        solution(text, problem);
    }
    text.push_str("\\end{enumerate}\n\\end{document}\n");
}

/// Each value after its name, with vectors as columns.
fn side_by_side<'a>(values: impl Iterator<Item = (&'static str, &'a Value)>) -> String {
    let named = |(letter, value): (&str, &Value)| {
        let column = value.to_vector().ok().filter(|_| matches!(value, Value::List(_)));
        let shown = column.map_or_else(|| value.clone(), |vector| vector.into_column().into());
        format!("{} = {}", name(letter), latex(&shown))
    };
    Vec::from_iter(values.map(named)).join(", \\qquad ")
}

fn statement(text: &mut Output, Worked { question, givens, .. }: &Worked) {
    let givens = side_by_side(givens.iter().map(|(letter, value)| (*letter, value)));
    text.push_str(&format!(
        "\\item{{}} {}\\nopagebreak\n\n\\fitted{{{givens}}}\n\\medskip\n\n",
        prose(question)
    ));
    text.pause();
}

/// Each step is a paragraph, so that pages can break between them. Row operations share their lines.
fn solution(text: &mut Output, Worked { trace, answer, .. }: &Worked) {
    for (ring, shown) in &trace.steps {
        let written = match step(ring, shown) {
            (words, Some(figure)) if !shown.rows.is_empty() => {
                format!("\\fitted{{\\xrightarrow{{{words}}} {figure}}}\n")
            }
            (words, Some(figure)) => {
                format!("\n\\fitted{{{words}}}\\quad\\allowbreak\n\\fitted{{{figure}}}\n")
            }
            (words, None) => format!("\n\\fitted{{{words}}}\n\n"),
        };
        text.push_str(&written);
        text.pause();
    }
    if trace.omitted > 0 {
        text.push_str(&format!("\n\\ldots{{}} {} more steps\n", trace.omitted));
    }
    let answer = match answer {
        Value::Record(fields) => side_by_side(fields.fields()),
        _ => latex(answer),
    };
    text.push_str(&format!(
        "\\nopagebreak\n\n\\textbf{{Answer:}}\\quad \\fitted{{{answer}}}\n\\bigskip\n\n"
    ));
}
