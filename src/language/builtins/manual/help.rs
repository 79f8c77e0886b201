//! The help pages, and the reference manual that is made of the same records.

use super::lessons;
use crate::base::error::{Error, Result, closest};
use crate::language::builtins::registry::{TOPICS, all};
use crate::language::builtins::{Builtin, Topic, find, foreign_hint, names, our_name};
use crate::language::print::{Role, Style, escape_controls};

/// Programs that show the language, each with what it means.
const SYNTAX: &[(&str, &str)] = &[
    ("A = [1 2; 3 4]", "a matrix; [[1, 2], [3, 4]] is the same"),
    ("v = [1, 1/2]", "a vector; numbers are exact, and 0.1 is 1/10"),
    ("p = 3x^2 + 2(x + y)", "a name without a value is an indeterminate"),
    ("A * v; A \\ v; A^-1; A'", "product, solution, inverse, transpose"),
    ("det(x*I - A)", "I is the identity of whatever size fits"),
    ("A[1, 2]; A[2, :]; v[1] = 5", "indices start at 1"),
    ("[A, v]; [A; A]", "blocks side by side, and stacked"),
    ("[A | v]; A .* A; v .^ 2", "an augmented matrix; entry by entry"),
    ("[k^2 for k in 1:5 if k != 3]", "a list from a range"),
    ("f(a, b) = a*b + 1", "a function; (a, b) -> a*b + 1 has no name"),
    ("fn g(n) { m = n!; return m }", "a function with several statements"),
    ("for k in 1:3 { print(k) }", "loops; while, break and continue work too"),
    ("if 1 < 2 { 3 } else { 4 }", "a choice, which has a value"),
    ("ans;  # the last value", "; ends a statement without printing it"),
];

const SYNTAX_NAMES: [&str; 3] = ["syntax", "I", "ans"];
/// Fewer letters would find nearly every builtin.
const SHORTEST_SEARCH: usize = 3;
const ENDINGS: [&str; 4] = ["s", "es", "ing", "ed"];

pub fn overview(style: &Style) -> String {
    let row = |topic: &Topic| {
        let names: Vec<_> = topic.builtins.iter().map(Builtin::name).collect();
        vec![topic.name.to_string(), names.join(" ")]
    };
    let syntax = vec!["syntax".to_string(), "how to write matrices, functions and loops".into()];
    let rows = [syntax].into_iter().chain(TOPICS.iter().map(row)).collect();
    let advice = "help(det) or ?det explains a builtin, help(build) a topic, and help(\"least squares\") \
                  searches. Tab completes. In a terminal, Ctrl-C stops a computation and Ctrl-D leaves.";
    format!(
        "{}\n\n{}",
        style.table(&["Topic", "Builtins"], rows, usize::MAX),
        style.paragraph(advice, "")
    )
}

pub fn topic_names() -> impl Iterator<Item = &'static str> {
    TOPICS.iter().map(|topic| topic.name).chain(["syntax"])
}

pub fn page(style: &Style, name: &str) -> Result<String> {
    if let Some(builtin) = find(name).or_else(|| find(our_name(name)?)) {
        return Ok(builtin_page(style, builtin));
    }
    let pair = |(left, right): (&str, &str)| vec![left.to_string(), right.to_string()];
    let (title, rows) = match TOPICS.iter().find(|topic| topic.name == name) {
        Some(topic) => {
            let builtins = topic.builtins.iter();
            (topic.title.into(), builtins.map(|b| pair((b.name(), b.summary))).collect())
        }
        None if SYNTAX_NAMES.contains(&name) => {
            ("The language by example".into(), SYNTAX.iter().copied().map(pair).collect())
        }
        None if matches!(name, "ZZ" | "QQ" | "im") => return page(style, "rings"),
        None => {
            let found = if foreign_hint(name).is_none() { search(name) } else { Vec::new() };
            if found.is_empty() {
                return Err(unknown(name));
            }
            (format!("Help on {:?}", escape_controls(name)), found)
        }
    };
    Ok(format!("{}\n{}", style.paint(Role::Strong, &title), style.table(&[], rows, usize::MAX)))
}

fn unknown(name: &str) -> Error {
    let likely = closest(name, names().chain(topic_names())).map(|n| format!("did you mean {n}?"));
    let hint = foreign_hint(name).or(likely).unwrap_or("help lists the topics".into());
    Error::invalid(format!("there is no builtin or topic {name}")).with_hint(hint)
}

