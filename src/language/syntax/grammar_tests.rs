//! Holds `grammar/cofactor.ebnf` and the parser to each other.

use std::collections::{BTreeSet, HashMap};
use std::iter::Peekable;
use std::path::Path;

use super::token::{KEYWORDS, SIGNS, SYNONYMS};
use super::{TokenKind, parse, tokens};
use crate::base::context::Random;
use crate::base::error::Source;

const EBNF: &str = include_str!("../../../grammar/cofactor.ebnf");

enum Rule {
    Literal(&'static str),
    Named(&'static str),
    Sequence(Vec<Rule>),
    Choice(Vec<Rule>),
    Optional(Box<Rule>),
    Repeated(Box<Rule>),
}

type Words = Peekable<std::str::SplitWhitespace<'static>>;
type Grammar = HashMap<&'static str, Rule>;

fn words() -> Words {
    EBNF.rsplit_once("*)").unwrap().1.split_whitespace().peekable()
}

/// The keywords and the signs.
fn fixed_words() -> Vec<&'static str> {
    let keywords = KEYWORDS.map(|(spelling, _)| spelling);
    let signs = SIGNS.map(|(spelling, _)| spelling);
    [&keywords[..], &signs].concat()
}

fn separated(words: &mut Words, separator: &str, part: fn(&mut Words) -> Rule) -> Vec<Rule> {
    let mut parts = vec![part(words)];
    while words.next_if_eq(&separator).is_some() {
        parts.push(part(words));
    }
    parts
}

/// Reads alternatives, and the sign that closes them.
fn choice(words: &mut Words) -> Rule {
    let term = |words: &mut Words| match words.next().unwrap() {
        "(" => choice(words),
        "[" => Rule::Optional(Box::new(choice(words))),
        "{" => Rule::Repeated(Box::new(choice(words))),
        word => word
            .strip_prefix('"')
            .map_or(Rule::Named(word), |rest| Rule::Literal(&rest[..rest.len() - 1])),
    };
    let mut options = vec![Rule::Sequence(separated(words, ",", term))];
    while words.next() == Some("|") {
        options.push(Rule::Sequence(separated(words, ",", term)));
    }
    Rule::Choice(options)
}

fn grammar() -> Grammar {
    let mut words = words();
    let mut rules = Grammar::new();
    while let Some(name) = words.next() {
        assert_eq!(words.next(), Some("="));
        rules.insert(name, choice(&mut words));
    }
    rules
}

/// Appends a random derivation, or gives up when it grows long.
fn derive(
    grammar: &Grammar,
    rule: &Rule,
    random: &mut Random,
    text: &mut Vec<&'static str>,
) -> Option<()> {
    if text.len() >= 24 {
        return None;
    }
    match rule {
        Rule::Literal(word) => text.push(word),
        Rule::Named(name) => match grammar.get(name) {
            Some(rule) => derive(grammar, rule, random, text)?,
            None => text.push(name),
        },
        Rule::Sequence(parts) => {
            parts.iter().try_for_each(|part| derive(grammar, part, random, text))?
        }
        Rule::Choice(options) => {
            derive(grammar, &options[random.below(options.len() as u64) as usize], random, text)?
        }
        Rule::Optional(part) | Rule::Repeated(part) => {
            let is_wanted = text.last().is_none_or(|last| ["(", "[", "{", "}"].contains(last));
            while random.below(if is_wanted { 2 } else { 12 }) == 0 {
                derive(grammar, part, random, text)?;
                if matches!(rule, Rule::Optional(_)) {
                    break;
                }
            }
        }
    }
    Some(())
}

fn derivations(grammar: &Grammar, count: usize) -> impl Iterator<Item = Vec<&'static str>> {
    let mut random = Random::from_seed(1);
    let attempt = move || {
        let mut text = Vec::new();
        derive(grammar, &grammar["program"], &mut random, &mut text)
            .map(|()| text)
            .filter(|text| text.len() > 1)
    };
    std::iter::repeat_with(attempt).flatten().take(count)
}

fn spelled(words: &[&str]) -> String {
    let spell = |(index, word): (usize, &&str)| match *word {
        "NAME" => format!("名{index}"),
        other => [("NUMBER", "1.5"), ("TEXT", "\"t\""), ("SUPERSCRIPT", "²"), ("NEWLINE", "\n")]
            .iter()
            .find_map(|(class, sample)| (*class == other).then_some(*sample))
            .unwrap_or(other)
            .into(),
    };
    words.iter().enumerate().map(spell).collect::<Vec<_>>().join(" ").replace(" ADJACENT ", "")
}

/// Finds every place where a rule that starts at a given token can end.
struct Recogniser<'a> {
    grammar: &'a Grammar,
    text: &'a str,
    tokens: Vec<super::Token>,
    known: HashMap<(&'static str, usize), BTreeSet<usize>>,
}

