//! What the player does for an exercise: marks it, logs it if it was dealt, and brings another.

use super::app::App;
use super::exercising::{Exercising, Wish};
use super::stage::Stage;
use crate::practice::attempt::mark_attempt;
use crate::practice::{Dealer, Standing, record_of};
use crate::request::fresh_seed;

/// A run of `practice`.
pub struct Practice {
    dealer: Dealer,
    /// That of the lesson on screen.
    pub standing: Standing,
    /// What the user should know about the log.
    pub notices: Vec<String>,
}

impl Stage {
    pub fn shows_exercise(&self) -> bool {
        self.request.practice.exercise
    }

    /// What has been filled in is kept while the board is shown.
    pub fn show_exercise(&mut self, is_shown: bool) {
        if is_shown && self.exercising.is_none() {
            match self.run.exercise() {
                Ok(exercise) => self.exercising = Some(Exercising::new(exercise)),
                Err(error) => self.remark = Some(error.to_string()),
            }
        }
        self.autoplay.stop();
        self.request.practice.exercise = is_shown && self.exercising.is_some();
    }

    pub fn is_marked(&self) -> bool {
        self.exercising
            .as_ref()
            .is_some_and(|exercising| exercising.marks.is_some())
    }
}

impl App {
    pub(super) fn start_practice(&mut self, dealer: Dealer) {
        self.deal(Practice {
            dealer,
            standing: Standing::default(),
            notices: Vec::new(),
        });
    }

    fn deal(&mut self, mut practice: Practice) {
        let history = self.log.read();
        let dealt = practice.dealer.deal(&history.records);
        if let Ok(request) = &dealt {
            practice.standing = Standing::of(request.entry.about.name, &history.records);
        }
        practice.notices = history.notices;
        self.load_lesson(|| dealt, Some(practice));
    }

    pub(super) fn grant(&mut self, wish: Wish) {
        match wish {
            Wish::HandIn => self.hand_in(),
            Wish::Another => self.load_another(),
            Wish::ShowStep(step) => {
                if let Some(stage) = &mut self.stage {
                    stage.show_exercise(false);
                    stage.go_to(step);
                }
            }
        }
    }

    fn hand_in(&mut self) {
        let Some(Stage {
            request,
            run,
            exercising: Some(exercising),
            practice,
            ..
        }) = &mut self.stage
        else {
            return;
        };
        let marking = mark_attempt(request, run, &exercising.exercise, &exercising.written());
        if let (Ok(marks), Some(practice)) = (&marking, practice) {
            let trouble = self
                .log
                .add(record_of(request, &exercising.exercise, marks));
            practice.standing = Standing::of(run.about.name, &self.log.read().records);
            practice.notices = Vec::from_iter(trouble);
        }
        exercising.receive(marking);
    }

    /// The next exercise of the practice, or else a new input for the lesson on screen.
    pub(super) fn load_another(&mut self) {
        let Some(stage) = &mut self.stage else { return };
        let Some(mut practice) = stage.practice.take() else {
            let request = stage.request.without_input();
            return self.load_lesson(move || request.generated(fresh_seed()), None);
        };
        if !stage.is_marked() {
            practice.dealer.skip(stage.run.about.name);
        }
        self.deal(practice);
    }
}
