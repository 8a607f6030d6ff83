//! The pricing problem: a bounded knapsack under the rules of a pattern, in whole-number profits.

mod kernel;
mod knapsack;
mod priced_item;
mod table;

pub use kernel::{MAX_PROFIT, raise};
pub use knapsack::{Knapsack, Level};
pub use priced_item::{Priced, PricedItem, profit_scale};
pub use table::{Layers, Shape, Table};
