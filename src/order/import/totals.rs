//! Recognises the rows that sum up those above them.

use super::layout::Layout;
use super::list::Piece;
use super::refusal::{Mistake, quoted};
use super::table::Row;
use super::vocabulary;
use crate::model::Length;

#[derive(Clone, Copy, Default)]
struct Sums {
    rows: usize,
    quantity: u64,
    lengths: Length,
    /// Each length times its quantity, in millionths.
    run: i128,
}

impl Sums {
    fn has_length(&self, length: Option<Length>) -> bool {
        length.is_some_and(|length| length == self.lengths || length.millionths() == self.run)
    }

    fn has_quantity(&self, quantity: Option<u64>) -> bool {
        self.rows > 0 && quantity == Some(self.quantity)
    }
}

/// What the pieces so far add up to.
#[derive(Default)]
pub struct Totals {
    all: Sums,
    /// Since the last totals row.
    section: Sums,
    labelled_rows: usize,
}

impl Totals {
    pub fn add(&mut self, piece: &Piece) {
        let run = piece.length.millionths().saturating_mul(piece.quantity.into());
        for sums in [&mut self.all, &mut self.section] {
            sums.rows += 1;
            sums.quantity = sums.quantity.saturating_add(piece.quantity);
            sums.lengths += piece.length;
            sums.run = sums.run.saturating_add(run);
        }
        self.labelled_rows += usize::from(piece.id.is_some());
    }

    /// The reason to skip the row, if it is a totals row. `numbers` are what its cells of length and
    /// quantity hold, where they can be read.
    pub fn recognise(
        &mut self,
        row: &Row,
        layout: &Layout,
        numbers: (Option<Length>, Option<u64>),
    ) -> Result<Option<String>, Mistake> {
        let (length, quantity) = (numbers.0, numbers.1.filter(|_| layout.quantity.is_some()));
        let mut words =
            row.filled().map(|(_, text)| text).filter(|text| !text.starts_with(char::is_numeric));
        let is_total = match words.next().filter(|words| vocabulary::is_total(words)) {
            Some(words) => self.agrees_with_word(row, layout, words, length, quantity)?,
            None if self.is_subtotal(row, layout, length, quantity) => true,
            None => self.agrees_without_word(row, layout, length, quantity)?,
        };
        if !is_total {
            return Ok(None);
        }
        let section = std::mem::take(&mut self.section);
        let differs = |_: &u64| !self.all.has_quantity(quantity) && !section.has_quantity(quantity);
        Ok(Some(match quantity.filter(differs) {
            Some(stated) => format!(
                "it is a totals row, though the rows above hold {} pieces, not {stated}",
                self.all.quantity
            ),
            None => "it is a totals row".to_owned(),
        }))
    }

    /// A piece, too, may be called `Total` or `Sum bracket`.
    fn agrees_with_word(
        &self,
        row: &Row,
        layout: &Layout,
        words: &str,
        length: Option<Length>,
        quantity: Option<u64>,
    ) -> Result<bool, Mistake> {
        let sums = [self.all, self.section];
        let has_length = sums.iter().any(|sums| sums.has_length(length));
        let has_quantity = sums.iter().any(|sums| sums.has_quantity(quantity));
        let lacks_length = ["", "-", words].contains(&row.text(layout.length.index));
        let lacks_quantity = layout
            .quantity
            .as_ref()
            .is_some_and(|column| ["", "-", words].contains(&row.text(column.index)));
        if lacks_length || lacks_quantity {
            return Ok(true);
        }
        if !vocabulary::is_only_total(words) {
            return Ok(has_length && (has_quantity || layout.quantity.is_none()));
        }
        if has_length || has_quantity {
            return Ok(true);
        }
        let cause = format!(
            "{} looks like a totals row, but is not the sum of the rows above; delete it, or \
             give the piece another label",
            quoted(&row.joined())
        );
        Err(Mistake::new(cause).on_line(row.line))
    }

    /// A row such as `IPE 200 Total`, each of whose numbers is a sum.
    fn is_subtotal(
        &self,
        row: &Row,
        layout: &Layout,
        length: Option<Length>,
        quantity: Option<u64>,
    ) -> bool {
        let lacks_length = row.text(layout.length.index).is_empty();
        let adds_up = |sums: &Sums| match layout.quantity {
            Some(_) => sums.has_quantity(quantity) && (lacks_length || sums.has_length(length)),
            None => sums.has_length(length),
        };
        [self.all, self.section].iter().any(adds_up)
            && row.filled().any(|(_, text)| vocabulary::ends_in_total(text))
    }

    fn agrees_without_word(
        &self,
        row: &Row,
        layout: &Layout,
        length: Option<Length>,
        quantity: Option<u64>,
    ) -> Result<bool, Mistake> {
        let all = &self.all;
        if layout.id_of(row).is_some() || all.rows < 2 {
            return Ok(false);
        }
        let stands_out = self.labelled_rows == all.rows;
        if !all.has_quantity(quantity) {
            return Ok(layout.quantity.is_none() && stands_out && all.has_length(length));
        }
        if row.text(layout.length.index).is_empty() || stands_out && all.has_length(length) {
            return Ok(true);
        }
        // Two rows add up to a third by chance often enough.
        if all.rows > 2 && all.has_length(length) {
            let cause = "the row is the sum of those above; delete it if it is a total, or move \
                it up if it is a piece";
            return Err(Mistake::new(cause).on_line(row.line));
        }
        Ok(false)
    }
}
