//! The cutting sheet, read back by Poppler and compared with the plan.

use serde_json::{Value, json};

use crate::choices::order_of_profiles;
use crate::exports::{Solved, factory_order, inch_order, list, shop_order};
use crate::poppler::{assert_in_order, text_of};

fn assert_sheet_shows(solved: &Solved, text: &str) {
    let mut phrases = vec!["To buy".to_owned(), format!("{} × 6000", solved.plan["objects"])];
    for (number, pattern) in (1..).zip(list(&solved.plan["patterns"])) {
        phrases.push(format!("Pattern {number}: cut {} bar", pattern["repeat"]));
        phrases.push(if pattern["offcut"] == 0 {
            "No offcut".to_owned()
        } else {
            format!("Offcut {},", pattern["offcut"])
        });
        for cut in list(&pattern["cuts"]) {
            phrases.push(format!("{} × {} ", cut["count"], cut["length"]));
            phrases.extend(list(&cut["positions"]).iter().map(Value::to_string));
        }
    }
    phrases.push("Pieces to count".to_owned());
    let made = |item: &Value| {
        format!("{} × {} {}", item["produced"], item["length"], item["id"].as_str().unwrap())
    };
    assert_in_order(text, phrases.into_iter().chain(list(&solved.plan["items"]).iter().map(made)));
}

#[test]
#[ignore = "needs poppler-utils"]
fn the_sheet_shows_the_stock_and_every_pattern_in_order() {
    let solved = Solved::new(&shop_order());
    let text = text_of(&solved.file("pdf"), "-raw");
    assert!(text.starts_with("Cutting plan PO \"47\"/11 <i>"), "{text}");
    assert_sheet_shows(&solved, &text);
    assert!(
        text_of(&Solved::new(&inch_order()).file("pdf"), "-raw")
            .contains("2 × 92 5/8 Stud (4) 92 5/8\" 185 3/8\"")
    );
}

#[test]
#[ignore = "needs poppler-utils"]
fn a_hundred_patterns_run_over_pages_and_none_is_split() {
    let items: Value = (0..100)
        .map(|row| json!({"id": format!("P{row}"), "length": 3001 + row, "quantity": 2}))
        .collect();
    let solved = Solved::new(
        &json!({"reference": "PO 9", "stock": [{"length": 6000}], "items": items, "search": {"iterations": 1}}),
    );
    let text = text_of(&solved.file("pdf"), "-raw");
    assert_eq!(solved.plan["setups"], 100);
    assert_sheet_shows(&solved, &text);
    let pages = text.matches('\u{c}').count();
    assert!(pages > 8);
    for (number, page) in (1..).zip(text.split_terminator('\u{c}')) {
        for mark in ["PO 9", &solved.job, &format!("Page {number} of {pages}")] {
            assert!(page.contains(mark), "{mark}: {page}");
        }
        let year = jiff::ZonedDateTime::now().year();
        assert!([year - 1, year].iter().any(|year| page.contains(&format!("setups · {year}-"))));
    }
    assert!((1..=100).all(|number| !text.contains(&format!("Pattern {number}, continued"))));
}

#[test]
#[ignore = "needs poppler-utils"]
fn the_sheet_shows_what_is_not_cut_and_each_pattern_s_own_trims() {
    let text = text_of(&Solved::new(&factory_order()).file("pdf"), "-layout");
    let phrases = [
        "6 pieces (1 optional)",
        "NOT CUT",
        "× 7000 Mast",
        "Pattern 1: cut 1 bar of 6000 mm",
        "Kerf: 3 mm. Trim at the start: 10 mm.",
        "The same setup as pattern 1.",
        "Pattern 3: cut 1 bar of 1100 mm",
        "Stock: rack. Kerf: 3 mm. 1000",
    ];
    assert_in_order(&text, phrases);
}

#[test]
#[ignore = "needs poppler-utils"]
fn the_sheet_lists_what_to_buy_and_to_take_and_then_goes_material_by_material() {
    let solved = Solved::new(&order_of_profiles());
    let phrases = [
        "To buy",
        "2 × 6000 mill IPE 140 12.00 m 154.0 160.00",
        "3 × Total 24.00 m 354.0 370.00",
        "From the rack",
        "1 × 1300 R-17 IPE 140",
        "IPE 140 2 setups · 3 bars · 5 pieces · waste",
        "Pattern 1",
        "Pieces to count",
        "HEA 100 1 setup · 1 bar · 3 pieces · waste",
        "Pattern 3",
        "Remnants to put back",
        "1 × 1491 R-",
    ];
    assert_in_order(&text_of(&solved.file("pdf"), "-raw"), phrases);
    let alone = text_of(&solved.file("pdf&material=HEA 100"), "-raw");
    assert!(alone.contains("Pattern 3") && !alone.contains("IPE"), "{alone}");
}

#[test]
#[ignore = "needs poppler-utils and fonts-droid-fallback"]
fn the_sheet_speaks_the_chosen_language_with_its_decimal_mark() {
    let solved = Solved::new(&order_of_profiles());
    for language in ["de", "fr", "es", "pt", "it", "pl", "zh"] {
        let text = text_of(&solved.file(&format!("pdf&lang={language}")), "-raw");
        assert!(text.contains(if language == "zh" { "2990.5" } else { "2990,5" }), "{text}");
        for english in ["Pattern", "pieces", "To buy", "Page 1 of", "U+"] {
            assert!(!text.contains(english), "{english}: {text}");
        }
    }
}

#[test]
#[ignore = "needs poppler-utils"]
fn a_position_in_inches_is_one_that_a_tape_has() {
    let mut order = inch_order();
    order["machine"]["kerf"] = json!(0.1);
    let text = text_of(&Solved::new(&order).file("pdf"), "-raw");
    assert!(text.contains("92 5/8\" ≈185 3/8\"") && !text.contains("in in"), "{text}");
}
