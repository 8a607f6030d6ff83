//! A PDF as other programs read it: its text, its pixels and its codes.

use std::path::{Path, PathBuf};
use std::process::Command;

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|_| panic!("{command:?} is not installed"));
    assert!(output.status.success() && output.stderr.is_empty(), "{command:?}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn with_file<T>(pdf: &[u8], read: impl FnOnce(&Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("file.pdf");
    std::fs::write(&file, pdf).unwrap();
    read(&file)
}

/// With single spaces between words, and a form feed after each page.
pub fn text_of(pdf: &[u8], mode: &str) -> String {
    let text =
        with_file(pdf, |file| output_of(Command::new("pdftotext").arg(mode).arg(file).arg("-")));
    text.split([' ', '\n']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Each word of the first line that has `word`, from left to right.
pub fn line_with(pdf: &[u8], word: &str) -> Vec<String> {
    let table =
        with_file(pdf, |file| output_of(Command::new("pdftotext").arg("-tsv").arg(file).arg("-")));
    let rows = table.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let place = |row: &[&str], column: usize| row[column].parse::<f32>().unwrap();
    let mut words: Vec<_> = rows
        .filter(|row| row[0] == "5")
        .map(|row| (place(&row, 6), place(&row, 7), row[11].to_owned()))
        .collect();
    let top = words.iter().find(|own| own.2 == word).unwrap().1;
    words.retain(|own| (own.1 - top).abs() < 3.0);
    words.sort_by(|one, other| one.0.total_cmp(&other.0));
    words.into_iter().map(|own| own.2).collect()
}

fn images(file: &Path, flags: &str) -> Vec<PathBuf> {
    let stem = file.with_file_name("page");
    output_of(
        Command::new("pdftoppm").arg("-gray").args(flags.split_whitespace()).arg(file).arg(stem),
    );
    let files = file.parent().unwrap().read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut images: Vec<_> = files.filter(|own| own != file).collect();
    images.sort();
    images
}

/// Of each page.
pub fn pixels_of(pdf: &[u8]) -> Vec<Vec<u8>> {
    with_file(pdf, |file| {
        images(file, "-r 100").iter().map(|own| std::fs::read(own).unwrap()).collect()
    })
}

/// Page by page, at the resolution of a common thermal printer, and within pdftoppm's `crop`.
pub fn codes_in(pdf: &[u8], crop: &str) -> Vec<String> {
    let text = with_file(pdf, |file| {
        let flags = ["--quiet", "--raw", "--nodbus"];
        output_of(Command::new("zbarimg").args(flags).args(images(file, &format!("-r 203 {crop}"))))
    });
    text.lines().map(str::to_owned).collect()
}

#[track_caller]
pub fn assert_in_order(mut text: &str, phrases: impl IntoIterator<Item = impl AsRef<str>>) {
    for phrase in phrases {
        let phrase = phrase.as_ref();
        let found = text.split_once(phrase);
        text = found.unwrap_or_else(|| panic!("{phrase:?} is not in the rest: {text}")).1;
    }
}
