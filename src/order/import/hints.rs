//! What a caller can say to settle an ambiguous file.

use serde::Deserialize;

use crate::order::Unit;
use crate::order::number::DecimalMark;

/// Each is a query parameter of the import route and a flag of `cutfront solve`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, clap::Args, utoipa::IntoParams)]
#[command(next_help_heading = "Reading a cut list")]
#[into_params(parameter_in = Query)]
pub struct Hints {
    /// The decimal mark, for a number with two readings such as 1,200
    #[arg(long, value_name = "MARK")]
    #[param(inline, nullable = false)]
    pub decimal: Option<Mark>,
    /// The unit of the file's lengths that name none: mm, cm, m, in or ft
    #[arg(long, value_name = "UNIT")]
    #[param(inline, nullable = false)]
    pub length_unit: Option<Unit>,
    /// The encoding of a text file, such as windows-1250
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// The sheet of a workbook, by name or by number from 1
    #[arg(long, value_name = "SHEET")]
    pub sheet: Option<String>,
    /// The column of lengths, by heading, letter or number from 1
    #[arg(long, value_name = "COLUMN")]
    pub length_column: Option<String>,
    /// The column of quantities, or `none` for one piece a row
    #[arg(long, value_name = "COLUMN")]
    pub quantity_column: Option<String>,
    /// The column of labels, or `none`
    #[arg(long, value_name = "COLUMN")]
    pub id_column: Option<String>,
    /// The column of materials, or `none` to cut every row from the same stock
    #[arg(long, value_name = "COLUMN")]
    pub material_column: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, clap::ValueEnum, utoipa::ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Mark {
    Point,
    Comma,
}

impl From<Mark> for DecimalMark {
    fn from(mark: Mark) -> Self {
        match mark {
            Mark::Point => Self::Point,
            Mark::Comma => Self::Comma,
        }
    }
}
