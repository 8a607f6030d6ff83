//! The stock that a file lists.

use super::*;

const PIECES: &str = "A 1200 x 4; B 800 x 2";
const LIST: &str = "Part;Length;Qty\nA;1200;4\nB;800;2\n";
const PROFILES: &str = "Profile;Grade;Length;Qty\nL50;S235;1200;4\nU80;S235;800;2\n";

/// `6000 x 10 at 42 [L50]; 6500`
#[track_caller]
pub fn stock(bytes: impl AsRef<[u8]>, query: &str) -> String {
    let list = read_with(bytes, query).unwrap_or_else(|refusal| panic!("{refusal}"));
    let spell = |stock: &Stock| {
        let quantity = stock.quantity.map(|quantity| format!(" x {quantity}"));
        let cost = stock.cost.as_ref().map(|cost| format!(" at {cost}"));
        let material = stock.material.as_ref().map(|name| format!(" [{name}]"));
        [Some(stock.length.to_string()), quantity, cost, material]
            .into_iter()
            .flatten()
            .collect::<String>()
    };
    list.stock.iter().map(spell).collect::<Vec<_>>().join("; ")
}

#[test]
fn stock_is_found_above_below_beside_and_among_the_pieces() {
    for text in [
        format!("{LIST}\nStock\nBar;6000;10\nOffcut;950;"),
        format!("{LIST}\nLagerlänge;Anzahl\n6000;10\n950;unbegrenzt"),
        format!("Stock\n6000;10\n950\nParts\n{LIST}"),
        format!("Bars\nLength;Qty\n6000;10\n950;\nPieces\n{LIST}"),
        format!("{LIST}Stock;6000;10\nRemnant 1;950;"),
        "Part;Length;Qty;Stock length;Stock qty\nA;1200;4;6000;10\nB;800;2;950;".to_owned(),
        "Parts;;;;Stock\nPart;Length;Qty;;Length;Qty\nA;1200;4;;6000;10\nB;800;2;;950;".to_owned(),
        "Part;Length;Qty;;Stock length;Qty\nA;1200;4;;6000;10\nB;800;2;;950;\nTotal;2000;6;;6950;10".to_owned(),
        "S;6000;10\nS;950;\nP;1200;4;A\nP;800;2;B\nTotal;8950;".to_owned(),
        "Typ;Name;Länge;Anzahl\nLager;;6000;10\nLager;;950;\nTeil;A;1200;4\nTeil;B;800;2"
            .to_owned(),
        "@;Length;Qty\nS;6000;10\nS;950;\n@;Length;Qty;Label\nP;1200;4;A\nP;800;2;B".to_owned(),
        "A: 1200 x 4\nB: 800 x 2\nStock: 6000 x 10\nRemnant: 950".to_owned(),
    ] {
        assert_eq!(pieces(&text, ""), PIECES, "{text}");
        assert_eq!(stock(&text, ""), "6000 x 10; 950", "{text}");
        assert_eq!(pieces(&text, "stock_length=7000"), PIECES, "{text}");
        assert_eq!(stock(&text, "stock_length=7000"), "");
        assert_noted(&text, "stock_length=7000", "stock in the file is not used");
    }
    assert_eq!(stock(format!("Stock length: 6 m\n{LIST}"), ""), "6000");
    assert_eq!(pieces("1200 x 4\nLager 60 x 10", ""), "1 1200 x 4; Lager 60 x 10");
}

#[test]
fn what_may_be_stock_is_asked_about() {
    let table = "Length;Qty;;Length;Qty\n6000;10;;1200;4\n950;1;;800;2";
    assert_refused(table, "", &["role=1:pieces or role=1:stock or role=1:unused"]);
    assert_eq!(stock(table, "role=1:stock"), "6000 x 10; 950 x 1");
    assert_eq!(pieces(table, "role=1:unused"), "1 1200 x 4; 2 800 x 2");
    for marked in ["L;6000;10\nT;1200;4\nT;800;2", "Part;Length;Qty\nOffcut;950;1\nA;1200;4"] {
        assert_refused(marked, "", &["may mark stock", "role=A:piece_or_stock"]);
        assert!(!stock(marked, "role=A:piece_or_stock").is_empty());
    }
}

