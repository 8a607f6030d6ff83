//! Cutting plans for bars, tubes and rolls: the Pareto set of material against machine setups.
//!
//! [`solve`] takes an order as JSON, as the HTTP service does, and gives its [`Front`].
//!
//! ```
//! let front = cutfront::solve(
//!     r#"{
//!         "stock": [{"length": 1000}],
//!         "items": [
//!             {"id": "A", "length": 600, "quantity": 2},
//!             {"id": "B", "length": 200, "quantity": 4}
//!         ]
//!     }"#,
//! )?;
//! let plan = front.recommended();
//! assert_eq!((plan.setups(), plan.objects()), (1, 2));
//!
//! // The patterns are in the serialized form.
//! let plan = serde_json::to_value(plan)?;
//! assert_eq!(plan["patterns"][0]["cuts"][0]["length"], 600);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

mod api;
mod budget;
mod cli;
mod jobs;
mod language;
mod library;
mod model;
mod order;
mod plan;
mod report;
mod solver;

/// The `main` of the `cutfront` binary, and no part of the library's interface.
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use library::{Error, Front, Plan, solve};
pub use order::Fault;
