//! QR codes and Code 128, as dark and light modules.

use barcoders::sym::code128::Code128;
use qrcode::bits::Bits;
use qrcode::{Color, EcLevel, QrCode, Version};

use super::drawing::Area;

/// One dot of a thermal printer with 203 to the inch, in points. Modules of whole dots print evenly.
const DOT: f32 = 72.0 / 203.2;
/// The ECI designator that tells a scanner that the bytes are UTF-8.
const UTF_8: u32 = 26;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbology {
    Qr,
    Code128,
}

#[derive(Debug)]
pub struct Code {
    symbology: Symbology,
    columns: usize,
    /// Row by row. Code 128 has one.
    is_dark: Vec<bool>,
}

impl Code {
    /// The error says why the text has no such code.
    pub fn new(symbology: Symbology, text: &str) -> Result<Self, &'static str> {
        let is_dark: Vec<bool> = match symbology {
            Symbology::Qr => {
                let code = qr_code(text).ok_or("is too long for a QR code")?;
                code.to_colors().into_iter().map(|colour| colour == Color::Dark).collect()
            }
            Symbology::Code128 => {
                let is_plain = text.bytes().all(|byte| (b' '..=b'~').contains(&byte));
                // The first letter picks code set B, which has all of printable ASCII.
                let code = Code128::new(format!("Ɓ{text}")).ok().filter(|_| is_plain);
                let code = code.ok_or("has letters that code128 cannot hold; use qr")?;
                code.encode().into_iter().map(|module| module == 1).collect()
            }
        };
        let columns =
            if symbology == Symbology::Qr { is_dark.len().isqrt() } else { is_dark.len() };
        Ok(Self { symbology, columns, is_dark })
    }

    /// The widths of the code and of the light margin that each side needs, so that both fit `room`.
    /// None if the modules would be too fine to scan.
    pub fn widths_within(&self, room: f32) -> Option<(f32, f32)> {
        let (margin, dots): (f32, &[f32]) = match self.symbology {
            Symbology::Qr => (4.0, &[8.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0]),
            Symbology::Code128 => (10.0, &[4.0, 3.0, 2.0, 1.5]),
        };
        let columns = self.columns as f32;
        let mut modules = dots.iter().map(|dots| dots * DOT);
        let module = modules.find(|module| module * (columns + 2.0 * margin) <= room)?;
        Some((module * columns, module * margin))
    }

    /// What to paint black, when the code fills `area`.
    pub fn dark_areas(&self, area: Area) -> Vec<Area> {
        let rows = self.is_dark.chunks(self.columns);
        let (width, height) = (area.width / self.columns as f32, area.height / rows.len() as f32);
        let mut areas = Vec::new();
        for (row, modules) in rows.enumerate() {
            let (mut x, y) = (area.x, area.y + row as f32 * height);
            for run in modules.chunk_by(|one, next| one == next) {
                let width = run.len() as f32 * width;
                areas.extend(run[0].then_some(Area { x, y, width, height }));
                x += width;
            }
        }
        areas
    }
}

/// Left to itself, the crate takes some UTF-8 for Kanji, which scanners then read as Shift JIS.
fn qr_code(text: &str) -> Option<QrCode> {
    if text.is_ascii() {
        return QrCode::with_error_correction_level(text, EcLevel::M).ok();
    }
    (1..=40).find_map(|version| {
        let mut bits = Bits::new(Version::Normal(version));
        bits.push_eci_designator(UTF_8).ok()?;
        bits.push_byte_data(text.as_bytes()).ok()?;
        bits.push_terminator(EcLevel::M).ok()?;
        QrCode::with_bits(bits, EcLevel::M).ok()
    })
}
