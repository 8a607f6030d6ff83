//! Nine kinds of a factory's order. The same kind and seed give the same order.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

type Generator = fn(&mut Dice) -> Value;

pub const KINDS: [(&str, Generator); 9] = [
    ("steel", steel),
    ("rack", rack),
    ("week", week),
    ("rebar", rebar),
    ("timber", timber),
    ("yard", yard),
    ("coil", coil),
    ("drums", drums),
    ("singles", singles),
];

pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    fn roll(&mut self, [low, high]: [u64; 2]) -> u64 {
        self.0.random_range(low..=high)
    }

    /// Item rows, with lengths in whole `step`s.
    fn items(
        &mut self,
        rows: [u64; 2],
        lengths: [u64; 2],
        step: f64,
        quantities: [u64; 2],
    ) -> Vec<Value> {
        (0..self.roll(rows))
            .map(|_| json!({"length": self.roll(lengths) as f64 * step, "quantity": self.roll(quantities)}))
            .collect()
    }

    /// A bar to buy, and single remnants at `share` of its price a metre.
    fn rack(&mut self, length: u64, cost: u64, remnants: [u64; 2], share: f64) -> Vec<Value> {
        let remnants = (0..self.roll(remnants)).map(|_| {
            let own = self.roll([600, 4_200]);
            let cents = (100.0 * share * (cost * own) as f64 / length as f64).round();
            json!({"length": own, "quantity": 1, "cost": cents / 100.0})
        });
        remnants.chain([json!({"length": length, "cost": cost})]).collect()
    }

    /// Rows from `row`, until they are `times` as long as the items.
    fn yard(&mut self, items: &[Value], times: f64, row: fn(&mut Self) -> [u64; 2]) -> Vec<Value> {
        let (mut missing, mut stock) = (times * total_length(items), Vec::new());
        while missing > 0.0 {
            let [length, quantity] = row(self);
            stock.push(json!({"length": length, "quantity": quantity}));
            missing -= (length * quantity) as f64;
        }
        stock
    }
}

fn total_length(items: &[Value]) -> f64 {
    items.iter().filter_map(|row| Some(row["length"].as_f64()? * row["quantity"].as_f64()?)).sum()
}

fn exact(stock: impl Into<Value>, items: Vec<Value>, machine: Value) -> Value {
    json!({"stock": stock.into(), "items": items, "machine": machine, "max_surplus_percent": 0})
}

/// Beams, from the lengths of a mill.
fn steel(dice: &mut Dice) -> Value {
    let stock = [6_100, 10_100, 12_100, 14_100, 15_100].map(|length| json!({"length": length}));
    let items = dice.items([40, 60], [900, 9_500], 1.0, [1, 6]);
    exact(stock, items, json!({"kerf": 3, "trim_start": 20}))
}

/// One profile, with a full rack of remnants.
fn rack(dice: &mut Dice) -> Value {
    let items = dice.items([50, 90], [350, 2_600], 1.0, [2, 8]);
    let stock = dice.rack(6_500, 52, [25, 120], 0.5);
    exact(stock, items, json!({"kerf": 4, "trim_start": 15, "trim_end": 15}))
}

/// Many profiles, each with a few remnants.
fn week(dice: &mut Dice) -> Value {
    let (mut stock, mut items) = (Vec::new(), Vec::new());
    for profile in 0..dice.roll([10, 20]) {
        let named = |mut row: Value| {
            row["material"] = format!("P{profile}").into();
            row
        };
        let (length, cost) = (6_000 + 500 * dice.roll([0, 1]), dice.roll([20, 90]));
        stock.extend(dice.rack(length, cost, [0, 9], 0.7).into_iter().map(named));
        items.extend(dice.items([8, 45], [300, 2_500], 1.0, [1, 6]).into_iter().map(named));
    }
    exact(stock, items, json!({"kerf": 4, "trim_start": 15}))
}

/// Bars that are sheared to the centimetre, some by the hundred.
fn rebar(dice: &mut Dice) -> Value {
    let lengths = [12_000, 15_000, 9_000].into_iter().take(dice.roll([1, 3]) as usize);
    let stock: Vec<Value> = lengths.map(|length| json!({"length": length})).collect();
    let mut items = dice.items([55, 110], [60, 1_100], 10.0, [2, 40]);
    items.extend(dice.items([10, 25], [60, 600], 10.0, [40, 320]));
    exact(stock, items, json!({}))
}

/// Boards of 8 to 16 feet, the longer dearer by the foot, cut to the eighth of an inch.
fn timber(dice: &mut Dice) -> Value {
    let stock = [8, 10, 12, 14, 16].map(|feet| {
        let cents = feet * (54 + feet) + dice.roll([0, 30]);
        json!({"length": 12 * feet, "cost": cents as f64 / 100.0})
    });
    let items = dice.items([30, 40], [100, 1_024], 0.125, [1, 14]);
    let mut order = exact(stock, items, json!({"kerf": 0.125}));
    order["unit"] = "in".into();
    order
}

/// Counted lots of odd lengths, with little to spare.
fn yard(dice: &mut Dice) -> Value {
    let items = dice.items([25, 32], [450, 3_800], 1.0, [2, 40]);
    let stock = dice.yard(&items, 1.1, |dice| [50 * dice.roll([96, 248]), dice.roll([6, 25])]);
    exact(stock, items, json!({"kerf": 3}))
}

/// Strips from counted coils, on a slitter with 12 knives.
fn coil(dice: &mut Dice) -> Value {
    let items = dice.items([14, 24], [45, 415], 1.0, [10, 155]);
    let coils = (0.5 * total_length(&items) / 1_250.0) as u64;
    let stock = [1_000, 1_219, 1_500].map(|width| json!({"length": width, "quantity": coils}));
    let mut order = exact(stock, items, json!({"trim_start": 5, "trim_end": 5, "max_pieces": 11}));
    order["max_surplus_percent"] = 5.into();
    order
}

/// Cable runs from drums that are part used.
fn drums(dice: &mut Dice) -> Value {
    let items = dice.items([90, 160], [12, 480], 1.0, [1, 2]);
    let stock = dice.yard(&items, 1.3, |dice| [dice.roll([170, 2_400]).min(2_000), 1]);
    let mut order = exact(stock, items, json!({}));
    order["unit"] = "m".into();
    order
}

/// Made to measure: hundreds of lengths, one or two of each.
fn singles(dice: &mut Dice) -> Value {
    let stock = [json!({"length": 5_800, "cost": 29}), json!({"length": 7_000, "cost": 36})];
    let items = dice.items([300, 900], [400, 3_900], 1.0, [1, 2]);
    exact(stock, items, json!({"kerf": 3, "trim_start": 10}))
}
