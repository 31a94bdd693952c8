//! What to send to one supplier about its offer.

mod formats;
mod letter;
mod missing;
mod requests;
mod sentences;

pub use formats::{as_html, as_markdown, as_text};
pub use letter::Letter;
