//! Looks messages up in the Fluent files under `assets/messages/`.

use std::borrow::Cow;
use std::sync::OnceLock;

use compact_str::CompactString;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::glyphs::{to_ascii, visible};
use super::sentence::{Sentence, VALUE_END, VALUE_START};
use super::signed;
use super::voice::{Glyphs, Language, Voice};
use crate::assets;

type Bundle = FluentBundle<FluentResource>;

/// Something that can fill a place in a message. Numbers choose plural forms; texts are made safe to show.
pub trait Argument {
    fn value(&self) -> FluentValue<'_>;
}

macro_rules! arguments {
    ($this:ident => $value:expr; $($kind:ty),*) => {$(
        impl Argument for $kind {
            fn value(&self) -> FluentValue<'_> {
                let $this = self;
                $value
            }
        }
    )*};
}

arguments!(number => FluentValue::from(*number); u8, u32, u64, usize);
arguments!(number => FluentValue::from(signed(*number)); isize);
arguments!(text => format!("{VALUE_START}{}{VALUE_END}", visible(text)).into(); str, String, CompactString, Cow<'_, str>);
arguments!(truth => FluentValue::from(if *truth { "yes" } else { "no" }); bool);
arguments!(variant => FluentValue::from(variant.0.as_str()); Variant);

arguments!(figure => figure.0.parse::<u32>().map_or_else(|_| figure.0.value(), FluentValue::from); Figure);

/// A word of the program's own that picks one variant of a message.
pub struct Variant(pub String);

/// A number that is already written out, and that takes the singular if it is 1.
pub struct Figure(pub String);

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> FluentValue<'_> {
        (**self).value()
    }
}

pub fn has_message(id: &str) -> bool {
    bundle(Voice::current()).has_message(id)
}

/// A message without arguments as any voice would print it, the current one first.
pub fn in_every_voice(id: &str) -> impl Iterator<Item = String> {
    let both_glyphs = |&language| [Glyphs::Unicode, Glyphs::Ascii].map(|glyphs| Voice { language, glyphs });
    let all = <Language as clap::ValueEnum>::value_variants().iter().flat_map(both_glyphs);
    std::iter::once(Voice::current()).chain(all).map(|voice| format_by(bundle(voice), id, &[]).plain())
}

pub fn format(id: &str, arguments: &[(&str, &dyn Argument)]) -> Sentence {
    format_by(bundle(Voice::current()), id, arguments)
}

fn format_by(bundle: &Bundle, id: &str, arguments: &[(&str, &dyn Argument)]) -> Sentence {
    let pattern = bundle.get_message(id).and_then(|message| message.value());
    debug_assert!(pattern.is_some(), "no message {id}");
    let Some(pattern) = pattern else { return Sentence::marked(id.to_owned()) };

    let arguments: FluentArgs = arguments.iter().map(|(name, argument)| (*name, argument.value())).collect();
    let mut faults = Vec::new();
    let text = bundle.format_pattern(pattern, Some(&arguments), &mut faults);
    debug_assert!(faults.is_empty(), "message {id}: {faults:?}");
    Sentence::marked(text.replace('\n', " "))
}

fn bundle(voice: Voice) -> &'static Bundle {
    static BUNDLES: [[OnceLock<Bundle>; 2]; 4] = [const { [const { OnceLock::new() }; 2] }; 4];
    BUNDLES[voice.language as usize][voice.glyphs as usize].get_or_init(|| load(voice))
}

fn load(voice: Voice) -> Bundle {
    let tag = voice.language.tag();
    let mut bundle = Bundle::new_concurrent(tag.parse().into_iter().collect());
    // Terminals print Fluent's direction marks as boxes.
    bundle.set_use_isolating(false);
    if voice.glyphs == Glyphs::Ascii {
        bundle.set_transform(Some(to_ascii));
    }
    for source in assets::texts_in(&format!("messages/{tag}")) {
        let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(readable, _)| readable);
        bundle.add_resource_overriding(resource);
    }
    bundle
}
