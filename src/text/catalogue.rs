//! Looks messages up in the Fluent files under `assets/messages/`.

use std::borrow::Cow;
use std::sync::OnceLock;

use clap::ValueEnum;
use compact_str::CompactString;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_syntax::ast::{Entry, Pattern};
use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::glyphs::to_ascii;
use super::marked::{VALUE_END, VALUE_START};
use super::{Glyphs, Language, Locale, Sentence, signed, visible};
use crate::assets;

/// A language's messages. A screen needs few of them, so each is parsed when it is first used.
struct Bundle {
    /// It holds no messages, and only knows the plural rules and the glyphs.
    formatter: FluentBundle<FluentResource>,
    messages: FxHashMap<&'static str, Source>,
}

struct Source {
    text: &'static str,
    parsed: OnceLock<FluentResource>,
}

impl Bundle {
    fn has_message(&self, id: &str) -> bool {
        self.messages.contains_key(id)
    }

    fn pattern(&self, id: &str) -> Option<&Pattern<&str>> {
        let source = self.messages.get(id)?;
        // A test finds syntax errors, so here it is enough to keep what could be read.
        let parse = || {
            FluentResource::try_new(source.text.to_owned()).unwrap_or_else(|(readable, _)| readable)
        };
        match source.parsed.get_or_init(parse).get_entry(0)? {
            Entry::Message(message) => message.value.as_ref(),
            _ => None,
        }
    }
}

/// The id of a message that has no arguments. `message!` makes one.
#[derive(Clone, Copy, Debug)]
pub struct Message(pub &'static str);

impl Message {
    pub fn text(self) -> String {
        look_up(self.0, &[]).plain()
    }
}

/// Something that can fill a place in a message. Numbers choose plural forms; texts are made safe
/// to show.
pub trait MessageArgument {
    fn value(&self) -> FluentValue<'_>;
}

macro_rules! number_arguments {
    ($($number:ty),*) => {$(
        impl MessageArgument for $number {
            fn value(&self) -> FluentValue<'_> {
                FluentValue::from(*self)
            }
        }
    )*};
}

macro_rules! text_arguments {
    ($($text:ty),*) => {$(
        impl MessageArgument for $text {
            fn value(&self) -> FluentValue<'_> {
                format!("{VALUE_START}{}{VALUE_END}", visible(self)).into()
            }
        }
    )*};
}

number_arguments!(u8, u16, u32, u64, usize);
text_arguments!(str, String, CompactString, Cow<'_, str>);

impl MessageArgument for isize {
    fn value(&self) -> FluentValue<'_> {
        FluentValue::from(signed(*self))
    }
}

impl MessageArgument for bool {
    fn value(&self) -> FluentValue<'_> {
        FluentValue::from(if *self { "yes" } else { "no" })
    }
}

impl<T: MessageArgument + ?Sized> MessageArgument for &T {
    fn value(&self) -> FluentValue<'_> {
        (**self).value()
    }
}

/// A word of the program's own that picks one variant of a message.
pub struct Variant(pub String);

impl Variant {
    pub fn of(name: impl Into<&'static str>) -> Self {
        Self(name.into().to_owned())
    }
}

impl MessageArgument for Variant {
    fn value(&self) -> FluentValue<'_> {
        FluentValue::from(self.0.as_str())
    }
}

/// A number that is already written out, and that takes the singular if it is 1.
pub struct Figure(pub String);

impl MessageArgument for Figure {
    fn value(&self) -> FluentValue<'_> {
        match self.0.parse::<u32>() {
            Ok(number) => FluentValue::from(number),
            Err(_) => self.0.value(),
        }
    }
}

pub fn has_message(id: &str) -> bool {
    bundle(Locale::current()).has_message(id)
}

/// A message as each locale would print it, the current one first. A language is loaded only when
/// it is reached.
pub fn in_every_locale(message: Message) -> impl Iterator<Item = String> {
    let mut locales = vec![Locale::current()];
    for &language in Language::value_variants() {
        for &glyphs in Glyphs::value_variants() {
            locales.push(Locale { language, glyphs });
        }
    }
    locales
        .into_iter()
        .map(move |locale| format(bundle(locale), message.0, &[]).plain())
}

/// A message by its id. Use the macros, unless the id is made from a name, as that of a lesson's
/// title is.
pub fn look_up(id: &str, arguments: &[(&str, &dyn MessageArgument)]) -> Sentence {
    format(bundle(Locale::current()), id, arguments)
}

fn format(bundle: &Bundle, id: &str, arguments: &[(&str, &dyn MessageArgument)]) -> Sentence {
    let pattern = bundle.pattern(id);
    debug_assert!(pattern.is_some(), "no message {id}");
    let Some(pattern) = pattern else {
        return Sentence::marked(id.to_owned());
    };

    let arguments: FluentArgs = arguments
        .iter()
        .map(|(name, argument)| (*name, argument.value()))
        .collect();
    let mut errors = Vec::new();
    let text = bundle
        .formatter
        .format_pattern(pattern, Some(&arguments), &mut errors);
    debug_assert!(errors.is_empty(), "message {id}: {errors:?}");
    Sentence::marked(text.replace('\n', " "))
}

fn bundle(locale: Locale) -> &'static Bundle {
    /// For each language, a bundle in Unicode and one in ASCII.
    static BUNDLES: [[OnceLock<Bundle>; 2]; 4] = [const { [const { OnceLock::new() }; 2] }; 4];
    BUNDLES[locale.language as usize][locale.glyphs as usize].get_or_init(|| load(locale))
}

fn load(locale: Locale) -> Bundle {
    let tag = locale.language.tag();
    let mut formatter = FluentBundle::new_concurrent(tag.parse().into_iter().collect());
    // Terminals print Fluent's direction marks as boxes.
    formatter.set_use_isolating(false);
    if locale.glyphs == Glyphs::Ascii {
        formatter.set_transform(Some(to_ascii));
    }
    let mut messages = FxHashMap::default();
    for file in assets::texts_in(&format!("messages/{tag}")) {
        for text in entries_of(file) {
            if let Some((id, _)) = text.split_once(" =") {
                messages.insert(
                    id,
                    Source {
                        text,
                        parsed: OnceLock::new(),
                    },
                );
            }
        }
    }
    Bundle {
        formatter,
        messages,
    }
}

/// A message starts with a letter at the start of a line, and runs to the next.
fn entries_of(file: &str) -> impl Iterator<Item = &str> {
    let line_starts = std::iter::once(0).chain(file.match_indices('\n').map(|(at, _)| at + 1));
    let starts =
        line_starts.filter(|&at| file.as_bytes().get(at).is_some_and(u8::is_ascii_alphabetic));
    starts
        .chain([file.len()])
        .tuple_windows()
        .map(|(start, end)| &file[start..end])
}
