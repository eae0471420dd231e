//! What a lesson says beside its steps: the problem at step 0, and the notes.

use crate::board::{Cell, Definition, Line, Mark, Passage, Prose, legend};
use crate::text::{Sentence, text};

pub trait Theory {
    fn introduction(&self) -> Introduction;

    fn notes(&self) -> Notes;

    /// The lesson's own table as other books print it: rows of equal length, each led by its label.
    fn in_other_books(&self) -> Vec<Line> {
        Vec::new()
    }
}

/// The problem, for someone who has never met it. It must fit a screen of 80×24.
pub struct Introduction {
    /// What is wanted.
    pub task: Sentence,
    /// The input, and then every term that the boards use. Each is written `name: meaning`.
    pub given: Vec<Sentence>,
    pub terms: Vec<Sentence>,
    pub marks: &'static [Mark],
}

pub struct Notes {
    pub idea: Sentence,
    /// The theory at work on this input. It may give the result away.
    pub example: Sentence,
    pub why_it_is_right: Sentence,
    /// In O and Θ, with a best and a worst input.
    pub cost: Sentence,
    pub uses: Sentence,
    pub other_books: Sentence,
}

impl Introduction {
    fn definitions(&self) -> Passage {
        Passage::Definitions(
            self.given
                .iter()
                .chain(&self.terms)
                .map(Definition::of)
                .collect(),
        )
    }

    pub(super) fn problem(&self) -> Prose {
        let mut prose = Prose::default();
        prose.say(&self.task);
        prose.0.push(self.definitions());
        if !self.marks.is_empty() {
            prose.0.push(Passage::Paragraph(legend(self.marks)));
        }
        prose
    }

    pub(super) fn legend(&self) -> Vec<Line> {
        let mut lines = vec![legend(self.marks)];
        lines.retain(|line| !line.is_empty());
        let is_sign = |term: &String| !term.starts_with(char::is_alphabetic);
        let signs = self
            .terms
            .iter()
            .map(|term| term.clone().plain())
            .filter(is_sign);
        lines.extend(signs.map(|sign| vec![Cell::faint(sign)]));
        lines
    }

    /// `adds` is whether the pseudocode uses `++` or `+=`.
    pub(super) fn prose(&self, adds: bool) -> Prose {
        let mut prose = self.problem();
        prose.0.push(Passage::Paragraph(vec![Cell::faint(text!(
            "pseudocode-legend",
            adds
        ))]));
        prose
    }
}

fn section(prose: &mut Prose, heading: String, sentence: &Sentence) {
    prose.0.push(Passage::Heading(heading));
    prose.say(sentence);
}

fn add_analysis(prose: &mut Prose, notes: &Notes) {
    section(prose, text!("notes-why"), &notes.why_it_is_right);
    section(prose, text!("notes-cost"), &notes.cost);
    section(prose, text!("notes-uses"), &notes.uses);
}

pub(super) fn all_notes(theory: &dyn Theory) -> Prose {
    let notes = theory.notes();
    let mut prose = Prose::default();
    section(&mut prose, text!("notes-idea"), &notes.idea);
    prose.0.extend([
        Passage::Heading(text!("notes-terms")),
        theory.introduction().definitions(),
    ]);
    section(&mut prose, text!("notes-example"), &notes.example);
    add_analysis(&mut prose, &notes);
    section(&mut prose, text!("notes-other-books"), &notes.other_books);
    let table = theory.in_other_books();
    if !table.is_empty() {
        prose.0.push(Passage::Table(table));
    }
    prose
}

/// The notes that stand beside a running board. They give no result away.
pub(super) fn side_notes(theory: &dyn Theory) -> Prose {
    let notes = theory.notes();
    let mut prose = Prose::default();
    section(&mut prose, text!("notes-idea"), &notes.idea);
    add_analysis(&mut prose, &notes);
    prose
}
