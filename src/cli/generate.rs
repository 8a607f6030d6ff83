//! `cutfront generate`: the random orders of CUTGEN1 (Gau and Wäscher, 1995).

use std::error::Error;
use std::io::{self, BufWriter, Write};

use clap::value_parser;
use serde_json::json;

const STOCK_LENGTH: u32 = 1000;
const MODULUS: u64 = (1 << 31) - 1;

#[derive(clap::Args)]
pub struct Arguments {
    /// 1 to 6 have short pieces, 7 to 12 mixed and 13 to 18 long ones
    #[arg(long, default_value_t = 1, value_parser = value_parser!(u8).range(1..=18))]
    class: u8,
    /// How many orders to print
    #[arg(long, default_value_t = 1)]
    count: u64,
    /// Starts the stream of random numbers; 1994 gives the published orders
    #[arg(long, default_value_t = 1994, value_parser = value_parser!(u64).range(1..MODULUS))]
    seed: u64,
}

pub fn run(arguments: &Arguments) -> Result<(), Box<dyn Error>> {
    let (class, mut stream) = (Class::numbered(arguments.class), Stream(arguments.seed));
    let mut output = BufWriter::new(io::stdout().lock());
    for number in 1..=arguments.count {
        let items = class.draw(&mut stream).into_iter();
        let items =
            items.map(|(length, quantity)| json!({ "length": length, "quantity": quantity }));
        let order = json!({
            "reference": format!("class-{:02}-{number:03}", arguments.class),
            "stock": [{ "length": STOCK_LENGTH }],
            "items": items.collect::<Vec<_>>(),
        });
        writeln!(output, "{order}")?;
    }
    Ok(output.flush()?)
}

/// The minimal standard generator of Park and Miller.
struct Stream(u64);

impl Stream {
    fn next(&mut self) -> f64 {
        self.0 = 16807 * self.0 % MODULUS;
        self.0 as f64 / MODULUS as f64
    }
}

struct Class {
    /// The shortest and the longest piece, as shares of the stock length.
    shares: (f64, f64),
    lengths: u32,
    mean_quantity: u32,
}

impl Class {
    fn numbered(number: u8) -> Self {
        let index = usize::from(number - 1);
        Self {
            shares: [(0.01, 0.2), (0.01, 0.8), (0.2, 0.8)][index / 6],
            lengths: [10, 20, 40][index / 2 % 3],
            mean_quantity: [10, 100][index % 2],
        }
    }

    /// Lengths, falling, with their quantities.
    fn draw(&self, stream: &mut Stream) -> Vec<(u32, u32)> {
        let (low, high) = self.shares;
        let length =
            |draw: f64| ((low + (high - low) * draw) * f64::from(STOCK_LENGTH) + draw) as u32;
        let mut lengths: Vec<u32> = (0..self.lengths).map(|_| length(stream.next())).collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));

        let draws: Vec<f64> = (0..self.lengths).map(|_| stream.next()).collect();
        let (total, sum) = (self.lengths * self.mean_quantity, draws.iter().sum::<f64>());
        let quantity = |draw: &f64| ((f64::from(total) * draw / sum + 0.5) as u32).max(1);
        let mut quantities: Vec<u32> = draws[..draws.len() - 1].iter().map(quantity).collect();
        quantities.push(total.saturating_sub(quantities.iter().sum()).max(1));

        let items: Vec<_> = lengths.into_iter().zip(quantities).collect();
        let equal = items.chunk_by(|a, b| a.0 == b.0);
        equal.map(|rows| (rows[0].0, rows.iter().map(|row| row.1).sum())).collect()
    }
}