#[test]
fn stock_gets_the_materials_of_the_pieces() {
    let with = |rack: &str| stock(format!("{PROFILES}Stock\n{rack}"), "");
    assert_eq!(with("Material;Length;Qty\nl 50 s235;6000;3"), "6000 x 3 [L50 S235]");
    assert_eq!(
        with("Length;Profile;Qty\n6000;U 80;3\n900;T40;1"),
        "6000 x 3 [U80 S235]; 900 x 1 [T40]"
    );
    assert_eq!(with("Profile;Grade;Length;Qty\nL50;S355;6000;3"), "6000 x 3 [L50 S355]");
    assert_eq!(with("Length;Qty\n6000;"), "6000 [L50 S235]; 6000 [U80 S235]");
    assert_refused(
        format!("{PROFILES}Stock\nLength;Qty\n6000;3"),
        "",
        &["line 6", "\"L50 S235\" or \"U80 S235\""],
    );
    let beside = "Profile;Length;Qty;Stock length\nL50;900;1;6000\nL50;800;1;6000\nU80;700;1;12000";
    assert_eq!(stock(beside, ""), "6000 [L50]; 12000 [U80]");
    let with = |rack: &str| stock(format!("{LIST}Stock\nProfile;Length;Qty\n{rack}"), "");
    assert_eq!(with("L50;6000;3"), "6000 x 3");
    assert_eq!(with("L50;6000;3\nU80;6000;3"), "6000 x 3 [L50]; 6000 x 3 [U80]");
}

#[test]
fn costs_are_those_of_one_object() {
    let rack = |heading: &str, cost: &str| {
        stock(format!("Length;Qty;{heading}\n6000;3;{cost}"), "contents=stock")
    };
    assert_eq!(rack("Price", "€ 42,50"), "6000 x 3 at 42.5");
    assert_eq!(rack("Preis/m", "2,5"), "6000 x 3 at 15");
    assert_eq!(rack("Cost", "2.5 $/m"), "6000 x 3 at 15");
    assert_eq!(rack("Price per kg", "1.1"), "6000 x 3");
    assert_noted("Length;Qty;Price\n6000;3;42\n900;1;", "contents=stock", "line 3 has no cost");
}

#[test]
fn a_file_of_stock_alone_gives_no_pieces() {
    assert_eq!(stock("950\n800\n6000", "contents=stock"), "950 x 1; 800 x 1; 6000");
    assert_eq!(stock("Remnants\n3000\n3000", ""), "3000 x 1; 3000 x 1");
    let rack = "Size;Colour;Stock length;Qty\n40x40;white;6000;3";
    assert_eq!(stock(rack, ""), "6000 x 3 [40x40 white]");
    assert!(!read_with(rack, "").unwrap().has_pieces());
    assert_refused(rack, "stock_length=6000", &["no pieces", "contents=pieces"]);
    assert!(!read_with(format!("{LIST}Stock\nBar;6000;1"), "contents=stock").unwrap().has_pieces());
    assert_eq!(stock("S;6000;3\nP;900;2", "contents=stock"), "6000 x 3");
    assert_eq!(stock("Length;Qty;Stock length\n900;2;6000", "contents=stock"), "6000");
    assert_refused("Length;Qty\n6000;many", "contents=stock", &["line 2", "\"many\""]);
}

#[test]
fn a_round_length_in_a_series_of_remnants_is_one_of_them() {
    let rack = |rows: &str| stock(format!("ID;Length\n{rows}"), "contents=stock");
    assert_eq!(rack("R-100;1830\nR-101;3000\nM-1;6000"), "1830 x 1; 3000 x 1; 6000");
    assert_eq!(rack("Bar 1830;1830\nBar 6000;6000"), "1830 x 1; 6000");
}
