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
