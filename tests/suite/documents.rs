//! The scripts check themselves, and the transcripts in the documents are real.

use crate::dice::sweeps_are_whole;
use crate::program::{answers, project_files, run};

#[test]
fn every_script_passes_its_assertions() {
    for path in project_files("scripts", "cof") {
        assert!(std::fs::read_to_string(&path).unwrap().contains("assert("), "{path:?}");
        let is_long = path.ends_with("constants.cof") || path.ends_with("exponents.cof");
        if is_long && !sweeps_are_whole() {
            continue;
        }
        let ended = run(&["--format", "pretty", path.to_str().unwrap()]);
        assert_eq!((ended.status, ended.errors.as_str()), (0, ""), "{path:?}");
    }
}

fn without_notes(answer: &str) -> Vec<&str> {
    answer.lines().filter(|line| !line.starts_with("note: new indeterminate")).collect()
}

/// The blocks marked `cofactor` in one page are one conversation at the prompt.
#[test]
fn every_transcript_is_what_the_prompt_says() {
    let mut checked = 0;
    for path in [project_files(".", "md"), project_files("docs", "md")].concat() {
        let page = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let blocks =
            page.split("```cofactor").skip(1).filter_map(|rest| rest.split("\n```").next());
        let exchanges = blocks.flat_map(|block| block.split("\n> ").skip(1));
        let (entries, shown): (Vec<_>, Vec<_>) =
            exchanges.map(|exchange| exchange.split_once('\n').unwrap_or((exchange, ""))).unzip();
        let answers = answers(&[], &entries);
        assert_eq!(answers.len(), entries.len(), "{path:?}");
        for ((entry, shown), answer) in entries.iter().zip(shown).zip(answers) {
            assert!(
                without_notes(shown) == without_notes(&answer),
                "{path:?}:\n> {entry}\n{answer}"
            );
            checked += 1;
        }
    }
    assert!(checked > 20);
}
