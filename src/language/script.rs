//! The catalogues as a module of the page, so that the browser needs no reader of Fluent.

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};
use fluent_syntax::parser;
use serde_json::{Map, Value, json};

use super::CATALOGUES;

/// Its shape is in the page's `messages.d.ts`.
pub fn page_script() -> String {
    let catalogues = CATALOGUES.map(|(code, source)| {
        let mut messages = messages(source);
        messages.retain(|id, _| !id.starts_with("print-"));
        (code.to_owned(), Value::Object(messages))
    });
    format!("export const CATALOGUES = {};\n", Value::Object(Map::from_iter(catalogues)))
}

pub(super) fn messages(source: &str) -> Map<String, Value> {
    let resource = parser::parse_runtime(source).unwrap_or_else(|(readable, _)| readable);
    let message = |entry: &Entry<&str>| match entry {
        Entry::Message(message) => {
            Some((message.id.name.to_owned(), parts(message.value.as_ref()?)))
        }
        _ => None,
    };
    resource.body.iter().filter_map(message).collect()
}

/// Text, `{name}` for a value, and `{name, forms}` for its plural. Any other expression is null.
fn parts(pattern: &Pattern<&str>) -> Value {
    let part = |element: &PatternElement<&str>| match element {
        PatternElement::TextElement { value } => json!(value),
        PatternElement::Placeable { expression } => match expression {
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                json!({"name": id.name})
            }
            Expression::Select {
                selector: InlineExpression::VariableReference { id },
                variants,
            } => {
                let forms = variants.iter().map(|variant| {
                    let (VariantKey::Identifier { name: key }
                    | VariantKey::NumberLiteral { value: key }) = variant.key;
                    (key.to_owned(), parts(&variant.value))
                });
                json!({"name": id.name, "forms": Map::from_iter(forms)})
            }
            _ => Value::Null,
        },
    };
    pattern.elements.iter().map(part).collect()
}
