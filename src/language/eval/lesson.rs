//! Playing a lesson, one paragraph at a time. Comments become prose, and code is shown as if typed.

use std::collections::VecDeque;

use super::interpreter::{Interpreter, Lesson};
use crate::base::error::{Result, Source};
use crate::language::builtins::Host;
use crate::language::print::Role;
use crate::language::syntax::parse;

impl Interpreter {
    pub(super) fn is_in_lesson(&self) -> bool {
        self.lesson.is_some()
    }

    /// An empty text only ends the lesson that is running.
    pub(super) fn begin_lesson(&mut self, text: &str) -> Result<()> {
        self.end_lesson();
        let text = text.replace("\r\n", "\n");
        let paragraphs: VecDeque<_> = text.split("\n\n").skip(1).map(String::from).collect();
        if let Some(title) = text.lines().next() {
            self.write_page(
                &self.style.paint(Role::Strong, &self.style.words(title.trim_start_matches("# "))),
            )?;
            self.lesson =
                Some(Lesson { paragraphs, put_aside: self.scopes.replace_globals(Vec::new()) });
        }
        self.continue_lesson()?;
        while !self.at_prompt && self.is_in_lesson() {
            self.continue_lesson()?;
        }
        Ok(())
    }

    fn end_lesson(&mut self) {
        if let Some(lesson) = self.lesson.take() {
            self.scopes.replace_globals(lesson.put_aside);
        }
    }

    /// Plays the next paragraph, if a lesson is running.
    pub fn continue_lesson(&mut self) -> Result<()> {
        let Some(paragraph) = self.lesson.as_mut().and_then(|lesson| lesson.paragraphs.pop_front())
        else {
            return Ok(());
        };
        let outcome = self.play(&paragraph);
        let left = self.lesson.as_ref().map_or(0, |lesson| lesson.paragraphs.len());
        if left == 0 {
            self.end_lesson();
        }
        if self.at_prompt {
            self.note(if left > 0 {
                "Enter goes on, and lesson(0) stops"
            } else {
                "the lesson is over, and your variables are back"
            });
        }
        outcome
    }

    fn play(&mut self, paragraph: &str) -> Result<()> {
        let (prose, code): (Vec<_>, Vec<_>) =
            paragraph.lines().partition(|line| line.starts_with("# "));
        let prose: Vec<_> = prose.iter().map(|line| &line[2..]).collect();
        self.write_page(&format!("\n{}", self.style.paragraph(&prose.join(" "), "")))?;
        let source = Source::new(None, code.join("\n"));
        for statement in &parse(&source)? {
            let typed = source.text[statement.span.range()].replace('\n', "\n  ");
            let end = if statement.quiet { ";" } else { "" };
            self.write_page(&format!("{} {typed}{end}", self.style.paint(Role::Prompt, ">")))?;
            self.execute(&source, statement, true)?;
        }
        Ok(())
    }
}
