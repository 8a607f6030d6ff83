//! Cut lists in and plans out, through the real binary.

mod choices;
mod command;
#[path = "../common/mod.rs"]
mod common;
mod costly_files;
mod cut_lists;
mod exports;
mod labels;
mod page;
mod poppler;
mod printouts;
mod samples;
#[path = "../common/workbooks.rs"]
mod workbooks;
