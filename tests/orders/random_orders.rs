//! Valid orders with a random mix of all rules. The same seed gives the same order.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

#[derive(Clone, Copy)]
pub struct Size {
    pub item_rows: u64,
    pub quantity: u64,
    /// In steps. One step is a whole unit in some orders and a fine decimal in others.
    pub stock_length: u64,
    /// About the most pieces that an object holds.
    pub pieces: u64,
}

struct Dice {
    random: Xoshiro256PlusPlus,
    /// In millionths.
    step: u64,
    /// Lengths get up to this many millionths more, so that they share no divisor.
    jitter: u64,
    /// How likely each rule is.
    strictness: f64,
}

impl Dice {
    fn roll(&mut self, low: u64, high: u64) -> u64 {
        self.random.random_range(low..=high.max(low))
    }

    fn length(&mut self, low: u64, high: u64) -> Value {
        let millionths = self.roll(low, high) * self.step + self.roll(0, self.jitter);
        format!("{}.{:06}", millionths / 1_000_000, millionths % 1_000_000).parse().unwrap()
    }

    fn maybe<T: Into<Value>>(&mut self, rule: impl FnOnce(&mut Self) -> T) -> Value {
        if self.random.random_bool(self.strictness) { rule(self).into() } else { Value::Null }
    }
}

pub fn order(seed: u64, size: Size) -> Value {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let (step, jitter) =
        [(1_000_000, 0), (1_000_000, 0), (125_000, 0), (300_000_000, 2)][random.random_range(0..4)];
    let strictness = [0.1, 0.25, 0.5][random.random_range(0..3)];
    let dice = &mut Dice { random, step, jitter, strictness };
    let materials =
        if dice.roll(0, 4) == 0 { vec![json!("oak"), json!("ash")] } else { vec![Value::Null] };
    let longest = dice.roll(size.stock_length / 2, size.stock_length);
    let items = items(dice, size, longest, &materials);
    json!({
        "stock": stock(dice, size.quantity * items.len() as u64, longest, &materials),
        "items": items,
        "max_surplus_percent": dice.maybe(|dice| [0, 0, 25, 50, 100][dice.roll(0, 4) as usize]),
        "machine": {
            "kerf": dice.maybe(|dice| dice.length(1, longest / 20)),
            "kerf_after_last_piece": dice.maybe(|_| true),
            "trim_start": dice.maybe(|dice| dice.length(0, longest / 15)),
            "trim_end": dice.maybe(|dice| dice.length(0, longest / 15)),
            "max_pieces": dice.maybe(|dice| dice.roll(1, size.pieces)),
            "max_distinct_lengths": dice.maybe(|dice| dice.roll(1, 3)),
            "min_used_length": dice.maybe(|dice| dice.length(longest / 3, longest * 9 / 10)),
            "min_run": dice.maybe(|dice| dice.roll(2, 3)),
            "min_remnant_length": dice.maybe(|dice| dice.length(1, longest / 2)),
        },
        "setup_cost": dice.maybe(|dice| dice.roll(0, 20)),
    })
}

fn items(dice: &mut Dice, size: Size, longest: u64, materials: &[Value]) -> Vec<Value> {
    let mut rows: Vec<Value> = Vec::new();
    let longest_piece = longest * dice.roll(4, 9) / 10;
    for row in 0..dice.roll(size.item_rows / 2, size.item_rows) {
        let quantity =
            if row > 0 && dice.roll(0, 19) == 0 { 0 } else { dice.roll(1, size.quantity) };
        let length = match rows.last() {
            Some(before) if dice.roll(0, 7) == 0 => before["length"].clone(),
            _ => dice.length(longest.div_ceil(size.pieces), longest_piece),
        };
        rows.push(json!({
            "length": length,
            "quantity": quantity,
            "max_quantity": dice.maybe(|dice| quantity + dice.roll(0, 3)),
            "material": materials[dice.roll(0, materials.len() as u64 - 1) as usize],
        }));
    }
    rows
}

fn stock(dice: &mut Dice, pieces: u64, longest: u64, materials: &[Value]) -> Vec<Value> {
    let is_priced = dice.roll(0, 1) == 0;
    let rows = materials.len() + [0, 0, 1, 2][dice.roll(0, 3) as usize];
    let row = |row: usize| {
        let is_main = row < materials.len();
        let on_hand = if is_main || dice.roll(0, 1) == 0 {
            dice.maybe(|dice| dice.roll(pieces / 8, pieces / 2))
        } else {
            dice.roll(0, 3).into()
        };
        json!({
            "length": dice.length(if is_main { longest } else { longest / 3 }, longest),
            "quantity": on_hand,
            "cost": is_priced.then(|| dice.roll(0, 24) as f64 / 2.0),
            "material": materials[row % materials.len()],
        })
    };
    (0..rows).map(row).collect()
}
