//! CSV, XLSX and SVG, read back by other crates than wrote them and compared with the plan.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use serde_json::{Value, json};

use crate::common::{Server, cutfront};

pub const LABELS: [&str; 5] =
    ["=1+1", "<b>Träger</b> & \"co\"", "Стойка", "007", "Łata, 2;@SUM(A1)"];

pub fn shop_order() -> Value {
    json!({
        "reference": "PO \"47\"/11 <i>",
        "stock": [{"id": "bar", "length": 6000, "material": "S235"}],
        "items": ([(1250.5, 7), (830.0, 9), (830.0, 4), (2400.0, 3), (610.0, 2)].iter().zip(LABELS))
            .map(|((length, quantity), id)| json!({"id": id, "length": length, "quantity": quantity, "material": "S235"}))
            .collect::<Value>(),
        "machine": {"kerf": 3, "trim_start": 10, "min_remnant_length": 500},
        "search": {"iterations": 20, "threads": 1},
    })
}

pub fn inch_order() -> Value {
    json!({
        "unit": "in",
        "stock": [{"length": 192}],
        "items": [{"id": "Stud", "length": "92 5/8", "quantity": 4}],
        "machine": {"kerf": "1/8"},
        "search": {"iterations": 1},
    })
}

/// Two lots in one setup, a remnant with trims of its own, a filler, weights, and a piece that is too long.
pub fn factory_order() -> Value {
    json!({
        "stock": [
            {"id": "new", "length": 6000, "cost": 60, "weight": 30},
            {"id": "lot", "length": 6000, "cost": 60, "weight": 30, "quantity": 1},
            {"id": "rack", "length": 1100, "cost": 0, "weight": 5.5, "quantity": 1, "trim_start": 0},
        ],
        "items": [
            {"id": "Post", "length": 2500, "quantity": 4},
            {"id": "Rail", "length": 1000, "quantity": 1},
            {"id": "Peg", "length": 90, "quantity": 0, "optional_quantity": 1},
            {"id": "Mast", "length": 7000, "quantity": 2},
        ],
        "machine": {"kerf": 3, "trim_start": 10, "min_remnant_length": 500},
        "remnant_value_percent": 50,
        "max_surplus_percent": 0,
        "when_short": "cut_what_fits",
    })
}

/// The recommended plan of an order, on a server of its own.
pub struct Solved {
    server: Server,
    pub job: String,
    path: String,
    pub plan: Value,
}

impl Solved {
    pub fn new(order: &Value) -> Self {
        let server = Server::start(&[]);
        let job = server.solve(order)["job_id"].as_str().unwrap().to_owned();
        let path = format!("/jobs/{job}/plans/recommended");
        let plan = server.get(&path).send().unwrap().json().unwrap();
        Self { server, job, path, plan }
    }

    /// Further parameters may follow the format.
    pub fn request(&self, format: &str) -> reqwest::blocking::Response {
        self.server.get(&format!("{}?format={format}", self.path)).send().unwrap()
    }

    pub fn file(&self, format: &str) -> Vec<u8> {
        self.request(format).error_for_status().unwrap().bytes().unwrap().into()
    }

    /// Each share of each cut of each pattern, with the pattern's number.
    pub fn shares(&self) -> Vec<(usize, &Value, &Value, &Value)> {
        let patterns = (1..).zip(list(&self.plan["patterns"]));
        let cuts = patterns.flat_map(|(number, pattern)| {
            list(&pattern["cuts"]).iter().map(move |cut| (number, pattern, cut))
        });
        cuts.flat_map(|(number, pattern, cut)| {
            list(&cut["items"]).iter().map(move |share| (number, pattern, cut, share))
        })
        .collect()
    }