impl Recogniser<'_> {
    fn ends(&mut self, rule: &Rule, starts: &BTreeSet<usize>) -> BTreeSet<usize> {
        match rule {
            Rule::Literal(word) | Rule::Named(word) => {
                starts.iter().flat_map(|&start| self.ends_of(word, rule, start)).collect()
            }
            Rule::Sequence(parts) => {
                parts.iter().fold(starts.clone(), |reached, part| self.ends(part, &reached))
            }
            Rule::Choice(options) => {
                options.iter().flat_map(|option| self.ends(option, starts)).collect()
            }
            Rule::Optional(part) => starts | &self.ends(part, starts),
            Rule::Repeated(part) => {
                let further = starts | &self.ends(part, starts);
                if further == *starts { further } else { self.ends(rule, &further) }
            }
        }
    }

    fn ends_of(&mut self, word: &'static str, rule: &Rule, start: usize) -> BTreeSet<usize> {
        if let (Rule::Named(_), Some(rule)) = (rule, self.grammar.get(word)) {
            if !self.known.contains_key(&(word, start)) {
                let ends = self.ends(rule, &[start].into());
                self.known.insert((word, start), ends);
            }
            return self.known[&(word, start)].clone();
        }
        let token = self.tokens[start];
        let end = match (word, token.kind) {
            ("ADJACENT", _) => Some(start),
            ("NEWLINE", _) => token.starts_line.then_some(start),
            ("NUMBER", TokenKind::Number)
            | ("NAME", TokenKind::Name(_))
            | ("TEXT", TokenKind::Text)
            | ("SUPERSCRIPT", TokenKind::Superscript) => Some(start + 1),
            _ => (self.text[token.span.range()] == *word).then_some(start + 1),
        };
        end.into_iter().collect()
    }
}

/// The name and the doc comment of each function of the parser, with single spaces.
fn documented_functions() -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/language/syntax/parser");
    let mut functions = Vec::new();
    for file in folder.read_dir().unwrap() {
        let code = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let mut comment = Vec::new();
        for line in code.lines().filter(|line| !line.starts_with("#[")) {
            if let Some(text) = line.strip_prefix("///") {
                comment.extend(text.split_whitespace());
                continue;
            }
            if let Some(signature) = line.trim_start_matches("pub ").strip_prefix("fn ") {
                let name = signature.split(['(', '<']).next().unwrap();
                functions.push((name.to_string(), comment.join(" ")));
            }
            comment.clear();
        }
    }
    functions
}

#[test]
fn each_rule_is_a_function_that_quotes_it() {
    let functions = documented_functions();
    let words: Vec<_> = words().collect();
    for rule in words.split_inclusive(|word| *word == ";") {
        let text = rule.join(" ");
        let has_function =
            functions.iter().any(|(name, comment)| name == rule[0] && comment.contains(&text));
        assert!(has_function, "no function `{}` has the doc comment `{text}`", rule[0]);
    }
}

#[test]
fn each_token_is_read_as_the_kind_that_spells_it() {
    for (spelling, keyword) in KEYWORDS {
        assert_eq!(tokens(spelling)[0].kind, TokenKind::Keyword(keyword));
        assert_eq!(keyword.spelling(), spelling);
    }
    for (spelling, sign) in SIGNS {
        assert_eq!(sign.spelling(), spelling);
    }
    for (spelling, sign) in SIGNS.into_iter().chain(SYNONYMS) {
        let kinds: Vec<_> = tokens(spelling).iter().map(|token| token.kind).collect();
        assert_eq!(kinds, [TokenKind::Sign(sign), TokenKind::End], "{spelling}");
    }
}

#[test]
fn the_grammar_and_the_lexer_have_the_same_words() {
    let literals: BTreeSet<_> =
        words().filter_map(|word| word.strip_prefix('"')?.strip_suffix('"')).collect();
    assert_eq!(literals, fixed_words().into_iter().chain(["help", "clear"]).collect());
}

#[test]
fn the_parser_accepts_what_the_grammar_derives() {
    let grammar = grammar();
    let mut seen = BTreeSet::new();
    for words in derivations(&grammar, 20_000) {
        // Where two rules would read the same text, the notes in the grammar decide.
        let is_contested = words.windows(3).any(|w| match w {
            ["NAME" | "true" | "false", "ADJACENT", "NAME"] | [_, "NEWLINE", "-" | "+"] => true,
            [_, "ADJACENT", "["] => true,
            [before, "ADJACENT", "("] => *before != "NAME",
            [before, "-" | "+", "not" | "NAME" | "("] => words.contains(&"[") && *before != "[",
            _ => false,
        });
        match parse(&Source::new(None, spelled(&words))) {
            Ok(_) => seen.extend(words),
            Err(error) => {
                let is_noted = ["two ways", "outside any"]
                    .iter()
                    .any(|cause| error.to_string().contains(cause));
                assert!(is_noted || is_contested, "{:?}: {error}", spelled(&words));
            }
        }
    }
    let missing: Vec<_> = fixed_words().into_iter().filter(|word| !seen.contains(word)).collect();
    assert!(missing.is_empty(), "never derived: {missing:?}");
}

#[test]
fn the_grammar_derives_what_the_parser_accepts() {
    let grammar = grammar();
    let mut random = Random::from_seed(2);
    let mut accepted = 0;
    let mut vocabulary = fixed_words();
    vocabulary.extend(["NAME", "NUMBER", "NEWLINE", "ADJACENT", "SUPERSCRIPT"]);
    for mut words in derivations(&grammar, 20_000) {
        let place = random.below(words.len() as u64) as usize;
        let word = vocabulary[random.below(vocabulary.len() as u64) as usize];
        if random.below(2) == 1 {
            words.remove(place);
        }
        if random.below(4) > 0 {
            words.insert(place, word);
        }
        let text = spelled(&words);
        if parse(&Source::new(None, &text)).is_ok() {
            let mut recogniser = Recogniser {
                grammar: &grammar,
                text: &text,
                tokens: tokens(&text),
                known: HashMap::new(),
            };
            let ends = recogniser.ends(&grammar["program"], &[0].into());
            assert!(ends.contains(&(recogniser.tokens.len() - 1)), "{text:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 2000, "only {accepted} mutants were programs");
}
