use std::collections::BTreeSet;
use std::path::Path;

use serde_json::Value;

use super::script::messages;
use super::*;

/// The names of a message's values. It also checks that each plural has all the forms of `code`.
fn names(parts: &Value, code: &str) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    for part in parts.as_array().unwrap().iter().filter(|part| !part.is_string()) {
        found.insert(part["name"].as_str().expect("only what the page can say").to_owned());
        if let Some(forms) = part["forms"].as_object() {
            let needed: &[&str] =
                if code == "pl" { &["few", "one", "other"] } else { &["one", "other"] };
            let keys = BTreeSet::from_iter(forms.keys().map(String::as_str));
            assert!(keys.iter().eq(needed), "{code}: {part}");
            found.extend(forms.values().flat_map(|form| names(form, code)));
        }
    }
    found
}

#[test]
fn every_language_has_every_message_with_the_same_values() {
    let english = messages(CATALOGUES[0].1);
    for (code, source) in CATALOGUES {
        assert!(fluent_syntax::parser::parse(source).is_ok(), "{code}");
        let own = messages(source);
        for id in english.keys().chain(own.keys()) {
            let both = english.get(id).zip(own.get(id));
            let (english, own) = both.unwrap_or_else(|| panic!("{id} is not in en and {code}"));
            assert_eq!(names(own, code), names(english, "en"), "{code}: {id}");
        }
    }
}

fn ids_in(folder: &Path, found: &mut BTreeSet<String>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            ids_in(&path, found);
            continue;
        }
        let is_id = |text: &&str| {
            let rest =
                ["print-", "page-", "term-"].iter().find_map(|start| text.strip_prefix(start));
            rest.is_some_and(|rest| rest.chars().all(|own| own == '-' || own.is_ascii_lowercase()))
        };
        let source = std::fs::read_to_string(path).unwrap();
        found.extend(source.split('"').filter(is_id).map(str::to_owned));
    }
}

#[test]
fn the_catalogue_holds_the_messages_that_the_code_asks_for_and_no_others() {
    let mut asked = BTreeSet::new();
    for folder in ["src/report", "src/api/page"] {
        ids_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &mut asked);
    }
    let held = messages(CATALOGUES[0].1);
    let plain = |id: &String| id.trim_end_matches("-slitter").to_owned();
    let missing: Vec<_> = asked.iter().filter(|id| !held.contains_key(*id)).collect();
    let unused: Vec<_> = held.keys().filter(|id| !asked.contains(&plain(id))).collect();
    assert_eq!((missing, unused), (vec![], vec![]));
}

#[test]
fn counts_take_the_plural_of_their_language_and_the_word_of_their_machine() {
    let words = |tag: &str, machine| Words { language: tag.parse().unwrap(), machine };
    let polish = words("PL_pl", MachineKind::Saw);
    let counted = [1, 3, 5, 22].map(|count| polish.count("term-objects", count));
    assert_eq!(counted, ["1 sztanga", "3 sztangi", "5 sztang", "22 sztangi"]);
    assert_eq!(words("de-AT", MachineKind::Slitter).count("term-objects", 2), "2 Rollen");
    assert_eq!(polish.number(12.5), "12,5");
    assert!("nl".parse::<Language>().unwrap_err().contains("en, de, fr"));
}
