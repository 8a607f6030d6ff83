//! Where the labels lie on a sheet or a roll.

use super::drawing::{A4, Area, LETTER, Paper};

const INCH: f32 = 72.0;
const MILLIMETRE: f32 = INCH / 25.4;

#[derive(Clone, Copy, Debug)]
pub struct Stationery {
    pub paper: Paper,
    /// The label at the top left. Rows touch; columns are `pitch` apart.
    first: Area,
    pitch: f32,
    columns: usize,
    rows: usize,
}

const AVERY_L7160: Stationery = Stationery {
    paper: A4,
    first: Area {
        x: 7.25 * MILLIMETRE,
        y: 15.15 * MILLIMETRE,
        width: 63.5 * MILLIMETRE,
        height: 38.1 * MILLIMETRE,
    },
    pitch: 66.0 * MILLIMETRE,
    columns: 3,
    rows: 7,
};

const AVERY_5160: Stationery = Stationery {
    paper: LETTER,
    first: Area { x: 13.5, y: 36.0, width: 189.0, height: 72.0 },
    pitch: 198.0,
    columns: 3,
    rows: 10,
};

impl Stationery {
    pub fn sheet(paper: Paper) -> Self {
        if paper == LETTER { AVERY_5160 } else { AVERY_L7160 }
    }

    /// From `100x50`, `100 × 50 mm` or `4x2in`.
    pub fn roll(size: &str) -> Result<Self, String> {
        let text = size.trim().to_lowercase().replace(',', ".");
        let unit = if text.ends_with("in") || text.ends_with('"') { INCH } else { MILLIMETRE };
        let side = |side: &str| {
            let marks = if unit == INCH { ["in", "\""] } else { ["mm", "mm"] };
            let number = side.trim().trim_end_matches(marks[0]).trim_end_matches(marks[1]);
            number.trim().parse::<f32>().ok().map(|number| number * unit)
        };
        let sides = text.split_once(['x', '×', '*']).and_then(|(a, b)| side(a).zip(side(b)));
        let Some((width, height)) = sides else {
            return Err(format!(
                "must be a width and a height, such as 100x50 in millimetres or 4x2in, not \"{size}\""
            ));
        };
        let fits = |side: f32, least: f32| (least - 0.1..=300.1).contains(&(side / MILLIMETRE));
        if !fits(width, 25.0) || !fits(height, 15.0) {
            return Err(format!("must be from 25x15 to 300x300 millimetres, not \"{size}\""));
        }
        let first = Area { x: 0.0, y: 0.0, width, height };
        Ok(Self { paper: Paper { width, height }, first, pitch: 0.0, columns: 1, rows: 1 })
    }

    /// The labels of one page, row by row.
    pub fn areas(self) -> impl ExactSizeIterator<Item = Area> {
        (0..self.columns * self.rows).map(move |place| Area {
            x: self.first.x + (place % self.columns) as f32 * self.pitch,
            y: self.first.y + (place / self.columns) as f32 * self.first.height,
            ..self.first
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_roll_s_size_is_read_as_people_write_it() {
        for size in ["101.6x50.8", "101,6 mm × 50,8 mm", "4x2in", "4\" X 2\""] {
            let paper = Stationery::roll(size).unwrap().paper;
            assert_eq!((paper.width.round(), paper.height.round()), (288.0, 144.0), "{size}");
        }
        for size in ["4x2", "100", "100mmx2in", "NaNx50", "100x50x3", "1000x50"] {
            assert!(Stationery::roll(size).is_err(), "{size}");
        }
    }
}
