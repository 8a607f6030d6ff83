//! The languages of the page and the files. Each has a catalogue of messages in Project Fluent's syntax.
//!
//! An id that starts with `print-` is for the files, `page-` for the page, and `term-` for both.
//! Where a message has a twin whose id ends in `-slitter`, an order for a slitter gets that one.

mod script;
#[cfg(test)]
mod tests;

use std::str::FromStr;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

pub use script::page_script;

use crate::order::MachineKind;

/// The first is English.
const CATALOGUES: [(&str, &str); 8] = [
    ("en", include_str!("en.ftl")),
    ("de", include_str!("de.ftl")),
    ("fr", include_str!("fr.ftl")),
    ("es", include_str!("es.ftl")),
    ("pt", include_str!("pt.ftl")),
    ("it", include_str!("it.ftl")),
    ("pl", include_str!("pl.ftl")),
    ("zh", include_str!("zh.ftl")),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self(0);

    pub fn code(self) -> &'static str {
        CATALOGUES[self.0].0
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: LazyLock<[FluentBundle<FluentResource>; 8]> =
            LazyLock::new(|| CATALOGUES.map(|(code, source)| bundle(code, source)));
        &BUNDLES[self.0]
    }
}

fn bundle(code: &str, source: &str) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(code.parse().into_iter().collect());
    // Only users' text can run right to left, and it comes isolated.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(source.to_owned());
    bundle.add_resource_overriding(resource.unwrap_or_else(|(readable, _)| readable));
    bundle
}

impl FromStr for Language {
    type Err = String;

    /// A region, as in `pt-BR`, makes no difference.
    fn from_str(tag: &str) -> Result<Self, String> {
        let code = tag.trim().split(['-', '_']).next().unwrap_or_default();
        let codes = CATALOGUES.map(|(code, _)| code);
        let place = codes.iter().position(|own| own.eq_ignore_ascii_case(code));
        place.map(Self).ok_or_else(|| format!("must be one of {}, not \"{tag}\"", codes.join(", ")))
    }
}

/// One language, as it is spoken at one kind of machine.
#[derive(Clone, Copy, Debug)]
pub struct Words {
    pub language: Language,
    pub machine: MachineKind,
}

impl Words {
    pub fn say(self, id: &str) -> String {
        self.say_with(id, [])
    }

    pub fn count(self, id: &str, count: u64) -> String {
        self.say_with(id, [("count", count.into())])
    }

    pub fn say_with<const N: usize>(self, id: &str, values: [(&str, FluentValue); N]) -> String {
        let bundle = self.language.bundle();
        let twin = (self.machine == MachineKind::Slitter).then(|| format!("{id}-slitter"));
        let message = twin.and_then(|twin| bundle.get_message(&twin));
        let Some(pattern) = message.or_else(|| bundle.get_message(id)).and_then(|own| own.value())
        else {
            return id.to_owned();
        };
        let values = FluentArgs::from_iter(values);
        bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned()
    }

    /// With the language's decimal mark. Digits are not grouped: a space also parts two figures.
    pub fn number(self, number: impl ToString) -> String {
        let number = number.to_string();
        if matches!(self.language.code(), "en" | "zh") { number } else { number.replace('.', ",") }
    }
}
