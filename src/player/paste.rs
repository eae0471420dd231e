//! Windows reports pasted text as key presses. They come all at once, which typing never does.

use crossterm::event::{Event, KeyCode, KeyModifiers};
use itertools::Itertools;

/// Some events that came at once, as one paste if they are text. A key that is held down repeats
/// itself, and is left as it is.
pub fn gathered(burst: Vec<Event>) -> Vec<Event> {
    let text: Option<String> = burst
        .iter()
        .filter(|event| !event.is_key_release())
        .map(character_of)
        .collect();
    match text {
        Some(text) if !text.chars().all_equal() => vec![Event::Paste(text)],
        _ => burst,
    }
}

fn character_of(event: &Event) -> Option<char> {
    let key = event.as_key_event()?;
    // AltGr, which types a character, is reported as Ctrl with Alt.
    let is_command =
        key.modifiers.contains(KeyModifiers::CONTROL) != key.modifiers.contains(KeyModifiers::ALT);
    match key.code {
        KeyCode::Char(character) if !is_command => Some(character),
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_burst_of_text_is_a_paste_and_a_held_key_is_not() {
        let keys = |text: &str| {
            text.chars()
                .map(|sign| Event::Key(KeyCode::Char(sign).into()))
                .collect_vec()
        };
        assert_eq!(gathered(keys("quick")), [Event::Paste("quick".to_owned())]);
        for typed in [
            keys("q"),
            keys("lll"),
            [keys("l"), vec![Event::Key(KeyCode::Left.into())]].concat(),
        ] {
            assert_eq!(gathered(typed.clone()), typed);
        }
    }
}
