//! Decimal marks and units.

use super::*;

fn list(rows: &str) -> String {
    format!("Length;Qty\n{rows}")
}

#[test]
fn one_clear_cell_settles_the_decimal_mark() {
    assert_eq!(pieces(list("830,5;2\n1.200;1.000"), ""), "1 830.5 x 2; 2 1200 x 1000");
    assert_eq!(pieces(list("1,250.5;2\n1,200;4.000"), ""), "1 1250.5 x 2; 2 1200 x 4");
    assert_eq!(pieces(list("1 250,5;2\n1'200;4"), ""), "1 1250.5 x 2; 2 1200 x 4");
    assert_eq!(pieces(list("830;1,200\n900;2,000"), ""), "1 830 x 1200; 2 900 x 2000");
    assert_noted(list("830,5;2\n1.200;1"), "", "The comma is the decimal mark in \"830,5\"");
}

#[test]
fn two_readings_are_refused_until_the_mark_is_named() {
    let text = list("1,200;4\n830;2");
    assert_refused(
        &text,
        "",
        &["line 2, column A", "1200 and 1.2", "decimal=comma or decimal=point"],
    );
    assert_eq!(pieces(&text, "decimal=point"), "1 1200 x 4; 2 830 x 2");
    assert_eq!(pieces(&text, "decimal=comma"), "1 1.2 x 4; 2 830 x 2");
    assert_refused(list("830;4,000"), "", &["column B", "4000 and 4"]);
    assert_refused(list("830,5;1\n900.5;1\n1,200;1"), "", &["line 4"]);
}

#[test]
fn three_decimals_of_an_inch_or_a_metre_are_decimals() {
    assert_eq!(pieces(list("92.625;4"), "unit=in"), "1 92.625 x 4");
    assert_eq!(pieces("Length (m);Qty\n1,250;4", ""), "1 1250 x 4");
    assert_refused(list("1,250;4"), "unit=m", &["two readings"]);
}

#[test]
fn units_come_from_cells_headers_titles_and_columns() {
    let expected = "1 1200 x 4";
    assert_reads(&[
        ("Length;Qty\n1.2 m;4 pcs", expected),
        ("Length;Qty\n120cm;4x", expected),
        ("Länge in cm;Anzahl\n120;4 Stk.", expected),
        ("Length [m];Qty\n1200 mm;4", expected),
        ("Length;Qty\n[cm];pcs\n120;4", expected),
        ("All dimensions in cm\nLength;Qty\n120;4", expected),
        ("Qty;Length;Unit\n4;1.2;m", expected),
        ("Length;Qty;Unit\n120;4;cm", expected),
        ("Length (ft-in);Qty\n2;4", "1 609.6 x 4"),
        ("Length (inches);Qty\n10 1/2;4", "1 266.7 x 4"),
        ("Length (\");Qty\n10 1/2;4", "1 266.7 x 4"),
        ("Length;Qty\n1.2 m;4\n830;2", "1 1200 x 4; 2 830 x 2"),
    ]);
    assert_eq!(pieces(list("120;4"), "length_unit=cm"), expected);
    assert_noted("Length (cm);Qty\n120;4", "", "converted from cm to mm");
}

#[test]
fn a_length_that_is_likely_in_another_unit_is_refused() {
    assert_refused(list("1.2 m;4\n0.83;2"), "", &["line 3", "line 2 is in m", "length_unit=m"]);
    assert_refused(list("92 5/8\";4\n14.5;2"), "", &["line 3", "length_unit=in"]);
    assert_refused(list("1.2;4\n0.83;2"), "", &["very short", "length_unit=m"]);
    assert_refused("Largo (pulgadas);Cant\n96;4", "", &["line 1", "length_unit=in"]);
    assert_refused("Qty;Unit;Length\n12;m;830", "", &["line 2", "not in pieces"]);
    assert_refused("Length;Qty;Unit\n830;12;m", "", &["line 2", "not in pieces"]);
    assert_eq!(pieces(list("1.2;4"), "length_unit=mm"), "1 1.2 x 4");
}

#[test]
fn every_bad_cell_is_named() {
    let text = list("-830;4\n830;2.5\n;3\n830;\nNaN;1\n830;-2\n0;1\n830;4 m");
    let causes = [
        "line 2, column A (\"Length\"): the length \"-830\" is not above 0",
        "line 3, column B (\"Qty\"): the quantity \"2.5\" is not a whole number",
        "line 4, column A (\"Length\"): the length is missing",
        "line 5, column B (\"Qty\"): the quantity is missing",
        "line 6",
        "line 7",
        "line 8",
        "line 9",
    ];
    assert_refused(text, "", &causes);
    assert_refused("Part;Length;Qty\nA;ask;-\nB;830;2", "", &["line 2"]);
    assert_refused(list(&"830;many\n".repeat(60)), "", &["and 10 more"]);
}

#[test]
fn a_remark_states_the_unit_wherever_it_stands() {
    let expected = "1 1200 x 4";
    assert_reads(&[
        ("Length;Qty\n120;4\nAll dimensions are in cm", expected),
        ("120 x 4\nMaße in cm", expected),
        ("Order 4711, all dimensions in cm\nLength;Qty\n120;4", expected),
        ("Stock lengths in m;6;12\nLength;Qty\n1200;4\nTotal length (m)", expected),
        ("Length (m);Qty\n1.2;4\nAll dimensions in mm", expected),
        ("Longitud (centímetros);Cantidad\n120;4", expected),
        ("Länge in Zentimetern;Anzahl\n120;4", expected),
    ]);
    assert_refused("Dimensions in yards\nLength;Qty\n20;4", "", &["line 1", "length_unit=ft"]);
    let halves = list("1200;4\nLengths in cm\n80;2");
    assert_refused(&halves, "", &["line 3", "length_unit=cm or length_unit=mm"]);
    assert_eq!(pieces(&halves, "length_unit=mm"), "1 1200 x 4; 2 80 x 2");
}

#[test]
fn a_column_of_units_belongs_to_the_number_before_it() {
    let expected = "1 1200 x 4";
    assert_reads(&[
        ("120;cm;4", expected),
        ("120;4;cm", expected),
        ("4;1.2;m", expected),
        ("Length;;Qty\n120;cm;4", expected),
        ("Qty;Unit;Length;Unit\n4;pcs;120;cm", expected),
        ("M;1200;4", "M 1200 x 4"),
    ]);
    assert_refused("Length;Unit;Qty\n15;yd;2", "", &["line 2", "\"yd\" is not known"]);
    assert_eq!(pieces("Length;Unit;Qty\n15;mtr;2", "length_unit=m"), "1 15000 x 2");
}

#[test]
fn an_amount_in_metres_or_kilograms_is_not_taken_for_pieces() {
    for text in
        ["Menge;ME;Länge\n12;kg;830", "Qty;Unit;Length;Unit\n12;m;83;cm", "Length;Qty (m)\n830;12"]
    {
        assert_refused(text, "", &["not", "pieces"]);
    }
    assert_refused("Menge;ME;Länge\n12;lfm;830", "length_unit=mm", &["in lfm, not in pieces"]);
    assert_eq!(pieces("Length;Qty (m)\n830;12", "quantity_column=B"), "1 830 x 12");
}
