//! The labels, read back by Poppler and ZBar.

use std::collections::HashMap;

use serde_json::{Value, json};

use crate::exports::{Solved, list, order_with_fields, shop_order};
use crate::poppler::{assert_in_order, codes_in, line_with, pixels_of, text_of};

/// One bar, with a piece for each name and a remnant.
fn order_of(names: &[&str]) -> Value {
    let item = |id| json!({"id": id, "length": 500, "quantity": 1, "fields": {"Part": "4711"}});
    json!({
        "stock": [{"length": 6000}],
        "items": names.iter().map(item).collect::<Value>(),
        "machine": {"min_remnant_length": 500},
    })
}

#[test]
#[ignore = "needs poppler-utils"]
fn there_is_one_label_for_each_piece_in_cutting_order() {
    let solved = Solved::new(&shop_order());
    let text = text_of(&solved.file("labels"), "-raw");
    let mut owed: HashMap<_, _> = HashMap::new();
    for (number, _, cut, share) in solved.shares() {
        let ids = std::iter::repeat_n(
            share["id"].as_str().unwrap(),
            share["pieces"].as_u64().unwrap() as usize,
        );
        owed.entry((number, cut["length"].to_string())).or_insert_with(Vec::new).splice(0..0, ids);
    }
    let mut labels = Vec::new();
    for (number, pattern) in (1..).zip(list(&solved.plan["patterns"])) {
        for bar in 1..=pattern["repeat"].as_u64().unwrap() {
            for cut in list(&pattern["cuts"]) {
                for _ in list(&cut["positions"]) {
                    let id =
                        owed.get_mut(&(number, cut["length"].to_string())).unwrap().pop().unwrap();
                    labels.push(format!(
                        "{id} {} mm S235 · PO \"47\"/11 <i> Pattern {number}, bar {bar} ·",
                        cut["length"]
                    ));
                }
            }
        }
    }
    assert_eq!(text.matches("Pattern").count(), labels.len());
    assert_eq!(text.matches('\u{c}').count(), labels.len().div_ceil(21));
    assert_in_order(&text, labels);
}

#[test]
#[ignore = "needs poppler-utils"]
fn the_sheet_and_the_labels_carry_the_chosen_fields() {
    let solved = Solved::new(&order_with_fields());
    for format in ["pdf", "labels"] {
        let text = text_of(&solved.file(format), "-raw");
        assert_in_order(&text, ["Site: Hall 2", "=Angle: =45", "Site: Yard"]);
        let text = text_of(&solved.file(&format!("{format}&fields=Site")), "-raw");
        assert!(text.contains("Site: Yard") && !text.contains("Angle"), "{text}");
    }
}

#[test]
#[ignore = "needs poppler-utils and zbar-tools"]
fn the_codes_scan_as_the_ids_on_sheets_and_on_rolls() {
    let names = ["007", "B-12/3 a", "Post 123456"];
    let solved = Solved::new(&order_of(&names));
    let remnant = solved.plan["remnants"][0]["id"].as_str().unwrap();
    let expected = [&names[..], &[remnant]].concat();
    for code in ["qr", "code128"] {
        let file = |query: &str| solved.file(&format!("labels&barcode={code}&{query}"));
        for size in ["57x32", "100x50", "4x2in"] {
            let roll = file(&format!("labels=all&label_size={size}"));
            assert_eq!(codes_in(&roll, ""), expected, "{code} {size}");
        }
        for paper in ["a4", "letter"] {
            // One label at a time, as ZBar mixes up the corners of QR codes that stand in line.
            let sheet = file(&format!("paper={paper}"));
            let found = [0, 570, 1110].map(|left| codes_in(&sheet, &format!("-x {left} -W 580")));
            assert_eq!(found.concat(), names, "{code} {paper}");
        }
        assert_eq!(codes_in(&file("labels=remnants"), ""), [remnant]);
        assert_eq!(codes_in(&file("label_size=62x29&barcode_field=Part"), ""), ["4711"; 3]);
    }
}

#[test]
#[ignore = "needs poppler-utils and zbar-tools"]
fn a_qr_code_holds_any_letters_and_code_128_refuses_them() {
    let names = ["Träger Ø12", "Стойка", "钢梁"];
    let solved = Solved::new(&order_of(&names));
    assert_eq!(codes_in(&solved.file("labels&barcode=qr&label_size=57x32"), ""), names);
    let refusal = solved.request("labels&barcode=code128");
    assert_eq!(refusal.status(), 422);
    assert!(refusal.text().unwrap().contains("Träger Ø12"));
}

#[test]
#[ignore = "needs poppler-utils, fonts-droid-fallback and fonts-tlwg-loma-ttf"]
fn chinese_japanese_korean_and_thai_are_text_with_glyphs_of_their_own() {
    for names in [["钢梁", "铝管"], ["はり", "ねじ"], ["기둥", "철근"], ["คาน", "เสา"]]
    {
        let pictures = names.map(|name| {
            let answer = Solved::new(&order_of(&[name])).request("labels&label_size=57x32");
            assert!(!answer.headers().contains_key("cutfront-missing-letters"), "{name}");
            let pdf = answer.bytes().unwrap();
            assert_in_order(&text_of(&pdf, "-raw"), [name, "500 mm"]);
            pixels_of(&pdf)
        });
        // As many boxes would look alike.
        assert!(pictures[0] != pictures[1], "{names:?}");
    }
}

#[test]
#[ignore = "needs poppler-utils"]
fn letters_that_no_font_has_are_boxes_and_are_warned_of() {
    let solved = ["\u{50000}", "\u{50001}"].map(|name| Solved::new(&order_of(&[name])));
    assert_eq!(solved[0].request("labels").headers()["cutfront-missing-letters"], "U+50000");
    let text = text_of(&solved[0].file("pdf"), "-raw");
    assert!(text.contains("no installed font has them: U+50000"), "{text}");
    assert!(pixels_of(&solved[0].file("labels")) == pixels_of(&solved[1].file("labels")));
}

#[test]
#[ignore = "needs poppler-utils"]
fn a_hebrew_or_arabic_label_leaves_the_numbers_beside_it_in_place() {
    for name in ["קורה", "عمود"] {
        let mut order = order_of(&[name]);
        order["items"][0]["quantity"] = json!(3);
        let line = line_with(&Solved::new(&order).file("pdf"), "(3)");
        assert_eq!(line[..3], ["3", "×", "500"], "{line:?}");
        assert_eq!(line[4..], ["(3)", "500", "1000", "1500"], "{line:?}");
    }
}