    /// The first ten columns of the table of patterns.
    fn pattern_rows(&self) -> Vec<Vec<Data>> {
        let row = |(number, pattern, cut, share): (usize, &Value, &Value, &Value)| {
            let of_pattern =
                ["repeat", "stock", "material", "stock_length"].map(|name| &pattern[name]);
            let of_cut = [
                &share["id"],
                &cut["length"],
                &share["pieces"],
                &cut["count"],
                &cut["positions"][0],
            ];
            [&json!(number)].into_iter().chain(of_pattern).chain(of_cut).map(cell).collect()
        };
        self.shares().into_iter().map(row).collect()
    }
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn cell(value: &Value) -> Data {
    value.as_f64().map_or_else(|| Data::String(value.as_str().unwrap().to_owned()), Data::Float)
}

/// After RFC 4180, by hand: the `csv` crate wrote the file.
pub fn read_csv(bytes: &[u8], separator: char) -> Vec<Vec<String>> {
    let text =
        std::str::from_utf8(bytes).unwrap().strip_prefix('\u{feff}').expect("a byte-order mark");
    let cells = |line: &str| {
        let mut is_quoted = false;
        let ends_cell = |letter| {
            is_quoted ^= letter == '"';
            letter == separator && !is_quoted
        };
        let unquoted = |cell: &str| match cell.strip_prefix('"') {
            Some(rest) => rest.strip_suffix('"').unwrap().replace("\"\"", "\""),
            None => cell.to_owned(),
        };
        line.split(ends_cell).map(unquoted).collect()
    };
    text.split_terminator("\r\n").map(cells).collect()
}

#[test]
fn the_csv_holds_the_plan_and_no_formula() {
    let solved = Solved::new(&shop_order());
    for (format, separator, mark) in [("csv", ',', "."), ("csv-semicolon", ';', ",")] {
        let rows = read_csv(&solved.file(format), separator);
        assert_eq!(rows[0][5..8], ["id", "length", "pieces"]);
        let spelled = |cell: &Data| match cell {
            Data::String(text) => text.replace("=1+1", "'=1+1").replace(";@", ";'@"),
            number => number.to_string().replace('.', mark),
        };
        let expected: Vec<Vec<String>> =
            solved.pattern_rows().iter().map(|row| row.iter().map(spelled).collect()).collect();
        assert_eq!(rows[1..].iter().map(|row| &row[..10]).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn the_workbook_holds_the_plan_with_numbers_as_numbers_and_labels_as_text() {
    let solved = Solved::new(&shop_order());
    let mut workbook = Xlsx::new(Cursor::new(solved.file("xlsx"))).unwrap();
    assert_eq!(workbook.sheet_names(), ["Summary", "Patterns", "Items"]);
    let mut rows = |name, width| -> Vec<Vec<Data>> {
        assert!(workbook.worksheet_formula(name).unwrap().is_empty());
        workbook
            .worksheet_range(name)
            .unwrap()
            .rows()
            .skip(1)
            .map(|row| row[..width].to_vec())
            .collect()
    };
    assert_eq!(rows("Patterns", 10), solved.pattern_rows());
    let item = |item: &Value| {
        ["id", "material", "length", "ordered", "produced"].map(|name| cell(&item[name]))
    };
    assert_eq!(rows("Items", 5), list(&solved.plan["items"]).iter().map(item).collect::<Vec<_>>());
    let summary = rows("Summary", 2);
    for (name, field) in
        [("Setups", "setups"), ("Objects", "objects"), ("Stock length", "stock_length")]
    {
        assert!(summary.contains(&vec![cell(&json!(name)), cell(&solved.plan[field])]), "{name}");
    }
}

#[test]
fn the_svg_draws_every_piece_to_scale_and_labels_as_text() {
    let solved = Solved::new(&shop_order());
    let text = String::from_utf8(solved.file("svg")).unwrap();
    let svg = roxmltree::Document::parse(&text).unwrap();
    let known = ["svg", "title", "rect", "line", "text"];
    assert!(
        svg.descendants()
            .filter(|node| node.is_element())
            .all(|node| known.contains(&node.tag_name().name()))
    );
    let words: String =
        svg.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect();
    for (_, _, _, share) in solved.shares() {
        assert!(
            words.contains(&format!("{} ({})", share["id"].as_str().unwrap(), share["pieces"])),
            "{share}"
        );
    }

    let number =
        |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<f64>().unwrap();
    let bars: Vec<_> =
        svg.descendants().filter(|node| node.attribute("fill") == Some("#3c3c3c")).collect();
    assert_eq!(bars.len(), list(&solved.plan["patterns"]).len());
    for (bar, pattern) in bars.into_iter().zip(list(&solved.plan["patterns"])) {
        let millimetres = 6000.0 / number(bar, "width");
        let mut pieces = bar.next_siblings().skip(1).filter(|node| node.has_tag_name("rect"));
        for cut in list(&pattern["cuts"]) {
            for (end, piece) in list(&cut["positions"]).iter().zip(&mut pieces) {
                let (start, width) =
                    (number(piece, "x") - number(bar, "x"), number(piece, "width"));
                assert!((width * millimetres - cut["length"].as_f64().unwrap()).abs() < 0.5);
                assert!(((start + width) * millimetres - end.as_f64().unwrap()).abs() < 0.5);
            }
        }
    }
}

#[test]
fn inches_are_shown_as_fractions() {
    let solved = Solved::new(&inch_order());
    let row = &read_csv(&solved.file("csv"), ',')[1];
    assert_eq!([&row[6], &row[14]], ["92.625", "92 5/8\""]);
    assert!(String::from_utf8(solved.file("svg")).unwrap().contains(">92 5/8<"));
    let mut workbook = Xlsx::new(Cursor::new(solved.file("xlsx"))).unwrap();
    assert_eq!(workbook.worksheet_range("Items").unwrap()[(1, 2)], Data::Float(92.625));
    let styles = workbook.worksheet_style("Items").unwrap();
    assert_eq!(styles.get((1, 2)).unwrap().number_format.as_ref().unwrap().format_code, "# ??/??");
}

#[test]
fn a_download_has_a_safe_name_and_an_unknown_format_is_refused() {
    let solved = Solved::new(&shop_order());
    let answer = solved.request("pdf");
    assert_eq!(answer.headers()["content-type"], "application/pdf");
    let name = format!("attachment; filename=\"PO-47-11-i-{}-setups.pdf\"", solved.plan["setups"]);
    assert_eq!(answer.headers()["content-disposition"], name);
    assert_eq!(solved.request("docx").status(), 422);
}

#[test]
fn labels_stop_at_their_cap_while_the_sheet_does_not_grow_with_quantities() {
    let items = [json!({"length": 0.5, "quantity": 100_000_000})];
    let solved = Solved::new(
        &json!({"stock": [{"length": 6000}], "items": items, "search": {"iterations": 1}}),
    );
    let refusal = solved.request("labels");
    assert_eq!(refusal.status(), 422);
    assert!(refusal.text().unwrap().contains("at most 10000"));
    let svg = String::from_utf8(solved.file("svg")).unwrap();
    assert!(svg.len() < 30_000 && svg.contains(">100000000<"));
    assert!(svg.contains(&format!(">{} ×<", solved.plan["items"][0]["produced"])));
}

#[test]
fn solve_writes_the_same_files_as_the_route() {
    let (solved, folder) = (Solved::new(&inch_order()), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join("order.json"), inch_order().to_string()).unwrap();
    let solve = |flags: [&str; 2]| {
        cutfront().current_dir(&folder).args(["solve", "order.json"]).args(flags).output().unwrap()
    };
    for format in ["labels", "csv", "csv-semicolon", "cuts", "cuts-semicolon"] {
        assert!(solve(["--format", format]).stdout == solved.file(format), "{format}");
    }
    // The sheets differ in their footer, which names the job.
    assert!(solve(["--format", "pdf"]).stdout.starts_with(b"%PDF"));
    assert!(solve(["--format", "svg"]).stdout.starts_with(&solved.file("svg")[..2000]));
    assert!(solve(["--output", "plan.xlsx"]).status.success());
    let workbook: Xlsx<_> = calamine::open_workbook(folder.path().join("plan.xlsx")).unwrap();
    assert_eq!(workbook.sheet_names().len(), 3);
}

pub fn order_with_fields() -> Value {
    json!({
        "stock": [{"length": 6000}],
        "items": [
            {"id": "A", "length": 900, "quantity": 1, "fields": {"Site": "Hall 2", "=Angle": "=45"}},
            {"id": "B", "length": 900, "quantity": 1, "fields": {"Length": "880", "Site": "Yard"}},
        ],
        "search": {"iterations": 1},
    })
}

#[test]
fn an_item_s_fields_reach_the_plan_and_the_spreadsheets() {
    let order = order_with_fields();
    let solved = Solved::new(&order);
    assert_eq!(solved.plan["items"][1]["fields"], order["items"][1]["fields"]);
    let rows = read_csv(&solved.file("csv"), ',');
    let expected =
        [["Site", "'=Angle", "Length (field)"], ["Hall 2", "'=45", ""], ["Yard", "", "880"]];
    assert_eq!(rows.iter().map(|row| &row[14..]).collect::<Vec<_>>(), expected);
    let mut workbook = Xlsx::new(Cursor::new(solved.file("xlsx"))).unwrap();
    for (sheet, own_columns) in [("Patterns", 14), ("Items", 7)] {
        let cells = workbook.worksheet_range(sheet).unwrap();
        let texts = |row: &[Data]| row[own_columns..].iter().map(Data::to_string).collect();
        let rows: Vec<Vec<String>> = cells.rows().map(texts).collect();
        assert_eq!(rows, expected.map(|row| row.map(|text| text.replace('\'', ""))));
    }
}

#[test]
fn fields_of_very_many_names_share_a_last_column() {
    let item = |row| json!({"length": 10, "quantity": 1, "fields": {format!("name {row}"): "x"}});
    let items: Value = (0..42).map(item).collect();
    let order = json!({"stock": [{"length": 6000}], "items": items, "search": {"iterations": 1}});
    let rows = read_csv(&Solved::new(&order).file("csv"), ',');
    assert_eq!(rows[0][53..], ["name 39", "other_fields"]);
    assert_eq!(rows[42][53..], ["", "name 41: x"]);
}

#[test]
fn the_workbook_has_setups_credit_weights_and_what_is_optional_or_uncut() {
    let mut workbook = Xlsx::new(Cursor::new(Solved::new(&factory_order()).file("xlsx"))).unwrap();
    let mut lines = |sheet: &str, first: usize| -> Vec<String> {
        let cells = |row: &[Data]| row[first..].iter().map(Data::to_string).collect::<Vec<_>>();
        let range = workbook.worksheet_range(sheet).unwrap();
        range.rows().map(|row| cells(row).join("|").trim_end_matches('|').to_owned()).collect()
    };
    let items = [
        "surplus|unit|optional|uncut|weight",
        "0|mm|0|0|50",
        "0|mm|0|0|5",
        "0|mm|1|0|0.45",
        "0|mm|0|2|0",
    ];
    assert_eq!(lines("Items", 5), items);
    assert_eq!(lines("Patterns", 14), ["setup|uncut", "1", "1", "2", "2", "|2"]);
    let summary = lines("Summary", 0);
    for line in ["Remnant credit|9.84", "Mast||7000|2", "rack||1100|1|0|5.5|From the rack"] {
        assert!(summary.iter().any(|own| own == line), "{line}: {summary:?}");
    }
}
