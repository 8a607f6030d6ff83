//! The ids under which remnants go back to the rack.

use sha2::{Digest, Sha256};

use crate::model::Length;
use crate::order::Order;

/// Crockford's base 32, which has no letter that reads as another.
const LETTERS: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/// An id stands for a length from one stock row of one order, whichever plan or job leaves it.
/// So a label stays true when another plan is picked, or a piece is moved by hand.
pub struct RemnantIds(Sha256);

impl RemnantIds {
    pub fn new(order: &Order) -> Self {
        let stock: Vec<_> =
            order.stock.iter().map(|row| (&row.id, &row.material, row.length)).collect();
        let items: Vec<_> =
            order.items.iter().map(|row| (&row.id, row.length, row.quantity)).collect();
        let essence = serde_json::to_vec(&(&order.reference, order.unit, stock, items));
        Self(Sha256::new_with_prefix(essence.unwrap_or_default()))
    }

    pub fn of(&self, stock_row: usize, length: Length) -> String {
        let hash = self.0.clone().chain_update(format!("{stock_row} {length}")).finalize();
        let letters = hash[..8].iter().map(|byte| char::from(LETTERS[usize::from(byte % 32)]));
        "R-".chars().chain(letters).collect()
    }
}