fn words_of(text: &str) -> Vec<String> {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

/// The builtins and lessons that have a word which starts with each of these words, as rows of a
/// table.
fn search(words: &str) -> Vec<Vec<String>> {
    let wanted = words_of(words);
    if wanted.concat().len() < SHORTEST_SEARCH {
        return Vec::new();
    }
    let has_all = |text: &str| {
        let own = words_of(text);
        // "graphs" and "graphing" find "graph" too.
        let is_found = |word: &String, known: &String| {
            known.starts_with(word)
                || word.strip_prefix(known).is_some_and(|e| ENDINGS.contains(&e))
        };
        wanted.iter().all(|word| own.iter().any(|known| is_found(word, known)))
    };
    let text_of = |builtin: &Builtin| {
        [builtin.name(), builtin.summary, builtin.keywords, &remarks(builtin).join(" ")].join(" ")
    };
    let builtins = all().filter(|builtin| has_all(&text_of(builtin)));
    let builtins = builtins.map(|builtin| vec![builtin.name().into(), builtin.summary.into()]);
    let lessons = lessons::titles().filter(|(_, title)| has_all(title));
    builtins.chain(lessons.map(|(call, title)| vec![call, title.into()])).collect()
}

/// What follows the summary: the details, the other names and the methods.
fn remarks(builtin: &Builtin) -> Vec<String> {
    let mut remarks = Vec::new();
    if !builtin.details.is_empty() {
        remarks.push(builtin.details.to_string());
    }
    if !builtin.aliases.is_empty() {
        remarks.push(format!("Also called: {}.", builtin.aliases.join(", ")));
    }
    let methods: Vec<_> =
        builtin.problem.into_iter().flat_map(|problem| problem.method_names()).collect();
    if !methods.is_empty() {
        remarks.push(format!("Methods: {}.", methods.join(", ")));
    }
    remarks
}

fn builtin_page(style: &Style, builtin: &Builtin) -> String {
    let signature = style.paint(Role::Strong, &style.paragraph(builtin.signature, ""));
    let mut parts = vec![format!("{signature}\n{}", style.paragraph(builtin.summary, "  "))];
    parts.extend(remarks(builtin).iter().map(|remark| style.paragraph(remark, "  ")));
    let example = |(code, output): &(&str, &str)| {
        let output = style.words(output).replace('\n', "\n  ");
        format!("  {} {code}\n  {output}", style.paint(Role::Faint, ">"))
    };
    let examples: Vec<_> = builtin.examples.iter().map(example).collect();
    if !examples.is_empty() {
        parts.push(examples.join("\n"));
    }
    parts.join("\n\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Session;

    fn reference() -> String {
        let prose = |text: &str| {
            let style = Style { width: 100, ..Style::default() };
            style.paragraph(&text.replace('\\', "\\\\").replace('*', "\\*"), "") + "\n\n"
        };
        let mut page = String::from("# Builtins\n\n");
        page +=
            "<!-- Generated from src/language/builtins: UPDATE_DOCS=1 cargo test reference -->\n\n";
        page += &prose(
            "Any argument may be given by name. One in square brackets, or with a default, may be \
             left out. The examples show plain output.",
        );
        for topic in TOPICS {
            let names = topic.builtins.iter().map(Builtin::name);
            let links: Vec<_> =
                names.map(|name| format!("[{name}](#{})", name.to_lowercase())).collect();
            page += &format!("- **{}:** {}\n", topic.title, links.join(", "));
        }
        for topic in TOPICS {
            page += &format!("\n## {}\n", topic.title);
            for builtin in topic.builtins {
                page += &format!("\n### {}\n\n`{}`\n\n", builtin.name(), builtin.signature);
                page += &prose(builtin.summary);
                page.extend(remarks(builtin).iter().map(|remark| prose(remark)));
                let examples =
                    builtin.examples.iter().map(|(code, output)| format!("> {code}\n{output}\n"));
                match examples.collect::<String>() {
                    examples if examples.is_empty() => drop(page.pop()),
                    examples => page += &format!("```\n{examples}```\n"),
                }
            }
        }
        page
    }

    #[test]
    fn the_reference_is_current() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/builtins.md");
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(path, reference()).unwrap();
        }
        let stored = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
        assert!(stored == reference(), "run UPDATE_DOCS=1 cargo test reference");
    }

    #[test]
    fn every_example_gives_its_output() {
        let examples =
            crate::language::builtins::registry::all().flat_map(|builtin| builtin.examples);
        let wrong = examples.filter_map(|(code, expected)| match Session::new().evaluate(code) {
            Ok(output) if output == *expected => None,
            other => Some(format!("{code} gives {:?}", other.map_err(|error| error.to_string()))),
        });
        assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
    }

    #[test]
    fn the_syntax_page_runs() {
        let mut session = Session::new();
        for (code, _) in SYNTAX {
            session.evaluate(code).unwrap();
        }
        assert_eq!(session.evaluate("[v[1], f(2, 3), g(3)]").unwrap(), "[5, 7, 6]");
    }

    #[test]
    fn a_search_finds_the_words_of_a_course_and_every_lesson() {
        let style = Style { width: 200, ..Style::default() };
        let finds = |words: &str, entry: &str| {
            let page = page(&style, words).unwrap();
            assert!(page.lines().any(|line| line.trim().starts_with(entry)), "{words}: {page}");
        };
        for (words, entry) in [
            ("row reduction", "rref"),
            ("Gaussian elimination", "rref"),
            ("graph", "plot"),
            ("graphing", "plot"),
            ("practice", "exercise"),
            ("differential equation", "lesson(12)"),
        ] {
            finds(words, entry);
        }
        for (call, title) in lessons::titles() {
            finds(title, &call);
        }
    }

    #[test]
    fn no_name_is_used_twice() {
        let mut all: Vec<_> = names().chain(topic_names()).collect();
        all.sort_unstable();
        assert_eq!(all.windows(2).find(|pair| pair[0] == pair[1]), None);
    }

    #[test]
    fn pages_fit_a_narrow_ascii_terminal() {
        let style = Style { ascii: true, ..Style::default() };
        let pages = names().chain(topic_names()).map(|name| page(&style, name).unwrap());
        for text in pages.chain([overview(&style)]) {
            assert!(
                text.is_ascii() && text.lines().all(|line| line.len() <= style.width),
                "{text}"
            );
        }
    }
}
