use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::DecimalMark::{Comma, Point, Unknown};
use super::*;

fn length(text: &str, unit: Unit) -> String {
    match read_length(text, unit, unit, Unknown) {
        Ok(length) => length.to_string(),
        Err(error) => error.to_string(),
    }
}

#[test]
fn metric_spellings_give_their_exact_value() {
    for (text, value) in [
        ("001200", "1200"),
        (" +1200.5 ", "1200.5"),
        ("1200,5", "1200.5"),
        ("1200,500", "1200.5"),
        ("0,125", "0.125"),
        (".5", "0.5"),
        ("1\u{a0}200,5", "1200.5"),
        ("1,200.5", "1200.5"),
        ("1.200,5", "1200.5"),
        ("1,200,000", "1200000"),
        ("1'200.5 mm", "1200.5"),
        ("1.2 m", "1200"),
        ("120CM", "1200"),
        ("1,2 м.", "1200"),
        ("1.2E+3", "1200"),
        ("1.234e3", "1234"),
        ("1199.9999999999998", "1200"),
        ("0.0000005", "0.000001"),
        ("1e-999", "0"),
        ("0e999", "0"),
        ("−3", "-3"),
        ("7' 6\"", "2286"),
    ] {
        assert_eq!(length(text, Unit::Mm), value, "{text}");
    }
}

#[test]
fn feet_inches_and_fractions_give_their_exact_value() {
    for (text, value) in [
        ("15 1/8", "15.125"),
        ("15-1/8", "15.125"),
        ("15⅛", "15.125"),
        ("31 63/64\"", "31.984375"),
        ("3/16 in", "0.1875"),
        ("1/3", "0.333333"),
        ("8'", "96"),
        ("7'6", "90"),
        ("7'-6''", "90"),
        ("7′ 6″", "90"),
        ("7 ft. 6 in.", "90"),
        ("3' 2-1/2\"", "38.5"),
        ("3' 1/2\"", "36.5"),
        ("254 mm", "10"),
    ] {
        assert_eq!(length(text, Unit::In), value, "{text}");
    }
}

#[test]
fn a_spelling_with_two_readings_is_refused_with_both() {
    assert_eq!(length("1,200", Unit::Mm), "\"1,200\" has two readings, 1200 and 1.2");
    assert_eq!(length("1.200 m", Unit::Mm), "\"1.200 m\" has two readings, 1200 and 1.2");
    assert_eq!(length("151/8", Unit::In), "\"151/8\" has two readings, 18.875 and 15 1/8");
}

#[test]
fn a_known_decimal_mark_settles_the_reading() {
    assert_eq!(read_decimal("1,200", Point), Ok(Decimal::new(1200, 0)));
    assert_eq!(read_decimal("1,200", Comma), Ok(Decimal::new(12, 1)));
    assert_eq!(read_decimal("1,5", Point), Err(NumberError::NotANumber("1,5".into())));
}

#[test]
fn what_is_no_length_is_refused() {
    let texts =
        "|.|-|mm|12 34|1,2,3|1.2.3|1 200,000.5|12x|1/0|1 3/2|1/2/3|--1|1e|NaN|2m40|6\" 7'|1'200";
    for text in texts.split('|') {
        assert_eq!(length(text, Unit::In), format!("\"{text}\" is not a number"));
    }
    assert_eq!(length("1e30", Unit::In), "\"1e30\" is too large");
}

#[test]
fn a_count_is_whole_and_not_negative() {
    assert_eq!(read_count("004", Unknown), Ok(4));
    assert_eq!(read_count("3.9999999999999996", Unknown), Ok(4));
    assert_eq!(read_count("18446744073709551615", Unknown), Ok(u64::MAX));
    assert!(matches!(read_count("18446744073709551616", Unknown), Err(NumberError::TooLarge(_))));
    assert!(matches!(read_count("2,5", Unknown), Err(NumberError::NotWhole(_))));
    assert!(matches!(read_count("-1", Unknown), Err(NumberError::Negative(_))));
}

#[test]
fn the_unit_of_a_cell_is_the_first_it_names() {
    let units = ["1.2 m", "7' 6\"", "1e3", "1'200"].map(unit_in);
    assert_eq!(units, [Some(Unit::M), Some(Unit::Ft), None, None]);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_is_refused_or_read_as_a_length_that_reads_back(
        text in prop_oneof![
            "\\PC{0,12}",
            "[-0-9 .,/'\"e½]{0,12}(mm|m|ft|in)?",
            "[0-9]{0,30}[.,/ ][0-9]{0,30}(e-?[0-9]{1,11})?( m|')?",
        ],
    ) {
        match read_length(&text, Unit::Ft, Unit::Mm, Unknown) {
            Ok(length) if length.millionths().abs() < 10i128.pow(26) => {
                prop_assert_eq!(read_length(&length.to_string(), Unit::Mm, Unit::Mm, Point), Ok(length));
            }
            Ok(_) => {}
            Err(error) => prop_assert!(error.to_string().contains(text.trim())),
        }
    }

    #[test]
    fn a_length_reads_the_same_with_either_mark(millionths in 0..10i128.pow(13)) {
        let length = Length::from_millionths(millionths);
        let with_comma = length.to_string().replace('.', ",");
        prop_assert_eq!(read_length(&with_comma, Unit::In, Unit::In, Comma), Ok(length));
        match read_length(&with_comma, Unit::In, Unit::In, Unknown) {
            Ok(read) => prop_assert_eq!(read, length),
            Err(error) => prop_assert!(error.to_string().ends_with(&length.to_string())),
        }
    }
}
