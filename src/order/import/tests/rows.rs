//! Rows that are not pieces.

use super::*;

const LIST: &str = "Part;Length;Qty\nA;1200;4\nB;800;2\n";
const PIECES: &str = "A 1200 x 4; B 800 x 2";

#[test]
fn rows_around_and_between_pieces_are_skipped_with_a_note() {
    let text = "Cutting stock\nStock length;6000\n4711;2026;\nPart;Length;Qty\nGround floor;;\nA;1200;4\n\
        Part;Length;Qty\nC;500;0\n;0;0\nB;800;2\nPrinted on 12.03.2026";
    assert_eq!(pieces(text, ""), PIECES);
    for line in [1, 2, 5, 7, 8, 11] {
        assert_noted(text, "", &format!("Line {line} ("));
    }
}

#[test]
fn totals_rows_are_skipped() {
    for total in [
        "Total;;6",
        "Summe:;2000;6",
        "Итого;6400;",
        "Grand total;6400;6",
        ";;6",
        ";2000;6",
        "Total pieces;;6",
    ] {
        let text = format!("{LIST}{total}");
        assert_eq!(pieces(&text, ""), PIECES, "{total}");
        assert_noted(&text, "", "Line 4");
    }
    assert_eq!(
        pieces(
            "Part;Length;Qty\nA;1200;4\nSubtotal;1200;4\nB;800;2\nSubtotal;800;2\nTotal;2000;6",
            ""
        ),
        PIECES
    );
    assert_noted(format!("{LIST}Total;;9"), "", "hold 6 pieces, not 9");
}

#[test]
fn a_piece_is_not_taken_for_a_total() {
    assert_eq!(
        pieces(format!("{LIST}Grand post;900;6"), ""),
        format!("{PIECES}; Grand post 900 x 6")
    );
    assert_eq!(pieces(format!("{LIST}C;2000;6"), ""), format!("{PIECES}; C 2000 x 6"));
    assert_refused(format!("{LIST}Total;900;1"), "", &["line 4", "not the sum"]);
    assert_refused(format!("{LIST}Total rail;ask;3"), "", &["line 4", "\"ask\""]);
    assert_refused("1200;4\n800;2\n500;1\n2500;7", "", &["line 4", "the sum of those above"]);
}

#[test]
fn a_piece_above_the_header_is_not_dropped() {
    assert_refused(format!("Z;500;1\n{LIST}"), "", &["line 1", "above the header"]);
}

#[test]
fn a_table_of_stock_is_not_read_as_pieces() {
    assert_refused(
        format!("{LIST}\nStock\nPart;Length;Qty\nBar;6000;10"),
        "",
        &["line 5", "table of stock"],
    );
}

#[test]
fn a_list_without_pieces_or_with_too_many_is_refused() {
    assert_refused("Part;Length;Qty\n", "", &["no row"]);
    assert_refused("Dear Sir or Madam", "", &["no row"]);
    let long = format!("Length;Qty\n{}", "830;1\n".repeat(crate::order::MAX_ITEM_ROWS + 1));
    assert!(matches!(read_with(long, ""), Err(Refusal::TooLarge(_))));
}

#[test]
fn a_spreadsheet_s_subtotals_are_not_pieces() {
    assert_reads(&[
        ("Part;Length;Qty\nA;1200;4\nA Total;1200;4\nB;800;2\nB Total;;2", PIECES),
        ("Teil;Länge;Anzahl\nA;1200;4\nB;800;2\nErgebnis;2000;6", PIECES),
        ("Part;Length\nA;1200\nB;800\n;2000", "A 1200 x 1; B 800 x 1"),
        ("Part;Length;Qty\nA;1200;4\nRail total;900;4", "A 1200 x 4; Rail total 900 x 4"),
    ]);
}

#[test]
fn a_title_between_pieces_may_name_a_material_and_is_noted() {
    let text = "Part;Length;Qty\nIPE 200;;\nA;1200;4\nHEA 100;;\nB;800;2";
    assert_noted(text, "", "above and below line 4 (\"HEA 100\") are cut from the same stock");
}

#[test]
fn a_typed_line_of_stock_is_not_read_as_pieces() {
    assert_refused("1200 x 4\nStock: 6000 x 10", "", &["line 2", "seems to be the stock"]);
    assert_eq!(pieces("1200 x 4\nLager 60 x 10", ""), "1 1200 x 4; Lager 60 x 10");
}
