//! What a caller chooses of a file: one material, a language, or the list of cuts.

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use serde_json::{Value, json};

use crate::exports::{Solved, list, read_csv, shop_order};

pub fn order_of_profiles() -> Value {
    json!({
        "reference": "Woche 52 – Süd",
        "stock": [
            {"id": "mill", "material": "IPE 140", "length": 6000, "cost": 80, "weight": 77},
            {"id": "R-17", "material": "IPE 140", "length": 1300, "cost": 0, "weight": 17, "quantity": 1},
            {"id": "mill", "material": "HEA 100", "length": 12000, "cost": 210, "weight": 200},
        ],
        "items": [
            {"id": "Beam", "material": "IPE 140", "length": 2990.5, "quantity": 4, "fields": {"Angle": "-45"}},
            {"id": "Column", "material": "HEA 100", "length": 3500, "quantity": 3},
            {"id": "Stub", "material": "IPE 140", "length": 1250, "quantity": 1},
        ],
        "machine": {"kerf": 3, "min_remnant_length": 1000},
        "max_surplus_percent": 0,
    })
}

#[test]
fn the_list_of_cuts_has_a_row_for_each_piece_in_cutting_order() {
    let solved = Solved::new(&shop_order());
    let rows = read_csv(&solved.file("cuts"), ',');
    let head =
        "cut,material,setup,pattern,object,stock,stock_length,id,length,position,purpose,unit";
    assert_eq!(rows[0].join(","), head);
    let mut expected = Vec::new();
    for (number, pattern) in (1..).zip(list(&solved.plan["patterns"])) {
        for object in 1..=pattern["repeat"].as_u64().unwrap() {
            for cut in list(&pattern["cuts"]) {
                let row = |end| format!("{number} {object} {} {end}", cut["length"]);
                expected.extend(list(&cut["positions"]).iter().map(row));
            }
        }
    }
    let found = rows[1..].iter().map(|row| [3, 4, 8, 9].map(|column| &*row[column]).join(" "));
    assert_eq!(found.collect::<Vec<_>>(), expected);
    let ordered = rows.iter().filter(|row| row[10] == "ordered");
    assert_eq!(ordered.clone().count(), 25);
    assert_eq!(ordered.filter(|row| row[7] == "Стойка").count(), 4);
}

#[test]
fn a_file_can_hold_one_material_and_is_named_after_it() {
    let solved = Solved::new(&order_of_profiles());
    let rows = read_csv(&solved.file("cuts-semicolon&material=IPE 140"), ';');
    let mut pieces: Vec<_> = rows[1..].iter().map(|row| [7, 8, 12].map(|own| &*row[own])).collect();
    pieces.sort();
    assert_eq!(pieces, [&[["Beam", "2990,5", "-45"]; 4][..], &[["Stub", "1250", ""]]].concat());
    assert_eq!(read_csv(&solved.file("csv&material=HEA 100"), ',').len(), 2);
    assert_eq!(
        solved.request("pdf&material=HEA 100").headers()["content-disposition"],
        "attachment; filename=\"Woche-52-S-d-3-setups-HEA-100.pdf\"; \
         filename*=UTF-8''Woche-52-S%C3%BCd-3-setups-HEA-100.pdf"
    );
}

#[test]
fn a_workbook_sums_up_each_material_in_the_chosen_language() {
    let solved = Solved::new(&order_of_profiles());
    let open = |query| Xlsx::new(Cursor::new(solved.file(query))).unwrap();
    let materials = open("xlsx").worksheet_range("Materials").unwrap();
    let lines = materials.rows().skip(1).map(|row| format!("{} {} {}", row[0], row[1], row[2]));
    assert_eq!(lines.collect::<Vec<_>>(), ["IPE 140 2 3", "HEA 100 1 1"]);
    assert_eq!(open("xlsx&lang=de").sheet_names()[0], "Übersicht");
}

#[test]
fn a_choice_that_is_wrong_or_has_no_effect_is_refused_by_name() {
    let solved = Solved::new(&order_of_profiles());
    for (query, cause) in [
        ("pdf&lang=tlh", "lang: "),
        ("pdf&material=IPE140", "the items have \"IPE 140\", \"HEA 100\""),
        ("labels&fields=Angel", "no item has the field \"Angel\""),
        ("labels&label_size=5x5", "label_size: must be from 25x15"),
        ("labels&label_size=57x32&paper=a4", "paper: has no effect"),
        ("labels&barcode_field=Angle", "needs a barcode"),
        ("labels&labels=remnants&material=IPE 140", "leaves no remnant"),
        ("pdf&barcode=qr", "barcode: has no effect"),
        ("json&material=IPE 140", "material: has no effect"),
    ] {
        let answer = solved.request(query);
        assert_eq!(answer.status(), 422, "{query}");
        let problem: Value = answer.json().unwrap();
        assert!(problem["detail"].as_str().unwrap().contains(cause), "{query}: {problem}");
    }
}

#[test]
fn a_slitter_is_named_by_the_order_or_known_by_its_deckle() {
    let mut order = json!({"stock": [{"length": 1250}], "items": [{"length": 400, "quantity": 6}]});
    let drawing = |order: &Value| String::from_utf8(Solved::new(order).file("svg")).unwrap();
    assert!(drawing(&order).contains("cut 2 bars of 1250 mm"));
    order["machine"] = json!({"min_used_length": 1200});
    let text = drawing(&order);
    assert!(text.contains("slit 2 rolls, 1250 mm wide") && text.contains(">Width<"), "{text}");
    assert!(!text.contains("bar") && !text.contains("Length"), "{text}");
    order["machine_kind"] = json!("saw");
    assert!(drawing(&order).contains("cut 2 bars"));
    (order["machine_kind"], order["machine"]) = (json!("slitter"), Value::Null);
    assert!(drawing(&order).contains("slit 2 rolls"));
}

#[test]
fn a_long_run_keeps_its_boxes_to_tick() {
    let boxes = |bars: u64| {
        let items = [json!({"length": 6000, "quantity": bars})];
        let solved = Solved::new(&json!({"stock": [{"length": 6000}], "items": items}));
        let text = String::from_utf8(solved.file("svg")).unwrap();
        (text.matches("<rect").count(), text)
    };
    let others = boxes(1).0;
    assert_eq!(boxes(100).0 - others, 100);
    let (count, text) = boxes(253);
    assert_eq!(count - others, 26);
    assert!(text.contains("Each box counts 10, and the last 3."));
}

#[test]
fn a_file_that_repeats_very_much_text_is_refused_unless_its_fields_are_left_out() {
    let fields: serde_json::Map<_, _> =
        (0..20).map(|name| (name.to_string(), json!("x".repeat(500)))).collect();
    let items = [json!({"length": 600, "quantity": 9000, "fields": fields})];
    let solved = Solved::new(&json!({"stock": [{"length": 6000}], "items": items}));
    for format in ["labels", "cuts"] {
        assert!(solved.request(format).text().unwrap().contains("choose fewer fields"), "{format}");
    }
    assert_eq!(read_csv(&solved.file("cuts&fields="), ',').len(), 9001);
}
